"""The controls that say how a drawing is read."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from nestgui.formats.patterns.drawing import Drawing, Layer, UnitSource
from nestgui.formats.patterns.interpreting.choices import GAP, Choices, Inner, Meaning
from nestgui.language import to_translate, tr
from nestgui.ui.units import Units
from nestgui.ui.widgets.controls import narrow_combo, plain_label
from nestgui.ui.widgets.layouts import form
from nestgui.ui.widgets.number_boxes import LengthBox
from nestgui.ui.widgets.text import as_tooltip

_UNITS = {
    "mm": to_translate("Millimetres"),
    "cm": to_translate("Centimetres"),
    "in": to_translate("Inches"),
    "px": to_translate("Pixels, 96 to the inch"),
    "pt": to_translate("Points, 72 to the inch"),
}
_INNER = {
    Inner.AUTOMATIC: to_translate("Judged one by one"),
    Inner.CUT_OUTS: to_translate("Cut-outs"),
    Inner.MARKS: to_translate("Marks"),
    Inner.PIECES: to_translate("Pieces in a frame"),
}
_LAYERS_LISTED = 300  # Each has a combo box, and thousands of those would stall the window.


class ReadingPanel(QWidget):
    changed = Signal()

    def __init__(
        self, drawing: Drawing, units: Units, meanings: Sequence[tuple[Meaning, str]], *, pieces: bool
    ) -> None:
        """`meanings` are those that a layer may have, each with its name."""
        super().__init__()
        self._offered = meanings
        self._chosen: dict[Layer, Meaning] = {}
        self.role_boxes: dict[Layer, QComboBox] = {}
        self.unit, self.inner = narrow_combo(), narrow_combo()
        self.unit.setToolTip(tr("The file does not state its unit, so check the sizes in the list."))
        self.gap = LengthBox(units, 100.0, GAP)
        self.gap.setToolTip(tr("Line ends this near each other are joined. Wider gaps are ringed in red."))
        self.divide = QCheckBox(tr("Lines across a piece cut it apart"))
        self.divide.setToolTip(tr("For loose lines where neighbouring pieces share an edge"))
        self.inner.setToolTip(tr("What a closed line inside an outline is"))
        self.layers = QTreeWidget()
        self.layers.setRootIsDecorated(False)
        self.layers.setAccessibleName(tr("Layers"))
        self.layers.setHeaderLabels([tr("Layer"), tr("Read as")])
        self.layers.setSelectionMode(QTreeWidget.SelectionMode.NoSelection)
        self.layers.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for inner, text in _INNER.items():
            self.inner.addItem(tr(text), inner.value)
        self.fields = form()
        self._add_unit(drawing)
        self.fields.addRow(tr("Close gaps up to"), self.gap)
        if pieces and not drawing.aama:
            self.fields.addRow(tr("Inner shapes"), self.inner)
            self.fields.addRow(self.divide)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self.fields)
        layout.addWidget(self.layers, 1)
        for signal in (self.unit.activated, self.inner.activated, self.gap.edited, self.divide.toggled):
            signal.connect(self.changed)

    @property
    def choices(self) -> Choices:
        return Choices(
            dict(self._chosen), self.gap.millimetres, Inner(self.inner.currentData()), self.divide.isChecked()
        )

    def show_layers(self, meanings: Mapping[Layer, Meaning]) -> None:
        """Only the first time: after that they are the user's."""
        if self.role_boxes:
            return
        order = sorted(
            meanings, key=lambda layer: layer.name.zfill(8) if layer.name.isdigit() else layer.name
        )
        for layer in order[:_LAYERS_LISTED]:
            item, combo = QTreeWidgetItem(self.layers, [layer.label]), narrow_combo(6)
            item.setToolTip(0, as_tooltip(layer.label))
            combo.setAccessibleName(layer.label)
            combo.setToolTip(tr("What the lines of this layer are"))
            combo.setMaxVisibleItems(25)
            for meaning, text in self._offered:
                combo.addItem(text, meaning if isinstance(meaning, int) else meaning.value)
            combo.setCurrentIndex([meaning for meaning, _ in self._offered].index(meanings[layer]))
            combo.view().setMinimumWidth(combo.view().sizeHintForColumn(0) + 24)
            combo.activated.connect(partial(self._choose, layer))
            self.layers.setItemWidget(item, 1, combo)
            self.role_boxes[layer] = combo

    def _choose(self, layer: Layer, position: int) -> None:
        self._chosen[layer] = self._offered[position][0]
        self.changed.emit()

    def _add_unit(self, drawing: Drawing) -> None:
        if drawing.unit_source is UnitSource.FILE:
            self.fields.addRow(tr("Unit"), plain_label(tr("{unit}, from the file").format(unit=drawing.unit)))
            return
        assumed = drawing.unit_source is UnitSource.PRODUCER
        self.unit.addItem(tr("{unit}, assumed").format(unit=drawing.unit) if assumed else tr("Choose…"), None)
        for unit, text in _UNITS.items():
            self.unit.addItem(tr(text), unit)
        self.fields.addRow(tr("Unit"), self.unit)
