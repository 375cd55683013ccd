"""The optimiser's aims, in order: every piece placed, the fewest hides, the largest remnant."""

from collections.abc import Iterator, Sequence

import numpy as np

from nestgui.model import Placement, Settings
from nestgui.nesting.optimiser.catalogue import Catalogue
from nestgui.nesting.optimiser.kernels.arrays import Table
from nestgui.nesting.optimiser.phases.context import Context
from nestgui.nesting.optimiser.phases.fewest_hides import fewest_hides
from nestgui.nesting.optimiser.phases.most_products import most_products
from nestgui.nesting.optimiser.phases.pack import pack
from nestgui.nesting.optimiser.phases.place_all import place_all
from nestgui.nesting.optimiser.phases.spill import spill
from nestgui.nesting.optimiser.phases.squeeze import squeeze
from nestgui.nesting.optimiser.state import loose, waiting
from nestgui.nesting.optimiser.stock import Stock
from nestgui.nesting.optimiser.tuning import COLD, HOT, WARM
from nestgui.nesting.optimiser.workers import Resources


def search(
    catalogue: Catalogue, settings: Settings, start: Sequence[Placement], resources: Resources
) -> Iterator[Table | None]:
    """Yield after every batch: a new layout without overlap, or None."""
    stock = Stock(catalogue, start, settings.keep_hide_order, resources.budget.stop)
    context = Context(catalogue, stock, resources, WARM if settings.resume and start else HOT)
    slots = catalogue.slots(start)
    if loose(slots).any():
        # Pieces that touch are legal, but the kernels want a hair's breadth between them.
        slots = yield from pack(context, slots, stock.used(slots), 0.0, temperature=COLD)
    slots = yield from spill(context, slots)
    slots["movable"] &= ~np.isin(slots["kind"], stock.impossible(slots))
    slots = yield from place_all(context, slots, only_once=settings.complete_products)
    if waiting(slots).any() and settings.complete_products:
        yield from most_products(context, slots)
    elif loose(slots).any() and context.budget.spent < 1:
        slots = yield from fewest_hides(context, slots)
        yield from squeeze(context, slots, 1.0)
