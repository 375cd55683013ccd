"""What a method keeps of the job's plan."""

from collections.abc import Sequence

from nestgui.model import Job, Placement, Settings
from nestgui.model.sets import numbered
from nestgui.nesting.verifier import Verifier, split_sets


def starting_placements(job: Job, settings: Settings) -> tuple[Placement, ...]:
    """The pinned pieces, or all when resuming, less those that edits to the job have made unsafe.

    A matched set may be only begun.
    """
    placements = job.plan.placements if job.plan else ()
    # Of two pieces that clash the later one goes, so the pinned ones come first.
    kept = sorted((p for p in placements if p.pinned or settings.resume), key=lambda p: not p.pinned)
    faulty = {fault.index for fault in Verifier(job).faults(kept)}
    return without_strays(job, [placement for index, placement in enumerate(kept) if index not in faulty])


def without_strays(job: Job, placements: Sequence[Placement]) -> tuple[Placement, ...]:
    """Numbered, and less the pieces that are wanted only in sets but can join none where they lie."""
    placements = numbered(job, placements)
    strays = {fault.index for fault in split_sets(job, placements) if placements[fault.index].copy is None}
    return tuple(placement for index, placement in enumerate(placements) if index not in strays)
