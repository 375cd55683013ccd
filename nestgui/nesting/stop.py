"""How a method learns that it must end."""

import time
from typing import Protocol


class StopSignal(Protocol):
    """A `threading.Event` is one."""

    def is_set(self) -> bool: ...


class Deadline:
    """A signal that is set once `seconds` have passed, or when another signal is."""

    def __init__(self, seconds: float | None, other: StopSignal) -> None:
        self._end = None if seconds is None else time.monotonic() + seconds
        self._other = other

    def is_set(self) -> bool:
        return self._other.is_set() or (self._end is not None and time.monotonic() >= self._end)
