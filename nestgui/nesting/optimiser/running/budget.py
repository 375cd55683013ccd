"""How much of a run is spent, by the clock or by a count of moves."""

import time
from dataclasses import dataclass

from nestgui.nesting.stop import StopSignal


class Clock:
    """Seconds since it was made. It can be sped up, so that a schedule which is cut short still cools."""

    def __init__(self) -> None:
        self._made = self._zero = time.monotonic()
        self.speed = 1.0

    def elapsed(self) -> float:
        """In true seconds."""
        return time.monotonic() - self._made

    def now(self) -> float:
        return (time.monotonic() - self._zero) * self.speed

    def speed_up(self, factor: float) -> None:
        now, self.speed = self.now(), self.speed * factor
        self._zero = time.monotonic() - now / self.speed


class Budget:
    """With a count of moves nothing depends on the clock, so the run can be repeated."""

    def __init__(self, seconds: float, moves: int | None, stop: StopSignal, clock: Clock) -> None:
        self.moves, self.stop, self._clock = moves, stop, clock
        self.moves_made = 0
        self._start, self._seconds = clock.now(), seconds

    @property
    def spent(self) -> float:
        """From 0 to 1."""
        if self.stop.is_set():
            return 1.0
        used, whole = (
            (self._clock.now() - self._start, self._seconds)
            if self.moves is None
            else (self.moves_made, self.moves)
        )
        return min(1.0, used / whole) if whole > 0 else 1.0

    def part(self, share_of_time: float, share_of_moves: float) -> "Budget":
        """A part of what is left. Parts that run side by side have the same time, but not the same moves."""
        seconds = share_of_time * (self._seconds - (self._clock.now() - self._start))
        moves = None if self.moves is None else round(share_of_moves * max(0, self.moves - self.moves_made))
        return Budget(seconds, moves, self.stop, self._clock)

    def share_of(self, moves: float) -> float:
        """The share of what is left that so many moves would take, at the pace so far."""
        spent = self.spent
        left = self.moves_made * (1 - spent)
        return min(1.0, moves * spent / left) if left else 1.0


@dataclass(frozen=True)
class Span:
    """A part of the budget, from now on."""

    budget: Budget
    start: float
    end: float

    @classmethod
    def of(cls, budget: Budget, share: float) -> "Span":
        spent = budget.spent
        return cls(budget, spent, min(1.0, spent + share * (1 - spent)))

    @property
    def share_left(self) -> float:
        """Of the budget that is left."""
        spent = self.budget.spent
        return 0.0 if spent >= self.end else (self.end - spent) / (1 - spent)

    def part(self, share: float) -> float:
        """This share of the whole span, or what is left of it, as a share of the budget that is left."""
        return min(self.share_left, share * (self.end - self.start) / max(1 - self.budget.spent, 1e-9))

    @property
    def progress(self) -> float:
        spent = self.budget.spent
        return 1.0 if spent >= self.end else (spent - self.start) / (self.end - self.start)
