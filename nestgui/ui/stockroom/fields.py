"""Fields for the material, the price and the date of one hide or several."""

from collections.abc import Collection, Sequence
from datetime import date

from PySide6.QtCore import QRegularExpression, QSignalBlocker, Signal
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QComboBox, QDateEdit, QLineEdit

from nestgui.language import tr
from nestgui.ui.canvas.materials import material_icon
from nestgui.workflows.materials import spelled_as


class MaterialBox(QComboBox):
    """Offers the materials that are known, and takes a new name."""

    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.field = QLineEdit()
        self.setLineEdit(self.field)
        self.setCompleter(None)  # type: ignore[arg-type]  # It would make `Black nappa` of a new `Black`.
        self.setInsertPolicy(self.InsertPolicy.NoInsert)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(10)
        self.setToolTip(tr("Article, colour and thickness as one name. Choose one, or type a new one."))
        self.activated.connect(self._report)
        self.field.editingFinished.connect(lambda: self._report() if self.field.isModified() else None)

    @property
    def material(self) -> str:
        return spelled_as([self.itemText(index) for index in range(self.count())], self.currentText())

    def show_materials(self, own: Collection[str], known: Sequence[str]) -> None:
        with QSignalBlocker(self):
            self.clear()
            for name in ("", *known):
                self.addItem(material_icon(name), name)
            self.setCurrentIndex(self.findText(next(iter(own))) if len(own) == 1 else -1)
        self.field.setPlaceholderText(tr("various") if len(own) > 1 else tr("no material"))
        self.field.setCursorPosition(0)

    def _report(self) -> None:
        self.field.setModified(False)
        self.chosen.emit(self.material)


class PriceBox(QLineEdit):
    """Empty means no price of its own, which is not the same as a price of 0."""

    edited = Signal(object)  # a float or None

    def __init__(self) -> None:
        super().__init__()
        # Three decimals are refused, so that 1,200 is never taken for 1.2.
        self.setValidator(QRegularExpressionValidator(QRegularExpression(r"[0-9]{0,9}([.,][0-9]{0,2})?")))
        self.setToolTip(tr("What each of these hides cost. Without a price, a hide goes by its area."))
        self.editingFinished.connect(self._report)

    @property
    def price(self) -> float | None:
        return float(self.text().replace(",", ".")) if self.text().strip(".,") else None

    def show_prices(self, own: Collection[float | None]) -> None:
        price = next(iter(own)) if len(own) == 1 else None
        self.setText("" if price is None else f"{price:.2f}".replace(".", self.locale().decimalPoint()))
        self.setPlaceholderText(tr("various") if len(own) > 1 else tr("by area"))

    def _report(self) -> None:
        if self.isModified():
            self.setModified(False)
            self.edited.emit(self.price)


class DateBox(QDateEdit):
    def __init__(self) -> None:
        super().__init__()
        self.setCalendarPopup(True)
        self.setDisplayFormat("yyyy-MM-dd")  # as on labels and in reports
        self.setKeyboardTracking(False)
        self.setSpecialValueText(" ")  # The earliest date stands for none.

    @property
    def day(self) -> date:
        self.interpretText()
        return date(self.date().year(), self.date().month(), self.date().day())
