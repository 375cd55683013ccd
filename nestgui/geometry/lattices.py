"""The densest way to repeat one shape in rows, each copy alike or every other one turned half round."""

import math
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon, affinity
from shapely.geometry.base import BaseGeometry

from nestgui.geometry.convex import convex_parts
from nestgui.geometry.nofit import no_fit_polygon
from nestgui.geometry.shapes import Points, polygons

_SAMPLES, _ZOOMS, _ZOOM = 24, 4, np.linspace(-1, 1, 5)
# Steps along and across the rows to the copies that a hooked or slanting shape could reach.
_NEIGHBOURS = np.array(
    [(along, across) for along in range(-4, 5) for across in range(3) if across or along > 0]
)


@dataclass(frozen=True)
class Lattice:
    steps: Points  # along a row, and to the next one
    twin: Points | None  # where the turned copy lies, from each plain one

    @property
    def area_each(self) -> float:
        return abs(float(np.linalg.det(self.steps))) / (1 if self.twin is None else 2)

    def within(self, radius: float) -> tuple[Points, Points]:
        """The places of the copies around the origin, and how far each is turned, in radians."""
        counts = np.ceil(radius * np.hypot(*np.linalg.inv(self.steps))).astype(int)
        places = (
            np.mgrid[-counts[0] : counts[0] + 1, -counts[1] : counts[1] + 1].reshape(2, -1).T @ self.steps
        )
        places = places[np.hypot(*places.T) <= radius]
        if self.twin is None:
            return places, np.zeros(len(places))
        return np.concatenate([places, places + self.twin]), np.repeat([0.0, math.pi], len(places))


def densest_lattice(shape: BaseGeometry, *, half_turns: bool) -> Lattice:
    """Each copy touches the next, so the search is along the edges of no-fit polygons."""
    parts = convex_parts(shape)
    alike = _solid(no_fit_polygon(parts, parts))
    width, height = np.subtract(shape.bounds[2:], shape.bounds[:2])
    best = Lattice(np.diag([width, height]), None)
    turned = _solid(no_fit_polygon(parts, parts.turned(-np.eye(2))))
    for paired in (False, True)[: 1 + half_turns]:
        # Both are shares of the way round a no-fit polygon; that of the steps is symmetric.
        twins, firsts = np.arange(_SAMPLES) / _SAMPLES, np.arange(_SAMPLES) / _SAMPLES / 2
        for zoom in range(_ZOOMS + 1):
            least, twin_at, first_at = math.inf, 0.0, 0.0
            for share in twins if paired else [0.0]:
                twin, barred = None, alike
                if paired:
                    twin = _along(turned, np.array([share]))[0]
                    one = affinity.translate(turned, *-twin)
                    barred = _solid(
                        shapely.union_all([alike, one, affinity.scale(one, -1, -1, origin=(0, 0))])
                    )
                if found := _closest_rows(barred, firsts):
                    lattice = Lattice(found[1], twin)
                    least, twin_at, first_at = min(
                        (least, twin_at, first_at), (lattice.area_each, share, found[0])
                    )
                    # The plainer of two that are as dense is kept.
                    best = lattice if lattice.area_each < best.area_each * (1 - 1e-6) else best
            near = _ZOOM * 0.5**zoom / _SAMPLES
            twins, firsts = twin_at + near, first_at + near / 2
    return best


def _solid(area: BaseGeometry) -> Polygon:
    """Without holes, and with its edge starting at the same corner however it was made."""
    return Polygon(max(polygons(area.normalize()), key=lambda part: part.area).exterior)


def _along(area: Polygon, shares: Points) -> Points:
    return shapely.get_coordinates(shapely.line_interpolate_point(area.exterior, shares % 1, normalized=True))


def _closest_rows(barred: Polygon, shares: Points) -> tuple[float, Points] | None:
    """Of the first steps at these shares of the edge, that which allows the smallest cell; and both steps."""
    firsts, edge = _along(barred, shares), shapely.get_coordinates(barred.exterior)
    meetings = shapely.intersection(barred.exterior, shapely.linestrings(edge + firsts[:, None]))
    seconds, owners = shapely.get_coordinates(meetings, return_index=True)
    steps = np.stack([firsts[owners], seconds], axis=1)
    core = barred.buffer(-1e-6 * math.sqrt(barred.area))
    shapely.prepare(core)
    clashes = shapely.contains_xy(core, *(_NEIGHBOURS @ steps).T).any(axis=0)
    cells = np.abs(np.linalg.det(steps))
    # Steps that lie nearly in line clash only far away. No true cell is this small (Minkowski).
    cells[clashes | (cells < barred.area / 16)] = np.inf
    if not np.isfinite(cells).any():
        return None
    return float(shares[owners[np.argmin(cells)]]), steps[np.argmin(cells)]
