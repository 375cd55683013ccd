"""Write a plan's files from a command, and say what was written."""

from pathlib import Path
from typing import Any

from nestgui.cli.console import warn
from nestgui.formats.options import ExportOptions
from nestgui.model import Job
from nestgui.workflows.export import Exported, export, outdated


def export_and_warn(job: Job, outputs: list[Path], options: ExportOptions) -> Exported:
    exported = export(job, outputs, options)
    for file in (file for output in outputs for file in outdated(job, output)):
        if file not in exported.files:
            warn(file, ["this earlier file is no part of the plan; do not cut it"])
    return exported


def as_record(exported: Exported) -> dict[str, Any]:
    record: dict[str, Any] = {"files": [str(file) for file in exported.files]}
    if exported.sheets:
        record["cut_length"] = round(sum(sheet.cut_length for sheet in exported.sheets), 1)
        record["travel"] = round(sum(sheet.travel for sheet in exported.sheets), 1)
    return record


def as_text(exported: Exported) -> str:
    record = as_record(exported)
    lines = [f"wrote {file}" for file in record["files"]]
    if exported.sheets:
        lines.append(
            f"cut length {record['cut_length'] / 1000:.2f} m, travel {record['travel'] / 1000:.2f} m"
        )
    return "\n".join(lines)
