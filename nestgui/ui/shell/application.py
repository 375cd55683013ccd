"""Start the window."""

import signal
import sys
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from nestgui.nesting.optimiser.compiling.loader import compile_ahead
from nestgui.ui.background.garbage_collection import spare_what_is_loaded
from nestgui.ui.shell.crash_guard import CrashGuard
from nestgui.ui.shell.theme import apply_theme
from nestgui.ui.shell.translation import apply_language
from nestgui.ui.shell.window import MainWindow

# How long a worker thread may keep the interpreter from the GUI thread. Drawing one frame asks for
# it hundreds of times, so Python's 5 ms would add up to a stall. Windows waits in whole
# milliseconds, and less than one would make threads spin.
_SWITCH_SECONDS = 0.001 if sys.platform == "win32" else 0.0002


def create_application() -> QApplication:
    application = QApplication(sys.argv[:1])
    application.setOrganizationName("nestgui")
    application.setApplicationName("nestgui")
    application.setStyle("Fusion")
    apply_language(application)
    apply_theme()
    sys.setswitchinterval(_SWITCH_SECONDS)
    return application


def run(file: Path | None) -> int:
    application = create_application()
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would swallow Ctrl+C.
    window = MainWindow()
    window.show()
    spare_what_is_loaded()
    QTimer.singleShot(0, lambda: _start(window, file))
    with CrashGuard(window, window.workspace):
        code = application.exec()
    window.workspace.tasks.shut_down()
    return code


def _start(window: MainWindow, file: Path | None) -> None:
    compile_ahead()
    if window.files.offer_recovery() or file is None:
        return
    if any(file.suffix.lower() in page.extensions for page in window.pages.values()):
        window.take_files([file])
    else:
        window.files.open(file)
