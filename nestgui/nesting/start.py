"""What a method keeps of the job's plan."""

from collections.abc import Sequence
from dataclasses import replace

from nestgui.errors import NestError
from nestgui.language import tr
from nestgui.model import Job, Placement, Settings
from nestgui.model.sets import numbered
from nestgui.nesting.verifier import Verifier, describe, split_sets


def starting_placements(job: Job, settings: Settings) -> tuple[Placement, ...]:
    """The pinned pieces, or all when resuming, less those that edits to the job have made unsafe.

    A matched set may be only begun.
    """
    placements = job.plan.placements if job.plan else ()
    kept = sorted((p for p in placements if p.pinned or p.cut or settings.resume), key=precedence)
    kept = [
        replace(p, pinned=True) if p.cut else p for p in kept if not p.cut or p.hide_id in job.hides_by_id
    ]
    faults = Verifier(job).faults(kept)
    if lost := [fault for fault in faults if kept[fault.index].cut]:
        cause = tr("a piece that is ticked off as cut cannot be kept ({fault}); untick it or undo the change")
        raise NestError(cause.format(fault=describe(job, kept, lost[0])))
    faulty = {fault.index for fault in faults}
    return without_strays(job, [placement for index, placement in enumerate(kept) if index not in faulty])


def precedence(placement: Placement) -> tuple[bool, bool]:
    """Of two pieces that clash the later one goes, so the cut ones come first, and then the pinned."""
    return not placement.cut, not placement.pinned


def without_strays(job: Job, placements: Sequence[Placement]) -> tuple[Placement, ...]:
    """Numbered, and less the pieces that are wanted only in sets but can join none where they lie."""
    placements = numbered(job, placements)
    strays = {fault.index for fault in split_sets(job, placements) if placements[fault.index].copy is None}
    return tuple(
        placement for index, placement in enumerate(placements) if placement.cut or index not in strays
    )
