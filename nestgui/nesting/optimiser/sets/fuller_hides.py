"""Give one hide a little more: from the pool or, once that is empty, from another hide."""

from collections import Counter
from collections.abc import Generator

from nestgui.nesting.optimiser.sets.counts import Fill, Fills
from nestgui.nesting.optimiser.sets.filling import Filler


class FullerHides:
    def __init__(self, filler: Filler) -> None:
        self._filler, self._sets = filler, filler.sets
        self._moves: Counter[tuple[int, int | None]] = Counter()  # spent on each hide and donor

    def attempt(self, fills: Fills) -> Generator[None, None, Fills | None]:
        """On the hide that has had the fewest moves or, if it offers nothing to try, the next."""
        filler, spare, context = self._filler, self._sets.spare(fills), self._filler.context
        donors: list[int | None] = [None] if spare.any() else [*self._donors(fills)]
        hides = list(range(len(context.catalogue.hides)) if spare.any() else fills)
        pairs = [(hide, donor) for donor in donors for hide in hides if hide != donor]
        for hide, donor in sorted(pairs, key=lambda pair: self._moves[pair]):
            fill, moves = fills.get(hide) or filler.bare(hide), context.budget.moves_made
            offered = spare if donor is None else fills[donor].counts * ~self._sets.bound
            fuller = yield from filler.grown(fill, fill.counts + offered, len(hides))
            self._moves[hide, donor] += context.budget.moves_made - moves
            if fuller is not fill:
                return (
                    fills | {hide: fuller}
                    if donor is None
                    else (yield from self._taken(donor, fills, fuller))
                )
            if context.budget.moves_made > moves:
                break
        return None

    def _donors(self, fills: Fills) -> list[int]:
        """The hide with the least on it, which may be emptied, and one that could have a larger remnant."""
        sets, filler = self._sets, self._filler
        last = min(fills, key=lambda hide: (filler.must_stay(fills[hide]), sets.area(fills[hide].counts)))
        gain = min(sets.areas[fill.counts > 0].min() for fill in fills.values())
        free = {hide: filler.free_area(fill) for hide, fill in fills.items()}
        rivals = [hide for hide in fills if hide != last and free[hide] + gain > free[last]]
        return [last, *sorted(rivals, key=lambda hide: -free[hide])[:1]]

    def _taken(self, donor: int, fills: Fills, fuller: Fill) -> Generator[None, None, Fills | None]:
        """The donor must hold what was given up for its sets, and end empty or with the largest remnant."""
        filler, counts = self._filler, fills[donor].counts + fills[fuller.hide].counts - fuller.counts
        rest = yield from filler.refilled(fills[donor], counts * self._sets.allowed(donor), len(fills))
        better = {
            hide: fill
            for hide, fill in (fills | {fuller.hide: fuller, donor: rest}).items()
            if fill.counts.any()
        }
        gained = donor not in better or filler.free_area(rest) > max(map(filler.free_area, fills.values()))
        return better if gained and not self._sets.spare(better).any() else None
