"""Read a jagua-rs instance, and its plan if it has one."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import msgspec
import numpy as np
import shapely

from nestgui import limits
from nestgui.errors import NestError
from nestgui.formats.decoding import json_text
from nestgui.formats.files import read_bytes
from nestgui.formats.jobs import jagua_records as records
from nestgui.formats.jobs.jagua_solution import with_solution
from nestgui.formats.jobs.near_keys import near_keys
from nestgui.formats.size_checks import check_vertices
from nestgui.geometry.repair import (
    check_repairable,
    enclosed,
    repair_hide,
    repair_piece,
    ring_polygon,
    surely_inside,
)
from nestgui.geometry.shapes import as_area
from nestgui.language import tr
from nestgui.model import (
    DEFECT,
    Clearances,
    Hide,
    Job,
    Part,
    Piece,
    Product,
    Turning,
    TurningKind,
    Zone,
    default_levels,
)
from nestgui.model.validation import check_counts, first_repeated

_STOCK_KEPT_WHOLE = 100
# Area over the square of the perimeter. Thinner is rounding noise; a lace 1 mm by 5 m has 5e-5.
_SLIVER = 1e-9


def read(path: Path, warnings: list[str]) -> Job:
    text = json_text(read_bytes(path))
    try:
        instance = msgspec.json.decode(text, type=records.Instance, strict=False)
    except msgspec.ValidationError as error:
        raise NestError(tr("not a jagua-rs instance: {cause}").format(cause=error)) from error
    except (msgspec.DecodeError, UnicodeError) as error:
        raise NestError(tr("not valid JSON: {cause}").format(cause=_with_line(error, text))) from error
    content = msgspec.json.Decoder(float_hook=lambda _: 0).decode(text)  # Only its keys matter.
    warnings += near_keys(content, records.Instance)
    if not instance.bins and (instance.strip_height or "bins" not in content):
        instance.bins = [_strip(instance)]
    _check_limits(instance)
    gaps = instance.clearances or records.Clearances()
    scale = _QualityScale(instance)
    job = Job(
        name=instance.name or path.stem,
        hides=_hides(instance, scale, warnings),
        pieces=tuple(_piece(item, scale, warnings) for item in instance.items),
        levels=default_levels(scale.best),
        clearances=Clearances(max(gaps.piece, instance.min_item_separation or 0.0), gaps.edge, gaps.defect),
    )
    job = _with_sets(job, instance.sets or [])
    if instance.solution:
        return with_solution(job, instance, instance.solution)
    if any(item.orientation and item.orientation.reflection_axes for item in instance.items):
        warnings.append(tr("its items may be reflected, but leather has a face side, so none will be"))
    return job


def _with_sets(job: Job, sets: list[records.MatchedSet]) -> Job:
    """An item's demand includes what the sets ask for."""
    left, products = Counter({piece.id: piece.demand for piece in job.pieces}), []
    for number, matched in enumerate(sets, 1):
        parts = tuple(Part(part.item_id, part.count) for part in matched.parts)
        products.append(
            Product(
                matched.name or tr("Set {number}").format(number=number),
                parts,
                matched.quantity,
                matched=True,
            )
        )
        for part in parts:
            left[part.piece_id] -= part.count * matched.quantity
            if left[part.piece_id] < 0:
                raise NestError(
                    tr("its sets ask for more of item {id} than that item's demand").format(id=part.piece_id)
                )
    if not sets:
        return job
    return replace(
        job, pieces=tuple(replace(p, demand=left[p.id]) for p in job.pieces), products=tuple(products)
    )


