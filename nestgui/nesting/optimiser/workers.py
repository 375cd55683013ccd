"""The worker threads, which make moves in short spells."""

import time
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass

import numpy as np

from nestgui.nesting.optimiser.budget import Budget
from nestgui.nesting.optimiser.kernels.anneal import anneal, settle
from nestgui.nesting.optimiser.kernels.arrays import Bench, Problem, Table
from nestgui.nesting.optimiser.repair import mend
from nestgui.nesting.optimiser.state import (
    BENCHFUL,
    CALL_MOVES,
    Rows,
    Values,
    loaded,
    loose,
    new_bench,
    open_hides,
    waiting,
)
from nestgui.nesting.optimiser.tuning import Tuning

_SPELL_SECONDS = 0.03
_SPELL_MOVES = 100  # for each worker, under a budget of moves
_PORTION = 110  # pieces for one worker in one spell, of a layout too large to work on all at once


@dataclass(frozen=True)
class Means:
    """What a run has to work with."""

    executor: Executor
    workers: int
    budget: Budget
    random: np.random.Generator


class Crew:
    """Works on some hides of a layout. With few pieces each worker has a copy of its own; with many
    they share one, and divide it anew for each spell."""

    def __init__(
        self,
        means: Means,
        problem: Problem,
        slots: Table,
        hides: Sequence[int],
        values: Values,
        tuning: Tuning,
    ) -> None:
        self._means, self._tuning, self._hides, self._given = means, tuning, list(hides), slots
        self._problem = problem._replace(tuning=tuning.as_table())
        self._rows = np.flatnonzero(np.isin(slots["hide"], hides) | waiting(slots))
        own = slots[self._rows]
        own["stress"] = 0.0
        self._whole, self.spare, *self._helpers = (
            new_bench(self._problem, own, values, int(means.random.integers(2**63)))
            for _ in range(means.workers + 2)
        )
        self._windowed = len(own) > BENCHFUL and len(hides) > 2
        self._shared = self._windowed
        self._queue: list[int] = []
        for bench in self._helpers:
            open_hides(bench, hides)
        for bench in () if self._windowed else self._helpers:
            settle(self._problem, bench, 0, 0)

    @property
    def benches(self) -> list[Bench]:
        """One for each copy of the layout."""
        return [self._whole] if self._shared else self._helpers

    def whole_layout(self, own: Table) -> Table:
        """The layout that the crew was given, with its own part replaced."""
        layout = self._given.copy()
        layout[self._rows] = own
        return layout

    def leader(self, price: float) -> Bench:
        return max(
            self.benches, key=lambda bench: bench.tally["value"][0] - price * bench.tally["overlap"][0]
        )

    def follow(self, leader: Bench) -> None:
        for bench in self.benches:
            bench.slots[:], bench.walls[:], bench.values[:] = leader.slots, leader.walls, leader.values

    def expect(self, value: float) -> None:
        """Let any layout of this value without overlap be a record."""
        for bench in (self._whole, *self._helpers):
            bench.tally["best_value"] = value * (1 - 1e-6)

    def spell(self, temperature: float, price: float, *, roomy: bool = False) -> None:
        """Anneal for a moment. `temperature` is in areas of the mean placed piece.

        A `roomy` layout is not shared yet: workers would lay their pieces in the same wide gaps.
        """
        means, leader = self._means, self.leader(price)
        placed = leader.slots["kind"][loose(leader.slots)]
        if not (self._shared or roomy) and 1 < means.workers <= len(placed) / self._tuning.shared_from:
            self._shared = True
            self.follow(leader)
        portions = self._divide() if self._shared else []
        benches = [bench for bench, _ in portions] or self._helpers
        for bench in benches:
            bench.tally["price"] = price
            bench.tally["temperature"] = (
                temperature * self._problem.kinds["area"][placed].mean() if len(placed) else 0.0
            )
        # Measuring a layout takes longer the more pieces it has, so spells grow with it.
        end = time.monotonic() + _SPELL_SECONDS * min(4, 1 + len(benches[0].slots) / BENCHFUL)
        means.budget.moves_made += sum(means.executor.map(lambda bench: self._work(bench, end), benches))
        for bench, rows in portions:
            owned = bench.slots["movable"] == 1
            self._whole.slots[rows[owned]] = bench.slots[owned]
        if self._shared and not self._windowed:
            settle(self._problem, self._whole, 0, 0)

    def mended(self, source: Bench) -> Table:
        """A copy of a layout without overlap."""
        layout = source.slots.copy()
        if not self._windowed:
            bench = loaded(self.spare, source, np.arange(len(layout)), self._hides)
            mend(self._problem, bench, self._means.budget.stop)
            return bench.slots.copy()

        def mend_hides(worker: int) -> None:
            for hide in self._hides[worker :: self._means.workers]:
                rows = np.flatnonzero(source.slots["hide"] == hide)
                bench = loaded(self._helpers[worker], source, rows, [hide])
                mend(self._problem, bench, self._means.budget.stop)
                layout[rows] = bench.slots

        list(self._means.executor.map(mend_hides, range(self._means.workers)))
        return layout

    def _divide(self) -> list[tuple[Bench, Rows]]:
        """Deal out the pool at random, and the placed pieces by hide and along a random direction."""
        slots, random, workers = self._whole.slots, self._means.random, self._means.workers
        hides, pool = random.permutation(self._hides), random.permutation(np.flatnonzero(waiting(slots)))
        if self._windowed:
            count = max(workers, len(hides) * _PORTION * workers // len(slots))
            # Every hide has its turn before any has another.
            self._queue += (
                [hide for hide in hides.tolist() if hide not in self._queue]
                if len(self._queue) < count
                else []
            )
            hides, self._queue = np.array(self._queue[:count]), self._queue[count:]
            pool = pool[: _PORTION * workers]
        placed = np.flatnonzero(loose(slots) & np.isin(slots["hide"], hides))
        ranks = np.zeros(len(self._problem.hides), int)
        ranks[hides] = np.arange(len(hides))
        across, up = random.normal(size=2)
        placed = placed[
            np.lexsort((across * slots["x"][placed] + up * slots["y"][placed], ranks[slots["hide"][placed]]))
        ]
        empty = hides[~np.isin(hides, slots["hide"][placed])]
        portions = []
        for worker, own in enumerate(np.array_split(placed, workers)):
            if len(hides) % workers == 0:  # Whole hides spare the workers each other's edges.
                own = placed[ranks[slots["hide"][placed]] % workers == worker]
            own_hides = np.union1d(slots["hide"][own], empty[worker::workers]).tolist() or hides.tolist()
            own = np.concatenate([own, pool[worker::workers]])
            rows = np.union1d(own, np.flatnonzero(np.isin(slots["hide"], own_hides)))
            bench = loaded(self._helpers[worker], self._whole, rows, own_hides)
            bench.slots["movable"] = np.isin(rows, own)
            portions.append((bench, rows))
        return portions

    def _work(self, bench: Bench, end: float) -> int:
        budget, slots = self._means.budget, bench.slots
        settle(self._problem, bench, 1, 20)
        slots["grudge"] = np.where(slots["stress"] > 0, slots["grudge"] + self._tuning.grudge, 0.0)
        made, more = 0, True
        while more and not budget.stop.is_set():
            anneal(self._problem, bench, CALL_MOVES)
            made += CALL_MOVES
            more = time.monotonic() < end if budget.moves is None else made < _SPELL_MOVES
        return made
