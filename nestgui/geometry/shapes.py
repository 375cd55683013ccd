"""Small helpers for taking shapely geometry apart."""

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from nestgui.model import Area

Points = NDArray[np.float64]  # of shape (n, 2)


def polygons(geometry: BaseGeometry) -> list[Polygon]:
    """The polygons in any geometry; its lines and points are dropped."""
    if isinstance(geometry, Polygon):
        return [] if geometry.is_empty else [geometry]
    return [polygon for part in getattr(geometry, "geoms", ()) for polygon in polygons(part)]


def as_area(geometry: BaseGeometry) -> Area:
    parts = polygons(geometry)
    return MultiPolygon(parts) if len(parts) > 1 else parts[0] if parts else Polygon()


def largest(geometry: BaseGeometry) -> Polygon:
    return max(polygons(geometry), key=lambda polygon: polygon.area, default=Polygon())


def filled(polygon: Polygon) -> Polygon:
    return Polygon(polygon.exterior)


def holes(polygon: Polygon) -> list[Polygon]:
    return [Polygon(ring) for ring in polygon.interiors]


def rings(geometry: BaseGeometry) -> list[Points]:
    """Every ring without its repeated last point, running with the inside on its left."""
    return [
        shapely.get_coordinates(ring)[:-1]
        for polygon in polygons(shapely.orient_polygons(geometry))
        for ring in (polygon.exterior, *polygon.interiors)
    ]


def extent(geometry: BaseGeometry) -> float:
    """The longer side of the bounding box."""
    left, bottom, right, top = geometry.bounds
    return max(right - left, top - bottom)
