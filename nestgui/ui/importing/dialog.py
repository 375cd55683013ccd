"""What every preview has: something to look at, notes, and a button that imports."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from nestgui.language import tr
from nestgui.model import Job
from nestgui.ui.widgets.controls import embolden, plain_label
from nestgui.ui.widgets.dialogs import Dialog
from nestgui.ui.workspace import Workspace

_NOTE_LINES = 5


class ImportDialog(Dialog):
    page = "pieces"  # where the result is seen

    def __init__(self, parent: QWidget, workspace: Workspace, title: str, path: Path) -> None:
        super().__init__(parent, f"{title} – {path.name}", tr("Import"))
        self.workspace, self.path = workspace, path
        self.headline = plain_label(wrap=True)
        embolden(self.headline)
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notes.setAccessibleName(tr("Notes"))
        self.notes.hide()
        self.import_button = self.ok_button

    def added_to(self, job: Job) -> Job:
        """The job with what the user has chosen. Raises NestError."""
        raise NotImplementedError

    def arrange(self, body: QWidget, width: int, height: int) -> None:
        self.fill(self.headline, body, self.notes, stretch=body)
        room = self.screen().availableGeometry()
        self.resize(min(width, room.width() - 40), min(height, room.height() - 70))

    def show_notes(self, notes: Sequence[str]) -> None:
        self.notes.setPlainText("\n".join(notes))
        lines = min(len(notes) + 2, _NOTE_LINES)
        self.notes.setFixedHeight(self.notes.fontMetrics().lineSpacing() * lines + 12)
        self.notes.setVisible(bool(notes))
