"""Background work of which only the newest answer matters."""

import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from nestgui.ui.background.tasks import Task, Tasks, error_text


class NewestRequest(QObject):
    """Works on one question at a time. Those that newer ones have overtaken are never answered."""

    answered = Signal()

    def __init__(self, tasks: Tasks, owner: QWidget) -> None:
        super().__init__(owner)
        self._tasks, self._owner = tasks, owner
        self._question: object = None
        self._waiting: Callable[[threading.Event], object] | None = None
        self._task: Task | None = None
        self.answer: Any = None  # to the newest question, once there is one
        self.failure = ""

    @property
    def pending(self) -> bool:
        return self._question is not None and self.answer is None and not self.failure

    def ask(self, question: object, work: Callable[[threading.Event], object]) -> None:
        """`work` is done only if `question` differs from the last one."""
        if question != self._question:
            self.forget()
            self._question, self._waiting = question, work
            if self._task is None:
                self._start()

    def forget(self) -> None:
        self._question, self._waiting, self.answer, self.failure = None, None, None, ""
        if self._task is not None:
            self._task.abandon()

    def _start(self) -> None:
        work, self._waiting, self._task = self._waiting, None, None
        if not self._owner.window().isVisible():  # No thread may start once the window has closed.
            self._question = None
        elif work is not None:
            self._task = self._tasks.call(work, self._take)
            self._task.failed.connect(self._fail)
            self._task.ended.connect(self._start)

    def _take(self, answer: object) -> None:
        self.answer = answer
        self.answered.emit()

    def _fail(self, error: Exception) -> None:
        self.failure = error_text(error)
        self.answered.emit()
