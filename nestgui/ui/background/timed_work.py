"""What a run, a comparison and a sweep have in common."""

import threading
from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from nestgui.language import tr
from nestgui.ui.background.garbage_collection import put_off_full_collections
from nestgui.ui.background.tasks import Task, error_text
from nestgui.ui.widgets import messages
from nestgui.ui.workspace import Workspace

_REDRAW_MILLISECONDS = 1000  # Drawing more often would take time from the runs that are being timed.


class TimedWork(QObject):
    """A task that starts only while the window nests nothing else, which would skew its times."""

    changed = Signal()

    def __init__(self, workspace: Workspace, page: QWidget) -> None:
        super().__init__(page)
        self.workspace, self.page = workspace, page
        self._task: Task | None = None
        self._redraw = QTimer(self, interval=_REDRAW_MILLISECONDS, singleShot=True)
        self._redraw.timeout.connect(self.changed)

    @property
    def running(self) -> bool:
        return self._task is not None

    def stop(self) -> None:
        if self._task is not None:
            self._task.stop()

    def abandon(self) -> None:
        if self._task is not None:
            self._task.abandon()
        self._task = None

    def take(self, items: list[Any]) -> bool:
        """Given what the work yields. Returns whether that must show at once."""
        raise NotImplementedError

    def finish(self) -> None:
        """Called once the work has ended, unless it was abandoned."""

    def may_start(self) -> bool:
        if busy := any(other.running for other in self.page.window().findChildren(TimedWork)):
            note = tr("Runs that share the cores would not be timed fairly. Let it end, or stop it.")
            messages.show_notes(self.page, tr("Another run is in progress."), [note])
        return not busy

    def begin(self, work: Callable[[threading.Event], Iterable[Any]]) -> None:
        task = self._task = self.workspace.tasks.stream(work)
        put_off_full_collections(task)
        task.delivered.connect(self._delivered)
        task.failed.connect(self._failed)
        task.ended.connect(lambda: self._end(task))
        self.changed.emit()

    def _delivered(self, items: list[Any]) -> None:
        if self.take(items):
            self._redraw.stop()
            self.changed.emit()
        elif not self._redraw.isActive():
            self._redraw.start()

    def _failed(self, error: Exception) -> None:
        messages.show_error(self.page, tr("Nesting failed."), error_text(error))

    def _end(self, task: Task) -> None:
        if task is self._task:
            self._task = None
            self._redraw.stop()
            self.finish()
            self.changed.emit()
