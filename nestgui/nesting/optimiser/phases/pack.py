"""The two ways of annealing: pack hides from a pool, and squeeze one hide's pieces to the left.

Each is a generator that yields after every batch, with a layout free of overlap if it has a new
one, and returns its best.
"""

from collections.abc import Generator, Sequence
from dataclasses import dataclass

import numpy as np

from nestgui.nesting.optimiser import tuning as presets
from nestgui.nesting.optimiser.budget import Budget
from nestgui.nesting.optimiser.catalogue import Catalogue
from nestgui.nesting.optimiser.kernels.arrays import POOL, Problem, State, Table
from nestgui.nesting.optimiser.repair import relieved
from nestgui.nesting.optimiser.state import Values, loose, move_wall, waiting
from nestgui.nesting.optimiser.workers import Resources, Workers

Steps = Generator[Table | None, None, Table]

_REPAIRS = 8  # in one schedule, besides the last
_MOVES_BETWEEN_REPAIRS = 12  # for each piece, so that repair takes a small share of the time
# Repair gives up a whole piece for a trace of overlap, so the price rises steeply before that.
_CLOSING_FROM = 0.84
_LAST_STRETCH = 0.98  # From this far into a schedule, no overlap is allowed.
_MOST_PRESSURE = 1000.0
_FIRST_SYNC = 0.3
_EVEN_FROM = 0.7  # Until this far into a schedule, large pieces are preferred.
_MOST_URGED = 3.0
_FIRST_PACE = 0.05
_TIGHT_FROM = 0.2  # By this far into a schedule, the wall has closed the wide gaps.


@dataclass(frozen=True)
class Span:
    """A part of the budget, from now on."""

    budget: Budget
    start: float
    end: float

    @classmethod
    def of(cls, budget: Budget, share: float) -> "Span":
        spent = budget.spent
        return cls(budget, spent, min(1.0, spent + share * (1 - spent)))

    @property
    def share_left(self) -> float:
        """Of the budget that is left."""
        spent = self.budget.spent
        return 0.0 if spent >= self.end else (self.end - spent) / (1 - spent)

    @property
    def progress(self) -> float:
        spent = self.budget.spent
        return 1.0 if spent >= self.end else (spent - self.start) / (self.end - self.start)


def _between(first: float, last: float, progress: float) -> float:
    return float(first * (last / first) ** progress)


def pack(
    resources: Resources,
    problem: Problem,
    slots: Table,
    hides: Sequence[int],
    share: float,
    *,
    all_wanted: bool,
    cooled: float,
    favour: Values | float = 1.0,
) -> Steps:
    """Put as much as possible on the hides. Ends early once nothing is waiting.

    With `all_wanted`, awkward pieces come first, and what is returned is what leaves the easiest
    ones. `cooled` skips that share of the schedule's hot end.
    """
    tuning, areas, budget = presets.PACKING, problem.kinds["area"], resources.budget
    span = Span.of(budget, share)
    worth = areas * (areas / areas.mean()) ** tuning.preference if all_wanted else areas.copy()
    worth *= favour
    workers = Workers(resources, problem, slots, hides, worth, tuning)
    best, best_worth, urge = slots, -1.0, np.ones(len(areas))
    progress, next_repair, next_sync, repaired_at = 0.0, 0.0, _FIRST_SYNC, budget.moves_made
    legal, pressure = False, 1.0
    while progress < 1 and (best_worth < 0 or waiting(best).any()):
        heat = cooled + (1 - cooled) * progress
        closing = max(0.0, progress - _CLOSING_FROM) / (_LAST_STRETCH - _CLOSING_FROM)
        price = (
            _between(tuning.first_price, tuning.last_price, heat) * pressure * tuning.closing_factor**closing
        )
        price = presets.REPAIRING.first_price if legal else price
        workers.run_batch(_between(tuning.first_temperature, tuning.last_temperature, heat), price)
        progress, leader = span.progress, workers.leader(price)
        layouts = [state.best for state in workers.states if state.totals["best_value"][0] >= 0]
        rested = (budget.moves_made - repaired_at) / (1 + np.count_nonzero(loose(leader.slots)))
        all_laid = not waiting(leader.slots).any()
        # Once all is laid, only the overlap stands in the way.
        pressure = max(1.0, min(_MOST_PRESSURE, pressure * tuning.price_growth ** (1 if all_laid else -0.5)))
        due = (all_laid or progress >= next_repair) and rested > _MOVES_BETWEEN_REPAIRS
        if progress == 1 or due:
            layouts.append(workers.repaired(leader))
            next_repair, repaired_at = progress + 1 / _REPAIRS, budget.moves_made
        found = None
        for layout in layouts:
            if (total := worth[layout["kind"][layout["hide"] != POOL]].sum()) > best_worth * (1 + 1e-12):
                found = best = workers.whole_layout(layout)
                best_worth = total
        if _LAST_STRETCH <= progress < 1 and not legal:
            # What repair takes off leaves gaps, which the rest of the time goes to filling.
            leader.slots[:], legal, next_sync = workers.repaired(leader), True, 0.0
        if progress >= next_sync:
            workers.sync_to(leader)
            next_sync = progress + tuning.sync_interval
        if all_wanted:
            pooled = np.bincount(leader.slots["kind"][waiting(leader.slots)], minlength=len(areas)) > 0
            urge = np.minimum(urge * (1 + tuning.priority_growth * pooled), _MOST_URGED * urge.min())
        values = worth * urge * areas ** (tuning.first_preference * max(0.0, 1 - heat / _EVEN_FROM))
        kinds = leader.slots["kind"][loose(leader.slots)] if loose(leader.slots).any() else slice(None)
        values *= areas[kinds].sum() / values[kinds].sum()
        for state in workers.states:
            state.values[:] = values
            state.totals["best_value"] = -1.0  # A record by the old values is none by the new.
        yield found
    return best


