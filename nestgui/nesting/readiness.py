"""Whether a job can be nested at all."""

from nestgui.language import tr
from nestgui.model import Hide, Job


def hide_obstacle(hide: Hide) -> str | None:
    if not hide.calibrated:
        return tr("its scan is not calibrated, so its true size is unknown")
    if hide.outline.is_empty:
        return tr("it has no outline yet")
    return None


def hide_warnings(job: Job) -> list[str]:
    """Why hides that the user has not left out will not be used."""
    causes = ((hide, hide_obstacle(hide)) for hide in job.hides if hide.included)
    return [
        tr("{name} cannot be nested: {cause}").format(name=hide.name, cause=cause)
        for hide, cause in causes
        if cause
    ]


def obstacle(job: Job) -> str | None:
    if not job.demand:
        return tr("it has no pieces to cut")
    if not job.stock:
        return next(iter(hide_warnings(job)), tr("it has no hides to cut from"))
    return None
