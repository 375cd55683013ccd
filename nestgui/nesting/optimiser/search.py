"""The optimiser's aims, in order: every piece placed, the fewest hides, the largest remnant."""

import bisect
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from nestgui.model import PieceKey, Placement, Settings
from nestgui.nesting.optimiser.catalogue import Catalogue
from nestgui.nesting.optimiser.kernels.arrays import POOL, Table
from nestgui.nesting.optimiser.phases.pack import Span, Steps, pack, squeeze
from nestgui.nesting.optimiser.phases.rework import rework
from nestgui.nesting.optimiser.products import Products
from nestgui.nesting.optimiser.state import MOST_SLOTS, loose, waiting
from nestgui.nesting.optimiser.stock import Stock
from nestgui.nesting.optimiser.workers import Resources

# Shares of the budget that is left. Short runs come first, so that a good plan is on show early,
# and because an easy hide is emptied by one of them.
_FIRST_FILL, _LAST_FILL, _FILL_PER_PIECE, _LONGEST_FILL = 0.015, 0.08, 0.00005, 0.1
_RUNS = (0.03, 0.08, 0.8)
_LONG_RUN = len(_RUNS) - 1
_LAST_HIDE = 0.6  # of its equal share among the hides, which is kept back for the last one
_EASY_OCCUPANCY = 0.7  # Hides are opened as if they would be filled this well.
_GAIN, _BEST_OCCUPANCY = 0.1, 0.85  # What a long run may add to a first fill, and reach at most.
_NEAR = 0.05  # With only this share of the area left over, another try may place it all.
_FEW_PIECES = 90  # With no more on each hide, a long run turns to reworking small parts
_BEFORE_REWORKING = 0.5  # after this share of it.
_SHOW_EVERY, _SHOW_SQUEEZE = 0.22, 0.025  # of the whole budget
_COOLED = 0.4  # how much of the schedule's hot end is skipped, to keep a good layout's shape


