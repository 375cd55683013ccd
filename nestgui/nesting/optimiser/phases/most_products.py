"""Ask for a number of whole products that should fit, and for more each time that they do."""

import bisect
from collections import Counter
from collections.abc import Iterator

import numpy as np

from nestgui.language import tr
from nestgui.model import PieceKey
from nestgui.nesting.optimiser.catalogue import Catalogue
from nestgui.nesting.optimiser.kernels.arrays import POOL, Table
from nestgui.nesting.optimiser.phases.attempts import FIRST_LONG, NEAR_MISS, SHARES, attempt
from nestgui.nesting.optimiser.phases.context import Context
from nestgui.nesting.optimiser.products import Products
from nestgui.nesting.optimiser.state import waiting

_STEP = 1.01  # After a success, at least this many times the area is asked for.


def most_products(context: Context, slots: Table) -> Iterator[Table | None]:
    catalogue, stock = context.catalogue, context.stock
    hides = stock.used(slots) or [0]
    selections = Products(catalogue.job).selections(
        {catalogue.keys[kind] for kind in stock.impossible(slots)}
    )
    areas = [
        sum(catalogue.job.piece(key).area * count for key, count in wanted.items()) for wanted in selections
    ]

    def within(area: float) -> int:
        return bisect.bisect(areas, area) - 1

    pinned = (slots["movable"] == 0) & (slots["hide"] != POOL)
    reached, number, target = -1, 0, max(0, within((1 - NEAR_MISS) * context.placed_area(slots)))
    while context.budget.spent < 1 and target < len(selections):
        context.aim_at(tr("Trying for more whole products…"))
        slots = _only(catalogue, slots, selections[target], pinned)
        share = SHARES[number] if number < len(SHARES) else 1.0
        slots = yield from attempt(context, slots, hides, share, long=number >= FIRST_LONG)
        if not waiting(slots).any():
            reached, number, target = target, 0, max(target + 1, within(_STEP * areas[target]))
        elif target > reached + 1:
            target = max(reached + 1, min(target - 1, within(context.placed_area(slots))))
        else:
            number += 1


def _only(catalogue: Catalogue, slots: Table, wanted: Counter[PieceKey], pinned: Table) -> Table:
    slots = slots.copy()
    for kind, key in enumerate(catalogue.keys):
        own = np.flatnonzero((slots["kind"] == kind) & ~pinned)
        own = own[np.argsort(slots["hide"][own] == POOL, kind="stable")]
        count = max(0, wanted[key] - int(np.count_nonzero(pinned & (slots["kind"] == kind))))
        slots["movable"][own] = np.arange(len(own)) < count
        slots["hide"][own[count:]] = POOL
    return slots
