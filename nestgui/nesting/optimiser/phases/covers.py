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
    ids: frozenset[int]  # which, unlike the indices, never change
    capacity: float
    cost: float


def covers(
    stock: Stock,
    among: Sequence[int],
    kept: list[int],
    in_use: Collection[int],
    capacities: tuple[float, float],
    budget: float,
) -> list[Cover]:
    """For each capacity in a range, the cheapest hides that include `kept` and cost under `budget`."""
    least, most = (capacity - stock.capacity(kept) for capacity in capacities)
    spare = budget - stock.cost(kept)
    among = [hide for hide in among if hide not in kept and stock.cost([hide]) < spare]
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
    for left in steps[(steps >= least / step) & (cheapest[steps] < spare * _CHANGE)].tolist():
        hides, row = list(kept), len(among)
        while left > 0:
            row = int(np.flatnonzero(taken[:row, left])[-1])
            hides.append(among[row])
            left -= sizes[row]
        if hides and stock.cost(hides) < budget * (1 - 1e-9):
            found.append(
                Cover(
                    sorted(hides),
                    frozenset(stock.hide(hide).id for hide in hides),
                    stock.capacity(hides),
                    stock.cost(hides),
                )
            )
    return found
