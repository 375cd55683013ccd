"""What must hold of any job, whichever file it came from."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import astuple

import shapely

from nestgui import limits
from nestgui.errors import NestError
from nestgui.language import tr
from nestgui.model.hide import Hide
from nestgui.model.job import Job
from nestgui.model.piece import Piece
from nestgui.model.plan import Plan


def validate(job: Job) -> None:
    """Raise NestError with the first thing that is wrong."""
    _check_levels(job)
    if not all(0 <= length <= limits.COORDINATE for length in astuple(job.clearances)):
        cause = tr("a clearance must be from 0 to {limit:,.0f} mm")
        raise NestError(cause.format(limit=limits.COORDINATE))
    check_counts(len(job.hides), len(job.pieces))
    _check_numbers(job.name, [job.price])
    if (repeated := first_repeated(hide.id for hide in job.hides)) is not None:
        raise NestError(tr("several hides have the id {id}").format(id=repeated))
    if (repeated := first_repeated(piece.id for piece in job.pieces)) is not None:
        raise NestError(tr("several pieces have the id {id}").format(id=repeated))
    for hide in job.hides:
        _check_hide(job, hide)
    for piece in job.pieces:
        _check_piece(job, piece)
    for product in job.products:
        _check_quantities(product.label, [product.quantity, *(part.count for part in product.parts)])
        if any(part.piece_id not in job.pieces_by_id for part in product.parts):
            cause = tr("the product '{name}' names a piece that the job does not have")
            raise NestError(cause.format(name=product.label))
        # Its sets are spelt out piece by piece, even if they are cut already or none is ordered.
        spelt = max(1, product.quantity) * max(1, sum(part.count for part in product.parts))
        if product.matched and spelt > limits.DEMAND:
            raise NestError(_too_many(spelt))
    for plan in job.plans:
        _check_plan(plan)
    if (total := sum(job.demand.values())) > limits.DEMAND:
        raise NestError(_too_many(total))


def _too_many(count: int) -> str:
    cause = tr("an order of {count:,} pieces is more than the limit of {limit:,}")
    return cause.format(count=count, limit=limits.DEMAND)


def check_counts(hides: int, piece_types: int) -> None:
    if hides > limits.HIDES:
        raise NestError(tr("a job holds at most {limit} hides").format(limit=limits.HIDES))
    if piece_types > limits.PIECE_TYPES:
        raise NestError(tr("a job holds at most {limit} types of piece").format(limit=limits.PIECE_TYPES))


def first_repeated(ids: Iterable[int]) -> int | None:
    return next((number for number, count in Counter(ids).items() if count > 1), None)


def _check_levels(job: Job) -> None:
    if not 1 <= job.best_quality <= limits.QUALITY:
        cause = tr("a job needs 1 to {limit} quality levels, not {count}")
        raise NestError(cause.format(limit=limits.QUALITY, count=job.best_quality))
    for level in job.levels:
        if not re.fullmatch("#[0-9a-fA-F]{6}", level.colour):
            cause = tr("the colour of the quality '{name}' is not of the form #rrggbb")
            raise NestError(cause.format(name=level.name))


def _check_hide(job: Job, hide: Hide) -> None:
    transform = (*hide.scan.transform, *hide.scan.lens) if hide.scan else ()
    _check_numbers(
        hide.name, [hide.id, hide.backbone, hide.bin_id or 0, hide.bin_cost, hide.price or 0, *transform]
    )
    if min(hide.price or 0, hide.bin_cost) < 0:
        raise NestError(tr("'{name}' has a negative price").format(name=hide.name))
    _check_shapes(job, hide)


def _check_piece(job: Job, piece: Piece) -> None:
    _check_numbers(piece.label, [piece.id, piece.grain, piece.turning.tolerance, *piece.turning.angles])
    for mark in piece.marks:
        lengths = [mark.diameter, *(coordinate for point in mark.points for coordinate in point)]
        _check_numbers(piece.label, lengths, limits.COORDINATE)
    _check_quantities(piece.label, [piece.demand, *piece.cut])
    _check_shapes(job, piece)
    if not piece.area > 0:
        raise NestError(tr("'{name}' has no area").format(name=piece.label))
    if not 1 <= piece.quality <= job.best_quality:
        cause = tr("'{name}' needs quality {quality}, which this job does not have")
        raise NestError(cause.format(name=piece.label, quality=piece.quality))
    if piece.turning.tolerance < 0:
        raise NestError(tr("'{name}' has a negative angle of tolerance").format(name=piece.label))


def _check_plan(plan: Plan) -> None:
    """Where its pieces lie is for the verifier to judge."""
    ids = (number for p in plan.placements for number in (p.key.piece_id, p.hide_id))
    _check_numbers(tr("Plan"), [plan.seconds, *ids, *(left.count for left in plan.leftovers)])


def _check_shapes(job: Job, owner: Hide | Piece) -> None:
    points = shapely.get_coordinates([owner.outline, *(zone.shape for zone in owner.zones)])
    # A job that was saved with a point beyond this limit could not be opened again.
    _check_numbers(owner.name, [abs(points).max(initial=0)], limits.COORDINATE)
    for zone in owner.zones:
        if not 0 <= zone.quality <= job.best_quality:
            cause = tr("'{name}' has a zone of quality {quality}, which this job does not have")
            raise NestError(cause.format(name=owner.name, quality=zone.quality))


def _check_quantities(name: str, quantities: list[int]) -> None:
    _check_numbers(name, quantities)
    if min(quantities) < 0:
        raise NestError(tr("'{name}' has a negative quantity").format(name=name))


def _check_numbers(name: str, numbers: Iterable[float], limit: float = limits.NUMBER) -> None:
    if not all(abs(number) <= limit for number in numbers):  # NaN fails this too.
        raise NestError(tr("'{name}' has a value that is far too large, or not a number").format(name=name))
