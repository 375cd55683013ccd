"""Ask for a material."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from nestgui.language import tr
from nestgui.ui.widgets.controls import plain_label
from nestgui.ui.widgets.material_box import MaterialBox


class MaterialDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, question: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.box, buttons = MaterialBox(tr("Any hide")), QDialogButtonBox()
        self.ok_button = buttons.addButton(tr("OK"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        advice = tr("Choose one, or type a new one: article, colour and thickness, as one name.")
        layout = QVBoxLayout(self)
        for part in (plain_label(f"{question} {advice}", wrap=True), self.box, buttons):
            layout.addWidget(part)
        self.setMinimumWidth(400)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.box.editTextChanged.connect(self._enable)

    def ask(self) -> str | None:
        """None if it is cancelled."""
        self._enable()
        self.box.field.selectAll()
        material = self.box.material if self.exec() else None
        self.deleteLater()
        return material

    def _enable(self) -> None:
        self.ok_button.setEnabled(bool(self.box.currentText().strip()))
