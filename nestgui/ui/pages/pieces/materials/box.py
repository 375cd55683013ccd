"""Choose a material that the job has, or type a new one."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QCompleter,
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from nestgui.language import tr
from nestgui.ui.canvas.materials import material_icon
from nestgui.ui.widgets.controls import plain_label

_LONGEST_NAME = 80


class MaterialBox(QComboBox):
    chosen = Signal(str)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.field = QLineEdit(maxLength=_LONGEST_NAME)
        self.setLineEdit(self.field)
        self.setInsertPolicy(self.InsertPolicy.NoInsert)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(8)
        self.setAccessibleName(tr("Material"))
        if completer := self.completer():  # Inline, it would turn a new `Black` into `Black nappa`.
            completer.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
            completer.setFilterMode(Qt.MatchFlag.MatchContains)
        self.activated.connect(lambda: self.chosen.emit(self.material))
        self.field.editingFinished.connect(self._typed)

    @property
    def material(self) -> str:
        text = self.currentText().strip()
        return "" if text.casefold() == tr("Any hide").casefold() else text

    def show_material(self, materials: Sequence[str], material: str | None, *, or_any: bool = True) -> None:
        """None is for pieces that differ."""
        with QSignalBlocker(self):
            self.clear()
            for name in [""] * or_any + [*materials]:
                self.addItem(material_icon(name), name or tr("Any hide"), name)
            self.setCurrentIndex(-1 if material is None else self.findData(material))
        self.field.setPlaceholderText(tr("various") if material is None else "")
        self.field.setCursorPosition(0)

    def _typed(self) -> None:
        if self.field.isModified():
            self.field.setModified(False)
            self.chosen.emit(self.material)


class MaterialDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, question: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.box, buttons = MaterialBox(), QDialogButtonBox()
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
