"""Mark a hide as cut: its pieces come off the order, and what is left goes back to the stock."""

import itertools
from collections import Counter
from dataclasses import dataclass, replace
from functools import lru_cache

from shapely import Polygon

from nestgui.errors import NestError
from nestgui.geometry.offcuts import offcuts
from nestgui.geometry.shapes import as_area
from nestgui.language import tr
from nestgui.model import Hide, Job, Layout, PieceKey, Zone, layouts_of
from nestgui.nesting.accounting.cut_sets import with_cut_sets
from nestgui.nesting.adjusting.editing import after_change, placements_of
from nestgui.nesting.verifier import FaultyPlanError, verify


@dataclass(frozen=True)
class ScrapRule:
    """What is too small to keep."""

    smallest_area: float = 50_000.0  # of sound leather
    narrowest: float = 20.0


def remnants(layout: Layout, rule: ScrapRule) -> list[Hide]:
    """What is worth keeping of a hide, largest first. Each still has the hide's id and name."""
    hide = layout.hide
    parts = _offcuts(hide.outline, tuple(placed.outline for placed in layout.pieces), rule.narrowest)

    def remnant(outline: Polygon) -> Hide:
        zones = (Zone(as_area(zone.shape & outline), zone.quality) for zone in hide.zones)
        kept = tuple(zone for zone in zones if not zone.shape.is_empty)
        cost = hide.bin_cost * outline.area / hide.outline.area
        suggested = tuple(flaw for flaw in hide.suggested_flaws if flaw.intersects(outline))
        return replace(
            hide,
            outline=outline,
            zones=kept,
            bin_id=None,
            bin_cost=max(1, round(cost)),
            suggested_flaws=suggested,
            remnant=True,
            stock=None,
            price=hide.price and hide.price * outline.area / hide.outline.area,
        )

    found = (remnant(part) for part in parts if part.area >= rule.smallest_area)
    return [hide for hide in found if hide.usable_area and hide.usable_area >= rule.smallest_area]


# The cost is worked out again after each edit, which changes one hide of many.
_offcuts = lru_cache(128)(offcuts)


def share_kept(job: Job, rule: ScrapRule) -> float:
    """How much of the sound leather of the hides in use would be kept as remnants."""
    layouts = layouts_of(job, placements_of(job))
    kept = sum(remnant.usable_area for layout in layouts for remnant in remnants(layout, rule))
    return kept and kept / sum(layout.hide.usable_area for layout in layouts)


def mark_as_cut(job: Job, hide_id: int, rule: ScrapRule) -> Job:
    """Raises NestError unless the verifier passes the pieces on that hide."""
    cut = [placement for placement in placements_of(job) if placement.hide_id == hide_id]
    if not cut:
        raise NestError(tr("no piece is placed on this hide"))
    if faults := verify(job, cut):
        raise FaultyPlanError(job, cut, faults)
    (layout,) = layouts_of(job, cut)
    taken = {hide.name for hide in job.hides}
    named = (
        tr("{name}, remnant {number}").format(name=layout.hide.name, number=n) for n in itertools.count(1)
    )
    names = (name for name in named if name not in taken)
    left = [
        replace(hide, id=number, name=next(names))
        for number, hide in enumerate(remnants(layout, rule), job.next_hide_id())
    ]
    counts = Counter(placement.key for placement in cut)
    pieces = tuple(
        replace(p, cut=(p.cut[0] + counts[PieceKey(p.id)], p.cut[1] + counts[PieceKey(p.id, True)]))
        for p in job.pieces
    )
    hides = tuple(kept for hide in job.hides for kept in (left if hide.id == hide_id else [hide]))
    products = with_cut_sets(job, cut, hide_id, tuple(hide.id for hide in left))
    after = replace(job, hides=hides, pieces=pieces, products=products)
    rest = [placement for placement in placements_of(job) if placement.hide_id != hide_id]
    return after_change(job, after, rest) if rest else replace(after, plan=None)
