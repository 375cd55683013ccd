"""The one way out for a plan: through the verifier, then a writer."""

import re
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import BinaryIO

from nestgui.errors import NestError
from nestgui.formats.cutters.cut_sheets import CutSheet, cut_sheets
from nestgui.formats.file_set import write_all
from nestgui.formats.files import blaming, check_writable
from nestgui.formats.operations import Operation
from nestgui.formats.options import HIGHEST_PEN, HPGL_SCALES, ExportOptions
from nestgui.formats.plain_text import file_name_parts
from nestgui.formats.reports.report import Report
from nestgui.formats.writers import WRITERS, Subject, Writer, writer_for
from nestgui.language import tr
from nestgui.model import Job
from nestgui.nesting.accounting.cost import cost_of
from nestgui.nesting.accounting.remnants import ScrapRule
from nestgui.nesting.adjusting.editing import placements_of
from nestgui.nesting.leftovers import not_tried
from nestgui.nesting.stop import StopSignal
from nestgui.nesting.verifier import FaultyPlanError, verify
from nestgui.workflows.backdrop import backdrop


@dataclass(frozen=True)
class Exported:
    files: list[Path]
    sheets: list[CutSheet]  # for their cut length and travel


def verified(job: Job) -> Job:
    """The job with its plan no longer stale. Raises NestError unless the verifier passes it."""
    plan = job.plan
    if plan is None:
        raise NestError(tr("the job has no plan; nest it first"))
    if faults := verify(job, plan.placements):
        raise FaultyPlanError(job, plan.placements, faults)
    if not job.plan_is_stale:
        return job
    return replace(
        job, plan=replace(plan, fingerprint=job.fingerprint, leftovers=not_tried(job, plan.placements))
    )


def check_target(path: Path) -> None:
    """Refuse a name that cannot work before time is spent on nesting."""
    writer_for(path)
    check_writable(path)


def export_plan(job: Job, path: Path, options: ExportOptions | None = None) -> list[Path]:
    """Write the job's plan in the format that the extension names, and return the files written."""
    return export(job, [path], options or ExportOptions()).files


def export(
    job: Job,
    paths: list[Path],
    options: ExportOptions,
    rule: ScrapRule | None = None,
    stop: StopSignal | None = None,
) -> Exported:
    """Write all the files, or none. `rule` decides which offcuts the ticket's cost counts as remnants."""

    def write(writer: Writer, subject: object, file: BinaryIO) -> None:
        writer.load()(subject, file)
        if stop is not None and stop.is_set():
            raise NestError(tr("the export was stopped"))

    job = verified(job)
    contents = {}
    sheets: dict[frozenset[Operation], list[CutSheet]] = {}
    for path in paths:
        writer = writer_for(path, options.jagua_version)
        subjects: list[object] = [job]
        if writer.subject is not Subject.JOB:
            with blaming(path):
                fitted = options_for(writer, options)
                if fitted.omitted not in sheets:
                    sheets[fitted.omitted] = cut_sheets(job, fitted)
                report = report_of(job, sheets[fitted.omitted], fitted, rule or ScrapRule())
            subjects = [report] if writer.subject is Subject.REPORT else list(report.sheets)
        for target, subject in zip(targets(job, path), subjects, strict=True):
            contents[target] = partial(write, writer, subject)
    write_all(contents)
    return Exported(list(contents), next(iter(sheets.values()), []))


def options_for(writer: Writer, options: ExportOptions) -> ExportOptions:
    """The options as they apply to a format: in HPGL, what has no pen is left out."""
    if writer is not WRITERS[".plt"]:
        return options
    if not HPGL_SCALES[0] <= options.hpgl_scale <= HPGL_SCALES[1]:
        raise NestError(
            tr("the scale must be from {lowest:g} to {highest:g} units in a millimetre").format(
                lowest=HPGL_SCALES[0], highest=HPGL_SCALES[1]
            )
        )
    if not all(0 <= pen <= HIGHEST_PEN for pen in options.pens.values()):
        raise NestError(tr("a pen must have a number from 0 to {highest}").format(highest=HIGHEST_PEN))
    return replace(options, omitted=options.omitted | {o for o in Operation if not options.pen(o)})


def report_of(job: Job, sheets: list[CutSheet], options: ExportOptions, rule: ScrapRule) -> Report:
    if not sheets:
        raise NestError(tr("the job has no hide to draw"))

    def costs() -> list[tuple[str, str]]:
        if not job.hide_prices:
            return []
        cost = cost_of(job, rule)
        lines = [
            (tr("Hides used"), cost.hides),
            *(
                (f"   {name}", amount)
                for name, amount in cost.materials.items()
                if name and len(cost.materials) > 1
            ),
            (tr("Pieces"), cost.pieces),
            (tr("Remnants"), cost.remnants),
            (tr("Waste"), cost.waste),
            *(
                (tr("{name}, each, with its share of the waste").format(name=u.name), u.gross)
                for u in cost.units
            ),
        ]
        return [(caption, options.notation.money(amount, job.currency)) for caption, amount in lines]

    return Report(job, sheets, options, backdrop if options.scan else lambda *_: None, costs)


def targets(job: Job, path: Path) -> list[Path]:
    """The files that an export to `path` writes."""
    used = {placement.hide_id for placement in placements_of(job)}
    if writer_for(path).subject is not Subject.SHEET or len(used) <= 1:
        return [path]
    return [file for hide_id, file in _hide_files(job, path).items() if hide_id in used]


def outdated(job: Job, path: Path) -> list[Path]:
    """Files that an earlier plan left under this name, which could be cut by mistake."""
    if writer_for(path).subject is not Subject.SHEET:
        return []
    # Any hide's name counts: the earlier plan's hides may have been cut, removed or renamed since.
    earlier = re.compile(rf"{re.escape(path.stem)}(-[^. ]+)?{re.escape(path.suffix)}", re.IGNORECASE)
    with blaming(path):
        written = [file for file in targets(job, path) if file.exists()]
        present = sorted(
            file for file in path.parent.iterdir() if earlier.fullmatch(file.name) and file.is_file()
        )
        return [file for file in present if not any(map(file.samefile, written))]


def _hide_files(job: Job, path: Path) -> dict[int, Path]:
    # Named among all the hides, so that a hide's file keeps its name from one plan to the next.
    parts = file_name_parts(hide.name for hide in job.hides)
    return {
        hide.id: path.with_name(f"{path.stem}-{part}{path.suffix}")
        for hide, part in zip(job.hides, parts, strict=True)
    }
