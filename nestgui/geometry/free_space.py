"""A quick bound on where a shape can lie in the space that is free."""

import numpy as np
import shapely
from shapely import Polygon, affinity
from shapely.geometry.base import BaseGeometry

from nestgui.geometry.label_fit import widest_circle
from nestgui.geometry.shapes import Points

_SAFE = 0.95  # Circles are taken this much too small, so that no true position is ruled out.
_SMALL = 0.4  # of the widest circle's radius
_DIRECTIONS = np.exp(2j * np.pi * np.arange(6) / 6).view(float).reshape(-1, 2)


class FreeSpace:
    """A shape fits only where the circles inside it do, and those are found once for all its rotations."""

    def __init__(self, shape: Polygon, free: BaseGeometry) -> None:
        centre, radius = widest_circle(shape)
        self._wide = free.buffer(-_SAFE * radius, quad_segs=3)
        self._circles: list[tuple[Points, BaseGeometry]] = [(np.array(centre), self._wide)]
        inner = shapely.get_coordinates(shape.buffer(-_SMALL * radius))
        if len(inner) and not self._wide.is_empty:
            narrow = free.buffer(-_SAFE * _SMALL * radius, quad_segs=3)
            self._circles += [
                (inner[index], narrow) for index in np.unique((inner @ _DIRECTIONS.T).argmax(0))
            ]

    def positions(self, matrix: Points) -> BaseGeometry:
        """A region that holds every position of the shape's origin at which, turned so, it fits."""
        region = None
        for centre, places in self._circles:
            moved = affinity.translate(places, *(-matrix @ centre))
            region = moved if region is None else region & moved
            if region.is_empty:
                break
        return region or Polygon()
