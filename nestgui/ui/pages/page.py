"""What every page has: a list on the left, a canvas, and properties on the right."""

from pathlib import Path
from typing import ClassVar

from PySide6.QtCore import QByteArray, QSettings, Qt, Signal
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLayout, QScrollArea, QSplitter, QVBoxLayout, QWidget

from nestgui.ui.workspace import Workspace


class Page(QWidget):
    name: ClassVar[str]  # also that of its icon
    title: ClassVar[str]
    extensions: ClassVar[tuple[str, ...]] = ()  # of the dropped files that it takes

    hint_changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace, self.document = workspace, workspace.document
        self.hint = ""
        self.document.changed.connect(self._refresh_if_seen)
        workspace.units.changed.connect(self._refresh_if_seen)

    def refresh(self) -> None:
        """Show the document's job. Called only while the page is visible, and when it becomes so."""

    def file_actions(self) -> list[QAction]:
        """What the page adds to the File menu."""
        return []

    def take_files(self, paths: list[Path]) -> None: ...

    def show_hint(self, hint: str) -> None:
        self.hint = hint
        self.hint_changed.emit()

    def arrange(
        self, left: QWidget, middle: QWidget, right: QWidget, widths: tuple[int, int] = (230, 290)
    ) -> None:
        scroller = QScrollArea(widgetResizable=True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroller.setWidget(right)
        splitter = QSplitter(childrenCollapsible=False)
        for widget in (left, middle, scroller):
            splitter.addWidget(widget)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([widths[0], 600, widths[1]])
        key = f"window/{self.name}"
        if isinstance(state := QSettings().value(key), QByteArray):
            splitter.restoreState(state)
        splitter.splitterMoved.connect(lambda: QSettings().setValue(key, splitter.saveState()))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 0)
        layout.addWidget(splitter)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.refresh()

    def _refresh_if_seen(self) -> None:
        if self.isVisible():
            self.refresh()


def column(*parts: QWidget | QLayout | None, stretch: QWidget | None = None, margin: int = 0) -> QWidget:
    """Parts one below the other. `None` is a spring, and `stretch` takes the spare room."""
    return _box(QVBoxLayout(), parts, stretch, margin)


def row(*parts: QWidget | QLayout | None, stretch: QWidget | None = None, margin: int = 0) -> QWidget:
    return _box(QHBoxLayout(), parts, stretch, margin)


def _box(
    layout: QVBoxLayout | QHBoxLayout,
    parts: tuple[QWidget | QLayout | None, ...],
    stretch: QWidget | None,
    margin: int,
) -> QWidget:
    layout.setContentsMargins(margin, 0, margin, 0)
    layout.setSpacing(4)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part, int(part is stretch))
    widget = QWidget()
    widget.setLayout(layout)
    return widget
