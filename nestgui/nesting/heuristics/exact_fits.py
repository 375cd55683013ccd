"""Exact fits of straight-edged pieces on straight-edged leather, such as a pinwheel of cards.

The optimiser keeps a hair's breadth between pieces, so it misses them. This lays pieces at corners of
their legal regions, in random poses, and again and again redoes the end of its best layout.
"""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from nestgui.model import Hide, Job, PieceKey, Placement
from nestgui.nesting.heuristics.legal_region import LegalRegions, Pose
from nestgui.nesting.stop import StopSignal

_MOST_CORNERS = 24  # An outline with more is a curve.
_MOST_PIECES = 120  # on one hide
_STEPS, _LEAST_STEPS = 3000, 200  # pieces laid: for the hides still to fill, and for each
_PATIENCE = 150  # attempts without a gain
_TILT = 1e-3  # of a direction, to choose between the two ends of an edge
_DIRECTIONS = ((1, _TILT), (_TILT, 1), (1, -_TILT), (-_TILT, 1))  # leftmost or lowest


@dataclass
class _Step:
    """A layout, and the legal regions on it that have been asked for."""

    placements: tuple[Placement, ...]
    area: float = 0.0
    before: "_Step | None" = None
    regions: dict[Pose, BaseGeometry] = field(default_factory=dict)


def exact_fits(
    job: Job, start: Sequence[Placement], seed: int, stop: StopSignal
) -> Iterator[tuple[Placement, ...]]:
    """Yield each better plan. Nothing comes if a hide or piece is curved, or sets are matched."""
    outlines = [*(hide.outline for hide in job.stock), *(job.piece(key).outline for key in job.demand)]
    if job.matched_sets or any(len(outline.exterior.coords) > _MOST_CORNERS + 1 for outline in outlines):
        return
    search, plan = _Search(job, random.Random(seed), stop), tuple(start)
    for hide in job.stock:
        before = plan
        for laid in search.fill(hide, before):
            plan = before + laid
            yield plan


class _Search:
    def __init__(self, job: Job, chance: random.Random, stop: StopSignal) -> None:
        self._job, self._chance, self._stop, self._regions = job, chance, stop, LegalRegions(job)
        self._steps = 0  # left for the hide in hand

    def fill(self, hide: Hide, plan: tuple[Placement, ...]) -> Iterator[tuple[Placement, ...]]:
        """Yield what to add to one hide, each time with more area."""
        job = self._job
        wanted = Counter(job.demand) - Counter(placement.key for placement in plan)
        poses = {key: self._poses(key, hide) for key in wanted if job.piece(key).suits(hide.material)}
        there = tuple(placement for placement in plan if placement.hide_id == hide.id)
        area = sum(job.piece(key).area * wanted[key] for key in poses)
        most = min(hide.outline.area, area)
        if not poses or sum(wanted[key] for key in poses) * most / area > _MOST_PIECES:
            return
        self._steps = max(_LEAST_STEPS, round(_STEPS / min(len(job.stock), area / most)))
        best, failures = _Step(()), 0
        while best.area < most * (1 - 1e-9) and failures < _PATIENCE and self._steps > 0:
            step = best
            for _ in range(self._chance.randint(0, len(best.placements))):
                step = step.before or step
            step = self._completed(step, hide, there, wanted, poses)
            if self._stop.is_set():
                return
            failures += 1
            if step.area > best.area * (1 + 1e-9):
                failures = 0
                yield step.placements
            if step.area >= best.area * (1 - 1e-9):
                best = step

    def _poses(self, key: PieceKey, hide: Hide) -> list[Pose]:
        piece = self._job.piece(key)
        angles = [0.0, 90.0, 180.0, 270.0, *(middle for middle, _ in piece.rotations(hide.backbone))]
        return [(key, angle) for angle in dict.fromkeys(angles) if piece.allows(angle, hide.backbone)]

    def _completed(
        self,
        step: _Step,
        hide: Hide,
        there: tuple[Placement, ...],
        wanted: Counter[PieceKey],
        poses: dict[PieceKey, list[Pose]],
    ) -> _Step:
        """With pieces added until none fits. Large ones are the likeliest to come first."""
        left = wanted - Counter(placement.key for placement in step.placements)
        possible = [pose for key in poses if left[key] for pose in poses[key]]
        while possible and len(step.placements) < _MOST_PIECES and not self._stop.is_set():
            areas = [self._job.piece(key).area for key, _ in possible]
            (pose,) = self._chance.choices(possible, [area**2 for area in areas])
            region, (key, angle) = self._region(step, pose, hide, there), pose
            if region.is_empty:
                possible.remove(pose)
                continue
            corners = shapely.get_coordinates(region)
            x, y = corners[np.argmin(corners @ self._chance.choice(_DIRECTIONS))].tolist()
            placement = Placement(key, hide.id, self._regions.tidy(x), self._regions.tidy(y), angle)
            step = _Step((*step.placements, placement), step.area + self._job.piece(key).area, step)
            left[key], self._steps = left[key] - 1, self._steps - 1
            possible = [pose for pose in possible if left[pose[0]]]
        return step

    def _region(self, step: _Step, pose: Pose, hide: Hide, there: tuple[Placement, ...]) -> BaseGeometry:
        if pose not in step.regions:
            if step.before is None:
                region = self._regions.legal(pose, hide, there)
            elif not (region := self._region(step.before, pose, hide, there)).is_empty:
                region = self._regions.without(region, pose, step.placements[-1])
            step.regions[pose] = region
        return step.regions[pose]
