"""No-fit polygons: where the origin of a moving shape would make it overlap a fixed one."""

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from nestgui.geometry.convex import ConvexParts
from nestgui.geometry.shapes import Points


def no_fit_polygon(fixed: ConvexParts, moving: ConvexParts) -> BaseGeometry:
    everything = np.ones(len(fixed), dtype=bool)
    return shapely.union_all([polygon for part in moving for polygon in _sums(fixed, everything, part)])


def without_no_fit(region: BaseGeometry, fixed: ConvexParts, moving: ConvexParts) -> BaseGeometry:
    """`region` less the no-fit polygon, of which only the parts that reach the region are built.

    The largest moving part comes first and rules out the most, which leaves little for the others.
    """
    for part, lowest, highest in zip(moving, moving.lowest, moving.highest, strict=True):
        if region.is_empty or not len(fixed):
            break
        bounds, starts, ends = region.bounds, fixed.lowest - highest, fixed.highest - lowest
        near = np.logical_and.reduce((starts <= bounds[2:]) & (ends >= bounds[:2]), axis=1)
        if not near.any():
            continue
        shapely.prepare(region)
        near[near] = shapely.intersects(region, shapely.box(*starts[near].T, *ends[near].T))
        sums = _sums(fixed, near, part)
        sums = sums[shapely.intersects(region, sums)]
        if len(sums):
            region = region.difference(shapely.union_all(sums))
    return region


def _sums(fixed: ConvexParts, chosen: NDArray[np.bool_], moving: Points) -> NDArray[np.object_]:
    """The no-fit polygon of each chosen part: the hull of all differences of vertices."""
    sizes = fixed.sizes[chosen]
    if not len(sizes):
        return np.empty(0, dtype=object)
    differences = fixed.points[np.repeat(chosen, fixed.sizes), None] - moving
    owners = np.repeat(np.arange(len(sizes)), sizes * len(moving))
    hulls = np.asarray(shapely.convex_hull(shapely.linestrings(differences.reshape(-1, 2), indices=owners)))
    return np.compress(shapely.get_dimensions(hulls) == 2, hulls)
