"""What the mouse does, and the keys that canvases and lists read themselves. Each row is (what, how)."""

from nestgui.language import to_translate

ON_A_CANVAS = (
    (to_translate("Zoom"), to_translate("Wheel, or + and −")),
    (to_translate("Pan"), to_translate("Space+drag, middle button or arrows")),
    (to_translate("Fit in the view"), "F"),
)
DRAWING = (
    (to_translate("Pick a quality"), "0–9"),
    (to_translate("Add a point"), to_translate("Click")),
    (to_translate("Draw freehand"), to_translate("Drag")),
    (to_translate("Close the polygon"), to_translate("Enter, double-click or right-click")),
    (to_translate("Drop the last point"), "Backspace"),
    (to_translate("Width of the brush"), "[  ]"),
    (to_translate("Direction in steps of 15°"), to_translate("Shift+drag")),
    (to_translate("Select several"), to_translate("Shift+click, or drag a box")),
    (to_translate("Select all"), "Ctrl+A"),
    (to_translate("Move a mark or a vertex"), to_translate("Drag, or arrows (Shift: ten times as far)")),
    (to_translate("Add a vertex"), to_translate("Double-click an edge")),
    (to_translate("Remove a mark or a vertex"), "Del"),
    (to_translate("Cancel"), "Esc"),
)
_HIDES = (
    (to_translate("Add photos"), to_translate("Drop them on the window")),
    (to_translate("Accept the suggested flaw under review"), to_translate("Enter, or Y")),
    (to_translate("Dismiss the suggested flaw under review"), "Del"),
    (to_translate("Reorder hides"), to_translate("Drag in the list")),
    (to_translate("Zoom to a mark"), to_translate("Double-click or Enter in the list")),
)
_PIECES = (
    (to_translate("Import a pattern or an order"), to_translate("Drop it on the window")),
    (to_translate("Edit the selected rows"), to_translate("Type, or F2")),
    (to_translate("Select several"), to_translate("Ctrl+click or Shift+click")),
)
_NEST = (
    (to_translate("Select the next piece, or the one before"), "N, Shift+N"),
    (to_translate("Select several"), to_translate("Shift+click, or drag a box")),
    (to_translate("Select all"), "Ctrl+A"),
    (to_translate("Move a piece"), to_translate("Drag, or arrows (Shift: ten times as far)")),
    (to_translate("Turn a piece"), to_translate("Drag its knob (Shift: steps of 15°)")),
    (to_translate("Turn by 1°"), to_translate("Comma or full stop")),
    (to_translate("Put the piece down"), "Enter"),
    (to_translate("Put the piece back"), to_translate("Esc or right-click")),
    (to_translate("Move to another hide"), to_translate("Drop it on that hide in the list")),
    (to_translate("Take off the hide"), to_translate("Drop it on the tray")),
    (to_translate("Add a piece"), to_translate("Drag, double-click or Enter in the tray")),
)
_CUT = (
    (to_translate("Tick the piece off, and go on"), "Enter"),
    (to_translate("Untick a piece"), "Backspace"),
    (to_translate("Select the next piece, or the one before"), "N, Shift+N"),
    (to_translate("Move the projected outline"), to_translate("Drag, or arrows (Shift: ten times as far)")),
    (to_translate("Turn the projected outline"), to_translate("Right-drag, comma or full stop")),
    (to_translate("Choose a corner of the projector"), "Tab"),
)
_COMPARE = (
    (to_translate("Rename a run"), to_translate("Double-click, or F2")),
    (to_translate("See a layout of the sweep"), to_translate("Click its point, or Enter on its row")),
)
ON_PAGES = {"hides": _HIDES, "pieces": _PIECES, "nest": _NEST, "cut": _CUT, "compare": _COMPARE}
