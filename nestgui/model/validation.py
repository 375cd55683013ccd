"""What must hold of any job, whichever file it came from."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import astuple

from nestgui import limits
from nestgui.errors import NestError
from nestgui.model.hide import Hide
from nestgui.model.job import Job
from nestgui.model.piece import Piece


def validate(job: Job) -> None:
    """Raise NestError with the first thing that is wrong."""
    if not 1 <= job.best_quality <= limits.QUALITY:
        raise NestError(f"a job needs 1 to {limits.QUALITY} quality levels, not {job.best_quality}")
    for level in job.levels:
        if not re.fullmatch("#[0-9a-fA-F]{6}", level.colour):
            raise NestError(f"the colour of quality '{level.name}' is not of the form #rrggbb")
    if not all(0 <= length <= limits.COORDINATE for length in astuple(job.clearances)):
        raise NestError("a clearance must be a length of 0 or more")
    if len(job.hides) > limits.HIDES:
        raise NestError(f"{len(job.hides):,} hides are more than the limit of {limits.HIDES:,}")
    _check_unique("hide", (hide.id for hide in job.hides))
    _check_unique("piece", (piece.id for piece in job.pieces))
    for hide in job.hides:
        _check_zones(job, hide)
    for piece in job.pieces:
        _check_piece(job, piece)
    for product in job.products:
        if product.quantity < 0 or any(part.count < 0 for part in product.parts):
            raise NestError(f"product '{product.label}' has a negative quantity")
        if any(part.piece_id not in job.pieces_by_id for part in product.parts):
            raise NestError(f"product '{product.label}' names a piece that the job does not have")
    if (total := sum(job.demand.values())) > limits.DEMAND:
        raise NestError(f"an order of {total:,} pieces is more than the limit of {limits.DEMAND:,}")


def _check_unique(kind: str, ids: Iterable[int]) -> None:
    for repeated, count in Counter(ids).most_common(1):
        if count > 1:
            raise NestError(f"{count} {kind}s share the id {repeated}")


def _check_zones(job: Job, owner: Hide | Piece) -> None:
    for zone in owner.zones:
        if not 0 <= zone.quality <= job.best_quality:
            raise NestError(f"'{owner.name}' has a zone of quality {zone.quality}, which is no level here")


def _check_piece(job: Job, piece: Piece) -> None:
    _check_zones(job, piece)
    if not piece.area > 0:
        raise NestError(f"'{piece.label}' has no area")
    if piece.demand < 0 or min(piece.cut) < 0:
        raise NestError(f"'{piece.label}' has a negative demand")
    if not 1 <= piece.quality <= job.best_quality:
        raise NestError(f"'{piece.label}' needs quality {piece.quality}, which is no level here")
    angles = (piece.grain, piece.turning.tolerance, *piece.turning.angles)
    if not all(map(math.isfinite, angles)) or piece.turning.tolerance < 0:
        raise NestError(f"'{piece.label}' has a turning rule that is not in degrees")
