"""The search for matched sets, which move between hides and the pool only whole.

It fills hides in turn, and then tries again and again to give one of them a little more: from the pool
or, once that is empty, from the last hide. It also tries cheaper hides in place of one.
"""

from collections import Counter
from collections.abc import Generator, Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from nestgui.model import MatchedSet, Placement
from nestgui.model.sets import as_copies
from nestgui.nesting.optimiser.kernels.arrays import Table
from nestgui.nesting.optimiser.phases.context import Context
from nestgui.nesting.optimiser.phases.covers import Cover, covers
from nestgui.nesting.optimiser.phases.pack import pack
from nestgui.nesting.optimiser.phases.set_fills import Counts, Fill, Sets, silently
from nestgui.nesting.optimiser.phases.squeeze import squeeze
from nestgui.nesting.optimiser.state import loose, waiting
from nestgui.nesting.optimiser.tuning import COLD, HOT, WARM

Fills = dict[int, Fill]  # by hide, in the order of filling

_FIRST_OCCUPANCY, _MOST_OCCUPANCY = 0.7, 0.9
_SPILL, _SPILL_SHARE = 0.15, 0.03  # of the budget: for the first fill of all hides, and at most of one
_FIRST_GAIN, _LEAST_GAIN = 0.04, 0.004  # that is tried for, as a share of a hide's area
_MOVES = 140  # for each piece and worker, in one attempt
_NEAR = 0.03  # An attempt that leaves less of its area than this goes on for longer,
_LONGER = 2  # by this many times.
_SQUEEZE = 0.15  # of the budget, which is kept for the remnant if all is placed
_MOST_FAILURES = 3  # of one choice of cheaper hides


def whole_sets(
    context: Context, sets: Sequence[MatchedSet], start: Sequence[Placement], *, leave_room: bool
) -> Iterator[list[Placement] | None]:
    """Yields what is not pinned. With `leave_room`, every hide is squeezed for pieces to come."""
    search = _Search(context, Sets(context, sets), context.catalogue.slots(start))
    for fills in search.fills(leave_room=leave_room):
        yield None if fills is None else _placements(context, sets, fills)


def _placements(context: Context, sets: Sequence[MatchedSet], fills: Fills) -> list[Placement]:
    numbers, placements = [iter(matched.copies) for matched in sets], []
    for fill in sorted(fills.values(), key=lambda fill: context.stock.hide(fill.hide).id):
        copies = [
            (sets[index], next(numbers[index]))
            for index in np.repeat(np.arange(len(sets)), fill.counts).tolist()
        ]
        placements += as_copies(context.catalogue.placements(fill.slots[loose(fill.slots)]), copies)
    return placements


