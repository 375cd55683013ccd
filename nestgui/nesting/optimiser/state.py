"""One worker's arrays, and questions about slots."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from nestgui.nesting.optimiser.kernels import arrays
from nestgui.nesting.optimiser.kernels.arrays import NO_WALL, POOL, STILL, Problem, State, Table
from nestgui.nesting.optimiser.kernels.lanes import LANES
from nestgui.nesting.optimiser.kernels.solver import VECTORS

CALL_MOVES = 50  # in one call of a kernel; between calls, Python looks at the clock
# Every move looks at each slot in its state, so one holds no more than about this many.
MOST_SLOTS = 400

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


def in_pool(counts: NDArray[np.int_]) -> Table:
    """So many waiting slots of each kind."""
    slots = np.zeros(counts.sum(), arrays.SLOT)
    slots["kind"] = np.repeat(np.arange(len(counts)), counts)
    slots["hide"], slots["movable"], slots["active"] = POOL, 1, STILL
    return slots


def new_state(problem: Problem, slots: Table, values: Values, seed: int) -> State:
    pieces, nodes = len(slots) + _MOVE, arrays.RASTER**2 + LANES
    state = State(
        slots=slots.copy(),
        best=slots.copy(),
        values=values.copy(),
        walls=np.full(len(problem.hides), NO_WALL),
        open_hides=np.zeros(len(problem.hides), np.int64),
        spare=np.zeros(len(problem.kinds), np.int64),
        totals=np.zeros(1, arrays.TOTALS),
        random=np.array([seed], np.uint64),
        journal=np.zeros(pieces, arrays.SLOT),
        active=np.zeros(pieces, arrays.ACTIVE),
        neighbours=np.zeros(_NEIGHBOURS * pieces, np.int64),
        contacts=np.zeros(_CONTACTS * pieces, arrays.CONTACT),
        vectors=np.zeros((VECTORS, 3 * (pieces + 1))),
        site=np.zeros(1, arrays.SITE),
        raster=np.zeros(nodes, np.float32),
        node_numbers=np.arange(nodes, dtype=np.float32),
        anchors=np.zeros(nodes, np.int64),
        near=np.zeros(_MOVE, np.int64),
    )
    state.totals["best_value"] = -1.0
    return state


def open_hides(state: State, hides: Sequence[int]) -> None:
    state.open_hides[: len(hides)] = hides
    state.totals["hides"] = len(hides)


def loaded(state: State, source: State, rows: Rows, hides: Sequence[int]) -> State:
    """`state`, holding just these rows of another's layout. A part of a layout sets no records."""
    part = state._replace(slots=state.slots[: len(rows)], best=state.best[: len(rows)])
    part.slots[:], part.walls[:], part.values[:] = source.slots[rows], source.walls, source.values
    part.totals["best_value"] = _UNBEATABLE
    open_hides(part, hides)
    return part


def move_wall(problem: Problem, state: State, hide: int, wall: float) -> None:
    """Stretch or squeeze the layout along with it, so that the pressure is spread evenly."""
    left, moved = problem.hides[hide]["left"], loose(state.slots)
    state.slots["x"][moved] = left + (state.slots["x"][moved] - left) * (wall - left) / (
        state.walls[hide] - left
    )
    state.walls[hide] = wall
