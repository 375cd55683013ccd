"""One hide filled with whole matched sets.

The kernels move single pieces between the hides that they are given, so they are given one at a time,
with the pieces of a chosen number of each set.
"""

from collections.abc import Generator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from nestgui.model import MatchedSet
from nestgui.nesting.optimiser.kernels.arrays import Table
from nestgui.nesting.optimiser.phases.attempts import attempt
from nestgui.nesting.optimiser.phases.context import Context, Steps
from nestgui.nesting.optimiser.state import in_pool, loose, waiting

Counts = NDArray[np.int_]  # how many of each set

_PROPOSALS = 40


@dataclass(frozen=True)
class Fill:
    hide: int
    counts: Counts
    slots: Table  # all placed: the pieces of those sets, and what is pinned on the hide


def silently(steps: Steps) -> Generator[None, None, Table]:
    """A phase's layouts hold parts of sets, so none is shown."""
    while True:
        try:
            next(steps)
        except StopIteration as end:
            result: Table = end.value
            return result
        yield None


class Sets:
    def __init__(self, context: Context, sets: Sequence[MatchedSet]) -> None:
        self._context, self.sets = context, sets
        kinds = {key: kind for kind, key in enumerate(context.catalogue.keys)}
        self._pieces = np.array(
            [np.bincount([kinds[key] for key in m.pieces], minlength=len(kinds)) for m in sets]
        )
        self.areas = self._pieces @ context.catalogue.areas
        self.wanted = np.array([len(matched.copies) for matched in sets])
        self.bound = np.array([matched.hide_ids is not None for matched in sets])
        self._allowed: dict[int, NDArray[np.bool_]] = {}

    def area(self, counts: Counts) -> float:
        return float(counts @ self.areas)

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

    def up_to(self, hide: int, spare: Counts, area: float) -> Counts:
        """Sets of no more than this area, but at least one: those bound to the hide, then the largest."""
        counts, spare = np.zeros_like(spare), spare * self.allowed(hide)
        for index in np.lexsort((-self.areas, ~self.bound)):
            counts[index] = (
                spare[index]
                if self.bound[index]
                else min(spare[index], max(0, (area - self.area(counts)) // self.areas[index]))
            )
        if not counts.any() and spare.any():
            counts[np.argmin(np.where(spare, self.areas, np.inf))] = 1
        return counts

    def exchanged(self, fill: Fill, spare: Counts, gain: float) -> Counts | None:
        """Its counts with a few sets given up and spare ones taken, for about this much more area."""
        random, spare, area = (
            self._context.resources.random,
            spare * self.allowed(fill.hide),
            self.area(fill.counts),
        )
        proposals = []
        for _ in range(_PROPOSALS):
            counts = fill.counts.copy()
            for _ in range(random.integers(3)):
                if len(held := np.flatnonzero(counts * ~self.bound)):
                    counts[random.choice(held)] -= 1
            goal = area + gain * random.random() + 1e-9 * self.areas.min()
            while self.area(counts) < goal and len(offered := np.flatnonzero(fill.counts + spare - counts)):
                counts[random.choice(offered)] += 1
            proposals += [counts] if self.area(counts) > area + 1e-9 * self.areas.min() else []
        return min(proposals, key=lambda counts: abs(self.area(counts) - area - gain), default=None)

    def tried(
        self, fill: Fill, counts: Counts, share: float, temperature: float, *, long: bool = False
    ) -> Generator[None, None, Table]:
        """The layout of an attempt to hold these counts, which goes on from the fill's."""
        slots = self.only(fill.slots, counts)
        slots = np.concatenate([slots, in_pool(counts @ self._pieces - self._placed(slots))])
        if waiting(slots).any():
            slots = yield from silently(
                attempt(self._context, slots, [fill.hide], share, long=long, temperature=temperature)
            )
        return slots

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
