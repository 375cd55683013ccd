"""Push overlapping pieces apart."""

import math

from nestgui.nesting.optimiser.kernels.arrays import POOL, STILL, Problem, State
from nestgui.nesting.optimiser.kernels.contact import crosses, touch, turn_rate
from nestgui.nesting.optimiser.kernels.jit import inline, inner
from nestgui.nesting.optimiser.kernels.journal import activate, close, list_neighbours, turn_to, wake
from nestgui.nesting.optimiser.kernels.solver import STEP, solve

UNBOUNDED = 1e300
_EARLY_DISCOUNT = 0.4  # Each round that new pieces still have to themselves earns this much more.
_STALLED = 0.04  # A round that removes less of the overlap than this is the last.
_CROSSING = 0.02  # The overlap that edges crossing unseen count for, in areas of the piece.


@inline
def _step(problem: Problem, state: State) -> None:
    step, stride = state.vectors[STEP], problem.tuning[0].stride
    for position in range(state.totals[0].active):
        slot = state.slots[state.active[position].slot]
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
def push(problem: Problem, state: State, allowance: float, rounds: int, solver_steps: int) -> float:
    """Separate the active pieces, waking those that they press on, and return the overlap left.

    Gives up as soon as it is unlikely to get within `allowance` of the overlap released.
    """
    totals, tuning = state.totals[0], problem.tuning[0]
    while totals.listed < totals.active:
        list_neighbours(problem, state, totals.listed)
        totals.listed += 1
    last_excess, reach, overlap = UNBOUNDED, tuning.reach, 0.0
    for round_ in range(rounds + 1):
        if round_ >= tuning.lone_rounds:
            for entry in range(totals.neighbours):
                index = ~state.neighbours[entry]
                if index >= 0 and totals.active < tuning.most_pushed:
                    other = state.slots[index]
                    if other.active == STILL and other.movable:
                        wake(problem, state, index)
        totals.contacts, overlap, area = 0, 0.0, 0.0
        for position in range(totals.active):
            state.active[position].stress = 0.0
        for position in range(totals.active):
            overlap += touch(problem, state, position, reach)
            area += problem.kinds[state.slots[state.active[position].slot].kind].area
        excess = overlap - totals.released
        gain, last_excess = last_excess - excess, excess
        if overlap == 0.0 or round_ == rounds:
            break
        if round_ <= tuning.lone_rounds:
            expected = tuning.residual * excess * (1 - _EARLY_DISCOUNT * (tuning.lone_rounds - round_))
            if excess > allowance and expected > max(0.0, allowance):
                return UNBOUNDED
        elif round_ > tuning.lone_rounds + 1:
            if excess - tuning.patience * max(0.0, gain) > allowance:
                return UNBOUNDED
            if gain < _STALLED * overlap and allowance < UNBOUNDED:
                break
        solve(state.contacts, totals.contacts, state.vectors, totals.active, tuning.damping, solver_steps)
        _step(problem, state)
        reach = min(tuning.reach, 0.01 + 2 * overlap / area)
    return overlap


@inner
def audit(problem: Problem, state: State) -> None:
    """Measure every movable piece afresh, exactly, and set the totals."""
    totals = state.totals[0]
    totals.overlap = totals.value = 0.0
    for kind in range(len(state.spare)):
        state.spare[kind] = 0
    for index in range(len(state.slots)):
        slot = state.slots[index]
        if slot.movable and slot.hide == POOL:
            state.spare[slot.kind] += 1
        elif slot.movable:
            totals.value += state.values[slot.kind]
            state.active[totals.active].stress = 0.0
            activate(state, index)
    for position in range(totals.active):
        totals.neighbours = totals.contacts = 0
        list_neighbours(problem, state, position)
        totals.overlap += touch(problem, state, position, 0.0)
        active = state.active[position]
        if active.stress == 0.0 and crosses(problem, state, position):
            active.stress = _CROSSING * problem.kinds[state.slots[active.slot].kind].area
            state.slots[active.slot].penalty_weight += 1.0
            totals.overlap += 1e-6 * active.stress
    close(state, True)