def squeeze(
    resources: Resources, catalogue: Catalogue, problem: Problem, slots: Table, hide: int, share: float
) -> Steps:
    """Push the pieces on one hide as far to the left as they will go.

    A wall keeps them under a slight and falling strain, and is drawn back now and then for a plan.
    """
    tuning, areas, left = presets.SQUEEZING, problem.kinds["area"], problem.hides[hide]["left"]
    span, moving = Span.of(resources.budget, share), loose(slots) & (slots["hide"] == hide)
    if not moving.any():
        return slots
    workers = Workers(resources, problem, slots, [hide], areas, tuning)
    whole = areas[slots["kind"][moving]].sum()
    best, front = slots, catalogue.front(slots[moving])
    progress, next_relief, pace = 0.0, 0.0, _FIRST_PACE

    def strain(state: State) -> float:
        """The overlap, and what has been lifted to avoid it, as a share of the pieces' area."""
        return float((state.totals["overlap"][0] + (whole - state.totals["value"][0]) / price) / whole)

    for state in workers.states:
        state.walls[hide] = front
    while progress < 1:
        price = _between(tuning.first_price, tuning.last_price, progress)
        target = _between(tuning.first_strain, tuning.last_strain, progress)
        # A loose layout gives way at once, so the wall closes in fast until it first meets resistance.
        if min(map(strain, workers.states)) > target:
            pace = max(tuning.pace, pace / 2)
        for state in workers.states:
            change = pace * max(-1.0, min(1.0, strain(state) / target - 1))
            move_wall(problem, state, hide, min(front, left + (state.walls[hide] - left) * (1 + change)))
        workers.expect(whole)
        workers.run_batch(
            _between(tuning.first_temperature, tuning.last_temperature, progress),
            price,
            roomy=progress < _TIGHT_FROM,
        )
        progress = span.progress
        layouts = [
            state.best for state in workers.states if state.totals["best_value"][0] > whole * (1 - 5e-7)
        ]
        if progress >= next_relief or progress == 1:
            leader = min(
                workers.states, key=lambda state: (state.walls[hide] - left) * (1 + 2 * strain(state))
            )
            workers.sync_to(leader)
            if (
                layout := relieved(problem, workers.scratch, leader, hide, front, resources.budget.stop)
            ) is not None:
                layouts.append(layout)
            next_relief = progress + tuning.sync_interval * (1.2 - progress)
        found = None
        for layout in layouts:
            if (reached := catalogue.front(layout[loose(layout)])) < front:
                found = best = workers.whole_layout(layout)
                front = reached
        yield found
    return best