class Search:
    def __init__(
        self, catalogue: Catalogue, settings: Settings, start: Sequence[Placement], resources: Resources
    ) -> None:
        self._catalogue, self._settings, self._start = catalogue, settings, start
        self._resources, self._budget = resources, resources.budget
        self._stock = Stock(catalogue, start, settings.keep_hide_order, resources.budget.stop)
        self._cooled = _COOLED if settings.resume and start else 0.0

    def layouts(self) -> Iterator[Table | None]:
        """Yield after every batch: a new layout without overlap, or None."""
        slots = self._catalogue.slots(self._start)
        if loose(slots).any():
            # Pieces that touch are legal, but the kernels want a hair's breadth between them.
            slots = yield from self._pack(slots, self._stock.used(slots), 0.0, cooled=1.0)
        slots = yield from self._spill(slots)
        slots["movable"] &= ~np.isin(slots["kind"], self._stock.impossible(slots))
        slots = yield from self._place_all(slots)
        if waiting(slots).any() and self._settings.complete_products:
            yield from self._most_products(slots)
        elif loose(slots).any() and self._budget.spent < 1:
            slots = yield from self._fewest_hides(slots)
            yield from self._squeeze(slots, 1.0)

    def _pack(
        self,
        slots: Table,
        hides: Sequence[int],
        share: float,
        *,
        all_wanted: bool = True,
        cooled: float = 0.0,
    ) -> Steps:
        problem, cooled = self._stock.problem, max(cooled, self._cooled)
        placed = np.count_nonzero(np.isin(slots["hide"], hides))
        reworked = share > _LONGEST_FILL and placed <= min(MOST_SLOTS, _FEW_PIECES * len(hides))
        span, resources = Span.of(self._budget, share), self._resources
        if not (reworked and cooled):
            share *= _BEFORE_REWORKING if reworked else 1.0
            slots = yield from pack(
                resources, problem, slots, hides, share, all_wanted=all_wanted, cooled=cooled
            )
        if reworked:
            slots = yield from rework(
                resources, problem, slots, hides, span.share_left, all_wanted=all_wanted
            )
        return slots

    def _squeeze(self, slots: Table, share: float) -> Steps:
        hide = self._stock.weakest(slots)
        return squeeze(self._resources, self._catalogue, self._stock.problem, slots, hide, share)

    def _area(self, slots: Table) -> float:
        return float(self._catalogue.areas[slots["kind"]].sum())

    def _spill(self, slots: Table) -> Steps:
        """Lay what is waiting on unused hides, as many as it takes."""
        stock, tried = self._stock, set(self._stock.used(slots))
        hides = sorted(tried - set(slots["hide"][loose(slots)].tolist()))  # those with only pinned pieces
        while waiting(slots).any() and not self._budget.stop.is_set():
            pool = slots[waiting(slots)]
            area = self._area(pool)
            hides = hides or stock.fresh(tried, set(pool["kind"].tolist()), area / _EASY_OCCUPANCY)
            if not hides:
                break
            # Where all should fit there is no need to hurry, since packing ends when it does.
            share = _LAST_FILL if area < _EASY_OCCUPANCY * stock.area(hides) else _FIRST_FILL
            share = min(_LONGEST_FILL, share + _FILL_PER_PIECE * len(pool))
            slots = yield from self._pack(
                slots, hides, share, all_wanted=area < stock.area(hides), cooled=_COOLED
            )
            tried.update(hides)
            hides = []
        return slots

    def _place_all(self, slots: Table) -> Steps:
        """With every hide that is of use, place as much as possible."""
        run = 0
        while waiting(slots).any() and self._budget.spent < 1:
            if self._settings.complete_products and run:
                break
            near = self._area(slots[waiting(slots)]) < _NEAR * self._area(slots[slots["movable"] == 1])
            # A near miss is worth a second try; otherwise one long run does best.
            share = _RUNS[run] if run < _LONG_RUN or (run == _LONG_RUN and near) else 1.0
            hides, cooled = self._stock.used(slots) or [0], _COOLED * (run > _LONG_RUN)
            slots = yield from self._pack(slots, hides, share, all_wanted=near, cooled=cooled)
            slots = yield from self._spill(slots)
            run += 1
        return slots

    def _fewest_hides(self, slots: Table) -> Steps:
        large = len(slots) > MOST_SLOTS  # Short runs would not get round to each piece.
        run = _LONG_RUN if large else 0
        while self._budget.spent < 1 and len(used := self._stock.used(slots)) > 1:
            if run > _LONG_RUN + 1 or (run > _LONG_RUN and self._on_weakest(slots) > _NEAR):
                break
            share = min(_RUNS[min(run, _LONG_RUN)], 1 - _LAST_HIDE / len(used))
            slots = yield from self._empty(
                slots, share, several=large and run == _LONG_RUN, cooled=_COOLED * (run > _LONG_RUN)
            )
            if len(self._stock.used(slots)) < len(used) and not large:
                run = 0
            elif run == 0 and self._on_weakest(slots) > 2 * _NEAR:
                run = _LONG_RUN  # A second short run would not empty it either.
            elif not large or self._budget.spent > _RUNS[_LONG_RUN]:
                run += 1
        return slots

    def _on_weakest(self, slots: Table) -> float:
        """The share of the placed area that lies on the hide which is to be emptied."""
        return self._area(slots[slots["hide"] == self._stock.weakest(slots)]) / self._area(
            slots[slots["hide"] != POOL]
        )

    def _empty(self, slots: Table, share: float, *, several: bool, cooled: float) -> Steps:
        """Move as much as possible off the weakest hide, or hides, and lay what is left on them again."""
        stock, trial = self._stock, slots.copy()
        area, kept = self._area(slots[slots["hide"] != POOL]), stock.used(slots)
        enough = area / min(_BEST_OCCUPANCY, area / stock.area(kept) + _GAIN)
        while len(kept) > 1 and (weakest := stock.weakest(trial)) in kept:
            kept.remove(weakest)
            trial["hide"][loose(trial) & (trial["hide"] == weakest)] = POOL
            if not several or stock.area(kept) < enough:
                break
        best, latest, due = slots, trial, self._budget.spent + _SHOW_EVERY
        for layout in self._pack(trial, kept, share, cooled=cooled):
            yield layout
            if layout is not None and self._area(layout[waiting(layout)]) <= self._area(
                latest[waiting(latest)]
            ):
                latest = layout
            # Nothing of a long run would be on show, or survive a stop, unless it is made a whole plan.
            if not several and self._budget.spent > due and latest is not trial:
                trial = latest
                best = yield from self._completed(trial, best, _SHOW_SQUEEZE / max(0.3, 1 - due))
                due = self._budget.spent + _SHOW_EVERY
        return (yield from self._completed(latest, best, _FIRST_FILL))

    def _completed(self, trial: Table, rival: Table, share: float) -> Steps:
        """Lay what is waiting on another hide, squeeze it for `share`, and return the better layout."""
        stock, hides = self._stock, len(self._stock.used(trial))
        trial = yield from self._spill(trial)
        if waiting(trial).any():
            return rival
        if len(stock.used(trial)) > hides:
            trial = yield from self._squeeze(trial, share)
        return min(trial, rival, key=lambda layout: (len(stock.used(layout)), self._on_weakest(layout)))

    def _most_products(self, slots: Table) -> Iterator[Table | None]:
        """Ask for a number of products that should fit, and for more each time that they do."""
        catalogue, hides = self._catalogue, self._stock.used(slots) or [0]
        selections = Products(catalogue.job).selections(
            {catalogue.keys[kind] for kind in self._stock.impossible(slots)}
        )
        areas = [
            sum(catalogue.job.piece(key).area * count for key, count in wanted.items())
            for wanted in selections
        ]

        def within(area: float) -> int:
            return bisect.bisect(areas, area) - 1

        pinned = (slots["movable"] == 0) & (slots["hide"] != POOL)
        reached, run, target = -1, 0, max(0, within((1 - _NEAR) * self._area(slots[slots["hide"] != POOL])))
        while self._budget.spent < 1 and target < len(selections):
            slots = self._only(slots, selections[target], pinned)
            slots = yield from self._pack(slots, hides, _RUNS[run] if run < len(_RUNS) else 1.0)
            if not waiting(slots).any():
                reached, run, target = target, 0, max(target + 1, within(1.01 * areas[target]))
            elif target > reached + 1:
                target = max(reached + 1, min(target - 1, within(self._area(slots[slots["hide"] != POOL]))))
            else:
                run += 1

    def _only(self, slots: Table, wanted: Counter[PieceKey], pinned: Table) -> Table:
        slots = slots.copy()
        for kind, key in enumerate(self._catalogue.keys):
            own = np.flatnonzero((slots["kind"] == kind) & ~pinned)
            own = own[np.argsort(slots["hide"][own] == POOL, kind="stable")]
            count = max(0, wanted[key] - int(np.count_nonzero(pinned & (slots["kind"] == kind))))
            slots["movable"][own] = np.arange(len(own)) < count
            slots["hide"][own[count:]] = POOL
        return slots
