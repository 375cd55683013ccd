"""A board with its tools."""

from nestgui.language import tr
from nestgui.ui.canvas.canvas import Canvas
from nestgui.ui.canvas.tool import Tool
from nestgui.ui.drawing import shape_tools
from nestgui.ui.drawing.board import Board
from nestgui.ui.drawing.select_tool import SelectTool
from nestgui.ui.drawing.sketch import Target


class Drawing(Board):
    def __init__(self, canvas: Canvas, direction_name: str) -> None:
        super().__init__(canvas)
        self.direction_name = direction_name
        self.tools: dict[str, Tool] = {
            "select": SelectTool(self),
            "polygon": shape_tools.PolygonTool(self),
            "freehand": shape_tools.FreehandTool(self),
            "circle": shape_tools.CircleTool(self),
            "rectangle": shape_tools.RectangleTool(self),
            "brush": shape_tools.BrushTool(self),
            "direction": shape_tools.DirectionTool(self, direction_name),
        }
        self.tool_name = "select"
        canvas.set_tool(self.tools["select"])

    def choose_tool(self, name: str) -> None:
        """Also takes the canvas back from a tool of the page's own."""
        self.tool_name = name
        self.canvas.set_tool(self.tools[name])
        self.select(self.selection if name == "select" else ())
        self.choice_changed.emit()

    def choose_target(self, target: Target) -> None:
        """Say what the next shape becomes. A quality also goes to the zones that are selected."""
        if isinstance(target, int) and target not in self.qualities:
            return
        self.target = target
        if isinstance(target, int) and self.movable:
            self.commit(tr("Change the quality"), lambda sketch: sketch.with_quality(self.selection, target))
        elif not isinstance(target, int) and self.tool_name in ("select", "direction"):
            self.choose_tool("freehand")
        self.choice_changed.emit()
