"""The kernels that Python calls: annealing moves, filling, and settling."""

import math

from nestgui.nesting.optimiser.kernels.chance import below, either_way, uniform
from nestgui.nesting.optimiser.kernels.contact import crosses
from nestgui.nesting.optimiser.kernels.jit import entry, inline, inner
from nestgui.nesting.optimiser.kernels.journal import activate, close, lift, wake
from nestgui.nesting.optimiser.kernels.push import HOPELESS, audit, push
from nestgui.nesting.optimiser.kernels.rebuild import NONE, clear, find_gap, refill, spare_kind
from nestgui.nesting.optimiser.kernels.reference import by_reference
from nestgui.nesting.optimiser.kernels.site import survey
from nestgui.nesting.optimiser.kernels.tables import POOL, Bench, Problem

_GAP_TRIES = 40


@inner
def _placed_piece(bench: Bench, stressed: bool) -> int:
    """A random movable piece that is placed; by its overlap, if `stressed` and any has some."""
    total = 0.0
    for index in range(len(bench.slots)):
        slot = bench.slots[index]
        if slot.movable and slot.hide != POOL:
            total += slot.stress + 1e-12 if stressed else 1.0
    total *= uniform(bench.random)
    for index in range(len(bench.slots)):
        slot = bench.slots[index]
        if slot.movable and slot.hide != POOL:
            total -= slot.stress + 1e-12 if stressed else 1.0
            if total <= 0.0:
                return index
    return NONE


@inner
def _propose(problem: Problem, bench: Bench) -> bool:
    """Lift some pieces and lay some. False if that came to nothing."""
    tuning, random, kinds, slots = problem.tuning[0], bench.random, problem.kinds, bench.slots
    piece = _placed_piece(bench, uniform(random) < tuning.at_stress)
    if piece != NONE and uniform(random) < tuning.only_push:
        wake(problem, bench, piece)
        bench.tally[0].listed = 1
        return True
    lead = (
        spare_kind(problem, bench, 1e300, 0.0)
        if piece == NONE or uniform(random) < tuning.from_pool
        else NONE
    )
    if piece == NONE and lead == NONE:
        return False
    # Where the lead came from, if it is not laid there again.
    home, home_x, home_y, home_reach = NONE, 0.0, 0.0, 0.0
    if lead == NONE:
        lead = slots[piece].kind
        if uniform(random) < tuning.from_afar:
            home, home_x, home_y, home_reach = (
                slots[piece].hide,
                slots[piece].x,
                slots[piece].y,
                kinds[lead].radius,
            )
            lift(problem, bench, piece)
            piece = _placed_piece(bench, home < 0)
            for _ in range(2):  # Pieces of like area trade places best.
                rival = _placed_piece(bench, home < 0)
                if piece != NONE and slots[rival].kind != lead:
                    unlike = abs(math.log(kinds[slots[piece].kind].area / kinds[lead].area))
                    if (
                        slots[piece].kind == lead
                        or abs(math.log(kinds[slots[rival].kind].area / kinds[lead].area)) < unlike
                    ):
                        piece = rival
    kind = kinds[lead]
    area = kind.area * tuning.ruin * uniform(random)
    if piece == NONE or (bench.spare[lead] and uniform(random) < tuning.at_gap):
        hide, x, y = find_gap(problem, bench, problem.probes[kind.first_probe].level, 4 + below(random, 30))
        area -= 0.3 * kind.area
    else:
        slot = slots[piece]
        spread = 0.4 * kinds[slot.kind].size
        hide, x, y = slot.hide, slot.x + spread * either_way(random), slot.y + spread * either_way(random)
        if not bench.spare[lead]:
            lift(problem, bench, piece)
            area -= 0.3 * kind.area
    reach = max(clear(problem, bench, hide, x, y, area), kind.radius)
    survey(problem, bench, hide, x, y, reach + tuning.halo * kind.radius)
    if home == NONE and uniform(random) < tuning.unled:
        lead = NONE
    if not refill(problem, bench, lead):
        return False
    if home != NONE:
        survey(problem, bench, home, home_x, home_y, 1.7 * home_reach)
        refill(problem, bench, hide - hide + NONE)
    return True


@inline
def _rehouse(problem: Problem, bench: Bench) -> None:
    """Try a gap elsewhere for a piece that the move has left in the pool."""
    for entry_ in range(bench.tally[0].journalled):
        saved = bench.journal[entry_]
        if saved.hide != POOL and bench.slots[saved.active].hide == POOL:
            kind = problem.kinds[saved.kind]
            hide, x, y = find_gap(problem, bench, problem.probes[kind.first_probe].level, _GAP_TRIES)
            survey(problem, bench, hide, x, y, 1.7 * kind.radius)
            refill(problem, bench, hide - hide + NONE)
            return


@inline
def _keep_if_best(problem: Problem, bench: Bench) -> None:
    tally = bench.tally[0]
    if tally.value > tally.best_value * (1 + 1e-9) and tally.overlap < 1e-4 * problem.margin**2:
        audit(problem, bench)
        if tally.overlap == 0.0:
            tally.best_value = tally.value
            tally.records += 1
            for index in range(len(bench.slots)):
                bench.best[index] = bench.slots[index]


@entry
def anneal(given_problem: Problem, given_bench: Bench, moves: int) -> None:
    problem, bench = by_reference(given_problem), by_reference(given_bench)
    tally, tuning = bench.tally[0], problem.tuning[0]
    for _ in range(moves):
        tally.moves += 1
        tally.value_before = tally.value
        keep = _propose(problem, bench)
        # Drawing the threshold before pushing lets a hopeless move be given up early.
        threshold = tally.value_before + tally.temperature * math.log(1.0 - uniform(bench.random))
        if keep and tally.value < threshold and uniform(bench.random) < tuning.rehouse:
            _rehouse(problem, bench)
        allowance = (tally.value - threshold) / tally.price + tally.reward
        if keep and allowance + tally.released >= 0.0:
            tally.pushed += 1
            overlap = push(problem, bench, allowance, int(tuning.rounds), int(tuning.solver_steps))
            keep = overlap - tally.released <= allowance
            for position in range(tally.active):
                keep = keep and not (
                    bench.active[position].stress == 0.0 and crosses(problem, bench, position)
                )
            if keep:
                tally.overlap += overlap - tally.released
                tally.accepted += 1
        else:
            keep = False
        close(bench, keep)
        if keep:
            _keep_if_best(problem, bench)


@entry
def settle(given_problem: Problem, given_bench: Bench, rounds: int, solver_steps: int) -> None:
    """Push all movable pieces apart at once, then measure them."""
    problem, bench = by_reference(given_problem), by_reference(given_bench)
    if rounds:
        for index in range(len(bench.slots)):
            if bench.slots[index].movable and bench.slots[index].hide != POOL:
                activate(bench, index)
        push(problem, bench, HOPELESS, rounds, solver_steps)
        close(bench, rounds > 0)
    audit(problem, bench)
    _keep_if_best(problem, bench)
