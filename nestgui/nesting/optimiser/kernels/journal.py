"""The pieces that a move touches, and how to put them back."""

import math

from nestgui.nesting.optimiser.kernels.arrays import POOL, STILL, Problem, Row, State
from nestgui.nesting.optimiser.kernels.contact import boxes_apart, pose_of, relative, touch
from nestgui.nesting.optimiser.kernels.jit import inline, inner

_SKIN = 0.5  # How far a piece may travel before its list of neighbours is out of date, in sizes.
_TRACE = 1e-30


@inline
def turn_to(slot: Row, angle: float) -> None:
    slot.angle, slot.cosine, slot.sine = angle, math.cos(angle), math.sin(angle)


@inline
def remember(state: State, index: int) -> None:
    totals = state.totals[0]
    state.journal[totals.journalled] = state.slots[index]
    state.journal[totals.journalled].active = index
    totals.journalled += 1


@inline
def activate(state: State, index: int) -> None:
    totals = state.totals[0]
    state.slots[index].active = totals.active
    state.active[totals.active].slot = index
    totals.active += 1


@inner
def list_neighbours(problem: Problem, state: State, position: int) -> None:
    totals, active, slots = state.totals[0], state.active[position], state.slots
    slot = slots[active.slot]
    kind = problem.kinds[slot.kind]
    skin = _SKIN * kind.size
    active.first_neighbour = totals.neighbours
    for index in range(len(slots)):
        other = slots[index]
        if other.hide != slot.hide or index == active.slot or totals.neighbours == len(state.neighbours):
            continue
        other_kind = problem.kinds[other.kind]
        if (other.x - slot.x) ** 2 + (other.y - slot.y) ** 2 > (kind.radius + other_kind.radius + skin) ** 2:
            continue
        if not boxes_apart(kind, other_kind, relative(pose_of(slot), pose_of(other)), skin):
            state.neighbours[totals.neighbours] = index
            totals.neighbours += 1
    active.end_neighbour = totals.neighbours


@inner
def wake(problem: Problem, state: State, index: int) -> None:
    """Let a placed piece move. The overlap that it had counts as released."""
    totals = state.totals[0]
    remember(state, index)
    activate(state, index)
    list_neighbours(problem, state, totals.active - 1)
    if state.slots[index].stress > 0.0:
        recorded = totals.contacts
        totals.released += touch(problem, state, totals.active - 1, 0.0)
        totals.contacts = recorded


@inline
def lift(problem: Problem, state: State, index: int) -> None:
    """Take a piece off its hide. A move lifts all that it will before it lays any."""
    totals, slot = state.totals[0], state.slots[index]
    if slot.stress > 0.0:
        wake(problem, state, index)
    else:
        remember(state, index)
    totals.active = totals.neighbours = 0
    totals.reward += slot.penalty_weight * slot.stress
    slot.hide, slot.active, slot.stress, slot.penalty_weight = POOL, STILL, 0.0, 0.0
    state.spare[slot.kind] += 1
    totals.value -= state.values[slot.kind]


@inner
def close(state: State, keep: bool) -> None:
    """End the move, keeping it or putting everything back."""
    totals = state.totals[0]
    for position in range(totals.active if keep else 0):
        active = state.active[position]
        for entry in range(active.first_neighbour, active.end_neighbour if active.stress > 0.0 else 0):
            index = ~state.neighbours[entry]
            if index >= 0 and state.slots[index].movable:
                state.slots[index].stress += _TRACE  # `wake` takes a piece without any to overlap nothing.
    for position in range(totals.active):
        slot = state.slots[state.active[position].slot]
        slot.active, slot.stress = STILL, state.active[position].stress
    for entry in range(0 if keep else totals.journalled):
        saved = state.journal[totals.journalled - 1 - entry]
        slot = state.slots[saved.active]
        laid = int(slot.hide != POOL) - int(saved.hide != POOL)
        state.spare[slot.kind] += laid
        totals.value -= laid * state.values[slot.kind]
        state.slots[saved.active] = saved
        slot.active = STILL
    totals.active = totals.listed = totals.neighbours = totals.journalled = 0
    totals.released = totals.reward = 0.0
