"""Small controls that every page uses."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QColor, QKeySequence, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QComboBox, QLabel, QProgressBar, QSizePolicy, QToolButton, QWidget

from nestgui.ui.widgets.icons import icon
from nestgui.ui.widgets.text import as_tooltip

Shortcut = str | QKeySequence.StandardKey


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    """A label that never reads its text as HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    return label


def embolden(widget: QWidget) -> None:
    font = widget.font()
    font.setBold(True)
    widget.setFont(font)


def heading(text: str) -> QLabel:
    label = plain_label(text)
    embolden(label)
    label.setContentsMargins(0, 6, 0, 0)
    return label


def warning_banner() -> QLabel:
    """Its tint lets the window's colour through, so it serves both themes."""
    label = plain_label(wrap=True)
    palette = QPalette()
    palette.setColor(QPalette.ColorRole.Window, QColor(232, 137, 28, 70))
    label.setPalette(palette)
    label.setAutoFillBackground(True)
    label.setMargin(5)
    return label


class StatusLine(QLabel):
    """One line that takes what room there is. If it is cut short, its tooltip has it all."""

    def __init__(self, indent: int = 0, *, bold: bool = False) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, indent=indent)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        if bold:
            embolden(self)

    def setText(self, text: str) -> None:
        super().setText(text)
        self.setToolTip(as_tooltip(text) if text else "")

    def paintEvent(self, event: QPaintEvent) -> None:
        room = self.rect().adjusted(self.indent(), 0, 0, 0)
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, room.width())
        with QPainter(self) as painter:
            painter.drawText(room, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine, text)


def narrow_combo(letters: int = 10) -> QComboBox:
    """One whose longest choice does not set its width."""
    combo = QComboBox()
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(letters)
    return combo


def show_choices_whole(combo: QComboBox) -> None:
    """In its list, however narrow the box is."""
    combo.view().setMinimumWidth(combo.view().sizeHintForColumn(0) + 24)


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


def removing_action(view: QWidget, text: str, trigger: Callable[[], object]) -> QAction:
    """Del, while that list has the focus."""
    action = make_action(view, text, trigger, "Del", "remove")
    action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    return action


def action_button(action: QAction, *, text: bool = True) -> QToolButton:
    button = QToolButton()
    button.setDefaultAction(action)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    if text:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button


def canvas_button(action: QAction, *, checkable: bool) -> QToolButton:
    """One of the flat buttons above a canvas."""
    action.setCheckable(checkable)
    button = action_button(action, text=False)
    button.setIconSize(QSize(20, 20))
    button.setAutoRaise(True)
    return button


def progress_bar() -> QProgressBar:
    """A short one, counted in thousandths."""
    bar = QProgressBar(textVisible=False, maximum=1000)
    bar.setFixedWidth(120)
    return bar
