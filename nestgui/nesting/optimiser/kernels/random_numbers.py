"""Random numbers from a worker's own state, so that threads cannot disturb each other's."""

import numpy as np
from numpy.typing import NDArray

from nestgui.nesting.optimiser.kernels.jit import inline


@inline
def uniform(state: NDArray[np.uint64]) -> float:
    """In [0, 1), from Knuth's 64-bit linear congruential generator."""
    state[0] = state[0] * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return float(np.int64(state[0] >> np.uint64(11))) / 9007199254740992.0


@inline
def either_way(state: NDArray[np.uint64]) -> float:
    return 2.0 * uniform(state) - 1.0


@inline
def below(state: NDArray[np.uint64], count: int) -> int:
    return min(int(uniform(state) * count), count - 1)
