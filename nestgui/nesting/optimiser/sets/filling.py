"""Attempts to fill one hide with whole sets."""

from collections.abc import Generator
from dataclasses import replace

import numpy as np

from nestgui.nesting.optimiser.kernels.arrays import Table
from nestgui.nesting.optimiser.phases.context import Context, Steps
from nestgui.nesting.optimiser.phases.pack import HIGHEST_PRIORITY, pack, raised
from nestgui.nesting.optimiser.running.budget import Span
from nestgui.nesting.optimiser.sets.counts import Counts, Fill, Fills, Sets
from nestgui.nesting.optimiser.state import Values, loose, waiting
from nestgui.nesting.optimiser.tuning import COLD, WARM

_FIRST_OCCUPANCY, MOST_OCCUPANCY = 0.7, 0.9
_SPILL, _SPILL_SHARE = 0.15, 0.03  # of the budget: for the first fill of all hides, and at most of one
_FIRST_GAIN, _LEAST_GAIN = 0.08, 0.008  # that is tried for, as a share of a hide's area
_MOVES = 140  # for each piece and worker, in one attempt
_LONGEST = 0.4  # of a hide's equal share of the budget, for one attempt
_FOLLOW_UPS, _FOLLOW_UP_TEMPERATURE, _FOLLOW_UP_EFFORT = 3, 0.3, 0.3
_RETREAT = 0.004  # Each follow-up aims this share of the hide further below what the last one placed.
_PRIORITY_GROWTH, _PRIORITY_MEMORY = 0.3, 0.9  # of a kind that an attempt leaves waiting on a hide


class Filler:
    def __init__(self, context: Context, sets: Sets, start: Table) -> None:
        self.context, self.sets, self._stock, self._start = context, sets, context.stock, start
        self._span = Span.of(context.budget, 1.0)
        # By hide. The last layout tried still has the pieces of its broken sets.
        self._gains: dict[int, float] = {}
        self._priorities: dict[int, Values] = {}
        self._last_tried: Fills = {}

    def bare(self, hide: int) -> Fill:
        pinned = self._start[(self._start["hide"] == hide) & ~loose(self._start)]
        return Fill(hide, np.zeros_like(self.sets.wanted), pinned)

    def must_stay(self, fill: Fill) -> bool:
        return bool(len(self.bare(fill.hide).slots) or (fill.counts * self.sets.bound).any())

    def free_area(self, fill: Fill) -> float:
        """About what is left of its hide once the pieces are pushed together."""
        return self._room(fill.hide, 1.0) - self.sets.area(fill.counts) / _FIRST_OCCUPANCY

    def resumed(self) -> Generator[None, None, Fills]:
        """The whole sets of the plan to go on from."""
        fills: Fills = {}
        for hide in self._stock.used(self._start[loose(self._start)]):
            own = self._start[self._start["hide"] == hide]
            slots = yield from _silently(pack(self.context, own, [hide], 0.0, temperature=COLD))
            fill = self.sets.whole(hide, slots, self.sets.spare(fills) * self.sets.allowed(hide))
            fills |= {hide: fill} if fill.counts.any() else {}
        return fills

    def spilled(self, fills: Fills, hide: int) -> Generator[None, None, Fills]:
        """With spare sets on one more hide, quickly."""
        sets, stock, spare = self.sets, self._stock, self.sets.spare(fills)
        (hide,) = stock.take([hide])
        room = self._room(hide, _FIRST_OCCUPANCY)
        if sets.area(spare) < 1.1 * room:  # The last few sets are worth a try, to spare another hide.
            room = self._room(hide, MOST_OCCUPANCY)
        share = min(_SPILL_SHARE, _SPILL * max(room, 0.0) / sets.area(sets.wanted))
        unused = stock.area(other for other in range(len(stock)) if other not in fills)
        spare = sets.easiest(spare * sets.allowed(hide), MOST_OCCUPANCY * unused)
        fill, counts = self.bare(hide), sets.up_to(hide, spare, room)
        while counts.any() and not fill.counts.any() and not self.context.budget.stop.is_set():
            fill = sets.whole(hide, (yield from self._packed(fill, counts, share, WARM)), counts)
            half = sets.area(counts) / 2
            counts = sets.up_to(hide, spare * (sets.areas < half + 1e-9), half)
        return fills | {hide: fill} if fill.counts.any() else fills

    def refilled(self, fill: Fill, counts: Counts, hides: int) -> Generator[None, None, Fill]:
        """As many of these counts as one attempt places. `hides` share the budget."""
        slots = yield from self._packed(fill, counts, self._share(counts, hides), WARM)
        return self.sets.whole(fill.hide, slots, counts)

    def grown(self, fill: Fill, most: Counts, hides: int) -> Generator[None, None, Fill]:
        """One attempt at more area, and then cooler ones at what that came near to."""
        sets, hide = self.sets, fill.hide
        best, least, size = fill, sets.area(fill.counts), self._stock.area([hide])
        gain, last = self._gains.get(hide, _FIRST_GAIN), self._last_tried.get(hide, fill)
        goal, temperature, effort = least + gain * size, WARM, 1.0
        for number in range(1, _FOLLOW_UPS + 2):
            counts = sets.exchanged(hide, last.counts, most, least, goal)
            if counts is None or sets.area(counts) > self._room(hide, MOST_OCCUPANCY):
                break
            slots = yield from self._packed(last, counts, effort * self._share(counts, hides), temperature)
            whole = sets.whole(hide, slots, counts)
            if sets.area(whole.counts) > least and (whole.counts >= fill.counts * sets.bound).all():
                best, least = whole, sets.area(whole.counts)
            if number == 1:
                self._gains[hide] = max(_LEAST_GAIN, gain / (4 if waiting(slots).any() else 2))
            # The set that a waiting piece belongs to has gone, so the next attempt is with others.
            last = replace(whole, slots=slots)
            goal = sets.area(counts) - self.context.waiting_area(slots) - number * _RETREAT * size
            if not waiting(slots).any() or goal <= least:
                break
            temperature, effort = _FOLLOW_UP_TEMPERATURE, _FOLLOW_UP_EFFORT
        self._last_tried[hide] = last
        return best

    def _room(self, hide: int, occupancy: float) -> float:
        return occupancy * self._stock.area([hide]) - self.context.area(self.bare(hide).slots)

    def _share(self, counts: Counts, hides: int) -> float:
        moves = _MOVES * max(8, self.sets.piece_count(counts)) * self.context.resources.worker_count
        return min(self.context.budget.share_of(moves), self._span.part(_LONGEST / hides))

    def _packed(
        self, fill: Fill, counts: Counts, share: float, temperature: float
    ) -> Generator[None, None, Table]:
        slots = self.sets.laid_out(fill.slots, counts)
        if waiting(slots).any():
            priorities = self._priorities.get(fill.hide, np.ones(len(self.context.catalogue.keys)))
            run = pack(
                self.context, slots, [fill.hide], share, temperature=temperature, priorities=priorities
            )
            slots = yield from _silently(run)
            priorities = raised(priorities**_PRIORITY_MEMORY, slots, _PRIORITY_GROWTH)
            self._priorities[fill.hide] = np.minimum(priorities, HIGHEST_PRIORITY * priorities.min())
        return slots


def _silently(steps: Steps) -> Generator[None, None, Table]:
    """A phase's layouts hold parts of sets, so none is shown."""
    while True:
        try:
            next(steps)
        except StopIteration as end:
            result: Table = end.value
            return result
        yield None
