"""The worker threads, which make moves in short spells."""

import time
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from nestgui.nesting.optimiser.budget import Budget
from nestgui.nesting.optimiser.kernels.anneal import anneal, settle
from nestgui.nesting.optimiser.kernels.tables import NO_WALL, POOL, Bench, Problem, Table
from nestgui.nesting.optimiser.tuning import MENDING, Tuning
from nestgui.nesting.optimiser.workbench import new_bench

_SPELL_SECONDS = 0.03
_SPELL_MOVES = 100  # for each worker, under a budget of moves
_CALL_MOVES = 25  # Between calls a worker looks at the clock.
_RELIEF = 0.0004  # the first step by which a wall is drawn back, as a share of the layout's length
_SETTLED_WHOLE = 400  # More pieces than this are only ever pushed a few at a time.


class Crew:
    """Works on some hides of one layout. With few pieces each worker has a copy of the layout; with
    many they divide it among themselves anew for each spell."""

    def __init__(self, executor: Executor, workers: int, budget: Budget, random: np.random.Generator) -> None:
        self._executor, self._workers, self._budget, self._random = executor, workers, budget, random

    def take_on(
        self,
        problem: Problem,
        slots: Table,
        hides: Sequence[int],
        values: NDArray[np.float64],
        tuning: Tuning,
    ) -> None:
        self._problem, self._tuning, self._hides = (
            problem._replace(tuning=tuning.as_table()),
            tuning,
            list(hides),
        )
        self._mending = problem._replace(tuning=MENDING.as_table())
        self._relieving = problem._replace(tuning=replace(tuning, at_stress=1.0, only_push=0.2).as_table())
        slots = slots.copy()
        slots["movable"] &= np.isin(slots["hide"], [POOL, *hides])
        slots["stress"] = 0.0
        self._helpers = [self._bench(slots, values) for _ in range(self._workers)]
        self._whole = self._bench(slots, values)
        self._spare = self._bench(slots, values)
        self._shared = False
        for bench in (*self._helpers, self._whole):
            settle(self._problem, bench, 0, 0)

    @property
    def benches(self) -> list[Bench]:
        """One for each layout that the crew holds."""
        return [self._whole] if self._shared else self._helpers

    def leader(self, price: float) -> Bench:
        return max(
            self.benches, key=lambda bench: bench.tally["value"][0] - price * bench.tally["overlap"][0]
        )

    def follow(self, leader: Bench) -> None:
        for bench in self.benches:
            bench.slots[:], bench.walls[:] = leader.slots, leader.walls

    def spell(self, temperature: float, price: float) -> None:
        """Anneal for a moment. `temperature` is in areas of the mean placed piece."""
        leader = self.leader(price)
        placed = leader.slots["kind"][(leader.slots["hide"] != POOL) & (leader.slots["movable"] == 1)]
        if not self._shared and 1 < self._workers <= len(placed) / self._tuning.shared_from:
            self._shared = True
            self._whole.slots[:], self._whole.walls[:], self._whole.values[:] = (
                leader.slots,
                leader.walls,
                leader.values,
            )
        owners = self._divide() if self._shared else None
        for bench in self._helpers:
            if len(placed):
                bench.tally["temperature"] = temperature * self._problem.kinds["area"][placed].mean()
            bench.tally["price"] = price
        # Measuring a layout takes longer the more pieces it has, so spells grow with it.
        length = 1 + len(leader.slots) / 1000
        end = time.monotonic() + _SPELL_SECONDS * min(length, 4)
        moves = None if self._budget.moves is None else int(_SPELL_MOVES * length)
        rounds = int(len(placed) <= _SETTLED_WHOLE)
        self._budget.moves_made += sum(
            self._executor.map(lambda bench: self._work(bench, end, moves, rounds), self._helpers)
        )
        if owners is not None:
            for worker, bench in enumerate(self._helpers):
                self._whole.slots[owners == worker] = bench.slots[owners == worker]
            settle(self._problem, self._whole, 0, 0)

    def mended(self, source: Bench) -> Table:
        """A copy of a layout without overlap: pushed apart, and with the pieces that resist taken off."""
        bench = self._spare
        bench.slots[:], bench.walls[:], bench.values[:] = source.slots, source.walls, source.values
        bench.tally["price"], bench.tally["best_value"] = MENDING.first_price, np.inf
        slots, attempt = bench.slots, 0
        whole = np.count_nonzero((slots["hide"] != POOL) & (slots["movable"] == 1)) <= _SETTLED_WHOLE
        while True:
            settle(self._mending, bench, 4 * whole, 30)
            stressed = np.flatnonzero(slots["stress"])
            if not len(stressed):
                return slots.copy()
            attempt += 1
            if attempt <= 4 and not self._budget.stop.is_set():
                for _ in range(-(-min(len(stressed), 200) // 8)):
                    if not self._budget.stop.is_set():
                        anneal(self._mending, bench, 16)
            else:
                # Overlap has two sides, and taking off the cheaper one frees the other.
                worst = stressed[
                    np.argsort(-slots["stress"][stressed] / bench.values[slots["kind"][stressed]])
                ]
                dropped = worst if self._budget.stop.is_set() else worst[: 1 + len(worst) // 3]
                slots["hide"][dropped], slots["stress"][dropped] = POOL, 0.0

    def relieved(self, source: Bench, hide: int, limit: float) -> Table | None:
        """A copy of a layout with its wall drawn back until nothing overlaps, unless that is past `limit`."""
        bench = self._spare
        bench.slots[:], bench.walls[:] = source.slots, source.walls
        whole = bench.values[bench.slots["kind"][bench.slots["movable"] == 1]].sum()
        bench.tally["best_value"], bench.tally["temperature"] = whole * (1 - 1e-6), 0.0
        bench.tally["price"] = self._tuning.last_price
        records, step = (
            bench.tally["records"][0],
            _RELIEF * (bench.walls[hide] - self._problem.hides[hide]["left"]),
        )
        settle(self._relieving, bench, 0, 0)
        while bench.walls[hide] < limit and not self._budget.stop.is_set():
            for _ in range(1 + min(8, np.count_nonzero(bench.slots["stress"]) // 10)):
                anneal(self._relieving, bench, _CALL_MOVES)
            settle(self._relieving, bench, 6, 40)
            if bench.tally["records"][0] > records:
                return bench.best.copy()
            self.move_wall(bench, hide, bench.walls[hide] + step)
            step *= 1.15
            bench.slots["grudge"] += self._tuning.grudge * (bench.slots["stress"] > 0)
        return None

    def move_wall(self, bench: Bench, hide: int, wall: float) -> None:
        """Stretch or squeeze the layout along with it, so that the pressure is spread evenly."""
        left, old = self._problem.hides[hide]["left"], bench.walls[hide]
        if old < NO_WALL:
            moved = (bench.slots["hide"] == hide) & (bench.slots["movable"] == 1)
            bench.slots["x"][moved] = left + (bench.slots["x"][moved] - left) * (wall - left) / (old - left)
        bench.walls[hide] = wall

    def _bench(self, slots: Table, values: NDArray[np.float64]) -> Bench:
        bench = new_bench(self._problem, slots, values, int(self._random.integers(2**63)))
        _open(bench, self._hides)
        bench.tally["best_value"] = -1.0
        return bench

    def _divide(self) -> NDArray[np.int64]:
        """Deal out the pool at random, and the placed pieces by hide and along a random direction."""
        slots, random = self._whole.slots, self._random
        owners = np.where(slots["movable"] == 1, random.integers(self._workers, size=len(slots)), -1)
        placed = np.flatnonzero((slots["hide"] != POOL) & (slots["movable"] == 1))
        across, up = random.normal(size=2)
        ranks = random.permutation(len(self._problem.hides))[slots["hide"][placed]]
        order = placed[np.lexsort((across * slots["x"][placed] + up * slots["y"][placed], ranks))]
        owners[order] = np.arange(len(order)) * self._workers // max(1, len(order))
        empty = np.setdiff1d(self._hides, slots["hide"][placed])
        for worker, bench in enumerate(self._helpers):
            bench.slots[:], bench.walls[:], bench.values[:] = slots, self._whole.walls, self._whole.values
            bench.slots["movable"] = owners == worker
            bench.tally["best_value"] = np.inf  # A part of a layout is no record.
            hides = np.union1d(
                slots["hide"][placed][owners[placed] == worker], empty[worker :: self._workers]
            )
            _open(bench, hides.tolist() or self._hides)
        return owners

    def _work(self, bench: Bench, end: float, moves: int | None, rounds: int) -> int:
        settle(self._problem, bench, rounds, 20)
        bench.slots["grudge"] = np.where(
            bench.slots["stress"] > 0, bench.slots["grudge"] + self._tuning.grudge, 0.0
        )
        made = 0
        while not self._budget.stop.is_set() and (
            made == 0 or (time.monotonic() < end if moves is None else made < moves)
        ):
            anneal(self._problem, bench, _CALL_MOVES)
            made += _CALL_MOVES
        return made


def _open(bench: Bench, hides: Sequence[int]) -> None:
    bench.open_hides[: len(hides)] = hides
    bench.tally["hides"] = len(hides)
