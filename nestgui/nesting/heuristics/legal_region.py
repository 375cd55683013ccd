"""Where a piece may lie: its inner-fit polygon less the no-fit polygons of all that is in its way."""

import math
from collections.abc import Iterable
from functools import cached_property

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from nestgui.geometry.convex import ConvexParts, convex_parts
from nestgui.geometry.nofit import no_fit_polygon, without_no_fit
from nestgui.geometry.shapes import Points, as_area, extent, filled, holes, polygons
from nestgui.geometry.simplify import simplify_inwards, simplify_outwards
from nestgui.model import DEFECT, Hide, Job, PieceKey, Placement
from nestgui.nesting.heuristics.free_raster import FreeRaster, probes_of
from nestgui.nesting.quality import OFF_HIDE, barred_from, flaws

# Polygon difference drops regions of no area, which is what an exact fit is. So the moving piece
# is this much too small, as a share of the narrowest hide: far below what the verifier notices.
_SLACK = 1e-9
# How far a simplified outline may stray, as a share of the square root of the piece's area
# (for a hide, of the mean piece's).
_TOLERANCE = 0.004

Pose = tuple[PieceKey, float]  # a type of piece and its rotation


class LegalRegions:
    """Answers for one job, keeping the convex parts and no-fit polygons that it has built.

    Every region is the set of positions of the piece's own origin.
    """

    def __init__(self, job: Job) -> None:
        self._job = job
        widths = (hide.outline.bounds[2] - hide.outline.bounds[0] for hide in job.stock)
        self.slack = _SLACK * min(widths, default=1.0)
        self._drawn: dict[tuple[PieceKey, BaseGeometry], ConvexParts] = {}
        self._moving: dict[tuple[Pose, int], ConvexParts] = {}
        self._fixed: dict[Pose, ConvexParts] = {}
        self._no_fit: dict[tuple[Pose, Pose], BaseGeometry] = {}
        self._obstacles: dict[int, dict[int, ConvexParts]] = {}
        self._probes: dict[Pose, Points] = {}
        self._raster: FreeRaster | None = None
        self._raster_hide: Hide | None = None
        self._on_raster: tuple[Placement, ...] = ()

    def legal(self, pose: Pose, hide: Hide, placed: Iterable[Placement] = ()) -> BaseGeometry:
        placed = tuple(placed)
        likely = self._likely(pose, hide, placed) if placed else None
        if likely is not None and likely.is_empty:
            return likely
        region = self._inner_fit_box(pose, hide)
        region = region if likely is None else as_area(region & likely)
        for placement in placed:
            if region.is_empty:
                break
            region = self.without(region, pose, placement)
        return self._clear_of_hide(region, pose, hide, self._job.best_quality)

    def inner_fit(self, pose: Pose, hide: Hide) -> BaseGeometry:
        """The positions within the hide's edge, whatever its defects and zones."""
        return self._clear_of_hide(self._inner_fit_box(pose, hide), pose, hide, DEFECT)

    def flaw_no_fit(self, pose: Pose, hide: Hide) -> BaseGeometry:
        """The positions that the hide's defects and poor zones rule out."""
        obstacles = self._hide_obstacles(hide).items()
        return shapely.union_all(
            [no_fit_polygon(parts, self._barred(pose, q)) for q, parts in obstacles if q >= DEFECT]
        )

    def no_fit(self, pose: Pose, placed: Placement) -> BaseGeometry:
        """The positions that a placed piece rules out."""
        fixed = (placed.key, placed.rotation)
        if (fixed, pose) not in self._no_fit:
            self._no_fit[fixed, pose] = no_fit_polygon(self._body(fixed), self._barred(pose, OFF_HIDE))
        return shapely.transform(
            self._no_fit[fixed, pose], lambda points: points + np.array([placed.x, placed.y])
        )

    def without(self, region: BaseGeometry, pose: Pose, placed: Placement) -> BaseGeometry:
        """What is left of a legal region once another piece is placed."""
        body, moving = self._body((placed.key, placed.rotation)), self._barred(pose, OFF_HIDE)
        lowest = body.lowest.min(axis=0) - moving.highest.max(axis=0) + (placed.x, placed.y)
        highest = body.highest.max(axis=0) - moving.lowest.min(axis=0) + (placed.x, placed.y)
        if not region.intersects(shapely.box(*lowest, *highest)):
            return region
        return region.difference(self.no_fit(pose, placed))

    def tidy(self, coordinate: float) -> float:
        """The round number that a coordinate misses only by the slack, else the coordinate."""
        rounded = round(coordinate, -math.floor(math.log10(self.slack)) - 4)
        return rounded + 0.0 if abs(rounded - coordinate) <= 4 * self.slack else coordinate

    def _likely(self, pose: Pose, hide: Hide, placed: tuple[Placement, ...]) -> BaseGeometry:
        """A region that holds the legal one. The raster of the last hide is kept, and added to."""
        piece, clearances = self._job.piece(pose[0]), self._job.clearances
        if self._raster is None or self._raster_hide is not hide:
            self._raster, self._raster_hide, self._on_raster = FreeRaster(hide, clearances.edge), hide, ()
        if placed[: len(self._on_raster)] != self._on_raster:
            self._raster.clear()
            self._on_raster = ()
        for placement in placed[len(self._on_raster) :]:
            self._raster.take(placement.move(self._job.piece(placement.key).outline), clearances.piece)
        self._on_raster = placed
        if pose not in self._probes:
            self._probes[pose] = probes_of(Placement(pose[0], 0, 0, 0, pose[1]).move(piece.outline))
        return self._raster.positions(
            self._probes[pose], min([piece.quality, *(z.quality for z in piece.zones)])
        )

    def _inner_fit_box(self, pose: Pose, hide: Hide) -> BaseGeometry:
        key, rotation = pose
        piece = np.array(Placement(key, hide.id, 0, 0, rotation).move(self._job.piece(key).outline).bounds)
        margin = self._job.clearances.edge - self.slack
        left, bottom, right, top = np.array(hide.outline.bounds) - piece + (margin, margin, -margin, -margin)
        return shapely.box(left, bottom, right, top) if left < right and bottom < top else Polygon()

    def _clear_of_hide(self, region: BaseGeometry, pose: Pose, hide: Hide, below: int) -> BaseGeometry:
        if region.is_empty:
            return region
        for quality, obstacles in self._hide_obstacles(hide).items():
            if quality < below and not region.is_empty:
                region = without_no_fit(region, obstacles, self._barred(pose, quality))
        return region

    @cached_property
    def _hide_tolerance(self) -> float:
        return _TOLERANCE * math.sqrt(np.mean([piece.area for piece in self._job.pieces]))

    @cached_property
    def _smallest_area(self) -> float:
        return min(piece.area for piece in self._job.pieces)

    def _hide_obstacles(self, hide: Hide) -> dict[int, ConvexParts]:
        if hide.id not in self._obstacles:
            tolerance = min(self._hide_tolerance, _TOLERANCE * extent(hide.outline) / 4)
            outside = hide.outline.envelope - simplify_inwards(filled(hide.outline), tolerance)
            obstacles = {OFF_HIDE: convex_parts(outside).grown(self._job.clearances.edge)}
            if any(zone.quality == DEFECT for piece in self._job.pieces for zone in piece.zones):
                voids = convex_parts(simplify_outwards(hide.voids, tolerance))
                obstacles[OFF_HIDE] = ConvexParts([*obstacles[OFF_HIDE], *voids])
            for quality, area in flaws(hide).items():
                clearance = self._job.clearances.defect if quality == DEFECT else 0.0
                obstacles[quality] = convex_parts(simplify_outwards(area, tolerance)).grown(clearance)
            self._obstacles[hide.id] = obstacles
        return self._obstacles[hide.id]

    def _parts(self, pose: Pose, quality: int) -> ConvexParts:
        key, rotation = pose
        piece = self._job.piece(key)
        area = barred_from(piece, quality)
        if (key, area) not in self._drawn:
            # No piece fits a stitch hole, and hundreds of them would make thousands of parts.
            tiny = [
                hole for part in polygons(area) for hole in holes(part) if hole.area < self._smallest_area / 2
            ]
            solid = shapely.union_all([area, *tiny]) if tiny else area
            tolerance = _TOLERANCE * math.sqrt(piece.area)
            self._drawn[key, area] = convex_parts(simplify_outwards(solid, tolerance))
        matrix = np.array(Placement(key, 0, 0, 0, rotation).matrix[:4]).reshape(2, 2)
        return self._drawn[key, area].turned(matrix)

    def _barred(self, pose: Pose, quality: int) -> ConvexParts:
        if (pose, quality) not in self._moving:
            self._moving[pose, quality] = self._parts(pose, quality).shrunk(self.slack)
        return self._moving[pose, quality]

    def _body(self, pose: Pose) -> ConvexParts:
        if pose not in self._fixed:
            self._fixed[pose] = self._parts(pose, OFF_HIDE).grown(self._job.clearances.piece)
        return self._fixed[pose]
