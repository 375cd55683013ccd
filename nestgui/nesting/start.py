"""What a method keeps of the job's plan."""

from nestgui.model import Job, Placement, Settings
from nestgui.nesting.verifier import verify


def starting_placements(job: Job, settings: Settings) -> tuple[Placement, ...]:
    """The pinned pieces, or all when resuming, less those that edits to the job have made unsafe."""
    placements = job.plan.placements if job.plan else ()
    # Of two pieces that clash the later one goes, so the pinned ones come first.
    kept = sorted((p for p in placements if p.pinned or settings.resume), key=lambda p: not p.pinned)
    faulty = {fault.index for fault in verify(job, kept)}
    return tuple(placement for index, placement in enumerate(kept) if index not in faulty)
