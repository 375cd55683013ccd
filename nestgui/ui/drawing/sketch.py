"""What the tools work on, and the edits that they make."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

import shapely
from shapely import Polygon, affinity

from nestgui.errors import NestError
from nestgui.geometry.shapes import filled, holes, largest
from nestgui.language import tr
from nestgui.model import Area, Zone


class Reshape(Enum):
    ADD = auto()
    CUT = auto()


Target = int | Reshape  # what a new shape becomes: a zone of that quality, or a change to the outline


class Kind(Enum):
    ZONE = auto()
    HOLE = auto()
    OUTLINE = auto()


class ShapeKey(NamedTuple):
    kind: Kind
    position: int = 0


OUTLINE = ShapeKey(Kind.OUTLINE)


@dataclass(frozen=True)
class Sketch:
    outline: Polygon
    zones: tuple[Zone, ...] = ()
    direction: float = 0.0  # degrees

    @cached_property
    def shapes(self) -> dict[ShapeKey, Area]:
        """All that can be selected: the zones, the holes, and the outline without its holes."""
        shapes = {ShapeKey(Kind.ZONE, index): zone.shape for index, zone in enumerate(self.zones)}
        if not self.outline.is_empty:
            shapes |= {ShapeKey(Kind.HOLE, index): hole for index, hole in enumerate(holes(self.outline))}
            shapes[OUTLINE] = filled(self.outline)
        return shapes

    def with_area(self, area: Area, target: Target) -> "Sketch":
        """Raises NestError if the shape can have no effect."""
        if self.outline.is_empty:
            return replace(self, outline=largest(area))
        if not area.intersects(self.outline if target is Reshape.CUT else self.shapes[OUTLINE]):
            raise NestError(tr("That shape does not touch the outline, so it was not kept."))
        if isinstance(target, int):
            return replace(self, zones=(*self.zones, Zone(area, target)))
        return self._outlined(largest(self.outline | area if target is Reshape.ADD else self.outline - area))

    def with_shapes(self, changes: dict[ShapeKey, Area]) -> "Sketch":
        """The sketch with some shapes replaced. One that has become empty is gone."""
        shapes = self.shapes | changes
        zones = (
            replace(zone, shape=changes[key]) if (key := ShapeKey(Kind.ZONE, index)) in changes else zone
            for index, zone in enumerate(self.zones)
        )
        sketch = replace(self, zones=tuple(zone for zone in zones if not zone.shape.is_empty))
        if all(key.kind is Kind.ZONE for key in changes):
            return sketch
        openings = shapely.union_all([shape for key, shape in shapes.items() if key.kind is Kind.HOLE])
        return sketch._outlined(largest(shapes[OUTLINE] - openings))

    def moved(self, keys: Collection[ShapeKey], x: float, y: float) -> "Sketch":
        return self.with_shapes({key: affinity.translate(self.shapes[key], x, y) for key in keys})

    def without(self, keys: Collection[ShapeKey]) -> "Sketch":
        return self.with_shapes({key: Polygon() for key in keys})

    def with_quality(self, keys: Collection[ShapeKey], quality: int) -> "Sketch":
        zones = (
            replace(zone, quality=quality) if ShapeKey(Kind.ZONE, index) in keys else zone
            for index, zone in enumerate(self.zones)
        )
        return replace(self, zones=tuple(zones))

    def _outlined(self, outline: Polygon) -> "Sketch":
        if outline.is_empty:
            raise NestError(tr("That would leave nothing of the outline."))
        return replace(self, outline=outline)
