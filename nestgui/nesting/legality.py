"""Whether one piece may lie somewhere, answered fast enough to ask at every move of the mouse."""

from collections.abc import Iterable
from dataclasses import dataclass

import shapely

from nestgui.model import Placement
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
