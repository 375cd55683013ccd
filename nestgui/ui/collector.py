"""Keep Python's garbage collector from stalling the window: a full collection halts every thread."""

import gc

from PySide6.QtCore import QTimer

from nestgui.ui.tasks import Task

_THRESHOLDS, _NEVER = gc.get_threshold(), 2**30
_AFTERWARDS_MILLISECONDS = 1000  # in which the result is drawn
_streaming: set[Task] = set()


def spare_what_is_loaded() -> None:
    """The modules and the window last as long as the program, and are most of what there is to scan."""
    gc.freeze()


def put_off_full_collections(task: Task) -> None:
    """A stream of plans would bring on many."""

    def resume() -> None:
        _streaming.discard(task)
        if not _streaming:
            gc.set_threshold(*_THRESHOLDS)

    _streaming.add(task)
    gc.set_threshold(*_THRESHOLDS[:2], _NEVER)
    task.ended.connect(lambda: QTimer.singleShot(_AFTERWARDS_MILLISECONDS, resume))
