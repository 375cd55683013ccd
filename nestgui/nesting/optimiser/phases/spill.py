"""Lay what is waiting on unused hides, quickly, on as many as it takes."""

from nestgui.language import tr
from nestgui.nesting.optimiser.kernels.arrays import Table
from nestgui.nesting.optimiser.phases.context import Context, Steps
from nestgui.nesting.optimiser.phases.pack import pack
from nestgui.nesting.optimiser.state import loose, waiting
from nestgui.nesting.optimiser.tuning import WARM

# Shares of the budget that is left, to fill hides that will be full and those that will not.
_FULL_SHARE, _ROOMY_SHARE, _SHARE_PER_PIECE, _LARGEST_SHARE = 0.015, 0.08, 0.00005, 0.1
_EASY_OCCUPANCY = 0.7  # Hides are opened as if they would be filled this well.


def spill(context: Context, slots: Table) -> Steps:
    stock, tried = context.stock, set(context.stock.used(slots))
    hides = sorted(tried - set(slots["hide"][loose(slots)].tolist()))  # those with only pinned pieces
    while waiting(slots).any() and not context.budget.stop.is_set():
        pool, area = slots[waiting(slots)], context.waiting_area(slots)
        hides = hides or stock.fresh(tried, set(pool["kind"].tolist()), area / _EASY_OCCUPANCY)
        if not hides:
            break
        context.aim_at(tr("Laying the pieces out…"))
        # Where all should fit there is no need to hurry, since packing ends when it does.
        share = _ROOMY_SHARE if area < _EASY_OCCUPANCY * stock.area(hides) else _FULL_SHARE
        share = min(_LARGEST_SHARE, share + _SHARE_PER_PIECE * len(pool))
        slots = yield from pack(
            context, slots, hides, share, all_wanted=area < stock.area(hides), temperature=WARM
        )
        tried.update(hides)
        hides = []
    return slots
