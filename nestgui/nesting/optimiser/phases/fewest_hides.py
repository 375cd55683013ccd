"""Empty the weakest hide onto the others, again and again."""

from nestgui.language import tr
from nestgui.nesting.optimiser.kernels.arrays import POOL, Table
from nestgui.nesting.optimiser.phases.attempts import FIRST_LONG, NEAR_MISS, SHARES, attempt
from nestgui.nesting.optimiser.phases.context import Context, Steps
from nestgui.nesting.optimiser.phases.spill import spill
from nestgui.nesting.optimiser.phases.squeeze import squeeze
from nestgui.nesting.optimiser.state import MOST_SLOTS, loose, waiting
from nestgui.nesting.optimiser.tuning import HOT, WARM

_LAST_HIDE = 0.4  # of its equal share of the budget among the hides, which is kept back for the last one
_GAIN, _BEST_OCCUPANCY = 0.1, 0.85  # What a long attempt may add to a first fill, and reach at most.
_SHOW_EVERY, _SHOW_SQUEEZE = 0.22, 0.025  # of the whole budget
_LEAST_LEFT = 0.3  # However little of the budget is left, a squeeze for show is sized as if this much were.
_LAST_SQUEEZE = 0.015  # of the budget that is left, after each attempt


def fewest_hides(context: Context, slots: Table) -> Steps:
    stock, budget = context.stock, context.budget
    large = len(slots) > MOST_SLOTS  # Short attempts would not get round to each piece.
    number = FIRST_LONG if large else 0
    while budget.spent < 1 and len(used := stock.used(slots)) > 1:
        if number > FIRST_LONG + 1 or (number > FIRST_LONG and _on_weakest(context, slots) > NEAR_MISS):
            break
        share = min(SHARES[min(number, FIRST_LONG)], 1 - _LAST_HIDE / len(used))
        slots = yield from _empty(context, slots, share, number, several=large and number == FIRST_LONG)
        if len(stock.used(slots)) < len(used) and not large:
            number = 0
        elif number == 0 and _on_weakest(context, slots) > 2 * NEAR_MISS:
            number = FIRST_LONG  # A second short attempt would not empty it either.
        elif not large or budget.spent > SHARES[FIRST_LONG]:
            number += 1
    return slots


def _on_weakest(context: Context, slots: Table) -> float:
    """The share of the placed area that lies on the hide which is to be emptied."""
    return context.area(slots[slots["hide"] == context.stock.weakest(slots)]) / context.placed_area(slots)


def _empty(context: Context, slots: Table, share: float, number: int, *, several: bool) -> Steps:
    """Move as much as possible off the weakest hide, or hides, and lay what is left on them again."""
    stock, budget, trial = context.stock, context.budget, slots.copy()
    area, kept = context.placed_area(slots), stock.used(slots)
    enough = area / min(_BEST_OCCUPANCY, area / stock.area(kept) + _GAIN)
    while len(kept) > 1 and (weakest := stock.weakest(trial)) in kept:
        kept.remove(weakest)
        trial["hide"][loose(trial) & (trial["hide"] == weakest)] = POOL
        if not several or stock.area(kept) < enough:
            break
    best, fullest, shown, due = slots, trial, trial, budget.spent + _SHOW_EVERY
    temperature = WARM if number > FIRST_LONG else HOT
    context.aim_at(aim := tr("Trying to do with fewer hides…"))
    for layout in attempt(context, trial, kept, share, long=number >= FIRST_LONG, temperature=temperature):
        yield layout
        if layout is not None and context.waiting_area(layout) <= context.waiting_area(fullest):
            fullest = layout
        # Nothing of a long attempt would be on show, or survive a stop, unless it is made a whole plan.
        if not several and budget.spent > due and fullest is not shown:
            shown = fullest
            best = yield from _completed(context, shown, best, _SHOW_SQUEEZE / max(_LEAST_LEFT, 1 - due))
            due = budget.spent + _SHOW_EVERY
            context.aim_at(aim)
    return (yield from _completed(context, fullest, best, _LAST_SQUEEZE))


def _completed(context: Context, trial: Table, rival: Table, share: float) -> Steps:
    """Lay what is waiting on another hide, squeeze it for `share`, and return the better layout."""
    stock, hides = context.stock, len(context.stock.used(trial))
    trial = yield from spill(context, trial)
    if waiting(trial).any():
        return rival
    if len(stock.used(trial)) > hides:
        trial = yield from squeeze(context, trial, share)
    return min(trial, rival, key=lambda layout: (len(stock.used(layout)), -context.remnant(layout)))
