"""Changes to a plan that no method makes. Each keeps the plan's fingerprint and leftovers true."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from nestgui.model import Job, Leftover, Placement, Plan, PlanState, Reason, Zone
from nestgui.nesting.statistics import missing
from nestgui.nesting.verifier import Fault, verify


def placements_of(job: Job) -> tuple[Placement, ...]:
    return job.plan.placements if job.plan else ()


def with_placements(job: Job, placements: Iterable[Placement]) -> Job:
    """The job with these as its plan, which is stale unless the verifier passes it.

    Of a plan that was verified, only the hides that gained a piece are judged again.
    """
    placements = tuple(placements)
    judged: Sequence[Placement] = placements
    if not job.plan_is_stale and not _surplus(job, placements):
        before = {replace(placement, pinned=False) for placement in placements_of(job)}
        changed = {p.hide_id for p in placements if replace(p, pinned=False) not in before}
        doubled = len({replace(p, pinned=False) for p in placements}) < len(placements)
        judged = placements if doubled else [p for p in placements if p.hide_id in changed]
    plan = replace(
        job.plan or Plan(state=PlanState.STOPPED),
        placements=placements,
        leftovers=_leftovers(job, placements),
        fingerprint="" if verify(job, judged) else job.fingerprint,
    )
    return replace(job, plan=plan)


def swapped(job: Job, old: Placement | None, new: Placement) -> Job:
    """With `new` in place of `old`, or added."""
    placements = list(placements_of(job))
    position = len(placements) if old is None else placements.index(old)
    placements[position : position + 1] = [new]
    return with_placements(job, placements)


def taken_off(job: Job, chosen: Collection[Placement]) -> Job:
    return with_placements(job, (placement for placement in placements_of(job) if placement not in chosen))


def pinned(job: Job, chosen: Collection[Placement], pin: bool) -> Job:
    return with_placements(job, (replace(p, pinned=pin) if p in chosen else p for p in placements_of(job)))


def unsafe(job: Job) -> dict[int, Fault]:
    """By their positions in the plan, the pieces to lift so that the rest can be cut, each with why."""
    placements = placements_of(job)
    # Of two that clash the later one is blamed, so the pinned ones come first.
    order = sorted(range(len(placements)), key=lambda index: not placements[index].pinned)
    faults = verify(job, [placements[index] for index in order])
    blamed: dict[int, Fault] = {}
    # A piece's own faults come first, and a clash with one that is lifted anyway is none.
    for fault in sorted(faults, key=lambda fault: fault.other is not None):
        if fault.other is None or order[fault.other] not in blamed:
            blamed.setdefault(order[fault.index], fault)
    return blamed


def lifted(job: Job) -> Job:
    """Without the pieces that changes to the job have made unsafe. No other piece moves."""
    blamed = unsafe(job)
    return with_placements(job, (p for index, p in enumerate(placements_of(job)) if index not in blamed))


def with_flaw(job: Job, hide_id: int, flaw: Zone) -> Job:
    """With the flaw marked on a hide, and the pieces that may not lie on it lifted."""
    hide = job.hides_by_id[hide_id]
    marked = job.with_hide(replace(hide, zones=(*hide.zones, flaw)))
    return lifted(marked) if job.plan else marked


def _surplus(job: Job, placements: Sequence[Placement]) -> bool:
    return sum(job.demand.values()) - missing(job, placements).total() != len(placements)


def _leftovers(job: Job, placements: Sequence[Placement]) -> tuple[Leftover, ...]:
    """What a method could not place keeps its reason; whatever else is missing was not tried."""
    wanted, kept = missing(job, placements), []
    for left in job.plan.leftovers if job.plan else ():
        if left.reason is not Reason.NOT_TRIED and (count := min(left.count, wanted[left.key])):
            kept.append(replace(left, count=count))
            wanted[left.key] -= count
    return (*(Leftover(key, count, Reason.NOT_TRIED) for key, count in wanted.items() if count), *kept)
