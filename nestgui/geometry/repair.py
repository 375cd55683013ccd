"""Valid polygons from real outlines.

Where an outline can be read in two ways, leather gets the smaller reading, and a piece or a flaw
the larger one, so that a repair never lets a piece lie where it should not.
"""

from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from nestgui import limits
from nestgui.errors import NestError
from nestgui.geometry.networks import is_tangled_ring
from nestgui.geometry.shapes import Points, as_area, extent, filled, largest, polygons
from nestgui.language import tr
from nestgui.model import Area

# Bridges between the lobes of a self-crossing piece, as a share of its extent.
_BRIDGE = 1e-4


def ring_polygon(points: ArrayLike) -> Polygon:
    """The polygon as given, valid or not; empty if it has too few points."""
    coordinates = np.asarray(points, dtype=float).reshape(-1, 2)
    check_coordinates(coordinates)
    others = coordinates[(coordinates != coordinates[:1]).any(axis=1)]
    return Polygon(coordinates) if (others != others[:1]).any() else Polygon()


def check_coordinates(points: Points) -> None:
    if not (np.abs(points) <= limits.COORDINATE).all():
        cause = tr("a coordinate is not a number within {limit:,.0f} mm of the origin")
        raise NestError(cause.format(limit=limits.COORDINATE))


def check_repairable(points: ArrayLike) -> None:
    """Refuse a scribble, whose repair would take time and memory with the square of its points."""
    ring = ring_polygon(points)
    if not ring.is_valid and is_tangled_ring(shapely.get_coordinates(ring)):
        cause = tr("an outline crosses itself more often than the limit of {limit:,} times")
        raise NestError(cause.format(limit=limits.CROSSINGS))


def enclosed(points: ArrayLike) -> Area:
    """All that a ring goes around, however it crosses itself."""
    ring = ring_polygon(points)
    if ring.is_valid:
        return ring
    faces = shapely.polygonize(list(shapely.get_parts(shapely.union_all([ring.exterior]))))
    return as_area(shapely.union_all(polygons(faces)))


def surely_inside(points: ArrayLike) -> Area:
    """What a ring holds by the even-odd rule, which is never more than by winding."""
    ring = ring_polygon(points)
    if ring.is_valid:
        return ring
    by_parity = as_area(shapely.make_valid(ring, method="linework"))
    return as_area(by_parity & shapely.make_valid(ring, method="structure", keep_collapsed=False))


def repair_hide(outer: ArrayLike, inner: Sequence[ArrayLike] = ()) -> tuple[Polygon, list[Area], list[str]]:
    """The outline, the holes that must become defects because it cannot hold them, and what was mended."""
    notes = []
    outline = largest(surely_inside(outer))
    if not ring_polygon(outer).is_valid:
        notes.append(tr("its outline crosses itself; only the part that is surely leather was kept"))
    if not all(ring_polygon(hole).is_valid for hole in inner):
        notes.append(tr("a hole crosses itself; all that it encloses counts as the hole"))
    kept: list[Polygon] = []
    crossing: list[Polygon] = []
    for hole in polygons(shapely.union_all([enclosed(hole) for hole in inner])):
        hole = filled(hole)  # An island inside a hole falls out with it.
        (kept if outline.contains_properly(hole) else crossing).append(hole)
    holed = as_area(outline.difference(shapely.union_all(kept))) if kept else outline
    if not isinstance(holed, Polygon):  # Holes that touch each other have cut it in two.
        holed, crossing = outline, crossing + kept
    defects: list[Area] = [hole for hole in crossing if hole.intersects(outline)]
    if defects:
        notes.append(tr("holes that cross its edge count as defects: {count}").format(count=len(defects)))
    return holed, defects, notes


def repair_piece(outer: ArrayLike, inner: Sequence[ArrayLike] = ()) -> tuple[Polygon, list[str]]:
    """One polygon that covers the piece, and what was mended."""
    notes = []
    outline = _joined(enclosed(outer))
    if not ring_polygon(outer).is_valid:
        notes.append(tr("its outline crosses itself; all that it encloses counts as the piece"))
    cut_outs = [surely_inside(hole) for hole in inner]
    if not cut_outs:
        return outline, notes
    if not all(outline.contains_properly(cut_out) for cut_out in cut_outs if not cut_out.is_empty):
        notes.append(tr("a cut-out crosses its outline and was left out"))
    inside = [cut_out for cut_out in cut_outs if outline.contains_properly(cut_out)]
    # Only the outer part is the piece: whatever cut-outs close in falls out with them.
    parts = polygons(outline.difference(shapely.union_all(inside)))
    return max(parts, key=lambda part: part.exterior.envelope.area, default=outline), notes


def _joined(area: BaseGeometry) -> Polygon:
    parts = polygons(area)
    if len(parts) > 1:
        pairs = sorted(shapely.STRtree(parts).query(parts, "intersects").T.tolist())
        touching = [parts[one] & parts[other] for one, other in pairs if other < one]
        area = area | shapely.union_all(touching).buffer(_BRIDGE * extent(area), quad_segs=1)
    if len(polygons(area)) > 1:
        area = area.convex_hull
    return filled(largest(area))
