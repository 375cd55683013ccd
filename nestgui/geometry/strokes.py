"""The areas that strokes of the hand stand for."""

from collections.abc import Sequence

import shapely
from shapely import LineString

from nestgui.geometry.repair import enclosed
from nestgui.geometry.shapes import as_area, polygons
from nestgui.model import Area, Point

_OVERSHOOT = 0.2  # A lobe that only the closing line makes is an accident below this share of the area.
_QUARTER_SEGMENTS = 8


def lassoed(points: Sequence[Point], tolerance: float) -> Area:
    """All that a freehand loop goes around, less the stray lobe that comes of running past its start."""
    if len(points) < 3:
        return shapely.Polygon()
    stroke = LineString(points).simplify(tolerance, preserve_topology=False)
    area = enclosed(stroke.coords)
    loops = shapely.union_all(
        polygons(shapely.polygonize(list(shapely.get_parts(shapely.union_all([stroke])))))
    )
    meant = [
        lobe
        for lobe in polygons(area)
        if lobe.area >= _OVERSHOOT * area.area or (lobe & loops).area > lobe.area / 2
    ]
    return as_area(shapely.union_all(meant)) if meant else area


def brushed(points: Sequence[Point], width: float) -> Area:
    """What a round brush covers. The middle of a loop stays unmarked."""
    stroke = LineString(points).simplify(width / 20) if len(points) > 1 else shapely.Point(points[0])
    return as_area(stroke.buffer(width / 2, quad_segs=_QUARTER_SEGMENTS // 2))


def circled(centre: Point, radius: float) -> Area:
    return shapely.Point(centre).buffer(radius, quad_segs=_QUARTER_SEGMENTS)
