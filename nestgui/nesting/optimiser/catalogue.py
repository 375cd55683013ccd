"""A job as tables for the kernels, and their layouts as placements."""

import math
from collections.abc import Iterable, Mapping

import numpy as np
import shapely
from shapely import Polygon, affinity
from shapely.geometry.base import BaseGeometry

from nestgui.geometry.convex import grow
from nestgui.geometry.lattices import Lattice, densest_lattice
from nestgui.geometry.shapes import as_area, extent, filled, holes, polygons
from nestgui.geometry.simplify import simplify_inwards, simplify_outwards
from nestgui.model import DEFECT, Area, Hide, Job, Piece, PieceKey, Placement, TurningKind
from nestgui.nesting.optimiser.kernels import arrays
from nestgui.nesting.optimiser.kernels.arrays import POOL, STILL, Problem, Table
from nestgui.nesting.optimiser.kernels.lanes import LANES
from nestgui.nesting.optimiser.solids import Solid, pack
from nestgui.nesting.optimiser.state import in_pool
from nestgui.nesting.optimiser.tuning import Tuning
from nestgui.nesting.quality import barred_from, flaws

_COARSE = 0.008  # the tolerance of outlines for a lattice, in sizes
_MOST_CELLS = 128  # along a piece
_PADDING = 0.3  # of a piece's grid, in sizes


