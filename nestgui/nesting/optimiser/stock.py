"""Which hides the search uses, and which kinds of piece fit on each."""

import math
from collections.abc import Collection, Iterable, Sequence

import numpy as np

from nestgui.model import DEFECT, Hide, Placement
from nestgui.nesting.optimiser.catalogue import Catalogue
from nestgui.nesting.optimiser.kernels.anneal import anneal, settle
from nestgui.nesting.optimiser.kernels.arrays import POOL, Problem, Table
from nestgui.nesting.optimiser.state import in_pool, new_state, open_hides
from nestgui.nesting.stop import StopSignal

_FIT_CALLS, _FIT_MOVES = 40, 10  # A piece that finds no place on a bare hide in these does not fit it.
_EDGE_LOSS = 0.1  # the width that is wasted along an edge or a defect, in sizes of the mean piece


def _capacity(hide: Hide, unit: float) -> float:
    """Its area, less what its edges cost: a remnant holds less than a whole hide, area for area."""
    area, edges = hide.usable_area, hide.leather(DEFECT + 1).length
    return max(area * area / (area + _EDGE_LOSS * unit * edges), 1e-9) if area else 1e-9


class Stock:
    """Hides are named by their index in the catalogue, to which they are added in order of choice:
    those already in use, then those that hold the most for their cost; or as listed."""

    def __init__(
        self, catalogue: Catalogue, start: Sequence[Placement], keep_order: bool, stop: StopSignal
    ) -> None:
        self._catalogue, self._stop = catalogue, stop
        in_use = {placement.hide_id for placement in start}
        self._hides, self._costs = list(catalogue.job.stock), catalogue.job.hide_costs
        # Where all cost the same, the cheapest hides are the fewest.
        self.by_cost = not keep_order and len({self._costs[hide.id] for hide in self._hides}) > 1
        self._capacities = {hide.id: _capacity(hide, catalogue.unit) for hide in self._hides}
        self._closed: set[int] = set()
        if not keep_order:
            self._hides.sort(
                key=lambda hide: (
                    hide.id not in in_use,
                    self._price_of_room(hide),
                    -self._capacities[hide.id],
                )
            )
        self._problem: Problem | None = None
        self._fits: dict[tuple[int, int], bool] = {}
        self._prepare(max((index for index, hide in enumerate(self._hides) if hide.id in in_use), default=0))

    @property
    def problem(self) -> Problem:
        if self._problem is None:
            self._problem = self._catalogue.problem()
        return self._problem

    def area(self, hides: Iterable[int]) -> float:
        return sum(self._hides[hide].usable_area for hide in hides)

    def cost(self, hides: Iterable[int]) -> float:
        return math.fsum(self._costs[self._hides[hide].id] for hide in hides)

    def capacity(self, hides: Iterable[int]) -> float:
        """Only for a choice by cost."""
        return sum(self._capacities[self._hides[hide].id] for hide in hides)

    def __len__(self) -> int:
        return len(self._hides)

    def hide(self, index: int) -> Hide:
        return self._hides[index]

    def take(self, hides: Sequence[int]) -> list[int]:
        """Prepare these hides and no others. Those that were not ready yet have new indices."""
        chosen = [self._hides[hide] for hide in hides]
        for hide in (hide for hide in chosen if not any(hide is ready for ready in self._catalogue.hides)):
            position, ready = self._index(hide), len(self._catalogue.hides)
            self._hides.insert(ready, self._hides.pop(position))
            self._prepare(ready)
        return [self._index(hide) for hide in chosen]

    def close_all_but(self, hides: Collection[int]) -> None:
        self._closed = set(range(len(self._hides))) - set(hides)

    def used(self, slots: Table) -> list[int]:
        return [hide for hide in np.unique(slots["hide"]).tolist() if hide != POOL]

    def fresh(self, tried: Collection[int], kinds: Collection[int], area: float) -> list[int]:
        """The next hides, with about this area in all but at least one, if any takes one of the kinds."""
        chosen: list[int] = []
        for hide in range(len(self._hides)):
            if hide in self._closed:
                continue
            if self._stop.is_set() or (chosen and self.area([*chosen, hide]) > area):
                break
            if hide not in tried:
                self._prepare(hide)
                if chosen or any(
                    self.fits(kind, hide) for kind in sorted(kinds, key=lambda k: self._catalogue.areas[k])
                ):
                    chosen.append(hide)
        return chosen

    def impossible(self, slots: Table) -> list[int]:
        """The kinds of which none is placed because none can be."""
        unplaced = set(slots["kind"][slots["hide"] == POOL].tolist()) - set(
            slots["kind"][slots["hide"] != POOL].tolist()
        )
        hides = range(len(self._catalogue.hides))
        return [kind for kind in sorted(unplaced) if not any(self.fits(kind, hide) for hide in hides)]

    def weakest(self, slots: Table) -> int:
        """The hide to empty: the last in use that holds nothing which must stay on it."""
        used = self.used(slots)
        placed = slots[slots["hide"] != POOL]
        self._fits |= dict.fromkeys(placed[["kind", "hide"]].tolist(), True)
        for hide in reversed(used):
            own, others = placed[placed["hide"] == hide], [other for other in used if other != hide]
            if own["movable"].all() and all(
                any(self.fits(k, other) for other in others) for k in set(own["kind"].tolist())
            ):
                return hide
        return max(placed["hide"][placed["movable"] == 1].tolist(), default=used[-1])

    def fits(self, kind: int, hide: int) -> bool:
        if (kind, hide) not in self._fits:
            self._fits[kind, hide] = self._try(kind, hide)
        return self._fits[kind, hide]

    def _try(self, kind: int, hide: int) -> bool:
        if self._catalogue.areas[kind] > self._hides[hide].outline.envelope.area:
            return False
        problem, slot = self.problem, in_pool(np.bincount([kind]))
        state = new_state(problem, slot, self._catalogue.areas, kind)
        open_hides(state, [hide])
        state.totals["price"] = problem.tuning["last_price"]
        settle(problem, state, 0, 0)
        for _ in range(_FIT_CALLS):
            anneal(problem, state, _FIT_MOVES)
            if state.totals["best_value"][0] > 0 or self._stop.is_set():
                return True
        return False

    def _index(self, hide: Hide) -> int:
        return next(index for index, other in enumerate(self._hides) if other is hide)

    def _price_of_room(self, hide: Hide) -> float:
        return self._costs[hide.id] / self._capacities[hide.id] if self.by_cost else 0.0

    def _prepare(self, hide: int) -> None:
        while len(self._catalogue.hides) <= hide:
            self._catalogue.add_hide(self._hides[len(self._catalogue.hides)])
            self._problem = None
