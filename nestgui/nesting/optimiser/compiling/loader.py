"""Get the kernels ready without holding anything up.

They are compiled in a process of their own. It leaves the window's interpreter alone, and it goes
on if the program ends first, so that even runs shorter than the compilation come to have them.
"""

import gc
import os
import subprocess
import sys
import threading
from concurrent.futures import Future
from functools import cache
from pathlib import Path

from nestgui.nesting.optimiser.compiling.cache import cache_folder

_READY = "ready"
# Windows has no sessions. These spare the process its parent's Ctrl+C and console.
_DETACHED = 0x200 | 0x8  # CREATE_NEW_PROCESS_GROUP, DETACHED_PROCESS


def is_compiled() -> bool:
    folder = cache_folder()
    return folder is not None and (folder / _READY).exists()


def compile_ahead() -> None:
    """Start compiling if that is still to do, and load nothing."""
    if cache_folder() is not None and not is_compiled():
        threading.Thread(target=_compile_apart, name="kernel compiler", daemon=True).start()


@cache
def loading() -> Future[None]:
    """Start loading, once. The result is set when the kernels can be called."""
    future: Future[None] = Future()

    def load() -> None:
        try:
            if cache_folder() is not None and not is_compiled():
                _compile_apart()
            _load_here()
        except Exception as error:
            future.set_exception(error)
        else:
            future.set_result(None)

    threading.Thread(target=load, name="kernel loader", daemon=True).start()
    return future


def _load_here() -> None:
    from nestgui.nesting.optimiser.running.runner import load_kernels

    load_kernels()


def _compile_apart() -> None:
    root = str(Path(__file__).resolve().parents[4])
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join(filter(None, [root, os.environ.get("PYTHONPATH")]))
    }
    nowhere = subprocess.DEVNULL
    # If this fails, loading here compiles too, and reports the error.
    subprocess.run(
        [sys.executable, "-P", "-m", __name__],
        stdin=nowhere,
        stdout=nowhere,
        stderr=nowhere,
        env=environment,
        check=False,
        start_new_session=True,
        creationflags=_DETACHED if sys.platform == "win32" else 0,
    )


def _compile() -> None:
    from filelock import FileLock

    folder = cache_folder()
    if folder is not None:
        with FileLock(folder / "lock"):  # Runs that start meanwhile wait instead of compiling too.
            if not is_compiled():
                gc.disable()  # numba makes very many objects, and the process ends soon.
                _load_here()
                (folder / _READY).touch()


if __name__ == "__main__":
    _compile()
