"""Tools that draw and edit an outline, its quality zones and its direction, for any owner.

A page makes one `Drawing` on its canvas, and a `DrawingBar` to put above the canvas:

    self.drawing = Drawing(canvas, tr("Grain"))     # the name of the direction arrow
    self.bar = DrawingBar(self.drawing, units)      # the tools, the quality picker and their keys
    self.marks = ShapeList(self.drawing, units)     # optional: the zones and holes, as a list
    self.drawing.edited.connect(self._store)        # (description, Sketch), once for each gesture
    self.drawing.refused.connect(workspace.announced)

    def refresh(self):
        sketch = Sketch(piece.outline, piece.zones, piece.grain)
        self.drawing.show(piece.id, sketch, job.levels)     # or show(None, None, job.levels)

    def _store(self, description, sketch):
        edited = replace(piece, outline=sketch.outline, zones=sketch.zones, grain=sketch.direction)
        self.document.edit(description, job.with_piece(edited))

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
