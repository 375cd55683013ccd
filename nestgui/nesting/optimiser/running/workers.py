"""The worker threads, which make moves in short batches."""

import time
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass

import numpy as np

from nestgui.nesting.optimiser.kernels.anneal import anneal, settle
from nestgui.nesting.optimiser.kernels.arrays import Problem, State, Table
from nestgui.nesting.optimiser.repair import repair
from nestgui.nesting.optimiser.running.activity import Activity
from nestgui.nesting.optimiser.running.budget import Budget
from nestgui.nesting.optimiser.state import (
    CALL_MOVES,
    MOST_SLOTS,
    Rows,
    Values,
    loaded,
    loose,
    new_state,
    open_hides,
    waiting,
)
from nestgui.nesting.optimiser.tuning import Tuning

_BATCH_SECONDS = 0.03
_BATCH_MOVES = 100  # for each worker, under a budget of moves
_PORTION = 110  # pieces for one worker in one batch, of a layout too large to work on all at once


@dataclass(frozen=True)
class Resources:
    """What a run has to work with."""

    executor: Executor
    worker_count: int
    budget: Budget
    random: np.random.Generator
    activity: Activity


class Workers:
    """Works on some hides of a layout. With few pieces each worker has a copy of its own; with many
    they share one, and divide it anew for each batch."""

    def __init__(
        self,
        resources: Resources,
        problem: Problem,
        slots: Table,
        hides: Sequence[int],
        values: Values,
        tuning: Tuning,
    ) -> None:
        self._resources, self._tuning, self._hides, self._given = resources, tuning, list(hides), slots
        self._problem = problem._replace(tuning=tuning.as_table())
        self._rows = np.flatnonzero(np.isin(slots["hide"], hides) | waiting(slots))
        own = slots[self._rows]
        own["stress"] = 0.0
        self._whole, self.scratch, *self._own_states = (
            new_state(self._problem, own, values, int(resources.random.integers(2**63)))
            for _ in range(resources.worker_count + 2)
        )
        self._windowed = len(own) > MOST_SLOTS and len(hides) > 2
        self._shared = self._windowed
        self._queue: list[int] = []
        for state in self._own_states:
            open_hides(state, hides)
        for state in () if self._windowed else self._own_states:
            settle(self._problem, state, 0, 0)

    @property
    def states(self) -> list[State]:
        """One for each copy of the layout."""
        return [self._whole] if self._shared else self._own_states

    def whole_layout(self, own: Table) -> Table:
        """The layout that the workers were given, with their own part replaced."""
        layout = self._given.copy()
        layout[self._rows] = own
        return layout

    def leader(self, price: float) -> State:
        return max(
            self.states, key=lambda state: state.totals["value"][0] - price * state.totals["overlap"][0]
        )

    def sync_to(self, leader: State) -> None:
        for state in self.states:
            state.slots[:], state.walls[:], state.values[:] = leader.slots, leader.walls, leader.values

    def expect(self, value: float) -> None:
        """Let any layout of this value without overlap be a record."""
        for state in (self._whole, *self._own_states):
            state.totals["best_value"] = value * (1 - 1e-6)

    def run_batch(self, temperature: float, price: float, *, roomy: bool = False) -> None:
        """Anneal for a moment. `temperature` is in areas of the mean placed piece.

        A `roomy` layout is not shared yet: workers would lay their pieces in the same wide gaps.
        """
        resources, leader = self._resources, self.leader(price)
        placed = leader.slots["kind"][loose(leader.slots)]
        if (
            not (self._shared or roomy)
            and 1 < resources.worker_count <= len(placed) / self._tuning.shared_from
        ):
            self._shared = True
            self.sync_to(leader)
        portions = self._divide() if self._shared else []
        states = [state for state, _ in portions] or self._own_states
        for state in states:
            state.totals["price"] = price
            state.totals["temperature"] = (
                temperature * self._problem.kinds["area"][placed].mean() if len(placed) else 0.0
            )
        # Measuring a layout takes longer the more pieces it has, so batches grow with it.
        end = time.monotonic() + _BATCH_SECONDS * min(4, 1 + len(states[0].slots) / MOST_SLOTS)
        resources.budget.moves_made += sum(
            resources.executor.map(lambda state: self._work(state, end), states)
        )
        for state, rows in portions:
            owned = state.slots["movable"] == 1
            self._whole.slots[rows[owned]] = state.slots[owned]
        if self._shared and not self._windowed:
            settle(self._problem, self._whole, 0, 0)

    def repaired(self, source: State) -> Table:
        """A copy of a layout without overlap."""
        layout = source.slots.copy()
        if not self._windowed:
            state = loaded(self.scratch, source, np.arange(len(layout)), self._hides)
            repair(self._problem, state, self._resources.budget.stop)
            return state.slots.copy()

        def repair_hides(worker: int) -> None:
            for hide in self._hides[worker :: self._resources.worker_count]:
                rows = np.flatnonzero(source.slots["hide"] == hide)
                state = loaded(self._own_states[worker], source, rows, [hide])
                repair(self._problem, state, self._resources.budget.stop)
                layout[rows] = state.slots

        list(self._resources.executor.map(repair_hides, range(self._resources.worker_count)))
        return layout

    def _divide(self) -> list[tuple[State, Rows]]:
        """Deal out the pool at random, and the placed pieces by hide and along a random direction."""
        slots, random, workers = self._whole.slots, self._resources.random, self._resources.worker_count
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
            state = loaded(self._own_states[worker], self._whole, rows, own_hides)
            state.slots["movable"] = np.isin(rows, own)
            portions.append((state, rows))
        return portions

    def _work(self, state: State, end: float) -> int:
        budget, slots = self._resources.budget, state.slots
        settle(self._problem, state, 1, 20)
        slots["penalty_weight"] = np.where(
            slots["stress"] > 0, slots["penalty_weight"] + self._tuning.penalty_weight, 0.0
        )
        made, more = 0, True
        while more and not budget.stop.is_set():
            anneal(self._problem, state, CALL_MOVES)
            made += CALL_MOVES
            more = time.monotonic() < end if budget.moves is None else made < _BATCH_MOVES
        return made
