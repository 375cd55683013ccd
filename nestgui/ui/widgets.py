"""Small controls that every page uses."""

from collections.abc import Callable

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence, QValidator
from PySide6.QtWidgets import QDoubleSpinBox, QFormLayout, QLabel, QSizePolicy, QToolButton, QWidget

from nestgui.ui.icons import icon
from nestgui.ui.units import Units

Shortcut = str | QKeySequence.StandardKey


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    """A label that never reads its text as HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    return label


def heading(text: str) -> QLabel:
    label = plain_label(text)
    font = label.font()
    font.setBold(True)
    label.setFont(font)
    label.setContentsMargins(0, 6, 0, 0)
    return label


def form() -> QFormLayout:
    layout = QFormLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setVerticalSpacing(4)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return layout


def make_action(
    owner: QWidget,
    text: str,
    trigger: Callable[[], object],
    shortcut: Shortcut = "",
    icon_name: str = "",
    tip: str = "",
) -> QAction:
    """An action whose shortcut works while `owner` is visible, and is named in its tooltip."""
    action = QAction(text, owner)
    action.setShortcut(QKeySequence(shortcut))
    if icon_name:
        action.setIcon(icon(icon_name))
    keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    action.setToolTip((tip or action.iconText()) + (f" ({keys})" if keys else ""))
    action.triggered.connect(lambda: trigger())
    owner.addAction(action)
    return action


def action_button(action: QAction, *, text: bool = True) -> QToolButton:
    button = QToolButton()
    button.setDefaultAction(action)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    if text:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button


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
