"""Two ways from a layout with overlap to one without: give up pieces, or give up length."""

from dataclasses import replace

import numpy as np

from nestgui.nesting.optimiser import tuning as presets
from nestgui.nesting.optimiser.kernels.anneal import anneal, settle
from nestgui.nesting.optimiser.kernels.arrays import POOL, Bench, Problem, Table
from nestgui.nesting.optimiser.state import CALL_MOVES, loaded, move_wall
from nestgui.nesting.stop import StopSignal

_TRIES = 4  # rounds of moves, before pieces are simply taken off
_FIRST_RELIEF = 0.0004  # the first step by which a wall is drawn back, as a share of the layout's length
_RELIEF_GROWTH = 1.15


def mend(problem: Problem, bench: Bench, stop: StopSignal) -> None:
    """Push the bench's pieces apart, and take off those that resist."""
    problem, slots, attempt = problem._replace(tuning=presets.MENDING.as_table()), bench.slots, 0
    bench.tally["price"], bench.tally["temperature"] = presets.MENDING.first_price, 0.0
    while True:
        settle(problem, bench, 0 if stop.is_set() else 4, 30)
        stressed = np.flatnonzero(slots["stress"])
        if not len(stressed):
            return
        attempt += 1
        if attempt <= _TRIES and not stop.is_set():
            for _ in range(1 + len(stressed) // 16):
                if not stop.is_set():
                    anneal(problem, bench, CALL_MOVES)
            continue
        # Overlap has two sides, and taking off the cheaper one frees the other.
        worst = stressed[np.argsort(-slots["stress"][stressed] / bench.values[slots["kind"][stressed]])]
        dropped = worst if stop.is_set() else worst[: 1 + len(worst) // 3]
        slots["hide"][dropped], slots["stress"][dropped] = POOL, 0.0


def relieved(
    problem: Problem, spare: Bench, source: Bench, hide: int, limit: float, stop: StopSignal
) -> Table | None:
    """A copy of a layout with its wall drawn back until nothing overlaps, unless that is past `limit`."""
    tuning = replace(presets.SQUEEZING, at_stress=1.0, only_push=0.2)
    problem = problem._replace(tuning=tuning.as_table())
    bench = loaded(spare, source, np.arange(len(source.slots)), [hide])
    whole = bench.values[bench.slots["kind"][bench.slots["movable"] == 1]].sum()
    bench.tally["best_value"], bench.tally["temperature"], bench.tally["price"] = (
        whole * (1 - 1e-6),
        0.0,
        tuning.last_price,
    )
    records, step = (
        bench.tally["records"][0],
        _FIRST_RELIEF * (bench.walls[hide] - problem.hides[hide]["left"]),
    )
    settle(problem, bench, 0, 0)
    while bench.tally["records"][0] == records:
        if bench.walls[hide] >= limit or stop.is_set():
            return None
        move_wall(problem, bench, hide, bench.walls[hide] + step)
        step *= _RELIEF_GROWTH
        bench.tally["price"] *= _RELIEF_GROWTH  # Pieces that room does not free are lifted, and laid again.
        bench.slots["grudge"] += tuning.grudge * (bench.slots["stress"] > 0)
        for _ in range(1 + min(8, int(np.count_nonzero(bench.slots["stress"])) // 10)):
            anneal(problem, bench, CALL_MOVES)
        settle(problem, bench, 6, 40)
    return bench.best.copy()
