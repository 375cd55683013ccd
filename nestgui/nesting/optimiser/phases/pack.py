"""The two ways of annealing: pack hides from a pool, and squeeze one hide's pieces to the left.

Each is a generator that yields after every spell, with a layout free of overlap if it has a new
one, and returns its best.
"""

from collections.abc import Generator, Sequence
from dataclasses import dataclass

import numpy as np

from nestgui.nesting.optimiser import tuning as presets
from nestgui.nesting.optimiser.budget import Budget
from nestgui.nesting.optimiser.catalogue import Catalogue
from nestgui.nesting.optimiser.kernels.arrays import POOL, Bench, Problem, Table
from nestgui.nesting.optimiser.repair import relieved
from nestgui.nesting.optimiser.state import Values, loose, move_wall, waiting
from nestgui.nesting.optimiser.workers import Crew, Means

Steps = Generator[Table | None, None, Table]

_MENDS = 8  # in one schedule, besides the last
_MOVES_BETWEEN_MENDS = 12  # for each piece, so that mending takes a small share of the time
# Mending gives up a whole piece for a trace of overlap, so the price rises steeply before that.
_CLOSING_FROM = 0.84
_LAST_STRETCH = 0.98  # From this far into a schedule, no overlap is allowed.
_MOST_PRESSURE = 1000.0
_FIRST_ADOPTION = 0.3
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
    means: Means,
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
    tuning, areas, budget = presets.PACKING, problem.kinds["area"], means.budget
    span = Span.of(budget, share)
    worth = areas * (areas / areas.mean()) ** tuning.preference if all_wanted else areas.copy()
    worth *= favour
    crew = Crew(means, problem, slots, hides, worth, tuning)
    best, best_worth, urge = slots, -1.0, np.ones(len(areas))
    progress, next_mend, next_adoption, mended_at = 0.0, 0.0, _FIRST_ADOPTION, budget.moves_made
    legal, pressure = False, 1.0
    while progress < 1 and (best_worth < 0 or waiting(best).any()):
        heat = cooled + (1 - cooled) * progress
        closing = max(0.0, progress - _CLOSING_FROM) / (_LAST_STRETCH - _CLOSING_FROM)
        price = _between(tuning.first_price, tuning.last_price, heat) * pressure * tuning.closing**closing
        price = presets.MENDING.first_price if legal else price
        crew.spell(_between(tuning.hot, tuning.cold, heat), price)
        progress, leader = span.progress, crew.leader(price)
        layouts = [bench.best for bench in crew.benches if bench.tally["best_value"][0] >= 0]
        rested = (budget.moves_made - mended_at) / (1 + np.count_nonzero(loose(leader.slots)))
        all_laid = not waiting(leader.slots).any()
        # Once all is laid, only the overlap stands in the way.
        pressure = max(1.0, min(_MOST_PRESSURE, pressure * tuning.pressing ** (1 if all_laid else -0.5)))
        due = (all_laid or progress >= next_mend) and rested > _MOVES_BETWEEN_MENDS
        if progress == 1 or due:
            layouts.append(crew.mended(leader))
            next_mend, mended_at = progress + 1 / _MENDS, budget.moves_made
        found = None
        for layout in layouts:
            if (total := worth[layout["kind"][layout["hide"] != POOL]].sum()) > best_worth * (1 + 1e-12):
                found = best = crew.whole_layout(layout)
                best_worth = total
        if _LAST_STRETCH <= progress < 1 and not legal:
            # What mending takes off leaves gaps, which the rest of the time goes to filling.
            leader.slots[:], legal, next_adoption = crew.mended(leader), True, 0.0
        if progress >= next_adoption:
            crew.follow(leader)
            next_adoption = progress + tuning.adopt
        if all_wanted:
            pooled = np.bincount(leader.slots["kind"][waiting(leader.slots)], minlength=len(areas)) > 0
            urge = np.minimum(urge * (1 + tuning.urging * pooled), _MOST_URGED * urge.min())
        values = worth * urge * areas ** (tuning.first_preference * max(0.0, 1 - heat / _EVEN_FROM))
        kinds = leader.slots["kind"][loose(leader.slots)] if loose(leader.slots).any() else slice(None)
        values *= areas[kinds].sum() / values[kinds].sum()
        for bench in crew.benches:
            bench.values[:] = values
            bench.tally["best_value"] = -1.0  # A record by the old values is none by the new.
        yield found
    return best


def squeeze(
    means: Means, catalogue: Catalogue, problem: Problem, slots: Table, hide: int, share: float
) -> Steps:
    """Push the pieces on one hide as far to the left as they will go.

    A wall keeps them under a slight and falling strain, and is drawn back now and then for a plan.
    """
    tuning, areas, left = presets.SQUEEZING, problem.kinds["area"], problem.hides[hide]["left"]
    span, moving = Span.of(means.budget, share), loose(slots) & (slots["hide"] == hide)
    if not moving.any():
        return slots
    crew = Crew(means, problem, slots, [hide], areas, tuning)
    whole = areas[slots["kind"][moving]].sum()
    best, front = slots, catalogue.front(slots[moving])
    progress, next_relief, pace = 0.0, 0.0, _FIRST_PACE

    def strain(bench: Bench) -> float:
        """The overlap, and what has been lifted to avoid it, as a share of the pieces' area."""
        return float((bench.tally["overlap"][0] + (whole - bench.tally["value"][0]) / price) / whole)

    for bench in crew.benches:
        bench.walls[hide] = front
    while progress < 1:
        price = _between(tuning.first_price, tuning.last_price, progress)
        target = _between(tuning.first_strain, tuning.last_strain, progress)
        # A loose layout gives way at once, so the wall closes in fast until it first meets resistance.
        if min(map(strain, crew.benches)) > target:
            pace = max(tuning.pace, pace / 2)
        for bench in crew.benches:
            change = pace * max(-1.0, min(1.0, strain(bench) / target - 1))
            move_wall(problem, bench, hide, min(front, left + (bench.walls[hide] - left) * (1 + change)))
        crew.expect(whole)
        crew.spell(_between(tuning.hot, tuning.cold, progress), price, roomy=progress < _TIGHT_FROM)
        progress = span.progress
        layouts = [bench.best for bench in crew.benches if bench.tally["best_value"][0] > whole * (1 - 5e-7)]
        if progress >= next_relief or progress == 1:
            leader = min(crew.benches, key=lambda bench: (bench.walls[hide] - left) * (1 + 2 * strain(bench)))
            crew.follow(leader)
            if (layout := relieved(problem, crew.spare, leader, hide, front, means.budget.stop)) is not None:
                layouts.append(layout)
            next_relief = progress + tuning.adopt * (1.2 - progress)
        found = None
        for layout in layouts:
            if (reached := catalogue.front(layout[loose(layout)])) < front:
                found = best = crew.whole_layout(layout)
                front = reached
        yield found
    return best
