"""Tools that draw and edit an outline, its quality zones and its direction, for any owner.

A page makes one `Drawing` on its canvas and a `DrawingBar` above it. It gives the drawing a `Sketch` with
`show`, and stores the one that `edited` brings after each gesture.

The drawing paints the outline (see `set_look`), zones, arrow and handles, and sets the canvas's tool.
It never changes the sketch itself: an edit appears once the page shows the result. The page paints
whatever else it has, at a z value below `OUTLINE_LAYER` or above, and sets the canvas's home.

While the outline is empty, the first shape drawn becomes the outline, and it never becomes empty again.
After that a shape becomes what the picker says: a zone, an addition to the outline or a cut from it.
`choose_tool` and `choose_target` set both from code. The keys work while the canvas or the bar has
the focus; `DrawingBar.take_keys_in` adds other widgets.
"""

from nestgui.ui.drawing.bar import DrawingBar
from nestgui.ui.drawing.drawing import Drawing
from nestgui.ui.drawing.scene import OUTLINE_LAYER
from nestgui.ui.drawing.shape_list import ShapeList
from nestgui.ui.drawing.sketch import Reshape, Sketch

__all__ = ["OUTLINE_LAYER", "Drawing", "DrawingBar", "Reshape", "ShapeList", "Sketch"]