class Catalogue:
    """Kinds are the types of piece in `demand`; hides are added as the search comes to need them."""

    def __init__(self, job: Job, demand: Mapping[PieceKey, int], tuning: Tuning) -> None:
        self.job, self.tuning = job, tuning
        self.keys = list(demand)
        self.hides: list[Hide] = []
        pieces = [job.piece(key) for key in self.keys]
        self.areas = np.array([piece.area for piece in pieces])
        # More copies than the stock has area for would only slow every move.
        stock_area = sum(hide.outline.area for hide in job.stock)
        self.counts = np.minimum(list(demand.values()), stock_area / self.areas + 1).astype(int)
        self.unit = math.sqrt(np.average(self.areas, weights=self.counts))
        self._needs = sorted({need for piece in pieces for need in _needs(piece)})
        self._frames = [_frame(piece) for piece in pieces]
        self._solids: list[Solid] = []
        self._kinds: list[dict[str, float]] = []
        self._rules: list[tuple[int, int]] = []
        self._probes: list[Table] = []
        self._ranges: list[tuple[float, float]] = []
        self._grounds: list[list[int]] = []
        self._lattices: dict[tuple[int, bool], Lattice] = {}
        self._known_grounds: dict[BaseGeometry, int] = {}

    def add_kind(self) -> None:
        """Prepare the next kind. One at a time, so that the caller can stop between them."""
        index = len(self._kinds)
        piece, (centre, axis) = self.job.piece(self.keys[index]), self._frames[index]
        size = math.sqrt(piece.area)
        known: dict[BaseGeometry, int] = {}

        def in_frame(area: BaseGeometry) -> BaseGeometry:
            return affinity.rotate(
                affinity.translate(area, -centre[0], -centre[1]), -axis, (0, 0), use_radians=True
            )

        def solid(area: Area, clearance: float = 0.0) -> int:
            small = [hole for part in polygons(area) for hole in holes(part) if hole.area < self.areas.min()]
            outline = simplify_outwards(shapely.union_all([area, *small]), self.tuning.tolerance * size)
            outline = as_area(in_frame(grow(outline, clearance)).buffer(0))
            if outline not in known:
                thickness = 4 * piece.area / piece.outline.exterior.length
                cell = max(self.tuning.cell * min(size, 2 * thickness), extent(outline) / _MOST_CELLS)
                spacing = max(self.tuning.spacing * min(size, 2 * thickness), 2 * cell)
                known[outline] = self._add(Solid(outline, cell, _PADDING * size, spacing))
            return known[outline]

        body = solid(piece.outline, self.job.clearances.piece / 2)
        parts = [(barred_from(piece, need - 1), self._needs.index(need)) for need in _needs(piece)]
        parts = [
            (piece.outline, parts[0][1]),
            *((area, level) for area, level in parts[1:] if area.area > 1e-9 * piece.area),
        ]
        rules = [(solid(area), level) for area, level in parts]
        probes = _probes(self._solids[rules[0][0]], [(in_frame(area), level) for area, level in parts])
        ranges = [
            (math.radians(middle) + axis, math.radians(reach)) for middle, reach in piece.rotations(0.0)
        ]
        points = self._solids[body].points
        middle, half = (points.max(axis=0) + points.min(axis=0)) / 2, np.ptp(points, axis=0) / 2
        kind = {
            "area": piece.area, "size": size, "body": body,
            "radius": np.hypot(*points.T).max(), "gyration": 0.7 * math.sqrt((points**2).sum(axis=1).mean()),
            "box_x": middle[0], "box_y": middle[1], "half_width": half[0], "half_height": half[1],
            "first_probe": probes.size * index, "thickness": probes[2, 0], "level": probes[3, 0],
            "follows_backbone": piece.turning.kind is TurningKind.GRAIN,
        }  # fmt: skip
        for name, table, rows in (
            ("rule", self._rules, rules),
            ("range", self._ranges, ranges),
        ):
            kind |= {f"first_{name}": len(table), f"end_{name}": len(table) + len(rows)}
            table.extend(rows)  # type: ignore[arg-type]
        self._kinds.append(kind)
        self._probes.append(probes)

    def add_hide(self, hide: Hide) -> None:
        tolerance, clearances = self.tuning.tolerance * self.unit, self.job.clearances
        ground: BaseGeometry = simplify_inwards(filled(hide.outline), tolerance)
        if clearances.edge:
            ground -= grow(
                hide.outline.envelope.buffer(self.unit, join_style="mitre") - ground, clearances.edge
            )
        if DEFECT in self._needs:
            ground -= simplify_outwards(hide.voids, tolerance)
        remaining, row = flaws(hide), []
        for need in self._needs:
            for quality in [quality for quality in remaining if quality < need]:
                clearance = clearances.defect if quality == DEFECT else 0.0
                ground -= grow(simplify_outwards(remaining.pop(quality), tolerance), clearance)
            # Scraps on which nothing fits would draw pieces towards them.
            usable = [
                part
                for part in polygons(ground)
                if need > self._needs[0] or part.area >= 0.999 * self.areas.min()
            ]
            row.append(self._ground(as_area(shapely.MultiPolygon(usable)), hide))
        self._grounds.append(row)
        self.hides.append(hide)

    def problem(self) -> Problem:
        names = arrays.KIND.names or ()
        return Problem(
            pack(self._solids),
            np.array([tuple(kind[name] for name in names) for kind in self._kinds], arrays.KIND),
            np.array(self._rules, arrays.RULE),
            np.array(self._probes, np.float32).ravel(),
            np.array(self._ranges, arrays.RANGE),
            np.array(
                [(math.radians(hide.backbone), *hide.outline.bounds) for hide in self.hides], arrays.HIDE
            ),
            np.array(self._grounds, np.int64),
            self.tuning.as_table(),
            self.tuning.margin * min(self.unit, 4 * math.sqrt(self.areas.min())),
        )

    def slots(self, placements: Iterable[Placement]) -> Table:
        """Every piece of the order; those with a placement on an added hide lie there."""
        slots = in_pool(self.counts)
        kinds = {key: index for index, key in enumerate(self.keys)}
        hides = {hide.id: index for index, hide in enumerate(self.hides)}
        free = (np.cumsum(self.counts) - self.counts).tolist()
        for placement in placements:
            if placement.hide_id not in hides:
                continue
            kind, hide = kinds[placement.key], hides[placement.hide_id]
            centre, axis = self._frames[kind]
            ranges = self.job.piece(placement.key).rotations(self.hides[hide].backbone)
            offsets = (((placement.rotation - middle + 180) % 360 - 180, reach) for middle, reach in ranges)
            offset, reach = min(offsets, key=lambda pair: abs(pair[0]) - pair[1])
            angle = math.radians(placement.rotation) + axis
            middle, reach = angle - math.radians(offset), math.radians(reach) if reach < 180 else 1e9
            ((x, y),) = placement.move_points((centre,))
            pose = (x, y, angle, math.cos(angle), math.sin(angle), middle - reach, middle + reach)
            slots[free[kind]] = (*pose, 0.0, 0.0, kind, hide, not placement.pinned, STILL)
            free[kind] += 1
        return slots

    def placements(self, slots: Table) -> list[Placement]:
        """Those of the placed slots, hide by hide from the left."""
        placed = slots[slots["hide"] != POOL]
        placed = placed[np.lexsort((placed["x"], placed["hide"]))]
        found = []
        for x, y, angle, kind, hide_index in placed[["x", "y", "angle", "kind", "hide"]].tolist():
            key, hide, (centre, axis) = self.keys[kind], self.hides[hide_index], self._frames[kind]
            rotation = self.job.piece(key).nearest_rotation(
                round(math.degrees(angle - axis), 9) % 360, hide.backbone
            )
            ((centre_x, centre_y),) = Placement(key, hide.id, 0, 0, rotation).move_points((centre,))
            found.append(Placement(key, hide.id, x - centre_x, y - centre_y, rotation))
        return found

    def front(self, slots: Table) -> float:
        """The x of the rightmost point of these placed slots."""
        front = -math.inf
        for kind in np.unique(slots["kind"]):
            own = slots[slots["kind"] == kind]
            x, y = self._solids[self._rules[int(self._kinds[kind]["first_rule"])][0]].points.T[:, :, None]
            front = max(front, float((own["x"] + own["cosine"] * x - own["sine"] * y).max()))
        return front

    def lattice(self, kind: int, *, half_turns: bool) -> Lattice:
        if (kind, half_turns) not in self._lattices:
            body, size = self._solids[int(self._kinds[kind]["body"])].area, self._kinds[kind]["size"]
            outline = filled(body) if isinstance(body, Polygon) else body.convex_hull
            # Pushing mends the little overlap that a coarser outline allows.
            coarse = outline.buffer(self.tuning.margin * size, join_style="mitre").simplify(_COARSE * size)
            self._lattices[kind, half_turns] = densest_lattice(coarse, half_turns=half_turns)
        return self._lattices[kind, half_turns]

    def _add(self, solid: Solid) -> int:
        self._solids.append(solid)
        return len(self._solids) - 1

    def _ground(self, leather: Area, hide: Hide) -> int:
        cell = extent(hide.outline) / self.tuning.hide_cells
        if leather.is_empty:  # A solid needs an outline; nothing fits this one.
            leather = Polygon(hide.outline.centroid.buffer(0.01 * math.sqrt(self.areas.min()), quad_segs=1))
        if leather not in self._known_grounds:
            spacing = max(2 * self.tuning.spacing * self.unit, cell)
            self._known_grounds[leather] = self._add(Solid(leather, cell, 0.0, spacing, inverted=True))
        return self._known_grounds[leather]


