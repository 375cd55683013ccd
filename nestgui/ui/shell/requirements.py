"""Say in words what a window needs and this machine lacks. Qt itself would just abort."""

import ctypes
import importlib
import os
import sys

from nestgui.errors import NestError

# Shared library: Debian package.
_ALWAYS = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libfontconfig.so.1": "libfontconfig1",
}
_FOR_X11 = {
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
_WITHOUT_WINDOW = "The commands in `nestgui --help` work without one."


def check_requirements() -> None:
    """Raise NestError if the window could not open."""
    if sys.platform.startswith("linux"):
        _check_linux()
    try:
        importlib.import_module("PySide6.QtWidgets")
    except ImportError as error:
        raise NestError(f"the window cannot open, because Qt failed to load: {error}") from error


def _check_linux() -> None:
    platform = os.environ.get("QT_QPA_PLATFORM") or (
        "wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb"
    )
    needed = _ALWAYS | (_FOR_X11 if platform == "xcb" else {})
    causes = []
    if lacking := [package for library, package in needed.items() if not _loads(library)]:
        causes.append(
            f"Qt's system libraries are missing. On Debian or Ubuntu: sudo apt install {' '.join(lacking)}"
        )
    if platform == "xcb" and not os.environ.get("DISPLAY"):
        causes.append(f"There is no display (DISPLAY and WAYLAND_DISPLAY are not set). {_WITHOUT_WINDOW}")
    elif platform == "xcb" and not lacking and not _display_answers():
        causes.append(f"The display {os.environ['DISPLAY']} does not answer. {_WITHOUT_WINDOW}")
    if causes:
        raise NestError(f"the window cannot open. {' '.join(reversed(causes))}")


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _display_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    failed = xcb.xcb_connection_has_error(connection)
    xcb.xcb_disconnect(connection)
    return not failed
