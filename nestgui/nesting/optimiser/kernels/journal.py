"""The pieces that a move touches, and how to put them back."""

import math

from nestgui.nesting.optimiser.kernels.arrays import POOL, STILL, Bench, Problem, Row
from nestgui.nesting.optimiser.kernels.contact import boxes_apart, pose_of, relative, touch
from nestgui.nesting.optimiser.kernels.jit import inline, inner

_SKIN = 0.5  # How far a piece may travel before its list of neighbours is out of date, in sizes.


@inline
def turn_to(slot: Row, angle: float) -> None:
    slot.angle, slot.cosine, slot.sine = angle, math.cos(angle), math.sin(angle)


@inline
def remember(bench: Bench, index: int) -> None:
    tally = bench.tally[0]
    bench.journal[tally.journalled] = bench.slots[index]
    bench.journal[tally.journalled].active = index
    tally.journalled += 1


@inline
def activate(bench: Bench, index: int) -> None:
    tally = bench.tally[0]
    bench.slots[index].active = tally.active
    bench.active[tally.active].slot = index
    tally.active += 1


@inner
def list_neighbours(problem: Problem, bench: Bench, position: int) -> None:
    tally, active, slots = bench.tally[0], bench.active[position], bench.slots
    slot = slots[active.slot]
    kind = problem.kinds[slot.kind]
    skin = _SKIN * kind.size
    active.first_neighbour = tally.neighbours
    for index in range(len(slots)):
        other = slots[index]
        if other.hide != slot.hide or index == active.slot or tally.neighbours == len(bench.neighbours):
            continue
        other_kind = problem.kinds[other.kind]
        if (other.x - slot.x) ** 2 + (other.y - slot.y) ** 2 > (kind.radius + other_kind.radius + skin) ** 2:
            continue
        if not boxes_apart(kind, other_kind, relative(pose_of(slot), pose_of(other)), skin):
            bench.neighbours[tally.neighbours] = index
            tally.neighbours += 1
    active.end_neighbour = tally.neighbours


@inner
def wake(problem: Problem, bench: Bench, index: int) -> None:
    """Let a placed piece move. The overlap that it had counts as released."""
    tally = bench.tally[0]
    remember(bench, index)
    activate(bench, index)
    list_neighbours(problem, bench, tally.active - 1)
    recorded = tally.contacts
    tally.released += touch(problem, bench, tally.active - 1, 0.0)
    tally.contacts = recorded


@inline
def lift(problem: Problem, bench: Bench, index: int) -> None:
    """Take a piece off its hide. A move lifts all that it will before it lays any."""
    wake(problem, bench, index)
    tally, slot = bench.tally[0], bench.slots[index]
    tally.active = tally.neighbours = 0
    tally.reward += slot.grudge * slot.stress
    slot.hide, slot.active, slot.stress, slot.grudge = POOL, STILL, 0.0, 0.0
    bench.spare[slot.kind] += 1
    tally.value -= bench.values[slot.kind]


@inner
def close(bench: Bench, keep: bool) -> None:
    """End the move, keeping it or putting everything back."""
    tally = bench.tally[0]
    for position in range(tally.active):
        slot = bench.slots[bench.active[position].slot]
        slot.active, slot.stress = STILL, bench.active[position].stress
    for entry in range(0 if keep else tally.journalled):
        saved = bench.journal[tally.journalled - 1 - entry]
        slot = bench.slots[saved.active]
        laid = int(slot.hide != POOL) - int(saved.hide != POOL)
        bench.spare[slot.kind] += laid
        tally.value -= laid * bench.values[slot.kind]
        bench.slots[saved.active] = saved
        slot.active = STILL
    tally.active = tally.listed = tally.neighbours = tally.journalled = 0
    tally.released = tally.reward = 0.0
