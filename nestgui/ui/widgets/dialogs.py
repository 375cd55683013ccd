"""A dialog with its buttons at the foot."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPushButton, QVBoxLayout, QWidget

from nestgui.language import tr

_Role = QDialogButtonBox.ButtonRole


class DialogButtons(QDialogButtonBox):
    """One that accepts the dialog, or calls `act` in its place, and Cancel. Without `text`, only Close."""

    def __init__(self, dialog: QDialog, text: str, act: Callable[[], object] | None = None) -> None:
        super().__init__()
        self.cancel = self.addButton(tr("Cancel") if text else tr("Close"), _Role.RejectRole)
        self.confirm = self.addButton(text, _Role.AcceptRole) if text else self.cancel
        self.accepted.connect(act or dialog.accept)
        self.rejected.connect(dialog.reject)


class Dialog(QDialog):
    def __init__(self, parent: QWidget, title: str, accept: str = "") -> None:
        """`accept` names the button that accepts. Without one the dialog can only be closed."""
        super().__init__(parent)
        self.setWindowTitle(title.replace("[*]", "[*][*]"))  # Qt would take it for its sign of changes.
        self.buttons = DialogButtons(self, accept)
        self.ok_button, self.cancel_button = self.buttons.confirm, self.buttons.cancel

    def new_button(self, text: str, role: QDialogButtonBox.ButtonRole = _Role.ResetRole) -> QPushButton:
        """It stands apart from the others, unless it is given another role."""
        return self.buttons.addButton(text, role)

    def fill(self, *parts: QWidget, stretch: QWidget | None = None) -> None:
        layout = QVBoxLayout(self)
        for part in (*parts, self.buttons):
            layout.addWidget(part, int(part is stretch))
        self.ok_button.setDefault(True)