def _probes(solid: Solid, parts: list[tuple[BaseGeometry, int]]) -> Table:
    """Rows of x, y, radius and the level needed there: the poles, and points spread around the outline."""
    corners = shapely.get_coordinates(shapely.MultiPoint(solid.points).convex_hull)[:-1]
    points, circles = np.concatenate([corners, solid.points]), solid.poles.tolist()
    free = np.min(np.hypot(*(points[:, None] - solid.poles[:, :2]).T) - solid.poles[:, 2:], axis=0)
    weights = np.where(np.arange(len(points)) < len(corners), 1.0, 0.5)
    while len(circles) < LANES:
        point = points[np.argmax(free * weights)]
        circles.append([*point, 0.0])
        free = np.minimum(free, 0.5 * np.hypot(*(points - point).T))
    x, y, radii = np.array(circles).T
    middles, levels = shapely.points(x, y), np.full(LANES, parts[0][1])
    for area, level in parts:
        within = shapely.dwithin(area, middles, 0.01 * radii[0])
        levels[within & (shapely.distance(area.boundary, middles) >= 0.6 * radii)] = level
    return np.array([x, y, radii, levels])


def _needs(piece: Piece) -> list[int]:
    return sorted({piece.quality, *(zone.quality for zone in piece.zones)})


def _frame(piece: Piece) -> tuple[tuple[float, float], float]:
    """The centroid, and the direction of the long side of the smallest box around the piece."""
    corners = shapely.get_coordinates(shapely.oriented_envelope(piece.outline))
    along = max(corners[1] - corners[0], corners[2] - corners[1], key=lambda side: math.hypot(*side))
    centroid = piece.outline.centroid
    return (centroid.x, centroid.y), math.atan2(along[1], along[0])
