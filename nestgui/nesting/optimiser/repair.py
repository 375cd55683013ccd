"""Two ways from a layout with overlap to one without: give up pieces, or give up length."""

from dataclasses import replace

import numpy as np

from nestgui.nesting.optimiser import tuning as presets
from nestgui.nesting.optimiser.kernels.anneal import anneal, settle
from nestgui.nesting.optimiser.kernels.arrays import POOL, Problem, State, Table
from nestgui.nesting.optimiser.state import CALL_MOVES, loaded, move_wall
from nestgui.nesting.stop import StopSignal

_TRIES = 4  # rounds of moves, before pieces are simply taken off
_FIRST_RELIEF = 0.0004  # the first step by which a wall is drawn back, as a share of the layout's length
_RELIEF_GROWTH = 1.15


def repair(problem: Problem, state: State, stop: StopSignal) -> None:
    """Push the state's pieces apart, and take off those that resist."""
    problem, slots, attempt = problem._replace(tuning=presets.REPAIRING.as_table()), state.slots, 0
    state.totals["price"], state.totals["temperature"] = presets.REPAIRING.first_price, 0.0
    while True:
        settle(problem, state, 0 if stop.is_set() else 4, 30)
        stressed = np.flatnonzero(slots["stress"])
        if not len(stressed):
            return
        attempt += 1
        if attempt <= _TRIES and not stop.is_set():
            for _ in range(1 + len(stressed) // 16):
                if not stop.is_set():
                    anneal(problem, state, CALL_MOVES)
            continue
        # Overlap has two sides, and taking off the cheaper one frees the other.
        worst = stressed[np.argsort(-slots["stress"][stressed] / state.values[slots["kind"][stressed]])]
        dropped = worst if stop.is_set() else worst[: 1 + len(worst) // 3]
        slots["hide"][dropped], slots["stress"][dropped] = POOL, 0.0


def relieved(
    problem: Problem, scratch: State, source: State, hide: int, limit: float, stop: StopSignal
) -> Table | None:
    """A copy of a layout with its wall drawn back until nothing overlaps, unless that is past `limit`."""
    tuning = replace(presets.SQUEEZING, at_stress=1.0, only_push=0.2)
    problem = problem._replace(tuning=tuning.as_table())
    state = loaded(scratch, source, np.arange(len(source.slots)), [hide])
    whole = state.values[state.slots["kind"][state.slots["movable"] == 1]].sum()
    state.totals["best_value"], state.totals["temperature"], state.totals["price"] = (
        whole * (1 - 1e-6),
        0.0,
        tuning.last_price,
    )
    records, step = (
        state.totals["records"][0],
        _FIRST_RELIEF * (state.walls[hide] - problem.hides[hide]["left"]),
    )
    settle(problem, state, 0, 0)
    while state.totals["records"][0] == records:
        if state.walls[hide] >= limit or stop.is_set():
            return None
        move_wall(problem, state, hide, state.walls[hide] + step)
        step *= _RELIEF_GROWTH
        state.totals["price"] *= _RELIEF_GROWTH  # Pieces that room does not free are lifted, and laid again.
        state.slots["penalty_weight"] += tuning.penalty_weight * (state.slots["stress"] > 0)
        for _ in range(1 + min(8, int(np.count_nonzero(state.slots["stress"])) // 10)):
            anneal(problem, state, CALL_MOVES)
        settle(problem, state, 6, 40)
    return state.best.copy()
