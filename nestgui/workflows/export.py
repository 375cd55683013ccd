"""The one way out for a plan: through the verifier, then a writer."""

from dataclasses import replace
from pathlib import Path

from nestgui.errors import FileError, NestError
from nestgui.formats.files import atomic_write
from nestgui.formats.writers import writer_for
from nestgui.model import Job
from nestgui.nesting.leftovers import not_tried
from nestgui.nesting.verifier import FaultyPlanError, verify


def verified(job: Job) -> Job:
    """The job with its plan no longer stale. Raises NestError unless the verifier passes it."""
    plan = job.plan
    if plan is None:
        raise NestError("the job has no plan; nest it first")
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
    if not path.parent.is_dir():
        raise FileError(path, "its folder does not exist")
    if path.is_dir():
        raise FileError(path, "it is a folder, not a file")


def export_plan(job: Job, path: Path) -> list[Path]:
    """Write the job's plan in the format that the extension names, and return the files written."""
    write = writer_for(path).load()
    job = verified(job)
    with atomic_write(path) as file:
        write(job, file)
    return [path]
