"""What the leather of a plan costs."""

from dataclasses import dataclass

from nestgui.model import Job, Product, layouts_of
from nestgui.nesting.accounting.remnants import ScrapRule, remnants
from nestgui.nesting.adjusting.editing import placements_of

_SQUARE_METRE = 1e6


@dataclass(frozen=True)
class UnitCost:
    """Of one product, or of one copy of a piece that is ordered by itself."""

    name: str
    net: float  # its pieces alone
    gross: float  # with its share of the waste, by area


@dataclass(frozen=True)
class Cost:
    hides: float  # all that are used, with their defects: the sum of the next three
    pieces: float
    remnants: float
    waste: float
    units: tuple[UnitCost, ...]


def cost_of(job: Job, rule: ScrapRule) -> Cost:
    price = job.price / _SQUARE_METRE
    layouts = [layout for layout in layouts_of(job, placements_of(job)) if layout.hide.nestable]
    bought = sum(layout.hide.outline.area for layout in layouts)
    covered = sum(layout.covered_area for layout in layouts)
    kept = sum(remnant.outline.area for layout in layouts for remnant in remnants(layout, rule))
    wasted = max(0.0, bought - covered - kept)
    markup = 1 + wasted / covered if covered else 1.0

    def copy_area(piece_id: int) -> float:
        return job.pieces_by_id[piece_id].area * len(job.keys(piece_id))

    def product_area(product: Product) -> float:
        return sum(copy_area(part.piece_id) * part.count for part in product.parts)

    areas = [(product.label, product_area(product)) for product in job.products if product.quantity]
    areas += [(piece.label, copy_area(piece.id)) for piece in job.pieces if piece.demand]
    units = tuple(UnitCost(name, area * price, area * price * markup) for name, area in areas)
    return Cost(bought * price, covered * price, kept * price, wasted * price, units)
