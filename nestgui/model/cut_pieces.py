"""Pieces that are ticked off have left the hide, so no edit may put them anywhere else."""

from collections import Counter
from dataclasses import replace

from nestgui.model.job import Job
from nestgui.model.plan import Placement
from nestgui.model.zone import DEFECT


def pose(placement: Placement) -> Placement:
    """Which piece lies where, whatever its pin, tick or set."""
    return replace(placement, pinned=False, copy=None, cut=False)


def disturbs_cut_pieces(before: Job, after: Job) -> bool:
    """Whether an edit would forget where leather is gone. Unticking does not, nor removing the hide."""
    if before.plan is None:
        return False
    cut = [
        p for p in before.plan.placements if p.cut and _is_known(before, p) and p.hide_id in after.hides_by_id
    ]
    if not cut:
        return False
    placements = after.plan.placements if after.plan else ()
    # An earlier plan may have the pieces in the very same places, but it knows nothing of their ticks.
    unticking = sum(placement.cut for placement in placements) == len(cut) - 1 and _is_same_run(before, after)
    kept = {pose(placement) for placement in placements if placement.cut or unticking}
    counts = Counter(placement.key for placement in placements if placement.cut)

    def stays(placement: Placement) -> bool:
        old, new = (job.hides_by_id[placement.hide_id] for job in (before, after))
        outline = before.piece(placement.key).outline
        if not new.nestable or (old.scan and new.scan and old.scan.transform != new.scan.transform):
            return False
        if pose(placement) not in kept:  # A spoiled piece leaves a defect in its place.
            body = placement.move(outline)
            return any(z.quality == DEFECT and body.covers(z.shape) for z in new.zones[len(old.zones) :])
        wanted = after.demand.get(placement.key, 0) >= counts[placement.key]
        return _is_known(after, placement) and wanted and after.piece(placement.key).outline == outline

    return not all(map(stays, cut))


def _is_same_run(before: Job, after: Job) -> bool:
    return before.plan is not None and after.plan is not None and before.plan.seconds == after.plan.seconds


def _is_known(job: Job, placement: Placement) -> bool:
    return placement.key.piece_id in job.pieces_by_id and placement.hide_id in job.hides_by_id
