"""The optimiser's aims, in order: every piece placed, the cheapest hides, the largest remnant."""

from collections.abc import Iterator, Sequence

import numpy as np

from nestgui.model import Placement
from nestgui.nesting.optimiser.kernels.arrays import Table
from nestgui.nesting.optimiser.phases.cheapest_hides import cheapest_hides
from nestgui.nesting.optimiser.phases.context import Context
from nestgui.nesting.optimiser.phases.fewest_hides import fewest_hides
from nestgui.nesting.optimiser.phases.lattice import in_rows_if_shorter
from nestgui.nesting.optimiser.phases.most_products import most_products
from nestgui.nesting.optimiser.phases.pack import pack
from nestgui.nesting.optimiser.phases.place_all import place_all
from nestgui.nesting.optimiser.phases.spill import spill
from nestgui.nesting.optimiser.phases.squeeze import squeeze
from nestgui.nesting.optimiser.state import MOST_SLOTS, loose, waiting
from nestgui.nesting.optimiser.tuning import COLD


def search(context: Context, start: Sequence[Placement], *, whole_products: bool) -> Iterator[Table | None]:
    """Yield after every batch: a new layout without overlap, or None."""
    stock = context.stock
    slots = context.catalogue.slots(start)
    if loose(slots).any():
        # Pieces that touch are legal, but the kernels want a hair's breadth between them.
        slots = yield from pack(context, slots, stock.used(slots), 0.0, temperature=COLD)
    slots = yield from spill(context, slots)
    slots["movable"] &= ~np.isin(slots["kind"], stock.impossible(slots))
    slots = yield from place_all(context, slots, only_once=whole_products)
    if waiting(slots).any() and whole_products:
        yield from most_products(context, slots)
    elif loose(slots).any() and context.budget.spent < 1:
        by_cost, large = stock.by_cost and not waiting(slots).any(), len(slots) > MOST_SLOTS
        if by_cost and not large:
            slots = yield from cheapest_hides(context, slots)
        slots = yield from fewest_hides(context, slots)
        if by_cost and large:  # Only its last hides are open to change, so the others are filled first.
            slots = yield from cheapest_hides(context, slots)
        slots = yield from in_rows_if_shorter(context, slots)
        yield from squeeze(context, slots, 1.0)
