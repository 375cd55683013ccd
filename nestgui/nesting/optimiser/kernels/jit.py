"""The ways in which a function is compiled."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np

from nestgui.nesting.optimiser.compiling.cache import cache_folder

Function = TypeVar("Function", bound=Callable[..., Any])

# No kernel allocates, so counting references to arrays (`_nrt`) would only cost time.
_COMMON = {"nogil": True, "fastmath": True, "error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}


def constant(value: int) -> int:
    """For a plain integer as an argument, numba would compile the callee once more."""
    return cast(int, np.int64(value))


def entry(function: Function) -> Function:
    """A kernel that Python calls. It is cached, with all that it calls."""
    folder, previous = cache_folder(), numba.config.CACHE_DIR
    # numba reads the folder now; another user of numba in this process keeps its own.
    numba.config.CACHE_DIR = str(folder or "")
    try:
        return cast(Function, numba.njit(cache=folder is not None, **_COMMON)(function))
    finally:
        numba.config.CACHE_DIR = previous


def inner(function: Function) -> Function:
    """A kernel that only kernels call."""
    return cast(Function, numba.njit(no_cpython_wrapper=True, **_COMMON)(function))


def inline(function: Function) -> Function:
    """A small one, in a loop so hot that a call would show."""
    return cast(Function, numba.njit(no_cpython_wrapper=True, forceinline=True, **_COMMON)(function))
