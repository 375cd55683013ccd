"""Whether one piece may lie somewhere, answered fast enough to ask at every move of the mouse."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import shapely

from nestgui.geometry.shapes import holes
from nestgui.model import DEFECT, Area, Job, Placement, Zone
from nestgui.nesting.quality import barred_from
from nestgui.nesting.verifier import FaultKind, Verifier


@dataclass(frozen=True)
class Verdict:
    faults: tuple[FaultKind, ...] = ()  # against the hide and the turning rule
    clashes: tuple[tuple[Placement, FaultKind], ...] = ()  # with other pieces

    @property
    def legal(self) -> bool:
        return not self.faults and not self.clashes


class Surroundings:
    """One hide with the pieces that stay where they are. The verifier is the judge."""

    def __init__(self, verifier: Verifier, hide_id: int, placements: Iterable[Placement]) -> None:
        self._verifier, self.hide_id = verifier, hide_id
        self.placements = [placement for placement in placements if placement.hide_id == hide_id]
        self.bodies = shapely.STRtree([verifier.body(placement) for placement in self.placements])

    def judge(self, placement: Placement) -> Verdict:
        clashes = self._verifier.clashes(self._verifier.body(placement), self.bodies)
        return Verdict(
            tuple(self._verifier.faults_on_hide(placement)),
            tuple((self.placements[index], kind) for index, kind in clashes),
        )


def flaws_hit(job: Job, placement: Placement) -> list[Area]:
    """The defects and poor zones that are in a placement's way, for showing."""
    hide, piece = job.hides_by_id[placement.hide_id], job.piece(placement.key)
    zones = [*hide.zones, *(Zone(hole, DEFECT) for hole in holes(hide.outline))]
    hit = []
    for quality in {zone.quality for zone in zones}:
        shapes = np.array([zone.shape for zone in zones if zone.quality == quality], dtype=object)
        reach = job.clearances.defect if quality == DEFECT else 0.0
        hit += list(shapes[shapely.dwithin(placement.move(barred_from(piece, quality)), shapes, reach)])
    return hit
