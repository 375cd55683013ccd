"""The kernels that Python calls: to anneal, and to settle."""

import math

from nestgui.nesting.optimiser.kernels.arrays import POOL, Problem, State
from nestgui.nesting.optimiser.kernels.contact import crosses
from nestgui.nesting.optimiser.kernels.jit import entry, inline
from nestgui.nesting.optimiser.kernels.journal import activate, close
from nestgui.nesting.optimiser.kernels.moves import propose
from nestgui.nesting.optimiser.kernels.push import UNBOUNDED, audit, push
from nestgui.nesting.optimiser.kernels.random_numbers import uniform
from nestgui.nesting.optimiser.kernels.reference import by_reference


@inline
def _keep_if_best(problem: Problem, state: State) -> None:
    totals = state.totals[0]
    if totals.value > totals.best_value * (1 + 1e-9) and totals.overlap < 1e-4 * problem.margin**2:
        audit(problem, state)
        if totals.overlap == 0.0:
            totals.best_value = totals.value
            totals.records += 1
            for index in range(len(state.slots)):
                state.best[index] = state.slots[index]


@entry
def anneal(given_problem: Problem, given_state: State, moves: int) -> None:
    problem, state = by_reference(given_problem), by_reference(given_state)
    totals, tuning = state.totals[0], problem.tuning[0]
    for _ in range(moves):
        value_before = totals.value
        keep = propose(problem, state)
        # Drawing the threshold before pushing lets a hopeless move be given up early.
        threshold = value_before + totals.temperature * math.log(1.0 - uniform(state.random))
        allowance = (totals.value - threshold) / totals.price + totals.reward
        if keep and allowance + totals.released >= 0.0:
            laid = totals.active
            overlap = push(problem, state, allowance, int(tuning.rounds), int(tuning.solver_steps))
            keep = overlap - totals.released <= allowance
            for position in range(laid):
                keep = keep and not (
                    state.active[position].stress == 0.0 and crosses(problem, state, position)
                )
            if keep:
                totals.overlap += overlap - totals.released
        else:
            keep = False
        close(state, keep)
        if keep:
            _keep_if_best(problem, state)


@entry
def settle(given_problem: Problem, given_state: State, rounds: int, solver_steps: int) -> None:
    """Push all movable pieces apart at once, then measure them."""
    problem, state = by_reference(given_problem), by_reference(given_state)
    if rounds:
        for index in range(len(state.slots)):
            if state.slots[index].movable and state.slots[index].hide != POOL:
                activate(state, index)
        push(problem, state, UNBOUNDED, rounds, solver_steps)
        close(state, True)
    audit(problem, state)
    _keep_if_best(problem, state)
