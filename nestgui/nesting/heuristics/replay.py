"""What a heuristic saw when it placed a piece."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from nestgui.model import Job, Placement, Point
from nestgui.nesting.heuristics.legal_region import LegalRegions, Pose


@dataclass(frozen=True)
class Step:
    """Each region holds positions of the middle of the piece, since its origin may lie far outside it."""

    placement: Placement
    inner_fit: BaseGeometry
    flaw_no_fit: BaseGeometry
    piece_no_fits: tuple[BaseGeometry, ...]
    legal: BaseGeometry
    point: Point  # the one chosen


class Replay:
    """Explains the steps of any plan of one job. Use it from one thread at a time."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self._regions = LegalRegions(job)
        self._on_bare_hide: dict[tuple[Pose, int], tuple[BaseGeometry, BaseGeometry, BaseGeometry]] = {}

    def step(self, placements: Sequence[Placement], number: int) -> Step:
        """The step that made the `number`th placement, counted from 1."""
        placement, regions = placements[number - 1], self._regions
        pose, hide = (placement.key, placement.rotation), self.job.hides_by_id[placement.hide_id]
        if (pose, hide.id) not in self._on_bare_hide:
            self._on_bare_hide[pose, hide.id] = (
                regions.inner_fit(pose, hide),
                regions.flaw_no_fit(pose, hide),
                regions.legal(pose, hide),
            )
        inner_fit, flaw_no_fit, legal = self._on_bare_hide[pose, hide.id]
        earlier = [other for other in placements[: number - 1] if other.hide_id == hide.id]
        for other in earlier:
            legal = regions.without(legal, pose, other)

        outline = placement.move(self.job.piece(placement.key).outline)
        middle = outline.centroid if outline.contains(outline.centroid) else outline.point_on_surface()
        offset = np.array([middle.x - placement.x, middle.y - placement.y])

        def of_middle(region: BaseGeometry) -> BaseGeometry:
            return shapely.transform(region, lambda points: points + offset)

        return Step(
            placement,
            of_middle(inner_fit),
            of_middle(flaw_no_fit),
            tuple(of_middle(regions.no_fit(pose, other)) for other in earlier),
            of_middle(legal),
            (middle.x, middle.y),
        )
