"""The open job and its history."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from nestgui.model import Job


class Document(QObject):
    """Jobs are immutable, so an undo step is just the job before and the job after."""

    changed = Signal()
    replaced = Signal()  # another job was opened; comes before `changed`
    saved = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.job = Job()
        self.path: Path | None = None  # of its .nest file
        self.history = QUndoStack(self)

    @property
    def modified(self) -> bool:
        return not self.history.isClean()

    def edit(self, description: str, job: Job) -> None:
        """Make `job` the open job, as one undo step."""
        if job != self.job:
            self.history.push(_Edit(self, description, job))

    def replace(self, job: Job, path: Path | None = None, *, modified: bool = False) -> None:
        self.job, self.path = job, path
        self.history.clear()
        if modified:
            self.history.resetClean()
        self.replaced.emit()
        self.changed.emit()

    def mark_saved(self, job: Job, path: Path) -> None:
        self.path = path
        # A run may have ended while the file was being written.
        if job is self.job:
            self.history.setClean()
        else:
            self.history.resetClean()
        self.saved.emit()


class _Edit(QUndoCommand):
    def __init__(self, document: Document, description: str, job: Job) -> None:
        super().__init__(description)
        self._document, self._before, self._after = document, document.job, job

    def redo(self) -> None:
        self._show(self._after)

    def undo(self) -> None:
        self._show(self._before)

    def _show(self, job: Job) -> None:
        self._document.job = job
        self._document.changed.emit()
