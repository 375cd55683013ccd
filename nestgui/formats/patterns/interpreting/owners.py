"""An outline with what belongs to it, and the search for the outline that a thing lies on."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from nestgui.formats.patterns.drawing import Label
from nestgui.formats.patterns.interpreting.findings import Findings
from nestgui.formats.patterns.interpreting.loops import Loop
from nestgui.geometry.shapes import Points, polygons
from nestgui.language import tr
from nestgui.model import Mark, Zone

NEAR = 1.0  # millimetres; a mark this near to a piece is on it
_NOTCH_LENGTH = 30.0  # the longest line that may be one, as a V or a T


@dataclass
class Assembled:
    """One outline with all that belongs to it, where the drawing has it."""

    loop: Loop
    cut_outs: list[Polygon]
    marks: list[Mark] = field(default_factory=list)
    zones: list[Zone] = field(default_factory=list)
    grain_lines: list[Points] = field(default_factory=list)
    mirror_lines: list[Points] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    @property
    def shape(self) -> Polygon:
        if not self.cut_outs:
            return self.loop.shape
        holed = Polygon(self.loop.shape.exterior, [cut_out.exterior for cut_out in self.cut_outs])
        if holed.is_valid:
            return holed
        # Cut-outs overlap. Whatever they close in falls out with them.
        parts = polygons(self.loop.shape - shapely.union_all(self.cut_outs))
        return max(parts, key=lambda part: part.envelope.area)


class Owners:
    """Finds the outline that a thing lies on, and keeps count of what lies on none."""

    def __init__(self, found: list[Assembled], findings: Findings, *, whole_block: bool) -> None:
        self._found, self._findings = found, findings
        self._shapes = np.array([assembled.loop.shape for assembled in found], dtype=object)
        shapely.prepare(self._shapes)
        self._tree = shapely.STRtree(self._shapes)
        self._only = found[0] if whole_block and len(found) == 1 else None

    def holding(self, point: BaseGeometry) -> Assembled | None:
        near = self._tree.query(point)
        return self._smallest(near[shapely.intersects(self._shapes[near], point)])

    def touching(self, shape: BaseGeometry) -> list[Assembled]:
        touched = [self._found[index] for index in self._tree.query(shape, "intersects")]
        self._findings.count(tr("Skipped zones that lie on no outline: {count}"), not touched)
        return touched

    def of(self, shape: BaseGeometry) -> Assembled | None:
        owner = self._only
        if owner is None:
            near = self._tree.query(shape)
            owner = self._smallest(near[shapely.covers(self._shapes[near], shape)])
        if owner is None and not isinstance(shape, shapely.Point):
            middle = shape.interpolate(0.5, normalized=True) if shape.area == 0 else shape.centroid
            owner = self.holding(middle)
        if owner is None and shape.length <= _NOTCH_LENGTH:  # a notch that points outwards
            owner = self._smallest(self._tree.query(shape, "dwithin", NEAR))
        if owner is None:
            self._findings.count(tr("Skipped lines and points that lie on no outline: {count}"))
            self._findings.strays.append(shapely.get_coordinates(shape))
        return owner

    def share(self, lines: Sequence[Points]) -> list[tuple[Assembled, Points]]:
        return [(owner, line) for line in lines if (owner := self.of(shapely.LineString(line)))]

    def clip(self, lines: Sequence[Points]) -> list[tuple[Assembled, Points]]:
        """As `share`, but a long line is cut off at the edge: beyond, it would be drawn on a neighbour."""
        shared = []
        for points in lines:
            line = shapely.LineString(points)
            near = self._tree.query(line)
            crossed = near[shapely.crosses(self._shapes[near], line)]
            if (
                line.length <= _NOTCH_LENGTH
                or not len(crossed)
                or shapely.covers(self._shapes[near], line).any()
            ):
                shared += self.share([points])
                continue
            for index in crossed:
                parts = shapely.get_parts(shapely.line_merge(self._shapes[index] & line))
                shared += [(self._found[index], shapely.get_coordinates(p)) for p in parts if p.length > NEAR]
        return shared

    def _smallest(self, indices: NDArray[np.intp]) -> Assembled | None:
        return min((self._found[index] for index in indices), key=lambda a: a.loop.area, default=None)
