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
from nestgui.geometry.shapes import as_area, extent, largest, polygons
from nestgui.model import Area

# Bridges between the lobes of a self-crossing piece, as a share of its extent.
_BRIDGE = 1e-4


def ring_polygon(points: ArrayLike) -> Polygon:
    """The polygon as given, valid or not; empty if it has too few points."""
    coordinates = np.asarray(points, dtype=float).reshape(-1, 2)
    if not (np.abs(coordinates) <= limits.COORDINATE).all():
        raise NestError(f"a coordinate is not a number within {limits.COORDINATE:,.0f} mm of the origin")
    return Polygon(coordinates) if len(np.unique(coordinates, axis=0)) >= 3 else Polygon()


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
        notes.append("its outline crosses itself; only the part that is surely leather was kept")
    if not all(ring_polygon(hole).is_valid for hole in inner):
        notes.append("a hole crosses itself; all that it encloses counts as the hole")
    kept: list[Polygon] = []
    crossing: list[Polygon] = []
    for hole in polygons(shapely.union_all([enclosed(hole) for hole in inner])):
        hole = Polygon(hole.exterior)  # An island inside a hole falls out with it.
        (kept if outline.contains_properly(hole) else crossing).append(hole)
    holed = as_area(outline.difference(shapely.union_all(kept))) if kept else outline
    if not isinstance(holed, Polygon):  # Holes that touch each other have cut it in two.
        holed, crossing = outline, crossing + kept
    defects: list[Area] = [hole for hole in crossing if hole.intersects(outline)]
    if defects:
        notes.append(f"{len(defects)} of its holes cross the edge; they count as defects")
    return holed, defects, notes


def repair_piece(outer: ArrayLike, inner: Sequence[ArrayLike] = ()) -> tuple[Polygon, list[str]]:
    """One polygon that covers the piece, and what was mended."""
    notes = []
    outline = _joined(enclosed(outer))
    if not ring_polygon(outer).is_valid:
        notes.append("its outline crosses itself; all that it encloses counts as the piece")
    cut_outs = [surely_inside(hole) for hole in inner]
    if not cut_outs:
        return outline, notes
    if not all(outline.contains_properly(cut_out) for cut_out in cut_outs if not cut_out.is_empty):
        notes.append("a cut-out crosses its outline and was left out")
    inside = [cut_out for cut_out in cut_outs if outline.contains_properly(cut_out)]
    # Only the outer part is the piece: whatever cut-outs close in falls out with them.
    parts = polygons(outline.difference(shapely.union_all(inside)))
    return max(parts, key=lambda part: part.exterior.envelope.area, default=outline), notes


def _joined(area: BaseGeometry) -> Polygon:
    parts = polygons(area)
    if len(parts) > 1:
        touching = [a & b for index, a in enumerate(parts) for b in parts[:index] if a.intersects(b)]
        area = area | shapely.union_all(touching).buffer(_BRIDGE * extent(area), quad_segs=1)
    if len(polygons(area)) > 1:
        area = area.convex_hull
    return Polygon(largest(area).exterior)
