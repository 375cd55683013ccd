"""The two ways of annealing: pack hides from a pool, and squeeze one hide's pieces to the left.

Each is a generator that yields after every spell, with a layout free of overlap if it has a new
one, and returns its best.
"""

from collections.abc import Generator, Sequence

import numpy as np
from numpy.typing import NDArray

from nestgui.nesting.optimiser import tuning as presets
from nestgui.nesting.optimiser.budget import Budget
from nestgui.nesting.optimiser.catalogue import Catalogue
from nestgui.nesting.optimiser.crew import Crew
from nestgui.nesting.optimiser.kernels.tables import POOL, Bench, Problem, Table

Steps = Generator[Table | None, None, Table]

_MENDS = 8  # in one schedule, besides the last
_LAST_STRETCH = 0.95  # From here on the price of overlap soars.
_MOST_URGED = 3.0


def waiting(slots: Table) -> NDArray[np.bool_]:
    """The slots that are wanted and not placed."""
    return np.asarray((slots["hide"] == POOL) & (slots["movable"] == 1))


def _between(first: float, last: float, progress: float) -> float:
    return float(first * (last / first) ** progress)


def _as_given(layout: Table, slots: Table) -> Table:
    """A crew's layout, with the pieces on other hides free to move again."""
    layout = layout.copy()
    layout["movable"] = slots["movable"]
    return layout


def pack(
    crew: Crew,
    budget: Budget,
    problem: Problem,
    slots: Table,
    hides: Sequence[int],
    until: float,
    *,
    all_wanted: bool,
    cooled: float = 0.0,
) -> Steps:
    """Put as much as possible on the hides. Ends early once nothing is waiting.

    With `all_wanted`, awkward pieces come first, and what is returned is what leaves the easiest
    ones. `cooled` skips that share of the schedule's hot end.
    """
    tuning, areas = presets.PACKING, problem.kinds["area"]
    worth = areas * (areas / areas.mean()) ** tuning.preference if all_wanted else areas.copy()
    crew.take_on(problem, slots, hides, worth, tuning)
    best, best_worth, urge = slots, -1.0, np.ones(len(areas))
    start, next_mend, next_adoption = budget.spent, 0.0, 0.3
    progress = 0.0
    while progress < 1 and (best_worth < 0 or waiting(best).any()):
        heat = cooled + (1 - cooled) * progress
        price = _between(tuning.first_price, tuning.last_price, heat) * (
            1 + 200 * max(0.0, progress - _LAST_STRETCH)
        )
        crew.spell(_between(tuning.hot, tuning.cold, heat), price)
        progress = min(1.0, (budget.spent - start) / (until - start)) if until > start else 1.0
        leader = crew.leader(price)
        layouts = [bench.best for bench in crew.benches if bench.tally["best_value"][0] >= 0]
        if progress >= next_mend or progress == 1 or not waiting(leader.slots).any():
            layouts.append(crew.mended(leader))
            next_mend = progress + 1 / _MENDS
        if progress >= next_adoption:
            crew.follow(leader)
            next_adoption = progress + tuning.adopt
        if all_wanted:
            pooled = np.bincount(slots["kind"][waiting(leader.slots)], minlength=len(areas)) > 0
            urge = np.minimum(urge * (1 + tuning.urging * pooled), _MOST_URGED * urge.min())
            urge /= np.average(urge, weights=areas)
            for bench in crew.benches:
                bench.values[:] = worth * urge
                # Under changing values, only a layout with nothing waiting is sure to be a record.
                bench.tally["best_value"] = min(bench.tally["best_value"][0], 0.0) if len(layouts) else -1.0
        found = None
        for layout in layouts:
            if (total := worth[layout["kind"][layout["hide"] != POOL]].sum()) > best_worth * (1 + 1e-12):
                found = best = _as_given(layout, slots)
                best_worth = total
        yield found
    return best


def squeeze(
    crew: Crew, budget: Budget, catalogue: Catalogue, problem: Problem, slots: Table, hide: int, until: float
) -> Steps:
    """Push the pieces on one hide as far to the left as they will go."""
    tuning, areas, left = presets.SQUEEZING, problem.kinds["area"], problem.hides[hide]["left"]
    moving = (slots["hide"] == hide) & (slots["movable"] == 1)
    if not moving.any():
        return slots
    alone = slots.copy()
    alone["movable"] = moving
    crew.take_on(problem, alone, [hide], areas, tuning)
    whole = areas[slots["kind"][moving]].sum()
    best, front = slots, catalogue.front(slots[moving])
    start, progress, next_relief, pace = budget.spent, 0.0, 0.0, 0.05
    for bench in crew.benches:
        bench.walls[hide] = front
    while progress < 1:
        price = _between(tuning.first_price, tuning.last_price, progress)
        target = _between(tuning.first_strain, tuning.last_strain, progress)
        strains = [_strain(bench, whole, price) for bench in crew.benches]
        # A loose layout gives way at once, so the wall closes in fast until it first meets resistance.
        if min(strains) > target:
            pace = max(tuning.pace, pace / 2)
        for bench, strain in zip(crew.benches, strains, strict=True):
            change = pace * max(-1.0, min(1.0, strain / target - 1))
            crew.move_wall(bench, hide, min(front, left + (bench.walls[hide] - left) * (1 + change)))
            bench.tally["best_value"] = whole * (1 - 1e-6)
        crew.spell(_between(tuning.hot, tuning.cold, progress), price)
        progress = min(1.0, (budget.spent - start) / (until - start)) if until > start else 1.0
        layouts = [bench.best for bench in crew.benches if bench.tally["best_value"][0] > whole * (1 - 5e-7)]
        if progress >= next_relief or progress == 1:
            leader = min(
                crew.benches,
                key=lambda bench: (bench.walls[hide] - left) * (1 + 2 * _strain(bench, whole, price)),
            )
            crew.follow(leader)
            if (relieved := crew.relieved(leader, hide, front)) is not None:
                layouts.append(relieved)
            next_relief = progress + tuning.adopt * (1.2 - progress)
        found = None
        for layout in layouts:
            if (reached := catalogue.front(layout[moving])) < front:
                found = best = _as_given(layout, slots)
                front = reached
        yield found
    return best


def _strain(bench: Bench, whole: float, price: float) -> float:
    """The overlap, and what has been lifted to avoid it, as a share of the pieces' area."""
    return float(bench.tally["overlap"][0] + (whole - bench.tally["value"][0]) / price) / whole
