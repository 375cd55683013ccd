"""Judge a plan on the original outlines, by true distances, with shapely alone.

It shares no geometry with the methods, so that a fault in theirs cannot hide here.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from nestgui.errors import NestError
from nestgui.model import DEFECT, Hide, Job, Piece, PieceKey, Placement

# Penetration that still counts as touching, as a share of the hide's width: 0.1 µm on a 2 m hide.
TOUCHING = 5e-8


class FaultKind(StrEnum):
    UNKNOWN_PIECE = "is not in the job"
    UNKNOWN_HIDE = "lies on a hide that is not in stock"
    NO_POSITION = "has no valid position"
    SURPLUS = "is more than the order asks for"
    TURNED = "is turned further than its rule allows"
    OFF_HIDE = "leaves the hide"
    NEAR_EDGE = "is too near the hide's edge"
    ON_DEFECT = "lies on a defect"
    NEAR_DEFECT = "is too near a defect"
    POOR_LEATHER = "lies on leather poorer than it needs"
    OVERLAP = "overlaps"
    NEAR_PIECE = "is too near"


@dataclass(frozen=True)
class Fault:
    kind: FaultKind
    index: int  # into the placements that were judged
    other: int | None = None  # the second piece of an OVERLAP or NEAR_PIECE


class FaultyPlanError(NestError):
    def __init__(self, job: Job, placements: Sequence[Placement], faults: Sequence[Fault]) -> None:
        more = f" (and {len(faults) - 1} more)" if len(faults) > 1 else ""
        super().__init__(f"the plan is not safe to cut: {describe(job, placements, faults[0])}{more}")


def verify(job: Job, placements: Sequence[Placement]) -> list[Fault]:
    """All that is wrong with the placements; nothing, if they can be cut."""
    return Verifier(job).faults(placements)


def describe(job: Job, placements: Sequence[Placement], fault: Fault) -> str:
    def name(index: int) -> str:
        key = placements[index].key
        label = job.piece(key).label if key.piece_id in job.pieces_by_id else f"id {key.piece_id}"
        return f"piece {index + 1} ({label})"

    hide = job.hides_by_id.get(placements[fault.index].hide_id)
    text = f"{name(fault.index)} {fault.kind}" + ("" if fault.other is None else f" {name(fault.other)}")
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
        self.qualities = [quality for _, quality in flaws]
        self.flaws = shapely.STRtree([shape for shape, _ in flaws])

    def lowest_quality(self, region: BaseGeometry, distance: float) -> float:
        """The lowest quality that is marked within `distance` of the region."""
        found = (
            self.flaws.query(region, "dwithin", distance)
            if distance
            else self.flaws.query(region, "intersects")
        )
        return min((self.qualities[index] for index in found), default=math.inf)


class Verifier:
    """Judges placements of one job. Keep it to ask often, as when a piece is dragged."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._grounds: dict[int, _Ground] = {}
        self._cores: dict[tuple[PieceKey, float], tuple[BaseGeometry, list[tuple[BaseGeometry, int]]]] = {}

    def faults(self, placements: Sequence[Placement]) -> list[Fault]:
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
            faults += [Fault(kind, index) for kind in self.faults_on_hide(placement)]
            by_hide.setdefault(placement.hide_id, []).append(index)
        for indices in by_hide.values():
            bodies = [self.body(placements[index]) for index in indices]
            tree = shapely.STRtree(bodies)
            for position, body in enumerate(bodies):
                for other, kind in self.clashes(body, tree):
                    if other < position:
                        faults.append(Fault(kind, indices[position], indices[other]))
        return faults

    def body(self, placement: Placement) -> BaseGeometry:
        """The placed piece, less the sliver by which touching pieces may overlap."""
        return placement.move(self._core(placement)[0])

    def clashes(self, body: BaseGeometry, others: shapely.STRtree) -> Iterator[tuple[int, FaultKind]]:
        """Which of the other bodies on its hide a body overlaps or is too near."""
        gap = self._job.clearances.piece
        near = others.query(body, "dwithin", gap) if gap else others.query(body, "intersects")
        for index in sorted(near.tolist()):
            overlaps = not gap or body.intersects(others.geometries[index])
            yield index, FaultKind.OVERLAP if overlaps else FaultKind.NEAR_PIECE

    def faults_on_hide(self, placement: Placement) -> list[FaultKind]:
        """What is wrong with a placement, whatever else lies on its hide."""
        clearances, ground = self._job.clearances, self._ground(placement.hide_id)
        kinds = []
        backbone = self._job.hides_by_id[placement.hide_id].backbone
        if not self._job.piece(placement.key).allows(placement.rotation, backbone):
            kinds.append(FaultKind.TURNED)
        body = self.body(placement)
        if not ground.inside.covers(body):
            kinds.append(FaultKind.OFF_HIDE)
        elif clearances.edge and ground.edge.dwithin(body, clearances.edge):
            kinds.append(FaultKind.NEAR_EDGE)
        for core, need in self._core(placement)[1]:
            region = placement.move(core)
            beneath = ground.lowest_quality(region, 0)
            if beneath < need:
                kinds.append(FaultKind.ON_DEFECT if beneath == DEFECT else FaultKind.POOR_LEATHER)
            elif clearances.defect and ground.lowest_quality(region, clearances.defect) == DEFECT:
                kinds.append(FaultKind.NEAR_DEFECT)
        return list(dict.fromkeys(kinds))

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
