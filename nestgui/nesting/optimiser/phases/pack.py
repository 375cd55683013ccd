"""Anneal hides with a pool of pieces, from hot to cold."""

from collections.abc import Sequence

import numpy as np

from nestgui.nesting.optimiser import tuning as presets
from nestgui.nesting.optimiser.kernels.arrays import POOL, Table
from nestgui.nesting.optimiser.phases.context import Context, Steps
from nestgui.nesting.optimiser.running.budget import Span
from nestgui.nesting.optimiser.running.workers import Workers
from nestgui.nesting.optimiser.state import Values, loose, waiting
from nestgui.nesting.optimiser.tuning import HOT, between

_REPAIRS = 8  # in one schedule, besides the last
_MOVES_BETWEEN_REPAIRS = 12  # for each piece, so that repair takes a small share of the time
# Repair gives up a whole piece for a trace of overlap, so the price rises steeply before that.
_CLOSING_FROM = 0.84
_LAST_STRETCH = 0.98  # From this far into a schedule, no overlap is allowed.
_MOST_PRESSURE = 1000.0
HIGHEST_PRIORITY = 3.0  # of a kind that has waited long, against the lowest


def raised(priorities: Values, slots: Table, growth: float) -> Values:
    """With those of the kinds that are waiting higher by this share."""
    waits = np.bincount(slots["kind"][waiting(slots)], minlength=len(priorities)) > 0
    return priorities * (1 + growth * waits)


def pack(
    context: Context,
    slots: Table,
    hides: Sequence[int],
    share: float,
    *,
    all_wanted: bool = True,
    temperature: float = HOT,
    priorities: Values | float = 1.0,
) -> Steps:
    """Put as much as possible on the hides, in this share of the budget left. Ends once nothing waits.

    With `all_wanted`, awkward pieces come first, and what is returned is what leaves the easiest ones.
    """
    tuning, areas, budget = presets.PACKING, context.catalogue.areas, context.budget
    first_stage = 1 - min(temperature, context.highest_temperature)
    span = Span.of(budget, share)
    worth = areas * (areas / areas.mean()) ** tuning.preference if all_wanted else areas.copy()
    worth *= priorities
    workers = Workers(context.resources, context.stock.problem, slots, hides, worth, tuning)
    best, best_worth, own_priorities = slots, -1.0, np.ones(len(areas))
    progress, next_repair, repaired_at = 0.0, 0.0, budget.moves_made
    legal, pressure = False, 1.0
    while progress < 1 and (best_worth < 0 or waiting(best).any()):
        stage = first_stage + (1 - first_stage) * progress
        closing = max(0.0, progress - _CLOSING_FROM) / (_LAST_STRETCH - _CLOSING_FROM)
        price = (
            between(tuning.first_price, tuning.last_price, stage) * pressure * tuning.closing_factor**closing
        )
        price = presets.REPAIRING.first_price if legal else price
        workers.run_batch(between(tuning.first_temperature, tuning.last_temperature, stage), price)
        progress, leader = span.progress, workers.leader(price)
        layouts = [state.best for state in workers.states if state.totals["best_value"][0] >= 0]
        moves_each = (budget.moves_made - repaired_at) / (1 + np.count_nonzero(loose(leader.slots)))
        pool = waiting(leader.slots)
        all_laid, context.resources.activity.waiting = not pool.any(), int(pool.sum())
        # Once all is laid, only the overlap stands in the way.
        pressure = max(1.0, min(_MOST_PRESSURE, pressure * tuning.price_growth ** (1 if all_laid else -0.5)))
        due = (all_laid or progress >= next_repair) and moves_each > _MOVES_BETWEEN_REPAIRS
        if progress == 1 or due:
            layouts.append(workers.repaired(leader))
            next_repair, repaired_at = progress + 1 / _REPAIRS, budget.moves_made
        found = None
        for layout in layouts:
            if (total := worth[layout["kind"][layout["hide"] != POOL]].sum()) > best_worth * (1 + 1e-12):
                found = best = workers.whole_layout(layout)
                best_worth = total
        if _LAST_STRETCH <= progress < 1 and not legal:
            # What repair takes off leaves gaps, which the rest of the time goes to filling.
            leader.slots[:], legal = workers.repaired(leader), True
            workers.sync_to(leader)
        if all_wanted:
            own_priorities = np.minimum(
                raised(own_priorities, leader.slots, tuning.priority_growth),
                HIGHEST_PRIORITY * own_priorities.min(),
            )
        values = worth * own_priorities
        kinds = leader.slots["kind"][loose(leader.slots)] if loose(leader.slots).any() else slice(None)
        values *= areas[kinds].sum() / values[kinds].sum()
        for state in workers.states:
            state.values[:] = values
            state.totals["best_value"] = -1.0  # A record by the old values is none by the new.
        yield found
    return best
