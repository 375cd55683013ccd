"""Where a line of text fits inside a shape."""

import math

import numpy as np
import shapely
from shapely import Polygon, affinity

from nestgui.geometry.shapes import extent
from nestgui.model import Point

# Of the height of a capital: the room that a letter is given, which is wide enough for most fonts.
LETTER_WIDTH = 1.0
_LINE_HEIGHT = 1.7
_SHRINK = 0.85


def widest_circle(shape: Polygon) -> tuple[Point, float]:
    """The centre and radius of the largest circle inside."""
    radius = shapely.maximum_inscribed_circle(shape, extent(shape) / 200)
    # All along a strap the circle is as large, and its middle is the natural place.
    for point in (shape.centroid, shapely.get_point(radius, 0), shape.representative_point()):
        room = point.distance(shape.boundary) if shape.contains(point) else 0.0
        if room > 0.9 * radius.length:
            break
    return (point.x, point.y), room


def long_axis(shape: Polygon) -> float:
    """The direction, in degrees, in which a shape is longest."""
    sides = np.diff(shapely.get_coordinates(shapely.oriented_envelope(shape)), axis=0)
    x, y = sides[np.argmax(np.hypot(*sides.T))]
    return math.degrees(math.atan2(y, x))


def text_height(shape: Polygon, centre: Point, angle: float, letters: int, tallest: float) -> float:
    """The height of the tallest capitals, up to `tallest`, at which a line stays inside."""
    level = affinity.rotate(affinity.translate(shape, -centre[0], -centre[1]), -angle, origin=(0, 0))
    heights = min(tallest, extent(shape)) * _SHRINK ** np.arange(60)
    across, up = heights * letters * LETTER_WIDTH / 2, heights * _LINE_HEIGHT / 2
    shapely.prepare(level)
    fitting = heights[shapely.contains(level, shapely.box(-across, -up, across, up))]
    return float(fitting[0] if len(fitting) else heights[-1])
