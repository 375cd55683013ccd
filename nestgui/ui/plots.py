"""Plots in the window's colours."""

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QPalette


class Plot(pg.PlotWidget):
    """A plot to read, not to pan or zoom."""

    def __init__(self, title: str) -> None:
        super().__init__(enableMenu=False)
        self._title = title
        self.plotItem.hideButtons()
        self.plotItem.setMouseEnabled(False, False)
        self.plotItem.showGrid(y=True, alpha=0.2)
        self.plotItem.layout.setContentsMargins(4, 0, 10, 2)
        self.setAntialiasing(True)
        self.setAcceptDrops(False)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.recolour()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and "_title" in vars(self):
            self.recolour()

    def recolour(self) -> None:
        text = self.palette().color(QPalette.ColorRole.Text)
        self.setBackground(self.palette().color(QPalette.ColorRole.Base))
        self.plotItem.setTitle(self._title, color=text, size="9pt")
        for side in ("left", "bottom"):
            self.plotItem.getAxis(side).setPen(text)
            self.plotItem.getAxis(side).setTextPen(text)
