"""The best plan so far."""

from collections.abc import Sequence
from dataclasses import dataclass

from nestgui.model import Job, Placement, Settings, layouts_of
from nestgui.nesting.optimiser.products import Products
from nestgui.nesting.statistics import remnant_area


@dataclass(frozen=True)
class Ranked:
    placements: tuple[Placement, ...]
    rank: tuple[int, float, int, float]  # the higher the better


class Ranking:
    """Orders plans by whole products (if asked), area placed, fewness of hides, and remnant."""

    def __init__(self, job: Job, settings: Settings) -> None:
        self._job = job
        self._products = Products(job) if settings.complete_products else None

    def __call__(self, placements: Sequence[Placement]) -> Ranked:
        products = 0
        if self._products is not None:
            products, placements = self._products.whole(placements)
        layouts = layouts_of(self._job, placements)
        # Sorting makes the same pieces give the very same sum.
        area = sum(sorted(self._job.pieces_by_id[placement.key.piece_id].area for placement in placements))
        return Ranked(tuple(placements), (products, area, -len(layouts), remnant_area(layouts)))
