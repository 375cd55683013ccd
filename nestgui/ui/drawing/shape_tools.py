"""The tools that draw a new shape, and the one that draws the direction."""

import math
from dataclasses import replace

import shapely
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainterPath

from nestgui.geometry.repair import enclosed
from nestgui.geometry.strokes import brushed, circled, lassoed
from nestgui.language import tr
from nestgui.model import Area, Point
from nestgui.ui.canvas import colours
from nestgui.ui.canvas.paths import area_path, polyline
from nestgui.ui.canvas.tool import DRAG_PIXELS, LEFT, REACH_PIXELS, RIGHT, Pointer, Tool
from nestgui.ui.drawing.board import Board
from nestgui.ui.drawing.scene import arrow_path

_STEP_PIXELS = 2  # between the points of a stroke
_SMOOTHING_PIXELS = 0.6
_PREVIEW_OPACITY = 0.3
_BRUSH_STEP = 1.25
_SNAP_DEGREES = 15


class _Gesture(Tool):
    """Collects points, shows what they would make, and drops them on Esc."""

    cursor = Qt.CursorShape.CrossCursor

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.board = board
        self.points: list[Point] = []

    def key(self, event: QKeyEvent) -> bool:
        if event.key() != Qt.Key.Key_Escape or not self.points:
            return False
        self.cancel()
        return True

    def cancel(self) -> None:
        self.points = []
        self.board.scene.gesture.show_path()
        self.board.scene.handles.show_points([])
        self.hint_changed.emit()

    def preview(self, path: QPainterPath) -> None:
        self.board.scene.gesture.set_colour(self.board.colour, _PREVIEW_OPACITY)
        self.board.scene.gesture.show_path(path)

    def finish(self, area: Area) -> None:
        self.cancel()
        self.board.add_area(area)


def _open_path(points: list[Point]) -> QPainterPath:
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    path.addPolygon(polyline(points))
    return path


class PolygonTool(_Gesture):
    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self._steps: list[int] = []  # where each click or drag began, so that Backspace drops it whole
        self._held = self._freehand = False

    def hint(self) -> str:
        if not self.points:
            return tr("Click: add a point · Drag: draw freehand")
        return tr("Enter, double-click or right-click: close · Backspace: drop a point · Esc: cancel")

    def press(self, pointer: Pointer) -> None:
        if pointer.button == RIGHT or (pointer.button == LEFT and self._closes(pointer)):
            self._close()
        elif pointer.button == LEFT and self.board.active:
            self._steps.append(len(self.points))
            self.points.append(pointer.point)
            self._held = True
            self._show(pointer)
            self.hint_changed.emit()

    def move(self, pointer: Pointer) -> None:
        if self._held:
            dragging = len(self.points) - self._steps[-1] > 1
            if pointer.pixels_from(self.points[-1]) >= (_STEP_PIXELS if dragging else REACH_PIXELS):
                self.points.append(pointer.point)
                self._freehand = True
        if self.points:
            self._show(pointer)

    def release(self, pointer: Pointer) -> None:
        dragged = self._held and len(self.points) - self._steps[-1] > 1
        self._held = False
        if dragged and self._closes(pointer):
            self._close()

    def double_click(self, pointer: Pointer) -> None:
        if len(self.points) >= 3:
            self._close()

    def key(self, event: QKeyEvent) -> bool:
        if self.points and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._close()
        elif self.points and event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            del self.points[self._steps.pop() :]
            self._held = False
            self._show() if self.points else self.cancel()
        else:
            return super().key(event)
        return True

    def cancel(self) -> None:
        self._steps, self._held, self._freehand = [], False, False
        super().cancel()

    def _closes(self, pointer: Pointer) -> bool:
        return len(self.points) >= 3 and pointer.pixels_from(self.points[0]) <= REACH_PIXELS

    def _close(self) -> None:
        tolerance = _SMOOTHING_PIXELS * self.board.canvas.pixel
        self.finish(lassoed(self.points, tolerance) if self._freehand else enclosed(self.points))

    def _show(self, pointer: Pointer | None = None) -> None:
        closing = pointer is not None and self._closes(pointer)
        ahead = [] if pointer is None else [self.points[0] if closing else pointer.point]
        self.preview(_open_path(self.points + ahead))
        corners = [self.points[step] for step in self._steps]
        self.board.scene.handles.show_points(corners, self.points[0] if closing else None)