def _strip(instance: records.Instance) -> records.Bin:
    """A strip has no end. This one is long enough for all the items in columns of their boxes."""
    height, gap, solution = instance.strip_height, instance.min_item_separation or 0.0, instance.solution
    if height is None:
        raise NestError(
            tr("not a jagua-rs instance: {cause}").format(cause="it has neither `bins` nor `strip_height`")
        )
    sides = [
        np.ptp(np.reshape(_rings(item.shape)[0] or [(0, 0)], (-1, 2)), axis=0) + gap
        for item in instance.items
    ]
    boxes = sum(
        item.demand * width * depth for item, (width, depth) in zip(instance.items, sides, strict=True)
    )
    length = 2 * boxes / height + max((math.hypot(*side) for side in sides), default=height)
    length = max(float(length), (solution and solution.strip_width) or 0.0)
    number = solution.layout.container_id if solution and solution.layout else 0
    return records.Bin(
        number, records.Rectangle(records.RectangleData(0, 0, length, height)), 1, name=tr("Strip")
    )


def _with_line(error: Exception, text: str) -> str:
    """msgspec counts bytes, and editors count lines."""

    def place(found: re.Match[str]) -> str:
        before = text.encode(errors="replace")[: int(found[1])].decode(errors="ignore")
        line, column = before.count("\n") + 1, len(before) - before.rfind("\n")
        return f"line {line}, column {column}"

    return re.sub(r"byte (\d+)", place, str(error))


class _QualityScale:
    """The file's qualities as levels. Unmarked leather is better than every zone."""

    def __init__(self, instance: records.Instance) -> None:
        marked = {zone.quality for bin_ in instance.bins for zone in bin_.zones or ()} - {DEFECT}
        # Only their order matters, so numbers beyond our levels (percentages, say) are ranked.
        highest = max(marked, default=DEFECT)
        self._marked = range(1, highest + 1) if highest < limits.QUALITY else sorted(marked)
        self.best = len(self._marked) + 1
        if self.best > limits.QUALITY:
            raise NestError(tr("it has more than {limit} quality levels").format(limit=limits.QUALITY))

    def level(self, quality: int | None) -> int:
        if quality is None:
            return self.best
        return DEFECT if quality == DEFECT else 1 + sum(marked < quality for marked in self._marked)


def _check_limits(instance: records.Instance) -> None:
    owners: list[records.Item | records.Bin] = [*instance.items, *instance.bins]
    shapes = [part.shape for owner in owners for part in (owner, *(owner.zones or ()))]
    check_counts(len(instance.bins), len(instance.items))
    check_vertices(sum(len(ring) for shape in shapes for ring in _rings(shape)))
    if sum(len(_rings(shape)) for shape in shapes) - len(owners) > limits.ZONES:
        raise NestError(
            tr("it has more zones and holes than the limit of {limit:,}").format(limit=limits.ZONES)
        )
    if (repeated := first_repeated(bin_.id for bin_ in instance.bins)) is not None:
        raise NestError(tr("several hides have the id {id}").format(id=repeated))


@contextmanager
def _about(subject: str) -> Iterator[None]:
    try:
        yield
    except NestError as error:
        raise NestError(f"{subject}: {error}") from error


def _rings(shape: records.Shape) -> list[records.Ring]:
    if isinstance(shape, records.SimplePolygon):
        return [shape.data]
    if isinstance(shape, records.HoledPolygon):
        return [shape.data.outer, *shape.data.inner]
    left, bottom = shape.data.x_min, shape.data.y_min
    right, top = left + shape.data.width, bottom + shape.data.height
    return [[(left, bottom), (right, bottom), (right, top), (left, top)]]


def _repairable_rings(shape: records.Shape) -> list[records.Ring]:
    for ring in (rings := _rings(shape)):
        check_repairable(ring)
    return rings


def _check_area(outline: shapely.Polygon) -> None:
    if not outline.area > _SLIVER * outline.length**2:
        raise NestError(tr("its shape has no area"))


