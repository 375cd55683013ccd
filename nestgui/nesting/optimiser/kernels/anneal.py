"""The kernels that Python calls: to anneal, and to settle."""

import math

from nestgui.nesting.optimiser.kernels.arrays import POOL, Bench, Problem
from nestgui.nesting.optimiser.kernels.contact import crosses
from nestgui.nesting.optimiser.kernels.jit import entry, inline
from nestgui.nesting.optimiser.kernels.journal import activate, close
from nestgui.nesting.optimiser.kernels.moves import propose, rehouse
from nestgui.nesting.optimiser.kernels.push import HOPELESS, audit, push
from nestgui.nesting.optimiser.kernels.random_numbers import uniform
from nestgui.nesting.optimiser.kernels.reference import by_reference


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
        tally.value_before = tally.value
        keep = propose(problem, bench)
        # Drawing the threshold before pushing lets a hopeless move be given up early.
        threshold = tally.value_before + tally.temperature * math.log(1.0 - uniform(bench.random))
        if keep and tally.value < threshold and uniform(bench.random) < tuning.rehouse:
            rehouse(problem, bench)
        allowance = (tally.value - threshold) / tally.price + tally.reward
        if keep and allowance + tally.released >= 0.0:
            overlap = push(problem, bench, allowance, int(tuning.rounds), int(tuning.solver_steps))
            keep = overlap - tally.released <= allowance
            for position in range(tally.active):
                keep = keep and not (
                    bench.active[position].stress == 0.0 and crosses(problem, bench, position)
                )
            if keep:
                tally.overlap += overlap - tally.released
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
        close(bench, True)
    audit(problem, bench)
    _keep_if_best(problem, bench)
