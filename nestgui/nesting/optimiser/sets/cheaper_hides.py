"""Move all the sets of one hide to unused hides that cost less."""

from collections import Counter
from collections.abc import Generator, Iterator

from nestgui.nesting.optimiser.phases.covers import Cover, covers
from nestgui.nesting.optimiser.sets.counts import Fill, Fills
from nestgui.nesting.optimiser.sets.filling import MOST_OCCUPANCY, Filler

_LOADS = (1.05, 0.5)  # the highest and lowest that are tried: the area over the capacity
_EASY_LOAD = 0.7  # Below this, the cheapest goes first. Above, the easiest does, as a step to the next.
_MOST_FAILURES = 3  # of one choice; a single one where it is fuller than a hide ever gets
_LAST_HIDES = 8  # Only so many are open to change.


class CheaperHides:
    def __init__(self, filler: Filler) -> None:
        self._filler, self._sets, self._stock = filler, filler.sets, filler.context.stock
        self._failures: Counter[tuple[bytes, frozenset[int]]] = Counter()  # by the counts and the hides

    def attempt(self, fills: Fills) -> Generator[None, None, Fills | None]:
        sets, stock = self._sets, self._stock
        if not stock.by_cost or sets.spare(fills).any() or not (choices := list(self._choices(fills))):
            return None
        _, fill, cover = min(choices, key=lambda choice: choice[0])
        self._failures[fill.counts.tobytes(), cover.ids] += 1
        better = {hide: other for hide, other in fills.items() if other is not fill}
        hides = sorted(stock.take(cover.hides), key=lambda hide: stock.area([hide]))
        for done, hide in enumerate(hides):
            spare, share = sets.spare(better), stock.capacity([hide]) / stock.capacity(hides[done:])
            counts = sets.up_to(hide, spare, sets.area(spare) * share * (1 + 1e-9))
            new = yield from self._filler.refilled(self._filler.bare(hide), counts, len(fills))
            better |= {hide: new} if new.counts.any() else {}
        return None if sets.spare(better).any() else better

    def _choices(self, fills: Fills) -> Iterator[tuple[tuple[int, float, float], Fill, Cover]]:
        stock, filler = self._stock, self._filler
        unused = [
            hide for hide in range(len(stock)) if hide not in fills and not len(filler.bare(hide).slots)
        ]
        for fill in (fill for fill in list(fills.values())[-_LAST_HIDES:] if not filler.must_stay(fill)):
            area, cost = self._sets.area(fill.counts), stock.cost([fill.hide])
            for cover in covers(stock, unused, [], (), (area / _LOADS[0], area / _LOADS[1]), cost):
                failures, load = self._failures[fill.counts.tobytes(), cover.ids], area / cover.capacity
                if failures < (_MOST_FAILURES if load < MOST_OCCUPANCY else 1):
                    yield (failures, max(load, _EASY_LOAD), cover.cost - cost), fill, cover
