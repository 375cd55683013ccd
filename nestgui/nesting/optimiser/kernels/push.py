"""Push overlapping pieces apart."""

import math

from nestgui.nesting.optimiser.kernels.arrays import POOL, STILL, Bench, Problem
from nestgui.nesting.optimiser.kernels.contact import crosses, touch, turn_rate
from nestgui.nesting.optimiser.kernels.jit import inline, inner
from nestgui.nesting.optimiser.kernels.journal import activate, close, list_neighbours, turn_to, wake
from nestgui.nesting.optimiser.kernels.solver import STEP, solve

HOPELESS = 1e300
_EARLY_HOPE = 0.4  # Each round that new pieces still have to themselves earns this much more.
_STALLED = 0.04  # A round that removes less of the overlap than this is the last.
_CROSSING = 0.02  # The overlap that edges crossing unseen count for, in areas of the piece.


@inline
def _step(problem: Problem, bench: Bench) -> None:
    step, stride = bench.vectors[STEP], problem.tuning[0].stride
    for position in range(bench.tally[0].active):
        slot = bench.slots[bench.active[position].slot]
        kind = problem.kinds[slot.kind]
        x, y, turn = step[3 * position + 3], step[3 * position + 4], step[3 * position + 5]
        share = min(1.0, stride * kind.size / math.sqrt(x * x + y * y + 2 * turn * turn + 1e-30))
        slot.x += share * x
        slot.y += share * y
        if slot.highest > slot.lowest:
            turn_to(
                slot, min(slot.highest, max(slot.lowest, slot.angle + share * turn * turn_rate(kind, slot)))
            )


@inner
def push(problem: Problem, bench: Bench, allowance: float, rounds: int, solver_steps: int) -> float:
    """Separate the active pieces, waking those that they press on, and return the overlap left.

    Gives up as soon as it is unlikely to get within `allowance` of the overlap released.
    """
    tally, tuning = bench.tally[0], problem.tuning[0]
    while tally.listed < tally.active:
        list_neighbours(problem, bench, tally.listed)
        tally.listed += 1
    last_excess, reach, overlap = HOPELESS, tuning.reach, 0.0
    for round_ in range(rounds + 1):
        if round_ >= tuning.lone_rounds:
            for entry in range(tally.neighbours):
                index = ~bench.neighbours[entry]
                if index >= 0 and tally.active < tuning.crowd:
                    other = bench.slots[index]
                    if other.active == STILL and other.movable:
                        wake(problem, bench, index)
        tally.contacts, overlap, area = 0, 0.0, 0.0
        for position in range(tally.active):
            bench.active[position].stress = 0.0
        for position in range(tally.active):
            overlap += touch(problem, bench, position, reach)
            area += problem.kinds[bench.slots[bench.active[position].slot].kind].area
        excess = overlap - tally.released
        gain, last_excess = last_excess - excess, excess
        if overlap == 0.0 or round_ == rounds:
            break
        if round_ <= tuning.lone_rounds:
            hoped = tuning.hope * excess * (1 - _EARLY_HOPE * (tuning.lone_rounds - round_))
            if excess > allowance and hoped > max(0.0, allowance):
                return HOPELESS
        elif round_ > tuning.lone_rounds + 1:
            if excess - tuning.patience * max(0.0, gain) > allowance:
                return HOPELESS
            if gain < _STALLED * overlap and allowance < HOPELESS:
                break
        solve(bench.contacts, tally.contacts, bench.vectors, tally.active, tuning.damping, solver_steps)
        _step(problem, bench)
        reach = min(tuning.reach, 0.01 + 2 * overlap / area)
    return overlap


@inner
def audit(problem: Problem, bench: Bench) -> None:
    """Measure every movable piece afresh, exactly, and set the totals."""
    tally = bench.tally[0]
    tally.overlap = tally.value = 0.0
    for kind in range(len(bench.spare)):
        bench.spare[kind] = 0
    for index in range(len(bench.slots)):
        slot = bench.slots[index]
        if slot.movable and slot.hide == POOL:
            bench.spare[slot.kind] += 1
        elif slot.movable:
            tally.value += bench.values[slot.kind]
            bench.active[tally.active].stress = 0.0
            activate(bench, index)
    for position in range(tally.active):
        tally.neighbours = tally.contacts = 0
        list_neighbours(problem, bench, position)
        tally.overlap += touch(problem, bench, position, 0.0)
        active = bench.active[position]
        if active.stress == 0.0 and crosses(problem, bench, position):
            active.stress = _CROSSING * problem.kinds[bench.slots[active.slot].kind].area
            bench.slots[active.slot].grudge += 1.0
            tally.overlap += 1e-6 * active.stress
    close(bench, True)
