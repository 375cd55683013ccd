"""A hide: one piece of leather in stock."""

from dataclasses import dataclass, field
from functools import cached_property

import shapely
from shapely import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from nestgui.model.zone import DEFECT, Zone


@dataclass(frozen=True)
class Scan:
    """A photo of a hide, kept as the bytes of its file."""

    file_name: str
    data: bytes = field(repr=False)
    # A row-major 3×3 homography from the upright picture's pixels (origin at its top left corner,
    # y down) to the hide's coordinates. These are true millimetres only once calibrated.
    transform: tuple[float, ...]
    calibrated: bool = False
    lens: tuple[float, ...] = ()  # radial distortion, taken out of the pixels before `transform`
    own_zero: bool = False  # Calibrated by hand since the markers gave it its lens, so zero is not theirs.

    @property
    def on_table(self) -> bool:
        """Whether the hide's coordinates are the table's. Only markers give a lens."""
        return bool(self.lens) and not self.own_zero


@dataclass(frozen=True)
class StockTag:
    """Which hide of which stock room a job's hide is a copy of."""

    file: str  # where that stock room was
    room: str  # tells it from any other, wherever it is moved
    number: int
    version: str  # changes whenever the stock room's copy does


@dataclass(frozen=True)
class Hide:
    id: int
    name: str
    outline: Polygon  # Its holes are defects. Empty until a scan is traced.
    zones: tuple[Zone, ...] = ()  # They may stick out of the outline. The lowest quality wins.
    backbone: float = 0.0
    scan: Scan | None = None
    included: bool = True
    # The id and cost of the jagua-rs bin that it came from; an exported plan must repeat them.
    bin_id: int | None = None
    bin_cost: float = 1
    suggested_flaws: tuple[Polygon, ...] = ()  # doubtful spots in the scan; they bar nothing
    material: str = ""  # article, colour and thickness, as one name
    price: float | None = None  # of this very hide
    remnant: bool = False
    stock: StockTag | None = None

    @property
    def calibrated(self) -> bool:
        return self.scan is None or self.scan.calibrated

    @property
    def nestable(self) -> bool:
        return self.included and self.calibrated and not self.outline.is_empty

    @cached_property
    def voids(self) -> MultiPolygon:
        """The holes where leather may have been cut away. Unlike defects, they bar every part of a piece."""
        return MultiPolygon([Polygon(ring) for ring in self.outline.interiors] if self.remnant else [])

    def leather(self, quality: int) -> BaseGeometry:
        """The part whose quality is `quality` (1 or more) or better."""
        poorer = [zone.shape for zone in self.zones if zone.quality < quality]
        return self.outline.difference(shapely.union_all(poorer)) if poorer else self.outline

    @cached_property
    def usable_area(self) -> float:
        """The area less the defects."""
        return self.leather(DEFECT + 1).area

    def areas_by_quality(self, best: int) -> list[float]:
        """The area of each quality from 0 to `best`, which is that of unmarked leather. Holes have none."""
        marked = [self._marked_areas.get(quality, 0.0) for quality in range(best)]
        return [*marked, max(0.0, self.outline.area - sum(marked))]

    @cached_property
    def _marked_areas(self) -> dict[int, float]:
        areas = {}
        left: BaseGeometry = self.outline
        for quality in sorted({zone.quality for zone in self.zones}):
            shapes = [zone.shape for zone in self.zones if zone.quality == quality]
            better = left.difference(shapely.disjoint_subset_union_all(shapes))
            areas[quality], left = left.area - better.area, better
        return areas
