"""The cheapest hides that have a given capacity between them: a knapsack problem."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from nestgui.nesting.optimiser.stock import Stock

_STEPS = 1500  # into which the capacity is divided
_CHANGE = 1.002  # A hide that is not in use counts as this much dearer, so that none is swapped for nothing.


@dataclass(frozen=True)
class Cover:
    hides: list[int]
    capacity: float
    cost: float


def covers(
    stock: Stock, among: Sequence[int], in_use: Collection[int], least: float, most: float, budget: float
) -> list[Cover]:
    """For each capacity from `least` to `most`, the cheapest hides with that much, if under `budget`.

    They come in order of rising capacity.
    """
    among = [hide for hide in among if stock.cost([hide]) < budget]
    step = max(most, 1e-9) / _STEPS
    sizes = [min(_STEPS, max(1, round(stock.capacity([hide]) / step))) for hide in among]
    cheapest, taken = np.full(_STEPS + 1, np.inf), np.zeros((len(among), _STEPS + 1), bool)
    cheapest[0] = 0.0
    for row, (hide, size) in enumerate(zip(among, sizes, strict=True)):
        with_it = cheapest[np.maximum(np.arange(_STEPS + 1) - size, 0)] + stock.cost([hide]) * (
            1 if hide in in_use else _CHANGE
        )
        taken[row], cheapest = with_it < cheapest, np.minimum(with_it, cheapest)
    found = []
    steps = np.flatnonzero(np.isfinite(cheapest) & (cheapest < np.append(cheapest[1:], np.inf)))
    for left in steps[(steps >= least / step) & (cheapest[steps] < budget * _CHANGE)].tolist():
        hides, row = [], len(among)
        while left > 0:
            row = int(np.flatnonzero(taken[:row, left])[-1])
            hides.append(among[row])
            left -= sizes[row]
        if stock.cost(hides) < budget * (1 - 1e-9):
            found.append(Cover(sorted(hides), stock.capacity(hides), stock.cost(hides)))
    return sorted(found, key=lambda cover: cover.capacity)
