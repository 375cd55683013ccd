"""Mark a flaw that was found late, right on the layout."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPen

from nestgui.language import tr
from nestgui.ui.canvas.tool import Tool
from nestgui.ui.drawing import Sketch, shape_tools
from nestgui.ui.drawing.board import Board
from nestgui.ui.drawing.swatches import swatch
from nestgui.ui.pages.nest.adjusting.adjuster import Adjuster
from nestgui.ui.widgets.controls import narrow_combo
from nestgui.ui.workspace import Workspace


class FlawMarking:
    """The board holds only the bare hide, so each shape drawn on it is the one new flaw."""

    def __init__(self, workspace: Workspace, adjuster: Adjuster) -> None:
        self._view = adjuster.view
        board = self._board = Board(adjuster.view.canvas)
        board.set_look(QPen(Qt.PenStyle.NoPen), None)
        board.scene.arrow.setOpacity(0)
        board.edited.connect(lambda description, sketch: adjuster.mark_flaw(description, sketch.zones[-1]))
        board.refused.connect(workspace.announced)
        board.shown.connect(self._list_qualities)
        self.tools: dict[str, Tool] = {
            "polygon": shape_tools.PolygonTool(board),
            "circle": shape_tools.CircleTool(board),
            "brush": shape_tools.BrushTool(board),
        }
        self.picker = narrow_combo(10)
        self.picker.setAccessibleName(tr("The quality of the flaw"))
        self.picker.setToolTip(tr("The quality of the flaw"))
        self.picker.activated.connect(lambda quality: setattr(board, "target", quality))

    def refresh(self, active: bool) -> None:
        hide, job = self._view.hide if active else None, self._view.job
        sketch = Sketch(hide.outline) if hide else None
        self._board.show(hide.id if hide else None, sketch, job.levels, range(job.best_quality))

    def _list_qualities(self) -> None:
        board = self._board
        self.picker.clear()
        for quality in board.qualities:
            self.picker.addItem(swatch(board.levels[quality].colour, quality), board.levels[quality].name)
        self.picker.setCurrentIndex(board.target if isinstance(board.target, int) else 0)