class _Search:
    def __init__(self, context: Context, sets: Sets, slots: Table) -> None:
        self._context, self._stock, self._sets, self._start = context, context.stock, sets, slots
        self._gains: dict[int, float] = {}
        self._failures: Counter[object] = Counter()

    def fills(self, *, leave_room: bool) -> Iterator[Fills | None]:
        budget, stock = self._context.budget, self._stock
        fills = yield from self._resumed()
        bound = {hide_id for matched in self._sets.sets for hide_id in matched.hide_ids or ()}
        first = stock.take([hide for hide in range(len(stock)) if stock.hide(hide).id in bound])
        for hide in dict.fromkeys([*first, *range(len(stock))]):
            if hide not in fills and self._spare(fills).any() and not budget.stop.is_set():
                fills = yield from self._spilled(fills, [hide])
                yield fills
        while budget.spent < (1 if self._spare(fills).any() and not leave_room else 1 - _SQUEEZE):
            moves = budget.moves_made
            for improve in (self._fuller, self._cheaper):
                if (better := (yield from improve(fills))) is not None:
                    fills = better
                    yield fills
            if budget.moves_made == moves:  # Nothing is left that is worth trying.
                break
        roomy = list(fills) if leave_room else [] if self._spare(fills).any() else [self._last(fills)]
        for done, hide in enumerate(hide for hide in roomy if hide in fills):
            for layout in squeeze(self._context, fills[hide].slots, 1 / (len(roomy) - done)):
                fills = fills if layout is None else fills | {hide: replace(fills[hide], slots=layout)}
                yield None if layout is None else fills

    def _resumed(self) -> Generator[None, None, Fills]:
        fills: Fills = {}
        for hide in self._stock.used(self._start[loose(self._start)]):
            slots = yield from silently(
                pack(self._context, self._start[self._start["hide"] == hide], [hide], 0.0, temperature=COLD)
            )
            fill = self._sets.whole(hide, slots, self._spare(fills) * self._sets.allowed(hide))
            fills |= {hide: fill} if fill.counts.any() else {}
        return fills

    def _spare(self, fills: Fills) -> Counts:
        return np.asarray(self._sets.wanted - sum(fill.counts for fill in fills.values()))

    def _bare(self, hide: int) -> Fill:
        pinned = self._start[(self._start["hide"] == hide) & ~loose(self._start)]
        return Fill(hide, np.zeros_like(self._sets.wanted), pinned)

    def _room(self, hide: int, occupancy: float) -> float:
        return occupancy * self._stock.area([hide]) - self._context.area(self._bare(hide).slots)

    def _last(self, fills: Fills) -> int:
        """The hide to empty, which has the least on it and nothing that must stay."""
        return min(
            fills,
            key=lambda h: (
                bool(len(self._bare(h).slots) or (fills[h].counts * self._sets.bound).any()),
                self._sets.area(fills[h].counts),
            ),
            default=0,
        )

    def _share(self, slots: int) -> float:
        return self._context.budget.share_of(_MOVES * max(8, slots) * self._context.resources.worker_count)

    def _spilled(
        self, fills: Fills, hides: Iterable[int], occupancy: float = _FIRST_OCCUPANCY
    ) -> Generator[None, None, Fills]:
        """With spare sets on these hides, quickly."""
        sets = self._sets
        for hide in hides:
            (hide,), spare = self._stock.take([hide]), self._spare(fills)
            room = self._room(hide, occupancy)
            # The last few sets are worth trying rather than open another hide for them.
            room = self._room(hide, _MOST_OCCUPANCY) if sets.area(spare) < 1.1 * room else room
            share = min(_SPILL_SHARE, _SPILL * max(room, 0.0) / max(sets.area(sets.wanted), 1e-9))
            fill, counts = self._bare(hide), sets.up_to(hide, spare, room)
            while counts.any() and not fill.counts.any() and not self._context.budget.stop.is_set():
                slots = yield from sets.tried(fill, counts, share, WARM)
                fill = sets.whole(hide, slots, counts)
                counts = np.minimum(
                    sets.up_to(hide, spare * (sets.areas < sets.area(counts)), sets.area(counts) / 2),
                    counts + ~sets.bound * spare,
                )
            fills = fills | {hide: fill} if fill.counts.any() else fills
        return fills

    def _filled(self, fill: Fill, counts: Counts, effort: float) -> Generator[None, None, Fill]:
        sets = self._sets
        share = min(0.5, effort * self._share(sets.piece_count(counts)))
        slots = yield from sets.tried(fill, counts, share, WARM if effort < 4 else HOT)
        if waiting(slots).any() and self._context.waiting_area(slots) < _NEAR * sets.area(counts):
            slots = yield from sets.tried(
                replace(fill, slots=slots), counts, min(0.5, _LONGER * share), WARM, long=True
            )
        return sets.whole(fill.hide, slots, counts)

    def _fuller(self, fills: Fills) -> Generator[None, None, Fills | None]:
        """One attempt, on the hide that has failed least."""
        sets, stock, spare = self._sets, self._stock, self._spare(fills)
        last = None if spare.any() or not fills else self._last(fills)
        offered = spare if last is None else fills[last].counts * ~sets.bound
        hides = [h for h in fills if h != last] + (
            []
            if last is not None
            else [h for h in range(len(self._context.catalogue.hides)) if h not in fills]
        )
        for hide in sorted(hides, key=lambda hide: self._failures[hide]):
            fill, gain = fills.get(hide) or self._bare(hide), self._gains.get(hide, _FIRST_GAIN)
            counts = sets.exchanged(fill, offered, gain * stock.area([hide]))
            if counts is None or sets.area(counts) > self._room(hide, _MOST_OCCUPANCY):
                continue
            fuller = yield from self._filled(fill, counts, 1.0)
            if (fuller.counts != counts).any():
                self._failures[hide] += 1
                self._gains[hide] = max(_LEAST_GAIN, gain / 2)
            if (
                sets.area(fuller.counts) <= sets.area(fill.counts)
                or (fuller.counts < fill.counts * sets.bound).any()
            ):
                return None
            better = fills | {hide: fuller}
            if last is None:
                return better
            counts = fills[last].counts + fill.counts - fuller.counts
            better[last] = yield from self._filled(fills[last], counts * sets.allowed(last), 1.0)
            return None if self._spare(better).any() else {h: f for h, f in better.items() if f.counts.any()}
        return None

    def _cheaper(self, fills: Fills) -> Generator[None, None, Fills | None]:
        """One attempt to move all that a hide holds to unused ones that cost less."""
        sets, stock = self._sets, self._stock
        if not stock.by_cost or self._spare(fills).any():
            return None
        unused = [hide for hide in range(len(stock)) if hide not in fills and not len(self._bare(hide).slots)]
        choices: list[tuple[int, float, float, int, int, Cover, object]] = []
        for hide, fill in list(fills.items())[-8:]:
            if not len(self._bare(hide).slots) and not (fill.counts * sets.bound).any():
                area = sets.area(fill.counts)
                for cover in covers(
                    stock, unused, (), area / _MOST_OCCUPANCY, area / 0.5, stock.cost([hide])
                ):
                    name: object = (
                        fill.counts.tobytes(),
                        frozenset(stock.hide(other).id for other in cover.hides),
                    )
                    if self._failures[name] < _MOST_FAILURES:
                        # The easiest comes first, since each success is a step to the next.
                        choices.append(
                            (
                                self._failures[name],
                                max(area / cover.capacity, 0.7),
                                cover.cost - stock.cost([hide]),
                                len(choices),
                                hide,
                                cover,
                                name,
                            )
                        )
        if not choices:
            return None
        *_, hide, cover, name = min(choices)
        self._failures[name] += 1
        better = {other: fill for other, fill in fills.items() if other != hide}
        hides = sorted(stock.take(cover.hides), key=lambda other: stock.area([other]))
        for done, other in enumerate(hides):
            spare = self._spare(better)
            counts = sets.up_to(
                other,
                spare,
                sets.area(spare) * stock.capacity([other]) / stock.capacity(hides[done:]) * (1 + 1e-9),
            )
            fill = yield from self._filled(self._bare(other), counts, self._failures[name])
            better |= {other: fill} if fill.counts.any() else {}
        return None if self._spare(better).any() else better
