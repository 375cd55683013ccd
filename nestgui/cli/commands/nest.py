import json
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from nestgui.cli.console import PIECES_LEFT_OVER, finite, say, warn
from nestgui.errors import FileError


def command(
    job_file: Annotated[Path, Argument(metavar="JOB", help="A .nest job or a jagua-rs .json instance.")],
    outputs: Annotated[
        list[Path],
        Option("-o", "--output", metavar="OUT", help="Its extension picks the format. May be repeated."),
    ],
    method: Annotated[str | None, Option(metavar="bl|tbl|optimize", help="Default: optimize.")] = None,
    time: Annotated[
        float | None,
        Option(
            min=0,
            callback=finite,
            metavar="SECONDS",
            help="Default: 30 for optimize, no limit for the others.",
        ),
    ] = None,
    seed: Annotated[int, Option(metavar="N", help="Seeds the optimiser.")] = 0,
    workers: Annotated[int, Option(min=0, max=256, metavar="N", help="Threads; 0 is one for each core.")] = 0,
    gap: Annotated[
        float | None,
        Option(min=0, callback=finite, metavar="MM", help="Piece-to-piece clearance, in place of the job's."),
    ] = None,
    tie_band: Annotated[
        float,
        Option(
            min=0, callback=finite, metavar="MM", help="bl, tbl: positions this near the leftmost are tied."
        ),
    ] = 0.0,
    iterations: Annotated[
        int | None,
        Option(min=0, metavar="N", help="optimize: a budget of moves in place of the clock; repeatable."),
    ] = None,
    keep_order: Annotated[
        bool, Option("--keep-order", help="optimize: use the hides in the order listed.")
    ] = False,
    complete_products: Annotated[
        bool, Option("--complete-products", help="optimize: if not all fits, place whole products only.")
    ] = False,
    order_file: Annotated[
        Path | None,
        Option("--order", metavar="FILE", help="A CSV or XLSX order, in place of the job's own."),
    ] = None,
    resume: Annotated[bool, Option("--resume", help="Go on from the plan stored in the job.")] = False,
    as_json: Annotated[bool, Option("--json", help="Print the figures as JSON.")] = False,
) -> None:
    """Nest a job and write its plan. Exits 3 if pieces are left over."""
    from nestgui.cli import report
    from nestgui.cli.progress import nest_with_progress
    from nestgui.formats.readers import read_job
    from nestgui.model import Settings
    from nestgui.nesting.balance import shortages
    from nestgui.nesting.methods import DEFAULT_METHOD
    from nestgui.nesting.readiness import hide_warnings, obstacle
    from nestgui.workflows.export import check_target, export_plan
    from nestgui.workflows.orders import with_order_file

    job, warnings = read_job(job_file)
    if order_file is not None:
        job, notes = with_order_file(job, order_file)
        warn(order_file, notes + shortages(job))
    if gap is not None:
        job = replace(job, clearances=replace(job.clearances, piece=gap))
    if (cause := obstacle(job)) is not None:
        raise FileError(job_file, cause)
    for output in outputs:
        check_target(output)
    settings = Settings(
        method or DEFAULT_METHOD,
        time,
        seed,
        workers,
        iterations,
        tie_band,
        keep_order,
        complete_products,
        resume,
    )
    warn(job_file, warnings + hide_warnings(job))
    plan = nest_with_progress(job, settings)
    job = replace(job, plan=plan)
    files = [str(path) for output in outputs for path in export_plan(job, output)]
    if as_json:
        say(json.dumps(report.as_record(job, plan) | {"files": files, "warnings": warnings}))
    else:
        say("\n".join([report.as_text(job, plan), *(f"wrote {path}" for path in files)]))
    raise Exit(PIECES_LEFT_OVER if plan.leftovers else 0)
