"""The optimiser's aims, in order: every piece placed, the fewest hides, the largest remnant."""

import bisect
from collections import Counter
from collections.abc import Generator, Iterator, Sequence

import numpy as np

from nestgui.model import Hide, PieceKey, Placement, Settings
from nestgui.nesting.optimiser.budget import Budget
from nestgui.nesting.optimiser.catalogue import Catalogue
from nestgui.nesting.optimiser.crew import Crew
from nestgui.nesting.optimiser.kernels.tables import POOL, Table
from nestgui.nesting.optimiser.products import Products
from nestgui.nesting.optimiser.schedules import Steps, pack, squeeze, waiting
from nestgui.nesting.optimiser.stock import Stock

# Shares of the budget that is left. Short runs come first, so that a good plan is on show early,
# and because an easy hide is emptied by one of them.
_FIRST_FILL, _LAST_FILL = 0.015, 0.08
_RUNS = (0.03, 0.08, 0.8)
_EASY_OCCUPANCY = 0.7  # Hides are opened as if they would be filled this well.
_WITHIN_REACH = 0.95  # A layout with this share of the area placed may yet take it all.
_COOLED = 0.4  # how much of the schedule's hot end is skipped, to keep a good layout's shape


class Search:
    def __init__(
        self, catalogue: Catalogue, settings: Settings, start: Sequence[Placement], crew: Crew, budget: Budget
    ) -> None:
        self._catalogue, self._settings, self._start, self._crew, self._budget = (
            catalogue,
            settings,
            start,
            crew,
            budget,
        )
        self._stock = Stock(catalogue, start, settings.keep_hide_order, budget.stop)

    def layouts(self) -> Iterator[Table | None]:
        """Yield after every spell: a new layout without overlap, or None."""
        budget, stock = self._budget, self._stock
        slots = self._catalogue.slots(self._start)
        cooled = _COOLED if self._settings.resume and self._start else 0.0
        if (slots["movable"] & (slots["hide"] != POOL)).any():
            # Pieces that touch are legal, but the kernels want a hair's breadth between them.
            slots = yield from self._pack(slots, stock.used(slots), 0.0, all_wanted=True, cooled=1.0)
        slots = yield from self._spill(slots)
        slots["movable"] &= ~np.isin(slots["kind"], stock.impossible(slots))
        run = 0
        while budget.spent < 1 and slots["movable"].any():
            share = _RUNS[run] if run < len(_RUNS) else 1.0
            if waiting(slots).any():
                if self._settings.complete_products and run > 0:
                    yield from self._most_products(slots)
                    return
                slots = yield from self._place_more(slots, share, _COOLED if run >= len(_RUNS) else cooled)
                run = run + 1 if waiting(slots).any() else 0
                continue
            used, last = stock.used(slots), stock.weakest(slots)
            if (
                len(used) == 1
                or run > len(_RUNS)
                or (run == len(_RUNS) and not self._nearly_empty(slots, last))
            ):
                slots = yield from self._squeeze(slots, last, 1.0)
                continue
            if run >= len(_RUNS) - 1:  # Time is kept back for the last hide.
                share = 1 - 0.6 / len(used) if run < len(_RUNS) else 0.75
                share = min(share, _RUNS[-1])
            slots = yield from self._empty(slots, last, share, _COOLED if run == len(_RUNS) else cooled)
            run = 0 if len(stock.used(slots)) < len(used) else run + 1
            if run == 1 and not self._nearly_empty(slots, stock.weakest(slots), 2):
                run = len(_RUNS) - 1  # A second short run would not empty it either.

    def _pack(
        self, slots: Table, hides: Sequence[int], share: float, *, all_wanted: bool, cooled: float = 0.0
    ) -> Steps:
        until = self._budget.share_of_rest(share)
        return pack(
            self._crew,
            self._budget,
            self._stock.problem,
            slots,
            hides,
            until,
            all_wanted=all_wanted,
            cooled=cooled,
        )

    def _squeeze(self, slots: Table, hide: int, share: float) -> Steps:
        until = self._budget.share_of_rest(share)
        return squeeze(self._crew, self._budget, self._catalogue, self._stock.problem, slots, hide, until)

    def _area(self, slots: Table) -> float:
        return float(self._catalogue.areas[slots["kind"]].sum())

    def _nearly_empty(self, slots: Table, hide: int, leeway: float = 1) -> bool:
        return self._area(slots[slots["hide"] == hide]) < leeway * (1 - _WITHIN_REACH) * self._area(slots)

    def _spill(self, slots: Table) -> Steps:
        """Lay what is waiting on unused hides, as many as it takes."""
        stock, tried = self._stock, set(self._stock.used(slots))
        pinned_only = [hide for hide in tried if not slots["movable"][slots["hide"] == hide].any()]
        while waiting(slots).any() and not self._budget.stop.is_set():
            area = self._area(slots[waiting(slots)])
            hides = sorted(pinned_only) or stock.fresh(
                tried, set(slots["kind"][waiting(slots)]), area / _EASY_OCCUPANCY
            )
            if not hides:
                break
            tried.update(hides)
            pinned_only = []
            # More pieces need longer to find their first places.
            share = _FIRST_FILL * min(6.0, 1 + np.count_nonzero(waiting(slots)) / 300)
            if area < _EASY_OCCUPANCY * stock.area(
                hides
            ):  # It should all fit, and packing ends when it does.
                share = max(share, _LAST_FILL)
            slots = yield from self._pack(
                slots, hides, share, all_wanted=area < stock.area(hides), cooled=_COOLED
            )
        return slots

    def _place_more(self, slots: Table, share: float, cooled: float) -> Steps:
        wanted = slots[slots["movable"] == 1]
        near = self._area(wanted[wanted["hide"] != POOL]) > _WITHIN_REACH * self._area(wanted)
        hides = self._stock.used(slots) or [0]
        # A near miss is worth a second try; otherwise one long run does best.
        share = (
            1.0
            if share >= _RUNS[-1] and not near
            else min(share, _RUNS[-1])
            if self._budget.spent < 0.9
            else 1.0
        )
        packed = yield from self._pack(slots, hides, share, all_wanted=near, cooled=cooled)
        return (yield from self._spill(packed))

    def _empty(self, slots: Table, hide: int, share: float, cooled: float) -> Steps:
        """Move as much as possible off a hide, and lay what is left on it again."""
        others = [other for other in self._stock.used(slots) if other != hide]
        trial = slots.copy()
        trial["hide"][(trial["hide"] == hide) & (trial["movable"] == 1)] = POOL
        trial = yield from self._pack(trial, others, share, all_wanted=True, cooled=cooled)
        trial = yield from self._spill(trial)
        if waiting(trial).any() or len(self._stock.used(trial)) > len(others) + 1:
            return slots
        if len(self._stock.used(trial)) > len(others):
            trial = yield from self._squeeze(trial, self._stock.weakest(trial), _FIRST_FILL)
            if self._area(trial[~np.isin(trial["hide"], others)]) > self._area(slots[slots["hide"] == hide]):
                return slots
        return trial

    def _most_products(self, slots: Table) -> Iterator[Table | None]:
        """Ask for a number of products that should fit, and for more each time that they do."""
        catalogue, hides = self._catalogue, self._stock.used(slots) or [0]
        impossible = {catalogue.keys[kind] for kind in self._stock.impossible(slots)}
        selections = Products(catalogue.job).selections(impossible)
        areas = [
            sum(catalogue.job.piece(key).area * count for key, count in wanted.items())
            for wanted in selections
        ]
        pinned = (slots["movable"] == 0) & (slots["hide"] != POOL)
        target = max(0, bisect.bisect(areas, _WITHIN_REACH * self._area(slots[slots["hide"] != POOL])) - 1)
        reached, run = -1, 0
        while self._budget.spent < 1 and reached < target < len(selections):
            slots = self._only(slots, selections[target], pinned)
            slots = yield from self._pack(
                slots, hides, _RUNS[min(run, len(_RUNS) - 1)] if run < 3 else 1.0, all_wanted=True
            )
            if not waiting(slots).any():
                reached, run = target, 0
                target = min(max(target + 1, bisect.bisect(areas, 1.01 * areas[target]) - 1), len(selections))
            elif target > reached + 1:
                target = max(
                    reached + 1,
                    min(target - 1, bisect.bisect(areas, self._area(slots[slots["hide"] != POOL])) - 1),
                )
            else:
                run += 1

    def _only(self, slots: Table, wanted: Counter[PieceKey], pinned: Table) -> Table:
        slots = slots.copy()
        for kind, key in enumerate(self._catalogue.keys):
            own = np.flatnonzero((slots["kind"] == kind) & ~pinned)
            own = own[np.argsort(slots["hide"][own] == POOL, kind="stable")]
            count = max(0, wanted[key] - np.count_nonzero(pinned & (slots["kind"] == kind)))
            slots["movable"][own] = np.arange(len(own)) < count
            slots["hide"][own[count:]] = POOL
        return slots
