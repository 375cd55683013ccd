"""What every preview has: something to look at, notes, and a button that imports."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QVBoxLayout, QWidget

from nestgui.language import tr
from nestgui.model import Job
from nestgui.ui.widgets.controls import embolden, plain_label
from nestgui.ui.workspace import Workspace

_NOTE_LINES = 5


class ImportDialog(QDialog):
    page = "pieces"  # where the result is seen

    def __init__(self, parent: QWidget, workspace: Workspace, title: str, path: Path) -> None:
        super().__init__(parent)
        self.workspace, self.path = workspace, path
        self.setWindowTitle(f"{title} – {path.name}".replace("[*]", "[*][*]"))
        self.headline = plain_label(wrap=True)
        embolden(self.headline)
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notes.setAccessibleName(tr("Notes"))
        self.notes.hide()
        self.buttons = QDialogButtonBox()
        self.import_button = self.buttons.addButton(tr("Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.cancel_button = self.buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def added_to(self, job: Job) -> Job:
        """The job with what the user has chosen. Raises NestError."""
        raise NotImplementedError

    def arrange(self, body: QWidget, width: int, height: int) -> None:
        layout = QVBoxLayout(self)
        for part in (self.headline, body, self.notes, self.buttons):
            layout.addWidget(part, int(part is body))
        self.import_button.setDefault(True)
        room = self.screen().availableGeometry()
        self.resize(min(width, room.width() - 40), min(height, room.height() - 70))

    def show_notes(self, notes: Sequence[str]) -> None:
        self.notes.setPlainText("\n".join(notes))
        lines = min(len(notes) + 2, _NOTE_LINES)
        self.notes.setFixedHeight(self.notes.fontMetrics().lineSpacing() * lines + 12)
        self.notes.setVisible(bool(notes))
