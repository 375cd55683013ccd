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


def explain(
    job: Job, placements: Sequence[Placement], *, turning: bool, whole_products: bool = False
) -> tuple[Leftover, ...]:
    """The leftovers of a method that ran to its end, and did or did not turn pieces."""
    judge, wanted = _BareHides(job), missing(job, placements)
    placed, used = {p.key for p in placements}, {p.hide_id for p in placements}
    untouched = [hide for hide in job.stock if hide.id not in used]
    misfits = {key: judge.misfit(key, turning) for key in wanted if key not in placed}
    blocked = {key.piece_id for key, reason in misfits.items() if reason} if whole_products else set()
    products = ({part.piece_id for part in product.parts} for product in job.products if product.quantity)
    blocked = blocked.union(*(ids for ids in products if ids & blocked))

    def reason(key: PieceKey) -> Reason:
        if misfit := misfits.get(key):
            return misfit
        if key.piece_id in blocked:
            return Reason.PRODUCT_NOT_WHOLE
        # A heuristic that ends by itself has tried every hide.
        if turning and judge.fits(key, untouched, turning):
            return Reason.PRODUCT_NOT_WHOLE if whole_products else Reason.TIME_RAN_OUT
        return Reason.HIDES_RAN_OUT

    return tuple(Leftover(key, count, reason(key)) for key, count in wanted.items())


class _BareHides:
    """Whether a piece fits on hides with nothing else on them."""

    def __init__(self, job: Job) -> None:
        self._job, self._regions, self._verifier = job, LegalRegions(job), Verifier(job)

    def misfit(self, key: PieceKey, turning: bool) -> Reason | None:
        hides = self._job.stock
        if not hides or self.fits(key, hides, turning):
            return None
        if not turning and self.fits(key, hides, True):
            return Reason.NEEDS_TURNING
        poses = self._poses(key, hides, True)
        fitting = any(not self._regions.inner_fit((key, angle), hide).is_empty for hide, angle in poses)
        return Reason.NO_QUALITY if fitting else Reason.TOO_LARGE

    def fits(self, key: PieceKey, hides: Sequence[Hide], turning: bool) -> bool:
        piece, poses = self._job.piece(key), self._poses(key, hides, turning)
        # A few probes settle most pieces at a fraction of the cost of a legal region.
        probes = (probe for hide, angle in poses for probe in _probes(key, piece, hide, angle))
        return any(not self._verifier.faults_on_hide(probe) for probe in probes) or any(
            not self._regions.legal((key, angle), hide).is_empty for hide, angle in poses
        )

    def _poses(self, key: PieceKey, hides: Sequence[Hide], turning: bool) -> list[tuple[Hide, float]]:
        piece = self._job.piece(key)
        roomy = (hide for hide in hides if piece.area <= hide.outline.envelope.area * (1 + 1e-6))
        # Copies of one bin share their shapes.
        distinct = {(id(hide.outline), id(hide.zones), hide.backbone): hide for hide in roomy}.values()
        return [(hide, angle) for hide in distinct for angle in _rotations(piece, hide, turning)]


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
