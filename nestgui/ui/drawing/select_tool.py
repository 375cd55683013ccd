"""Select shapes, move them and edit their vertices."""

from enum import Enum, auto

import numpy as np
import shapely
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainterPath

from nestgui.geometry.shapes import extent
from nestgui.language import tr
from nestgui.model import Point
from nestgui.ui.canvas import colours
from nestgui.ui.canvas.paths import area_path, polyline
from nestgui.ui.canvas.tool import ARROWS, DRAG_PIXELS, LEFT, REACH_PIXELS, Pointer, Tool
from nestgui.ui.drawing.board import Board
from nestgui.ui.drawing.sketch import OUTLINE, ShapeKey
from nestgui.ui.drawing.vertices import Vertex, Vertices

_TINY_PIXELS = 3 * REACH_PIXELS  # On a smaller shape the handles would leave nothing to drag it by.


class _Holding(Enum):
    VERTEX = auto()
    SHAPES = auto()
    BAND = auto()


class SelectTool(Tool):
    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.board = board
        self._vertices: Vertices | None = None  # of the one shape selected
        self._vertex: Vertex | None = None
        self._holding: _Holding | None = None
        self._start: Point = (0.0, 0.0)
        self._dragged = False
        board.selection_changed.connect(self.resume)

    def hint(self) -> str:
        if self._vertex is not None:
            return tr("Drag or arrows: move the vertex · Delete: remove it · Esc: deselect")
        if self.board.selection == (OUTLINE,):
            return tr("Drag a vertex · Double-click an edge: add a vertex · Esc: deselect")
        if self.board.selection:
            return tr("Drag: move · Double-click an edge: add a vertex · 0–9: quality · Delete: remove")
        return tr("Click a mark or the outline · Shift+click or drag a box: select several")

    def resume(self) -> None:
        """Show the handles of what is selected."""
        selection = self.board.selection
        if self.board.canvas.tool is self:
            self.cancel()
            self._vertices = Vertices(self.board.sketch.shapes[selection[0]]) if len(selection) == 1 else None
            self._show_handles()

    def cancel(self) -> None:
        self._vertices = self._vertex = self._holding = None
        self.board.scene.gesture.show_path()
        self.board.scene.selection.setPos(0, 0)
        self._show_handles()

    def press(self, pointer: Pointer) -> None:
        if pointer.button != LEFT or not self.board.active:
            return
        board, adding = self.board, pointer.adding
        self._start, self._dragged = pointer.point, False
        hit = None
        if adding or self._vertex_at(pointer) is None:
            hit = self._shape_at(pointer)
            if hit is not None and adding:
                others = [key for key in board.selection if key != hit]
                board.select(others if hit in board.selection else [*others, hit])
                return
            if not adding and hit not in board.selection:
                board.select([] if hit is None else [hit])
        # A mark just selected is moved whole; the outline cannot be, so its vertex is taken at once.
        self._vertex = self._vertex_at(pointer) if hit in (None, OUTLINE) and not adding else None
        if self._vertex is not None:
            self._holding = _Holding.VERTEX
        elif hit != OUTLINE:
            self._holding = _Holding.BAND if hit is None else _Holding.SHAPES
        self._show_handles()

    def move(self, pointer: Pointer) -> None:
        if self._holding is None:
            return
        self._dragged |= pointer.pixels_from(self._start) >= DRAG_PIXELS
        scene = self.board.scene
        if not self._dragged:
            return
        scene.gesture.set_colour(colours.SELECTED)
        if self._vertices is not None and self._vertex is not None:
            self._vertices.move(self._vertex, pointer.point)
            ring, position = self._vertices.rings[self._vertex.ring], self._vertex.position
            edges = QPainterPath()
            edges.addPolygon(polyline(ring.take(range(position - 1, position + 2), axis=0, mode="wrap")))
            scene.gesture.show_path(edges)
            self._show_handles()
        elif self._holding is _Holding.SHAPES:
            scene.selection.setPos(*self._step(pointer))
            scene.handles.show_points([])
        else:
            scene.gesture.show_path(area_path(pointer.box_from(self._start)))

    def release(self, pointer: Pointer) -> None:
        if pointer.button != LEFT:
            return
        board, holding, self._holding = self.board, self._holding, None
        if holding is None or not self._dragged:
            return
        if holding is _Holding.VERTEX:
            self._commit_vertices(tr("Move a vertex"), pointer.point)
        elif holding is _Holding.SHAPES:
            self._move_shapes(*self._step(pointer))
        else:
            band = pointer.box_from(self._start)
            caught = (key for key, shape in self._shapes().items() if key != OUTLINE and band.contains(shape))
            board.select(dict.fromkeys([*board.selection, *caught]))

    def double_click(self, pointer: Pointer) -> None:
        vertices = self._vertices
        if (
            pointer.button == LEFT
            and vertices is not None
            and not vertices.nearest(pointer.point, pointer.pixel)
        ):
            vertices = Vertices(self.board.sketch.shapes[self.board.selection[0]])
            if vertex := vertices.insert(pointer.point, REACH_PIXELS * pointer.pixel):
                self._vertices = vertices
                self._commit_vertices(tr("Add a vertex"), vertices.point(vertex))
                return
        self.press(pointer)

    def key(self, event: QKeyEvent) -> bool:
        board, key, vertices, vertex = self.board, Qt.Key(event.key()), self._vertices, self._vertex
        if key == Qt.Key.Key_Escape and (board.selection or self._holding):
            board.select(board.selection if self._holding else ())
        elif key == Qt.Key.Key_A and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            board.select(key for key in self._shapes() if key != OUTLINE)
        elif key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace) and vertices and vertex:
            vertices.remove(vertex)
            self._commit_vertices(tr("Remove a vertex"))
        elif key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            board.delete_selection()
        elif key in ARROWS and (vertex or board.movable):
            pixels = 10 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1
            self._nudge(*(direction * pixels * board.canvas.pixel for direction in ARROWS[key]))
        else:
            return False
        return True

    def _nudge(self, x: float, y: float) -> None:
        if self._vertices is None or self._vertex is None:
            self._move_shapes(x, y)
            return
        from_x, from_y = self._vertices.point(self._vertex)
        self._vertices.move(self._vertex, (from_x + x, from_y + y))
        self._commit_vertices(tr("Move a vertex"), (from_x + x, from_y + y))

    def _move_shapes(self, x: float, y: float) -> None:
        self.board.commit(tr("Move marks"), lambda sketch: sketch.moved(self.board.movable, x, y))

    def _commit_vertices(self, description: str, keep: Point | None = None) -> None:
        if self._vertices is None:
            return
        key = self.board.selection[0]
        shape = self._vertices.shape(generous=key != OUTLINE)
        self.board.commit(description, lambda sketch: sketch.with_shapes({key: shape}))
        if self._vertices is not None and keep is not None:
            self._vertex = self._vertices.nearest(keep, self.board.canvas.pixel)
            self._show_handles()

    def _shapes(self) -> dict[ShapeKey, shapely.Polygon | shapely.MultiPolygon]:
        return self.board.sketch.shapes if self.board.overlay_shown else {}

    def _vertex_at(self, pointer: Pointer) -> Vertex | None:
        if self._vertices is None:
            return None
        if extent(self.board.sketch.shapes[self.board.selection[0]]) < _TINY_PIXELS * pointer.pixel:
            return None
        return self._vertices.nearest(pointer.point, REACH_PIXELS * pointer.pixel)

    def _shape_at(self, pointer: Pointer) -> ShapeKey | None:
        """The nearest edge within reach, else the smallest shape under the pointer."""
        shapes, point = self._shapes(), shapely.Point(pointer.point)
        keys, areas = list(shapes), np.array(list(shapes.values()), dtype=object)
        distances = np.nan_to_num(shapely.distance(shapely.boundary(areas), point), nan=np.inf)
        if len(keys) and distances.min() <= REACH_PIXELS * pointer.pixel:
            return keys[int(distances.argmin())]
        under = (key for key, hit in zip(keys, shapely.contains(areas, point), strict=True) if hit)
        return min((key for key in under if key != OUTLINE), key=lambda key: shapes[key].area, default=None)

    def _step(self, pointer: Pointer) -> Point:
        return pointer.point[0] - self._start[0], pointer.point[1] - self._start[1]

    def _show_handles(self) -> None:
        vertices, vertex = self._vertices, self._vertex
        points = np.concatenate(vertices.rings) if vertices and vertices.rings else np.empty((0, 2))
        self.board.scene.handles.show_points(points, vertices.point(vertex) if vertices and vertex else None)
        self.hint_changed.emit()
