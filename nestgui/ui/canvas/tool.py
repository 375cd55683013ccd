"""What the mouse and keys do on a canvas."""

from dataclasses import dataclass

from PySide6.QtCore import QObject, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent

from nestgui.model import Point


@dataclass(frozen=True)
class Pointer:
    point: Point  # in the canvas's coordinates
    pixel: float  # the length of one screen pixel there
    button: Qt.MouseButton  # the one just pressed or released
    buttons: Qt.MouseButton  # all that are down
    modifiers: Qt.KeyboardModifier
    screen_position: QPoint


class Tool(QObject):
    """One way of working on a canvas. Panning and zooming never reach it. This one does nothing."""

    hint_changed = Signal()
    cursor = Qt.CursorShape.ArrowCursor

    def hint(self) -> str:
        """The keys that apply now, for the status bar."""
        return ""

    def press(self, pointer: Pointer) -> None: ...

    def move(self, pointer: Pointer) -> None: ...

    def release(self, pointer: Pointer) -> None: ...

    def double_click(self, pointer: Pointer) -> None:
        """Comes in place of the second press."""
        self.press(pointer)

    def key(self, event: QKeyEvent) -> bool:
        """Whether the tool used the key."""
        return False

    def cancel(self) -> None:
        """Drop a gesture in progress, as when another tool is chosen."""
