"""With every hide that is of use, place as much as possible."""

from nestgui.language import tr
from nestgui.nesting.optimiser.kernels.arrays import Table
from nestgui.nesting.optimiser.phases.attempts import FIRST_LONG, NEAR_MISS, SHARES, attempt
from nestgui.nesting.optimiser.phases.context import Context, Steps
from nestgui.nesting.optimiser.phases.spill import spill
from nestgui.nesting.optimiser.state import waiting
from nestgui.nesting.optimiser.tuning import HOT, WARM


def place_all(context: Context, slots: Table, *, only_once: bool) -> Steps:
    number = 0
    while waiting(slots).any() and context.budget.spent < 1 and not (only_once and number):
        context.aim_at(tr("Trying to place more…"))
        near = context.waiting_area(slots) < NEAR_MISS * context.area(slots[slots["movable"] == 1])
        # A near miss is worth a second long attempt; otherwise a single one does best.
        share = SHARES[number] if number < FIRST_LONG or (number == FIRST_LONG and near) else 1.0
        hides, temperature = context.stock.used(slots) or [0], WARM if number > FIRST_LONG else HOT
        slots = yield from attempt(
            context, slots, hides, share, long=number >= FIRST_LONG, all_wanted=near, temperature=temperature
        )
        slots = yield from spill(context, slots)
        number += 1
    return slots
