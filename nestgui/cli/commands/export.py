import json
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from nestgui.cli import export_options as choices
from nestgui.cli.console import say, warn
from nestgui.formats.options import HPGL_SCALE, DxfVersion, JaguaVersion, Origin, Paper


def command(
    job_file: Annotated[
        Path, Argument(metavar="JOB", help="A .nest job with a plan, or a jagua-rs .json with a solution.")
    ],
    outputs: choices.Outputs,
    origin: choices.OriginOption = Origin.BOTTOM_LEFT,
    dxf_version: choices.DxfVersionOption = DxfVersion.R2010,
    hpgl_scale: choices.HpglScaleOption = HPGL_SCALE,
    pens: choices.PensOption = None,
    omit: choices.OmitOption = None,
    paper: choices.PaperOption = Paper.A4,
    no_scan: choices.NoScanOption = False,
    jagua_version: choices.JaguaVersionOption = JaguaVersion.V0,
    as_json: Annotated[
        bool, Option("--json", help="Print the files, cut length and travel as JSON.")
    ] = False,
) -> None:
    """Write the plan stored in a job, without nesting again."""
    from nestgui.cli import exporting
    from nestgui.cli.file_kinds import expect
    from nestgui.formats.files import blaming
    from nestgui.formats.readers import read_job
    from nestgui.nesting.accounting.statistics import missing
    from nestgui.nesting.adjusting.editing import placements_of
    from nestgui.workflows.export import check_target

    options = choices.export_options(
        origin, dxf_version, hpgl_scale, pens, omit, paper, no_scan, jagua_version
    )
    stamps = exporting.stamps_of(outputs)
    expect("a job", job_file)
    job, warnings = read_job(job_file)
    for output in outputs:
        check_target(output)
    with blaming(job_file):
        exported = exporting.export_and_warn(job, stamps, options)
    if left_over := missing(job, placements_of(job)).total():
        warnings.append(f"the plan is short of the order; pieces left over: {left_over}")
    warn(job_file, warnings)
    say(
        json.dumps(exporting.as_record(exported) | {"warnings": warnings})
        if as_json
        else exporting.as_text(exported)
    )
