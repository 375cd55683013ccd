"""How many of each set a hide holds, or is to be offered."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from nestgui.model import MatchedSet
from nestgui.nesting.optimiser.kernels.arrays import Table
from nestgui.nesting.optimiser.phases.context import Context
from nestgui.nesting.optimiser.state import in_pool, loose, waiting

Counts = NDArray[np.int_]  # how many of each set

_PROPOSALS, _MOST_GIVEN_UP = 24, 3
# A proposal is judged by how far it is from the area wanted, and by these shares of
_CHANGE = 0.03  # the area that is new to the hide,
_COARSE = 1.0  # and the area of its typical piece.


@dataclass(frozen=True)
class Fill:
    hide: int
    counts: Counts
    slots: Table  # all placed: the pieces of those sets, and what is pinned on the hide


Fills = dict[int, Fill]  # by hide, in the order of filling


class Sets:
    def __init__(self, context: Context, sets: Sequence[MatchedSet]) -> None:
        self._context, self.sets = context, sets
        kinds = {key: kind for kind, key in enumerate(context.catalogue.keys)}
        self._pieces = np.array(
            [np.bincount([kinds[key] for key in m.pieces], minlength=len(kinds)) for m in sets]
        )
        self.areas = self._pieces @ context.catalogue.areas
        self._coarseness = self._pieces @ context.catalogue.areas**2 / self.areas
        self.wanted = np.array([len(matched.copies) for matched in sets])
        self.bound = np.array([matched.hide_ids is not None for matched in sets])
        self._allowed: dict[int, NDArray[np.bool_]] = {}

    def area(self, counts: Counts) -> float:
        return float(counts @ self.areas)

    def spare(self, fills: Fills) -> Counts:
        return np.asarray(self.wanted - sum(fill.counts for fill in fills.values()))

    def piece_count(self, counts: Counts) -> int:
        return int((counts @ self._pieces).sum())

    def allowed(self, hide: int) -> NDArray[np.bool_]:
        """The sets that may lie on a hide, and whose pieces each fit it."""
        if hide not in self._allowed:
            stock, leather = self._context.stock, self._context.stock.hide(hide)
            self._allowed[hide] = np.array(
                [
                    matched.may_lie_on(leather.id, leather.material)
                    and area < leather.outline.area
                    and all(stock.fits(kind, hide) for kind in np.flatnonzero(pieces).tolist())
                    for matched, area, pieces in zip(self.sets, self.areas, self._pieces, strict=True)
                ]
            )
        return self._allowed[hide]

    def easiest(self, spare: Counts, area: float) -> Counts:
        """The sets of the smallest pieces, to about this area. They fill hides best."""
        counts = spare * self.bound
        for index in np.argsort(self._coarseness, kind="stable"):
            counts[index] = max(
                counts[index], min(spare[index], math.ceil((area - self.area(counts)) / self.areas[index]))
            )
        return np.asarray(counts)

    def up_to(self, hide: int, spare: Counts, area: float) -> Counts:
        """Sets of no more than this area, but at least one: those bound to the hide, then a share of each."""
        spare = spare * self.allowed(hide)
        counts = spare * self.bound
        share = min(1.0, max(0.0, area - self.area(counts)) / (self.area(spare - counts) or 1.0))
        counts += ((spare - counts) * share).astype(int)
        for index in np.argsort(-self.areas, kind="stable"):  # The large ones must not be left to the last.
            counts[index] += counts[index] < spare[index] and self.area(counts) + self.areas[index] <= area
        if not counts.any() and spare.any():
            counts[np.argmin(np.where(spare, self.areas, np.inf))] = 1
        return np.asarray(counts)

    def exchanged(self, hide: int, counts: Counts, most: Counts, least: float, goal: float) -> Counts | None:
        """Counts with a few sets given up and others taken, of more area than `least` and about `goal`."""
        random, most = self._context.resources.random, most * self.allowed(hide)
        least, proposals = least + 1e-9 * self.areas.min(), []
        for _ in range(_PROPOSALS):
            new = np.minimum(counts, most)
            for _ in range(random.integers(_MOST_GIVEN_UP + 1)):
                if len(held := np.flatnonzero(new * ~self.bound)):
                    new[random.choice(held)] -= 1
            enough = least + (goal - least) * random.random()
            while self.area(new) <= enough and len(offered := np.flatnonzero(most - new)):
                new[random.choice(offered)] += 1
            proposals += [new] if self.area(new) > least else []

        def misfit(new: Counts) -> float:
            coarse = float((new * self.areas) @ self._coarseness / self.area(new))
            return (
                abs(self.area(new) - goal)
                + _CHANGE * self.area(np.maximum(new - counts, 0))
                + _COARSE * coarse
            )

        return min(proposals, key=misfit, default=None)

    def laid_out(self, slots: Table, counts: Counts) -> Table:
        """The pieces of these counts: those of `slots` stay where they are, and the rest wait."""
        slots = self.only(slots, counts)
        return np.concatenate([slots, in_pool(counts @ self._pieces - self._placed(slots))])

    def whole(self, hide: int, slots: Table, counts: Counts) -> Fill:
        """What is whole of such a layout. For each piece that is missing, the smallest set with one goes."""
        counts, placed = counts.copy(), self._placed(slots)
        while (lacking := counts @ self._pieces > placed).any():
            broken = (counts > 0) & self._pieces[:, lacking].any(axis=1)
            counts[np.argmin(np.where(broken, self.areas + self.bound * self.areas.max(), np.inf))] -= 1
        return Fill(hide, counts, self.only(slots, counts))

    def only(self, slots: Table, counts: Counts) -> Table:
        """The pinned slots, and as many of the placed ones as these sets need, from the left."""
        slots = slots[~waiting(slots)]
        keep = ~loose(slots)
        for kind, count in enumerate(counts @ self._pieces):
            own = np.flatnonzero(loose(slots) & (slots["kind"] == kind))
            keep[own[np.argsort(slots["x"][own])][:count]] = True
        return slots[keep]

    def _placed(self, slots: Table) -> Counts:
        return np.bincount(slots["kind"][loose(slots)], minlength=self._pieces.shape[1])