class _Drag(_Gesture):
    """One drag makes one shape."""

    def area(self) -> Area:
        raise NotImplementedError

    def path(self) -> QPainterPath:
        return area_path(self.area())

    def press(self, pointer: Pointer) -> None:
        if pointer.button == LEFT and self.board.active:
            self.points = [pointer.point]
            self.preview(self.path())
        elif pointer.button == RIGHT:
            self.cancel()

    def move(self, pointer: Pointer) -> None:
        if self.points and pointer.pixels_from(self.points[-1]) >= _STEP_PIXELS:
            self.points.append(pointer.point)
            self.preview(self.path())

    def release(self, pointer: Pointer) -> None:
        if self.points and pointer.button == LEFT:
            self.points.append(pointer.point)
            self.finish(self.area())


class FreehandTool(_Drag):
    def hint(self) -> str:
        return tr("Drag around an area · Esc: cancel")

    def area(self) -> Area:
        return lassoed(self.points, _SMOOTHING_PIXELS * self.board.canvas.pixel)

    def path(self) -> QPainterPath:
        return _open_path(self.points)


class RectangleTool(_Drag):
    def hint(self) -> str:
        return tr("Drag from corner to corner · Esc: cancel")

    def area(self) -> Area:
        return shapely.box(*shapely.MultiPoint([self.points[0], self.points[-1]]).bounds)


class CircleTool(_Drag):
    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self._radius = 8.0  # A click repeats the last circle: tick bites come in dozens.

    def hint(self) -> str:
        return tr("Drag from the centre · Click: the same size again · Esc: cancel")

    def area(self) -> Area:
        return circled(self.points[0], self._dragged_radius())

    def finish(self, area: Area) -> None:
        self._radius = self._dragged_radius()
        super().finish(area)

    def _dragged_radius(self) -> float:
        radius = math.dist(self.points[0], self.points[-1])
        return radius if radius >= DRAG_PIXELS * self.board.canvas.pixel else self._radius


class BrushTool(_Drag):
    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self._at: Point | None = None

    def hint(self) -> str:
        return tr("Drag along a scar · [ and ]: width · Esc: cancel")

    def area(self) -> Area:
        return brushed(self.points, self.board.brush_width)

    def move(self, pointer: Pointer) -> None:
        self._at = pointer.point
        super().move(pointer)
        self._show_tip()

    def leave(self) -> None:
        if not self.points:
            self.cancel()

    def key(self, event: QKeyEvent) -> bool:
        if event.key() not in (Qt.Key.Key_BracketLeft, Qt.Key.Key_BracketRight):
            return super().key(event)
        step = _BRUSH_STEP if event.key() == Qt.Key.Key_BracketRight else 1 / _BRUSH_STEP
        self.board.set_brush_width(round(self.board.brush_width * step, 1))
        self._show_tip()
        return True

    def _show_tip(self) -> None:
        if self._at is not None and self.board.active and not self.points:
            self.preview(area_path(circled(self._at, self.board.brush_width / 2)))


class DirectionTool(_Gesture):
    def __init__(self, board: Board, name: str) -> None:
        super().__init__(board)
        self._name = name

    def hint(self) -> str:
        return tr("Drag along the direction · Shift: steps of 15° · Esc: cancel")

    def press(self, pointer: Pointer) -> None:
        if pointer.button == LEFT and self.board.active:
            self.points = [pointer.point]

    def move(self, pointer: Pointer) -> None:
        if self.points:
            (x, y), angle = self.points[0], math.radians(self._angle(pointer))
            length = math.dist((x, y), pointer.point)
            self.board.scene.gesture.set_colour(colours.SELECTED, 0.8)
            head = (x + length * math.cos(angle), y + length * math.sin(angle))
            self.board.scene.gesture.show_path(arrow_path((x, y), head))

    def release(self, pointer: Pointer) -> None:
        if self.points and pointer.pixels_from(self.points[0]) >= REACH_PIXELS:
            angle = self._angle(pointer)
            self.board.commit(self._name, lambda sketch: replace(sketch, direction=angle))
        self.cancel()

    def _angle(self, pointer: Pointer) -> float:
        (x, y), (to_x, to_y) = self.points[0], pointer.point
        angle = math.degrees(math.atan2(to_y - y, to_x - x))
        if pointer.modifiers & Qt.KeyboardModifier.ShiftModifier:
            angle = round(angle / _SNAP_DEGREES) * _SNAP_DEGREES
        return round(float(angle) % 360, 1) % 360
