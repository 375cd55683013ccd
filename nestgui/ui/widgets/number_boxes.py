"""Fields for numbers that need not be whole."""

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtGui import QValidator
from PySide6.QtWidgets import QDoubleSpinBox, QSizePolicy

from nestgui.ui.units import Units


class NumberBox(QDoubleSpinBox):
    """Takes a decimal point or comma in any language, and reports a value once it is whole."""

    def __init__(self, minimum: float, maximum: float, decimals: int, suffix: str = "") -> None:
        super().__init__()
        self.setDecimals(decimals)
        self.setRange(minimum, maximum)
        self.setSuffix(suffix)
        self.setKeyboardTracking(False)
        # Its natural width follows its maximum, which would push a side panel wide.
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(90)

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        point = self.locale().decimalPoint()
        digits = text.removesuffix(self.suffix())
        text = digits.replace(",", point).replace(".", point) + text[len(digits) :]
        return super().validate(text, position)

    def show_value(self, value: float) -> None:
        """Set the value without reporting it as an edit."""
        with QSignalBlocker(self):
            self.setValue(value)


class LengthBox(NumberBox):
    """A length, typed in the user's unit and held in millimetres."""

    edited = Signal(float)

    def __init__(self, units: Units, maximum: float = 100_000.0, millimetres: float = 0.0) -> None:
        super().__init__(0, maximum, 2)
        self._units, self._maximum, self.millimetres = units, maximum, millimetres
        self._show()
        units.changed.connect(self._show)
        self.valueChanged.connect(self._typed)

    def show_length(self, millimetres: float) -> None:
        self.millimetres = millimetres
        self._show()

    def _show(self) -> None:
        size = self._units.millimetres_per_length
        with QSignalBlocker(self):
            self.setDecimals(2 if size == 1 else 3)
            self.setSingleStep(1 if size == 1 else 0.05)
            self.setMaximum(self._maximum / size)
            self.setSuffix(f" {self._units.length_unit}")
            self.setValue(self.millimetres / size)

    def _typed(self, value: float) -> None:
        self.millimetres = value * self._units.millimetres_per_length
        self.edited.emit(self.millimetres)
