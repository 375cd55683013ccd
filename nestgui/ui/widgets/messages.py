"""Message boxes. Their text is never read as HTML."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from nestgui.language import tr
from nestgui.ui.widgets.text import at_most

_LINES_SHOWN = 8


def show_error(parent: QWidget, headline: str, cause: str) -> None:
    _open(_box(parent, QMessageBox.Icon.Critical, headline, [cause]))


def show_notes(parent: QWidget, headline: str, notes: Sequence[str]) -> None:
    _open(_box(parent, QMessageBox.Icon.Information, headline, notes))


def ask(parent: QWidget, question: str, detail: str, answers: Sequence[str]) -> int | None:
    """The index of the answer chosen, or None for Cancel. The first is the default."""
    box = _box(parent, QMessageBox.Icon.Question, question, [detail] if detail else [])
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.exec()
    chosen = next((index for index, button in enumerate(buttons) if button is box.clickedButton()), None)
    box.deleteLater()
    return chosen


def _box(parent: QWidget, icon: QMessageBox.Icon, headline: str, lines: Sequence[str]) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle("nestgui")
    box.setIcon(icon)
    box.setTextFormat(Qt.TextFormat.PlainText)
    if len(lines) > _LINES_SHOWN:
        box.setDetailedText("\n".join(lines))
    box.setText("\n".join([headline, "", *at_most(_LINES_SHOWN, lines)]).strip())
    return box


def _open(box: QMessageBox) -> None:
    box.setStandardButtons(QMessageBox.StandardButton.Ok)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
