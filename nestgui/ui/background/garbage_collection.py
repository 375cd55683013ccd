"""Keep Python's garbage collector from stalling the window: a full collection halts every thread."""

import gc
import sys

from PySide6.QtCore import QTimer

from nestgui.ui.background.tasks import Task

_THRESHOLDS, _NEVER = gc.get_threshold(), 2**30
_AFTERWARDS_MILLISECONDS = 1000  # in which the result is drawn
_FEW_MODULES = 100  # Garbage that is spared with them stays for good, so it is done seldom.
_streaming: set[Task] = set()
_modules_spared = 0


def spare_what_is_loaded() -> None:
    """The modules and the window last as long as the program, and are most of what there is to scan."""
    global _modules_spared
    if len(sys.modules) > _modules_spared + _FEW_MODULES:
        _modules_spared = len(sys.modules)
        gc.freeze()


def put_off_full_collections(task: Task) -> None:
    """A stream of plans would bring on many."""

    def resume() -> None:
        _streaming.discard(task)
        if not _streaming:
            spare_what_is_loaded()  # The first search brings in numba.
            gc.set_threshold(*_THRESHOLDS)

    _streaming.add(task)
    gc.set_threshold(*_THRESHOLDS[:2], _NEVER)
    task.ended.connect(lambda: QTimer.singleShot(_AFTERWARDS_MILLISECONDS, resume))
