"""Judge a plan on the original outlines, by true distances, with shapely alone.

It shares no geometry with the methods, so that a fault in theirs cannot hide here.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from nestgui.errors import NestError
from nestgui.language import to_translate, tr
from nestgui.model import DEFECT, Hide, Job, Piece, PieceKey, Placement

# Penetration that still counts as touching, as a share of the hide's width: 0.1 µm on a 2 m hide.
TOUCHING = 5e-8

Shapes = NDArray[np.object_]


class FaultKind(StrEnum):
    UNKNOWN_PIECE = to_translate("{piece} is not in the job")
    UNKNOWN_HIDE = to_translate("{piece} lies on a hide that is not in stock")
    NO_POSITION = to_translate("{piece} has no valid position")
    SURPLUS = to_translate("{piece} is more than the order asks for")
    TURNED = to_translate("{piece} is turned further than its rule allows")
    WRONG_MATERIAL = to_translate("{piece} lies on a hide of another material")
    SPLIT_SET = to_translate("{piece} is of a matched set that is not whole on this hide")
    OFF_HIDE = to_translate("{piece} leaves the hide")
    NEAR_EDGE = to_translate("{piece} is too near the hide's edge")
    ON_DEFECT = to_translate("{piece} lies on a defect")
    NEAR_DEFECT = to_translate("{piece} is too near a defect")
    POOR_LEATHER = to_translate("{piece} lies on leather poorer than it needs")
    OVERLAP = to_translate("{piece} overlaps {other}")
    NEAR_PIECE = to_translate("{piece} is too near {other}")


@dataclass(frozen=True)
class Fault:
    kind: FaultKind
    index: int  # into the placements that were judged
    other: int | None = None  # the second piece of an OVERLAP or NEAR_PIECE


class FaultyPlanError(NestError):
    def __init__(self, job: Job, placements: Sequence[Placement], faults: Sequence[Fault]) -> None:
        text = tr("the plan is not safe to cut: {fault}").format(fault=describe(job, placements, faults[0]))
        super().__init__(
            text
            if len(faults) == 1
            else tr("{text} (and {count} more)").format(text=text, count=len(faults) - 1)
        )


def verify(job: Job, placements: Sequence[Placement]) -> list[Fault]:
    """All that is wrong with the placements; nothing, if they can be cut."""
    return sorted(
        [*Verifier(job).faults(placements), *split_sets(job, placements)], key=lambda fault: fault.index
    )


def split_sets(job: Job, placements: Sequence[Placement]) -> list[Fault]:
    """Pieces of one number and material must be just their set, on one hide. Others must be loose."""
    sets = {(copy, matched.material): matched for matched in job.matched_sets for copy in matched.copies}
    in_sets = {key for matched in job.matched_sets for key in matched.pieces}
    groups: dict[tuple[int, str], list[int]] = {}
    loose, split = Counter[PieceKey](), []
    for index, placement in enumerate(placements):
        if placement.key in in_sets and placement.copy is not None:
            groups.setdefault((placement.copy, job.piece(placement.key).material), []).append(index)
        elif placement.key in in_sets:
            loose[placement.key] += 1
            split += [index] * (loose[placement.key] > job.loose_demand[placement.key])
    for name, indices in groups.items():
        matched, hide_ids = sets.get(name), {placements[index].hide_id for index in indices}
        whole = matched is not None and sorted(matched.pieces) == sorted(
            placements[index].key for index in indices
        )
        bound = matched is not None and matched.hide_ids is not None and not hide_ids <= matched.hide_ids
        split += indices if not whole or bound or len(hide_ids) > 1 else []
    return [Fault(FaultKind.SPLIT_SET, index) for index in split if not placements[index].cut]


def _is_past(fault: Fault, placements: Sequence[Placement]) -> bool:
    """A piece that is cut is only an obstacle, whatever flaw or clearance has been added since."""
    unknown = (FaultKind.UNKNOWN_PIECE, FaultKind.UNKNOWN_HIDE, FaultKind.NO_POSITION, FaultKind.SURPLUS)
    both = placements[fault.index].cut and (fault.other is None or placements[fault.other].cut)
    return both and fault.kind not in unknown


def describe(job: Job, placements: Sequence[Placement], fault: Fault) -> str:
    def name(index: int) -> str:
        key = placements[index].key
        label = job.label(key) if key.piece_id in job.pieces_by_id else f"#{key.piece_id}"
        return tr("piece {number} ({name})").format(number=index + 1, name=label)

    hide = job.hides_by_id.get(placements[fault.index].hide_id)
    text = tr(fault.kind).format(
        piece=name(fault.index), other="" if fault.other is None else name(fault.other)
    )
    return f"{hide.name}: {text}" if hide else text


class _Ground:
    """A hide, prepared for many questions."""

    def __init__(self, hide: Hide) -> None:
        left, _, right, _ = hide.outline.bounds
        self.slack = TOUCHING * (right - left)
        self.inside = Polygon(hide.outline.exterior)
        self.edge = hide.outline.exterior
        shapely.prepare([self.inside, self.edge])
        flaws: list[tuple[BaseGeometry, int]] = [(Polygon(ring), DEFECT) for ring in hide.outline.interiors]
        flaws += [(zone.shape, zone.quality) for zone in hide.zones]
        self.voids = shapely.STRtree(shapely.get_parts(hide.voids))
        self.qualities = [quality for _, quality in flaws]
        self.flaws = shapely.STRtree([shape for shape, _ in flaws])

    def lowest_qualities(self, regions: Shapes, distance: float) -> list[float]:
        """The lowest quality that is marked within `distance` of each region."""
        lowest = [math.inf] * len(regions)
        for row, flaw in _near(self.flaws, regions, distance):
            lowest[row] = min(lowest[row], self.qualities[flaw])
        return lowest


def _near(tree: shapely.STRtree, shapes: Shapes, distance: float) -> list[tuple[int, int]]:
    """The pairs of a shape and one in the tree that are no further apart than `distance`."""
    pairs = tree.query(shapes, "dwithin", distance) if distance else tree.query(shapes, "intersects")
    return sorted((row, other) for row, other in pairs.T.tolist())


def _moved(shapes: Sequence[BaseGeometry], placements: Sequence[Placement]) -> Shapes:
    """Each shape where its placement puts it, all in one call."""
    array = np.array(shapes, dtype=object)
    matrices = np.array([placement.matrix for placement in placements]).reshape(-1, 6)
    a, b, d, e, shift_x, shift_y = np.repeat(matrices, shapely.get_num_coordinates(array), axis=0).T
    x, y = shapely.get_coordinates(array).T
    shapely.set_coordinates(array, np.column_stack([a * x + b * y + shift_x, d * x + e * y + shift_y]))
    return array


class Verifier:
    """Judges placements of one job. Keep it to ask often, as when a piece is dragged."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._grounds: dict[int, _Ground] = {}
        self._cores: dict[tuple[PieceKey, float], tuple[BaseGeometry, list[tuple[BaseGeometry, int]]]] = {}

    def faults(self, placements: Sequence[Placement]) -> list[Fault]:
        """All but split sets, which no part of a plan can be judged for."""
        faults = []
        counts: Counter[PieceKey] = Counter()
        by_hide: dict[int, list[int]] = {}
        for index, placement in enumerate(placements):
            if (kind := self._unplaceable(placement)) is not None:
                faults.append(Fault(kind, index))
                continue
            counts[placement.key] += 1
            if counts[placement.key] > self._job.demand.get(placement.key, 0):
                faults.append(Fault(FaultKind.SURPLUS, index))
            by_hide.setdefault(placement.hide_id, []).append(index)
        for indices in by_hide.values():
            on_hide = [placements[index] for index in indices]
            bodies = _moved([self._core(placement)[0] for placement in on_hide], on_hide)
            faults += [Fault(kind, indices[row]) for row, kind in self._against_hide(on_hide, bodies)]
            faults += [
                Fault(self._clash(bodies[row], bodies[other]), indices[row], indices[other])
                for row, other in _near(shapely.STRtree(bodies), bodies, self._job.clearances.piece)
                if other < row
            ]
        return sorted((f for f in faults if not _is_past(f, placements)), key=lambda fault: fault.index)

    def body(self, placement: Placement) -> BaseGeometry:
        """The placed piece, less the sliver by which touching pieces may overlap."""
        return placement.move(self._core(placement)[0])

    def clashes(self, body: BaseGeometry, others: shapely.STRtree) -> Iterator[tuple[int, FaultKind]]:
        """Which of the other bodies on its hide a body overlaps or is too near."""
        for _, index in _near(others, np.array([body]), self._job.clearances.piece):
            yield index, self._clash(body, others.geometries[index])

    def faults_on_hide(self, placement: Placement) -> list[FaultKind]:
        """What is wrong with a placement, whatever else lies on its hide."""
        return [kind for _, kind in self._against_hide([placement], np.array([self.body(placement)]))]

    def _clash(self, body: BaseGeometry, other: BaseGeometry) -> FaultKind:
        return FaultKind.OVERLAP if body.intersects(other) else FaultKind.NEAR_PIECE

    def _against_hide(self, placements: Sequence[Placement], bodies: Shapes) -> list[tuple[int, FaultKind]]:
        """The faults of placements on one hide, each with its row."""
        hide, clearances = self._job.hides_by_id[placements[0].hide_id], self._job.clearances
        ground, found = self._ground(hide.id), []
        inside = shapely.covers(ground.inside, bodies)
        near_edge = shapely.dwithin(ground.edge, bodies, clearances.edge) if clearances.edge else ~inside
        for row, placement in enumerate(placements):
            if not self._job.piece(placement.key).allows(placement.rotation, hide.backbone):
                found.append((row, FaultKind.TURNED))
            if not self._job.piece(placement.key).suits(hide.material):
                found.append((row, FaultKind.WRONG_MATERIAL))
            if not inside[row] or near_edge[row]:
                found.append((row, FaultKind.NEAR_EDGE if inside[row] else FaultKind.OFF_HIDE))
        needs = [(row, core, need) for row, p in enumerate(placements) for core, need in self._core(p)[1]]
        regions = _moved([core for _, core, _ in needs], [placements[row] for row, _, _ in needs])
        beneath = ground.lowest_qualities(regions, 0)
        nearby = ground.lowest_qualities(regions, clearances.defect) if clearances.defect else beneath
        for (row, _, need), lowest, lowest_nearby in zip(needs, beneath, nearby, strict=True):
            if lowest < need:
                found.append((row, FaultKind.ON_DEFECT if lowest == DEFECT else FaultKind.POOR_LEATHER))
            elif lowest_nearby == DEFECT:
                found.append((row, FaultKind.NEAR_DEFECT))
        over_void = {row for row, _ in _near(ground.voids, bodies, 0)}
        found += [
            (row, FaultKind.OFF_HIDE) for row in sorted(over_void) if (row, FaultKind.ON_DEFECT) not in found
        ]
        return list(dict.fromkeys(found))

    def _unplaceable(self, placement: Placement) -> FaultKind | None:
        hide = self._job.hides_by_id.get(placement.hide_id)
        if placement.key.piece_id not in self._job.pieces_by_id:
            return FaultKind.UNKNOWN_PIECE
        if hide is None or not hide.nestable:
            return FaultKind.UNKNOWN_HIDE
        if not all(abs(number) < 1e12 for number in (placement.x, placement.y, placement.rotation)):
            return FaultKind.NO_POSITION
        return None

    def _ground(self, hide_id: int) -> _Ground:
        if hide_id not in self._grounds:
            self._grounds[hide_id] = _Ground(self._job.hides_by_id[hide_id])
        return self._grounds[hide_id]

    def _core(self, placement: Placement) -> tuple[BaseGeometry, list[tuple[BaseGeometry, int]]]:
        """The piece, and its regions with the quality that each needs, all shrunk by the slack."""
        # Rounded down to a power of two, so that hides of like size share the work.
        slack = 2.0 ** math.floor(math.log2(self._ground(placement.hide_id).slack))
        if (placement.key, slack) not in self._cores:
            piece = self._job.piece(placement.key)
            body = piece.outline.buffer(-slack, join_style="mitre")
            if body.is_empty:  # thinner than the slack
                body = piece.outline
            needs = [(region.buffer(-slack, join_style="mitre"), need) for region, need in _needs(piece)]
            needs = needs if piece.zones else [(body, piece.quality)]
            self._cores[placement.key, slack] = body, [need for need in needs if not need[0].is_empty]
        return self._cores[placement.key, slack]


def _needs(piece: Piece) -> list[tuple[BaseGeometry, int]]:
    if not piece.zones:
        return []
    rest = piece.outline.difference(shapely.union_all([zone.shape for zone in piece.zones]))
    zones = [(zone.shape & piece.outline, zone.quality) for zone in piece.zones if zone.quality != DEFECT]
    return [(rest, piece.quality), *zones]
