"""The search for matched sets, which move between hides and the pool only whole.

It fills hides in turn, and then tries again and again to give one of them a little more: from the pool
or, once that is empty, from the last hide. It also tries cheaper hides in place of one.
"""

from collections import Counter
from collections.abc import Generator, Iterator, Sequence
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
from nestgui.nesting.optimiser.running.budget import Span
from nestgui.nesting.optimiser.state import loose, waiting
from nestgui.nesting.optimiser.tuning import COLD, WARM

Fills = dict[int, Fill]  # by hide, in the order of filling

_FIRST_OCCUPANCY, _MOST_OCCUPANCY = 0.7, 0.9
_SPILL, _SPILL_SHARE = 0.15, 0.03  # of the budget: for the first fill of all hides, and at most of one
_FIRST_GAIN, _LEAST_GAIN = 0.08, 0.008  # that is tried for, as a share of a hide's area
_MOVES = 140  # for each piece and worker, in one attempt
_LONGEST = 0.4  # of a hide's equal share of the budget, for one attempt
_FOLLOW_UPS, _FOLLOW_UP_TEMPERATURE, _FOLLOW_UP_EFFORT = 3, 0.3, 0.3
_RETREAT = 0.004  # Each aims this share of the hide further below what the last one placed.
_SQUEEZE = 0.25  # of the budget, which is kept for the remnant if all is placed
_HIGHEST_LOAD = 1.05  # of cheaper hides: the area over their capacity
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
        self._last_tried: Fills = {}  # with the pieces of broken sets still on them
        self._moves: Counter[tuple[int, int | None]] = Counter()
        self._span = Span.of(context.budget, 1.0)
        self._failures: Counter[object] = Counter()

    def fills(self, *, leave_room: bool) -> Iterator[Fills | None]:
        budget, stock = self._context.budget, self._stock
        fills = yield from self._resumed()
        bound = {hide_id for matched in self._sets.sets for hide_id in matched.hide_ids or ()}
        first = stock.take([hide for hide in range(len(stock)) if stock.hide(hide).id in bound])
        for hide in dict.fromkeys([*first, *range(len(stock))]):
            if hide not in fills and self._spare(fills).any() and not budget.stop.is_set():
                fills = yield from self._spilled(fills, hide)
                yield fills
        while budget.spent < (1 if self._spare(fills).any() and not leave_room else 1 - _SQUEEZE):
            moves = budget.moves_made
            for improve in (self._fuller, self._cheaper):
                if (better := (yield from improve(fills))) is not None:
                    fills = better
                    yield fills
            if budget.moves_made == moves:  # Nothing is left that is worth trying.
                break
        roomy = list(fills) if leave_room or not self._spare(fills).any() else []
        # The remnant that counts is the largest, but every hide's is leather saved.
        weights = [max(self._free(fills[hide]), 0.02 * stock.area([hide])) for hide in roomy]
        for done, hide in enumerate(roomy):
            for layout in squeeze(self._context, fills[hide].slots, weights[done] / sum(weights[done:])):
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

    def _spilled(self, fills: Fills, hide: int) -> Generator[None, None, Fills]:
        """With spare sets on one more hide, quickly."""
        sets, stock, spare = self._sets, self._stock, self._spare(fills)
        (hide,) = stock.take([hide])
        room, unused = (
            self._room(hide, _FIRST_OCCUPANCY),
            stock.area(h for h in range(len(stock)) if h not in fills),
        )
        # The last few sets are worth trying rather than open another hide for them.
        room = self._room(hide, _MOST_OCCUPANCY) if sets.area(spare) < 1.1 * room else room
        share = min(_SPILL_SHARE, _SPILL * max(room, 0.0) / sets.area(sets.wanted))
        spare = sets.easiest(spare * sets.allowed(hide), _MOST_OCCUPANCY * unused)
        fill, counts = self._bare(hide), sets.up_to(hide, spare, room)
        while counts.any() and not fill.counts.any() and not self._context.budget.stop.is_set():
            fill = sets.whole(hide, (yield from sets.tried(fill, counts, share, WARM)), counts)
            counts = sets.up_to(
                hide, spare * (sets.areas < sets.area(counts) / 2 + 1e-9), sets.area(counts) / 2
            )
        return fills | {hide: fill} if fill.counts.any() else fills

    def _attempt(
        self, fill: Fill, counts: Counts, temperature: float, effort: float, hides: int
    ) -> Generator[None, None, Table]:
        context = self._context
        moves = _MOVES * max(8, self._sets.piece_count(counts)) * context.resources.worker_count
        share = min(context.budget.share_of(moves), self._span.part(_LONGEST / hides))
        return self._sets.tried(fill, counts, effort * share, temperature)

    def _grown(self, fill: Fill, most: Counts, hides: int) -> Generator[None, None, Fill]:
        """One attempt at more area, and then cooler ones at what that came near to."""
        sets, hide = self._sets, fill.hide
        best, least, size = fill, sets.area(fill.counts), self._stock.area([hide])
        gain, last = self._gains.get(hide, _FIRST_GAIN), self._last_tried.get(hide, fill)
        goal, temperature, effort = least + gain * size, WARM, 1.0
        for number in range(1, _FOLLOW_UPS + 2):
            counts = sets.exchanged(hide, last.counts, most, least, goal)
            if counts is None or sets.area(counts) > self._room(hide, _MOST_OCCUPANCY):
                break
            slots = yield from self._attempt(last, counts, temperature, effort, hides)
            last = replace(sets.whole(hide, slots, counts), slots=slots)
            if sets.area(last.counts) > least and (last.counts >= fill.counts * sets.bound).all():
                best, least = sets.whole(hide, slots, counts), sets.area(last.counts)
            if temperature == WARM:
                self._gains[hide] = max(_LEAST_GAIN, gain / (4 if waiting(slots).any() else 2))
            # The set that a waiting piece belongs to has gone, so the next attempt is with others.
            goal = sets.area(counts) - self._context.waiting_area(slots) - number * _RETREAT * size
            if not waiting(slots).any() or goal <= least:
                break
            temperature, effort = _FOLLOW_UP_TEMPERATURE, _FOLLOW_UP_EFFORT
        self._last_tried[hide] = last
        return best

    def _fuller(self, fills: Fills) -> Generator[None, None, Fills | None]:
        """Try the hide that has had the fewest moves, or if it offers nothing to try, the next."""
        sets, spare, budget = self._sets, self._spare(fills), self._context.budget
        donors: list[int | None] = [None] if spare.any() else [*self._donors(fills)]
        hides = list(range(len(self._context.catalogue.hides)) if spare.any() else fills)
        pairs = [(hide, donor) for donor in donors for hide in hides if hide != donor]
        for hide, donor in sorted(pairs, key=lambda pair: self._moves[pair]):
            fill, moves = fills.get(hide) or self._bare(hide), budget.moves_made
            offered = spare if donor is None else fills[donor].counts * ~sets.bound
            fuller = yield from self._grown(fill, fill.counts + offered, len(hides))
            self._moves[hide, donor] += budget.moves_made - moves
            if fuller is not fill:
                return (yield from self._taken_from(donor, fills, fuller))
            if budget.moves_made > moves:
                break
        return None

    def _donors(self, fills: Fills) -> list[int]:
        """The hide with the least on it, which may be emptied, and one that could have a larger remnant."""
        sets, last = self._sets, self._last(fills)
        gain = min((sets.areas[fill.counts > 0].min() for fill in fills.values()), default=0.0)
        rivals = [h for h in fills if h != last and self._free(fills[h]) + gain > self._free(fills[last])]
        return [last, *sorted(rivals, key=lambda hide: -self._free(fills[hide]))[:1]] if fills else []

    def _free(self, fill: Fill) -> float:
        return self._room(fill.hide, 1.0) - self._sets.area(fill.counts) / _FIRST_OCCUPANCY

    def _taken_from(
        self, donor: int | None, fills: Fills, fuller: Fill
    ) -> Generator[None, None, Fills | None]:
        """The donor must take whatever was given up for its sets."""
        better = fills | {fuller.hide: fuller}
        if donor is not None:
            counts = (fills[donor].counts + fills[fuller.hide].counts - fuller.counts) * self._sets.allowed(
                donor
            )
            slots = yield from self._attempt(fills[donor], counts, WARM, 1.0, len(fills))
            better[donor] = self._sets.whole(donor, slots, counts)
            worse = better[donor].counts.any() and self._free(better[donor]) <= max(
                map(self._free, fills.values())
            )
            if worse or self._spare(better).any():
                return None
        return {hide: fill for hide, fill in better.items() if fill.counts.any()}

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
                    stock, unused, [], (), (area / _HIGHEST_LOAD, 2 * area), stock.cost([hide])
                ):
                    name: object = (
                        fill.counts.tobytes(),
                        cover.ids,
                    )
                    if self._failures[name] < (
                        _MOST_FAILURES if area < _MOST_OCCUPANCY * cover.capacity else 1
                    ):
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
            fill = sets.whole(
                other, (yield from self._attempt(self._bare(other), counts, WARM, 1.0, len(fills))), counts
            )
            better |= {other: fill} if fill.counts.any() else {}
        return None if self._spare(better).any() else better
