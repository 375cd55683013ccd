"""Start the window."""

import gc
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from nestgui.ui.background.garbage_collection import spare_what_is_loaded
from nestgui.ui.shell.theme import apply_theme
from nestgui.ui.shell.translation import apply_language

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
    gc.disable()  # While all is loaded it would take a tenth of the time, and find next to nothing.
    from nestgui.nesting.optimiser.compiling.loader import compile_ahead
    from nestgui.ui.shell.crash_guard import CrashGuard
    from nestgui.ui.shell.window import MainWindow

    application = create_application()
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would swallow Ctrl+C.
    window = MainWindow()
    window.show()
    spare_what_is_loaded()
    gc.enable()
    QTimer.singleShot(0, compile_ahead)
    QTimer.singleShot(0, lambda: window.start_with(file))
    with CrashGuard(window, window.workspace):
        code = application.exec()
    window.workspace.tasks.shut_down()
    return code
