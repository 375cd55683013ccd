"""When a run ends: with its time or its moves or, if it was given neither, once it has stalled."""

import math

from nestgui.language import tr
from nestgui.model import Job, Settings
from nestgui.nesting.optimiser.ranking import Ranked
from nestgui.nesting.optimiser.running.budget import Budget, Clock
from nestgui.nesting.stop import StopSignal

DEFAULT_SECONDS = 30.0
# The search aims to end this much before the time is up, which leaves room to verify its plan.
_SECONDS_KEPT_BACK, _SECONDS_KEPT_PER_PIECE = 0.1, 0.0005
# A run has stalled after this long without a gain. More pieces have far more layouts to get through.
_LEAST_PATIENCE, _PATIENCE_PER_SQUARED_PIECE = 1.0, 0.06
_GAIN = 0.001  # of the remnant, as a share of the area placed; a squeeze finds smaller ones without end


def most_seconds(settings: Settings) -> float:
    """Infinite if only a count of moves ends the search."""
    if settings.time_limit is not None:
        return settings.time_limit
    return DEFAULT_SECONDS if settings.iterations is None else math.inf


class Timing:
    def __init__(self, job: Job, settings: Settings) -> None:
        self._job, self._moves = job, settings.iterations
        self._automatic = settings.time_limit is None and settings.iterations is None
        self._seconds = most_seconds(settings)
        self._clock: Clock | None = None
        self._mark: Ranked | None = None
        self._gained_at = 0.0

    def start(self, stop: StopSignal) -> Budget:
        """Compiling and loading the kernels come before this, and do not count."""
        self._clock = Clock()
        kept_back = _SECONDS_KEPT_BACK + _SECONDS_KEPT_PER_PIECE * min(sum(self._job.demand.values()), 3000)
        return Budget(self._seconds - min(kept_back, 0.3 * self._seconds), self._moves, stop, self._clock)

    def is_up(self) -> bool:
        # When it is sped up, the heuristics still have all of their time.
        return self._clock is not None and self._clock.elapsed() >= self._seconds

    def hurry_if_stalled(self, best: Ranked) -> None:
        """The rest of the schedule is then run in as long as the search has waited for a gain."""
        clock, mark, demand = self._clock, self._mark, self._job.demand
        # Pieces that cannot all fit add little, once each kind is among those in play.
        pieces = min(sum(demand.values()), len(best.placements) + len(demand))
        patience = max(_LEAST_PATIENCE, _PATIENCE_PER_SQUARED_PIECE * pieces**2)
        if not self._automatic or clock is None or clock.speed > 1:
            return
        if (left := self._seconds - clock.now()) < patience:
            return
        if mark is None or best.rank > mark.rank or best.remnant > mark.remnant + _GAIN * best.rank[1]:
            self._mark, self._gained_at = best, clock.now()
        elif best.placements and clock.now() > self._gained_at + patience:
            clock.speed_up(left / patience)

    def note(self) -> str:
        if self._clock is None or self._moves is not None or self._clock.elapsed() > 0.9 * self._seconds:
            return ""
        if self._clock.speed > 1:
            return tr("It ended early, having found nothing better for a while.")
        return tr("It ended early, with nothing left to try.")
