"""How a method learns that it must end."""

import time
from collections.abc import Callable
from typing import Protocol


class StopSignal(Protocol):
    """A `threading.Event` is one."""

    def is_set(self) -> bool: ...


class Deadline:
    """A signal that is set once `seconds` have passed, or when any of the others is."""

    def __init__(self, seconds: float | None, *others: StopSignal) -> None:
        self._end = None if seconds is None else time.monotonic() + seconds
        self._others = others

    def is_set(self) -> bool:
        late = self._end is not None and time.monotonic() >= self._end
        return late or any(other.is_set() for other in self._others)


class When:
    """A signal that is set while a condition holds."""

    def __init__(self, condition: Callable[[], bool]) -> None:
        self._condition = condition

    def is_set(self) -> bool:
        return self._condition()
