"""One worker's arrays."""

import numpy as np
from numpy.typing import NDArray

from nestgui.nesting.optimiser.kernels import tables
from nestgui.nesting.optimiser.kernels.solver import VECTORS
from nestgui.nesting.optimiser.kernels.tables import Bench, Problem, Table

_MOVE = 64  # more entries than one move adds to the journal, beyond one for each slot
_NEIGHBOURS, _CONTACTS = 40, 80  # for each piece


def new_bench(problem: Problem, slots: Table, values: NDArray[np.float64], seed: int) -> Bench:
    pieces, nodes = len(slots) + _MOVE, int(problem.tuning[0]["raster"]) ** 2
    return Bench(
        slots=slots.copy(),
        best=slots.copy(),
        values=values.copy(),
        walls=np.full(len(problem.hides), tables.NO_WALL),
        open_hides=np.zeros(len(problem.hides), np.int64),
        spare=np.zeros(len(problem.kinds), np.int64),
        tally=np.zeros(1, tables.TALLY),
        random=np.array([seed], np.uint64),
        journal=np.zeros(pieces, tables.SLOT),
        active=np.zeros(pieces, tables.ACTIVE),
        neighbours=np.zeros(_NEIGHBOURS * pieces, np.int64),
        contacts=np.zeros(_CONTACTS * pieces, tables.CONTACT),
        vectors=np.zeros((VECTORS, 3 * (pieces + 1))),
        site=np.zeros(1, tables.SITE),
        raster=np.zeros(nodes, np.float32),
        anchors=np.zeros(nodes, np.int64),
        near=np.zeros(_MOVE, np.int64),
    )
