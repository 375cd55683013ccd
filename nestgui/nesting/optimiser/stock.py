"""Which hides the search uses, and which kinds of piece fit on each."""

from collections.abc import Collection, Iterable, Sequence

import numpy as np

from nestgui.model import Placement
from nestgui.nesting.optimiser.catalogue import Catalogue
from nestgui.nesting.optimiser.kernels.anneal import anneal, settle
from nestgui.nesting.optimiser.kernels.arrays import POOL, SLOT, STILL, Problem, Table
from nestgui.nesting.optimiser.state import new_state, open_hides
from nestgui.nesting.stop import StopSignal

_FIT_CALLS, _FIT_MOVES = 40, 10  # A piece that finds no place on a bare hide in these does not fit it.


class Stock:
    """Hides are named by their index in the catalogue, to which they are added in order of choice:
    those already in use, then the largest, unless the listed order is to be kept."""

    def __init__(
        self, catalogue: Catalogue, start: Sequence[Placement], keep_order: bool, stop: StopSignal
    ) -> None:
        self._catalogue, self._stop = catalogue, stop
        in_use = {placement.hide_id for placement in start}
        self._hides = list(catalogue.job.stock)
        if not keep_order:
            self._hides.sort(key=lambda hide: (hide.id not in in_use, -hide.usable_area))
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

    def used(self, slots: Table) -> list[int]:
        return [hide for hide in np.unique(slots["hide"]).tolist() if hide != POOL]

    def fresh(self, tried: Collection[int], kinds: Collection[int], area: float) -> list[int]:
        """The next hides, with about this area in all but at least one, if any takes one of the kinds."""
        chosen: list[int] = []
        for hide in range(len(self._hides)):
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
        problem, slot = self.problem, np.zeros(1, SLOT)
        slot["kind"], slot["hide"], slot["movable"], slot["active"] = kind, POOL, 1, STILL
        state = new_state(problem, slot, self._catalogue.areas, kind)
        open_hides(state, [hide])
        state.totals["price"] = problem.tuning["last_price"]
        settle(problem, state, 0, 0)
        for _ in range(_FIT_CALLS):
            anneal(problem, state, _FIT_MOVES)
            if state.totals["best_value"][0] > 0 or self._stop.is_set():
                return True
        return False

    def _prepare(self, hide: int) -> None:
        while len(self._catalogue.hides) <= hide:
            self._catalogue.add_hide(self._hides[len(self._catalogue.hides)])
            self._problem = None
