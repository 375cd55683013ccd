"""One worker's arrays, and questions about slots."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from nestgui.nesting.optimiser.kernels import arrays
from nestgui.nesting.optimiser.kernels.arrays import NO_WALL, POOL, Bench, Problem, Table
from nestgui.nesting.optimiser.kernels.solver import VECTORS

CALL_MOVES = 25  # in one call of a kernel; between calls, Python looks at the clock
# Every move looks at each slot on its bench, so no more than about this many are put on one.
BENCHFUL = 400

_UNBEATABLE = 1e300  # The kernels are compiled to expect no infinities.
_MOVE = 64  # more entries than one move adds to the journal, beyond one for each slot
_NEIGHBOURS, _CONTACTS = 40, 80  # for each piece

Rows = NDArray[np.intp]
Values = NDArray[np.float64]


def waiting(slots: Table) -> NDArray[np.bool_]:
    """The slots that are wanted and not placed."""
    return np.asarray((slots["hide"] == POOL) & (slots["movable"] == 1))


def loose(slots: Table) -> NDArray[np.bool_]:
    """The slots that are placed and may be moved."""
    return np.asarray((slots["hide"] != POOL) & (slots["movable"] == 1))


def new_bench(problem: Problem, slots: Table, values: Values, seed: int) -> Bench:
    pieces, nodes = len(slots) + _MOVE, int(problem.tuning[0]["raster"]) ** 2
    bench = Bench(
        slots=slots.copy(),
        best=slots.copy(),
        values=values.copy(),
        walls=np.full(len(problem.hides), NO_WALL),
        open_hides=np.zeros(len(problem.hides), np.int64),
        spare=np.zeros(len(problem.kinds), np.int64),
        tally=np.zeros(1, arrays.TALLY),
        random=np.array([seed], np.uint64),
        journal=np.zeros(pieces, arrays.SLOT),
        active=np.zeros(pieces, arrays.ACTIVE),
        neighbours=np.zeros(_NEIGHBOURS * pieces, np.int64),
        contacts=np.zeros(_CONTACTS * pieces, arrays.CONTACT),
        vectors=np.zeros((VECTORS, 3 * (pieces + 1))),
        site=np.zeros(1, arrays.SITE),
        raster=np.zeros(nodes, np.float32),
        anchors=np.zeros(nodes, np.int64),
        near=np.zeros(_MOVE, np.int64),
    )
    bench.tally["best_value"] = -1.0
    return bench


def open_hides(bench: Bench, hides: Sequence[int]) -> None:
    bench.open_hides[: len(hides)] = hides
    bench.tally["hides"] = len(hides)


def loaded(bench: Bench, source: Bench, rows: Rows, hides: Sequence[int]) -> Bench:
    """`bench`, holding just these rows of another's layout. A part of a layout sets no records."""
    part = bench._replace(slots=bench.slots[: len(rows)], best=bench.best[: len(rows)])
    part.slots[:], part.walls[:], part.values[:] = source.slots[rows], source.walls, source.values
    part.tally["best_value"] = _UNBEATABLE
    open_hides(part, hides)
    return part


def move_wall(problem: Problem, bench: Bench, hide: int, wall: float) -> None:
    """Stretch or squeeze the layout along with it, so that the pressure is spread evenly."""
    left, moved = problem.hides[hide]["left"], loose(bench.slots)
    bench.slots["x"][moved] = left + (bench.slots["x"][moved] - left) * (wall - left) / (
        bench.walls[hide] - left
    )
    bench.walls[hide] = wall
