"""Why each piece that a plan lacks is left over."""

import itertools
from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from nestgui.model import Hide, Job, Leftover, Piece, PieceKey, Placement, Reason
from nestgui.nesting.accounting.statistics import missing
from nestgui.nesting.heuristics.bottom_left import first_rotation
from nestgui.nesting.heuristics.legal_region import LegalRegions
from nestgui.nesting.verifier import Verifier

_ANGLE_STEP = 15.0
# Where the middle of a piece is tried on a hide, as shares of the room that it has to move in.
_PROBES = tuple(itertools.product((0.5, 0.3, 0.7, 0.15, 0.85), repeat=2))


def not_tried(job: Job, placements: Sequence[Placement]) -> tuple[Leftover, ...]:
    """The leftovers of a plan that was stopped or changed by hand."""
    return tuple(Leftover(key, count, Reason.NOT_TRIED) for key, count in missing(job, placements).items())


def explain(job: Job, placements: Sequence[Placement], *, turning: bool) -> tuple[Leftover, ...]:
    """The leftovers of a method that ran to its end, and did or did not turn pieces."""
    regions, verifier = LegalRegions(job), Verifier(job)
    placed = {placement.key for placement in placements}
    hides = list({(hide.outline, hide.zones, hide.backbone): hide for hide in job.stock}.values())

    def reason(key: PieceKey) -> Reason:
        if key in placed or not hides:
            return Reason.HIDES_RAN_OUT
        piece = job.piece(key)
        roomy = [hide for hide in hides if piece.area <= hide.outline.envelope.area * (1 + 1e-6)]
        poses = [(hide, angle) for hide in roomy for angle in _rotations(piece, hide, turning)]
        # A few probes settle most pieces at a fraction of the cost of a legal region.
        if any(
            not verifier.faults_on_hide(p) for hide, angle in poses for p in _probes(key, piece, hide, angle)
        ):
            return Reason.HIDES_RAN_OUT
        if any(not regions.legal((key, angle), hide).is_empty for hide, angle in poses):
            return Reason.HIDES_RAN_OUT
        if any(not regions.inner_fit((key, angle), hide).is_empty for hide, angle in poses):
            return Reason.NO_QUALITY
        return Reason.TOO_LARGE

    return tuple(Leftover(key, count, reason(key)) for key, count in missing(job, placements).items())


def _rotations(piece: Piece, hide: Hide, turning: bool) -> list[float]:
    angles = [first_rotation(piece, hide)]
    for middle, reach in piece.rotations(hide.backbone) if turning else ():
        angles += (middle + np.linspace(-reach, reach, 1 + 2 * int(np.ceil(reach / _ANGLE_STEP)))).tolist()
    return list(dict.fromkeys(angle % 360 for angle in angles))


def _probes(key: PieceKey, piece: Piece, hide: Hide, angle: float) -> Iterator[Placement]:
    turned = Placement(key, hide.id, 0, 0, angle).move(piece.outline)
    left, bottom, right, top = (shapely.bounds(hide.outline) - shapely.bounds(turned)).tolist()
    if left <= right and bottom <= top:
        for across, up in _PROBES:
            yield Placement(key, hide.id, left + across * (right - left), bottom + up * (top - bottom), angle)