def _zones(
    zones: list[records.Zone] | None, scale: _QualityScale, notes: list[str], relaxing_below: int = 0
) -> tuple[Zone, ...]:
    """A self-crossing zone is read large, unless it lowers a piece's need below `relaxing_below`."""
    found = []
    for zone in zones or ():
        outer, *inner = _repairable_rings(zone.shape)
        quality = scale.level(zone.quality)
        shape = surely_inside(outer) if quality < relaxing_below else enclosed(outer)
        if inner:
            shape = as_area(shape.difference(shapely.union_all([surely_inside(ring) for ring in inner])))
        if shape.is_empty:
            notes.append(tr("a zone without area was left out"))
            continue
        if not ring_polygon(outer).is_valid:
            notes.append(tr("a zone crosses itself and was read on the safe side"))
        found.append(Zone(shape, quality))
    return tuple(found)


def _piece(item: records.Item, scale: _QualityScale, warnings: list[str]) -> Piece:
    name = item.name or tr("Piece {number}").format(number=item.id)
    quality = max(1, scale.level(item.min_quality))
    with _about(tr("item {id}").format(id=item.id)):
        outer, *inner = _repairable_rings(item.shape)
        outline, notes = repair_piece(outer, inner)
        _check_area(outline)
        zones = _zones(item.zones, scale, notes, relaxing_below=quality)
    warnings += [f"{name}: {note}" for note in dict.fromkeys(notes)]
    grain, material = item.grain.direction if item.grain else 0.0, item.material or ""
    return Piece(
        item.id, name, outline, item.demand, quality, zones, (), _turning(item), grain, material=material
    )


def _turning(item: records.Item) -> Turning:
    match item.orientation and item.orientation.rotation:
        case records.Discrete(angles=listed):
            angles: list[float] | None = listed
        case records.Stepped(step=step):
            angles = [step * count for count in range(math.ceil(360 / step - 1e-9))]
        case records.Continuous():
            angles = None
        case _:
            angles = item.allowed_orientations
    # Angles that are no numbers go on to be refused, even where the grain would override them.
    if item.grain and all(map(math.isfinite, angles or ())):
        return Turning(TurningKind.GRAIN, (), item.grain.tolerance, item.grain.half_turn)
    if angles is None:
        return Turning(TurningKind.FREE)
    return Turning(TurningKind.ANGLES, tuple(angles)) if any(angles) else Turning(TurningKind.FIXED)


def _hides(instance: records.Instance, scale: _QualityScale, warnings: list[str]) -> tuple[Hide, ...]:
    # A huge stock means "as many as it takes", and no plan takes more hides than it has pieces.
    demand = sum(item.demand for item in instance.items)
    most = max(1, min(demand, limits.HIDES // max(1, len(instance.bins))))
    if sum(bin_.stock for bin_ in instance.bins) <= _STOCK_KEPT_WHOLE:
        most = _STOCK_KEPT_WHOLE
    hides: list[Hide] = []
    for bin_ in instance.bins:
        name = bin_.name or tr("Hide {number}").format(number=bin_.id)
        with _about(tr("bin {id}").format(id=bin_.id)):
            outer, *inner = _repairable_rings(bin_.shape)
            outline, defects, notes = repair_hide(outer, inner)
            _check_area(outline)
            zones = (*_zones(bin_.zones, scale, notes), *(Zone(shape, DEFECT) for shape in defects))
        if bin_.stock > most:
            note = tr("only {count} of its stock of {stock} were taken into the job")
            notes.append(note.format(count=most, stock=bin_.stock))
        warnings += [f"{name}: {note}" for note in dict.fromkeys(notes)]
        copies = min(bin_.stock, most)
        cost = 1 if bin_.cost is None else bin_.cost
        for copy in range(max(1, copies)):
            label = f"{name} ({copy + 1})" if copies > 1 else name
            hides.append(
                Hide(
                    len(hides),
                    label,
                    outline,
                    zones,
                    bin_.backbone,
                    None,
                    copies > 0,
                    bin_.id,
                    cost,
                    material=bin_.material or "",
                    remnant=bin_.remnant,
                )
            )
    return tuple(hides)
