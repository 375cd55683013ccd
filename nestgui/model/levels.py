"""Add and remove quality levels, so that every zone and every need keeps its meaning."""

from collections.abc import Callable
from dataclasses import replace

from nestgui.model.job import Job
from nestgui.model.zone import QualityLevel, Zone


def with_level(job: Job, quality: int, level: QualityLevel) -> Job:
    """The job with a new level just below the one that has `quality` (1 or more) now."""

    def shifted(old: int) -> int:
        return old + (old >= quality)

    return _regraded(job, (*job.levels[:quality], level, *job.levels[quality:]), shifted, shifted)


def without_level(job: Job, quality: int) -> Job:
    """Its leather drops to the level below and its needs rise to the one above, which is always safe.

    Neither the defect level nor the top one, that of unmarked leather, can be removed.
    """
    levels = (*job.levels[:quality], *job.levels[quality + 1 :])
    return _regraded(job, levels, lambda old: old - (old >= quality), lambda old: old - (old > quality))


def _regraded(
    job: Job, levels: tuple[QualityLevel, ...], leather: Callable[[int], int], need: Callable[[int], int]
) -> Job:
    def zones(old: tuple[Zone, ...], regrade: Callable[[int], int]) -> tuple[Zone, ...]:
        return tuple(replace(zone, quality=regrade(zone.quality)) for zone in old)

    hides = tuple(replace(hide, zones=zones(hide.zones, leather)) for hide in job.hides)
    pieces = tuple(replace(p, quality=need(p.quality), zones=zones(p.zones, need)) for p in job.pieces)
    return replace(job, levels=levels, hides=hides, pieces=pieces)
