"""A dialog with its buttons at the foot."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPushButton, QVBoxLayout, QWidget

from nestgui.language import tr

_Role = QDialogButtonBox.ButtonRole


class Dialog(QDialog):
    def __init__(self, parent: QWidget, title: str, accept: str = "") -> None:
        """`accept` names the button that accepts. Without one the dialog can only be closed."""
        super().__init__(parent)
        self.setWindowTitle(title.replace("[*]", "[*][*]"))  # Qt would take it for its sign of changes.
        self.buttons = QDialogButtonBox()
        self.cancel_button = self.new_button(tr("Cancel") if accept else tr("Close"), _Role.RejectRole)
        self.ok_button = self.new_button(accept, _Role.AcceptRole) if accept else self.cancel_button
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def new_button(self, text: str, role: QDialogButtonBox.ButtonRole = _Role.ResetRole) -> QPushButton:
        """It stands apart from the others, unless it is given another role."""
        return self.buttons.addButton(text, role)

    def fill(self, *parts: QWidget, stretch: QWidget | None = None) -> None:
        layout = QVBoxLayout(self)
        for part in (*parts, self.buttons):
            layout.addWidget(part, int(part is stretch))
        self.ok_button.setDefault(True)
