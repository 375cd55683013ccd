"""From a job to the records of a `.nest` file, and back."""

import re
from dataclasses import fields
from pathlib import Path
from typing import Any, TypeVar

import msgspec
import shapely
from shapely import MultiPolygon, Polygon

from nestgui import model
from nestgui.errors import NestError
from nestgui.formats.jobs import nest_records as records
from nestgui.geometry.repair import check_repairable, ring_polygon
from nestgui.geometry.shapes import largest, polygons, rings
from nestgui.language import tr

Target = TypeVar("Target")


def to_record(job: model.Job) -> tuple[records.JobRecord, dict[str, bytes]]:
    """With the pictures, by their names in the zip."""
    members: dict[bytes, str] = {}  # A hide and its remnants share one picture.

    def hide_record(hide: model.Hide) -> records.HideRecord:
        scan = None
        if hide.scan is not None:
            suffix = re.sub(r"[^.a-z0-9]", "", Path(hide.scan.file_name).suffix.lower())
            member = members.setdefault(hide.scan.data, f"scans/{len(members) + 1}{suffix}")
            scan = _record(hide.scan, records.ScanRecord, member=member)
        suggested = [_points(flaw) for flaw in hide.suggested_flaws]
        return _record(hide, records.HideRecord, scan=scan, suggested_flaws=suggested, **_shape_records(hide))

    record = _record(
        job,
        records.JobRecord,
        format=records.FORMAT,
        version=records.VERSION,
        hides=[hide_record(hide) for hide in job.hides],
        pieces=[_record(piece, records.PieceRecord, **_shape_records(piece)) for piece in job.pieces],
    )
    return record, {member: data for data, member in members.items()}


def _record(source: object, kind: type[Target], **given: object) -> Target:
    """A record with the `given` fields, and the others as `source` has them."""
    names = (field.name for field in msgspec.structs.fields(kind))  # type: ignore[arg-type]
    values = {name: given[name] if name in given else getattr(source, name) for name in names}
    # Numbers that numpy made are floats to Python, but not to msgspec.
    plain = msgspec.to_builtins(values, enc_hook=lambda number: number.item())
    return msgspec.convert(plain, kind)


def _points(polygon: Polygon) -> records.PolygonRecord:
    return [shapely.get_coordinates(ring)[:-1].tolist() for ring in shapely.get_rings(polygon)]


def _shape_records(owner: model.Hide | model.Piece) -> dict[str, object]:
    zones = [records.ZoneRecord([_points(p) for p in polygons(z.shape)], z.quality) for z in owner.zones]
    return {"outline": _points(owner.outline), "zones": zones}


def _build(record: object, kind: type[Target], **given: object) -> Target:
    """A model object with the `given` fields, and the others as `record` has them."""
    names = (field.name for field in fields(kind))  # type: ignore[arg-type]
    return kind(**{name: given[name] if name in given else getattr(record, name) for name in names})


def _shapes(record: records.HideRecord | records.PieceRecord) -> dict[str, Any]:
    def polygon(given: records.PolygonRecord) -> Polygon:
        shells = [ring_polygon(ring) for ring in given]
        if any(shell.is_empty for shell in shells):
            raise NestError(tr("'{name}' has a ring of fewer than three points").format(name=record.name))
        return Polygon(shells[0].exterior, [hole.exterior for hole in shells[1:]]) if shells else Polygon()

    def area(parts: list[records.PolygonRecord]) -> model.Area:
        shape = polygon(parts[0]) if len(parts) == 1 else MultiPolygon([polygon(part) for part in parts])
        return shape if shape.is_valid else _mended(shape)

    def whole(given: records.PolygonRecord) -> Polygon:
        shape = polygon(given)
        return shape if shape.is_valid else largest(_mended(shape))

    zones = tuple(model.Zone(area(zone.shape), zone.quality) for zone in record.zones)
    shapes = {"outline": whole(record.outline), "zones": zones}
    if isinstance(record, records.HideRecord):
        shapes["suggested_flaws"] = tuple(map(whole, record.suggested_flaws))
    return shapes


def _mended(shape: model.Area) -> model.Area:
    for ring in rings(shape):
        check_repairable(ring)
    # Rounding in a recalibration can make touching rings cross; that must not lock a job away.
    return MultiPolygon(polygons(shapely.make_valid(shape, method="structure", keep_collapsed=False)))


def from_record(record: records.JobRecord, pictures: dict[str, bytes]) -> model.Job:
    def hide(item: records.HideRecord) -> model.Hide:
        scan = item.scan and _build(item.scan, model.Scan, data=pictures[item.scan.member])
        stock = item.stock and _build(item.stock, model.StockTag)
        return _build(item, model.Hide, scan=scan, stock=stock, **_shapes(item))

    def piece(item: records.PieceRecord) -> model.Piece:
        marks = tuple(_build(mark, model.Mark) for mark in item.marks)
        return _build(
            item, model.Piece, marks=marks, turning=_build(item.turning, model.Turning), **_shapes(item)
        )

    def product(item: records.ProductRecord) -> model.Product:
        parts = tuple(_build(part, model.Part) for part in item.parts)
        cut = (
            _build(c, model.CutCopy, spoiled=tuple(model.PieceKey(*key) for key in c.spoiled))
            for c in item.cut
        )
        return _build(item, model.Product, parts=parts, cut=tuple(cut))

    return _build(
        record,
        model.Job,
        hides=tuple(map(hide, record.hides)),
        pieces=tuple(map(piece, record.pieces)),
        products=tuple(map(product, record.products)),
        levels=tuple(_build(level, model.QualityLevel) for level in record.levels),
        clearances=_build(record.clearances, model.Clearances),
        plan=record.plan and _plan(record.plan),
        runs=tuple(model.Run(run.name, _plan(run.plan)) for run in record.runs),
    )


def _plan(record: records.PlanRecord) -> model.Plan:
    return _build(
        record,
        model.Plan,
        placements=tuple(_build(p, model.Placement, key=model.PieceKey(*p.key)) for p in record.placements),
        leftovers=tuple(_build(p, model.Leftover, key=model.PieceKey(*p.key)) for p in record.leftovers),
        settings=_build(record.settings, model.Settings),
        warning="",
    )
