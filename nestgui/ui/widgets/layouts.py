"""Ways to put widgets together."""

from PySide6.QtCore import QByteArray, QSettings, Qt
from PySide6.QtWidgets import QBoxLayout, QFormLayout, QHBoxLayout, QLayout, QSplitter, QVBoxLayout, QWidget

Part = QWidget | QLayout | None  # None is a spring.


def form() -> QFormLayout:
    layout = QFormLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setVerticalSpacing(4)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return layout


def splitter(
    name: str, parts: dict[QWidget, int], orientation: Qt.Orientation = Qt.Orientation.Horizontal
) -> QSplitter:
    """Each part with its size to begin with. Sizes that the user sets are remembered under `name`."""
    widget, key = QSplitter(orientation, childrenCollapsible=False), f"window/{name}"
    for part in parts:
        widget.addWidget(part)
    widget.setSizes(list(parts.values()))
    if isinstance(state := QSettings().value(key), QByteArray):
        widget.restoreState(state)
    widget.splitterMoved.connect(lambda: QSettings().setValue(key, widget.saveState()))
    return widget


def column(
    *parts: Part,
    stretch: QWidget | None = None,
    margin: int = 0,
    spacing: int = 4,
    into: QWidget | None = None,
) -> QWidget:
    """Parts one below the other, in a new widget or `into` one. `stretch` takes the spare room."""
    return _box(QVBoxLayout(), parts, stretch, margin, spacing, into or QWidget())


def row(
    *parts: Part,
    stretch: QWidget | None = None,
    margin: int = 0,
    spacing: int = 4,
    into: QWidget | None = None,
) -> QWidget:
    return _box(QHBoxLayout(), parts, stretch, margin, spacing, into or QWidget())


def _box(
    layout: QBoxLayout,
    parts: tuple[Part, ...],
    stretch: QWidget | None,
    margin: int,
    spacing: int,
    widget: QWidget,
) -> QWidget:
    layout.setContentsMargins(margin, 0, margin, 0)
    layout.setSpacing(spacing)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part, int(part is stretch))
    widget.setLayout(layout)
    return widget
