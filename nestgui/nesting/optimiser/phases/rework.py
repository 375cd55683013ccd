"""Better a layout by annealing one small part of it at a time.

A few large pieces set early, well or badly, and one long run gives them only one chance. Short runs
give them many, keep the best, and leave the rest of the layout as it is.
"""

from collections.abc import Sequence

import numpy as np

from nestgui.nesting.optimiser.kernels.arrays import POOL, Problem, Table
from nestgui.nesting.optimiser.phases.pack import Span, Steps, pack
from nestgui.nesting.optimiser.state import Rows, loose, waiting
from nestgui.nesting.optimiser.workers import Resources

_PART = 25  # the most pieces of one hide in a run
_PAIRS = 0.5  # the share of runs on two hides, which can trade pieces
_MOVES = 140  # for each piece and worker, in one run
_FEWEST_MOVES = 1000
_COOLED = 0.5  # how much of the schedule's hot end is skipped
_FAVOUR = 1.05  # When all must fit, a kind is worth this much more after each run that leaves it waiting.
_MOST_FAVOURED = 3.0


def rework(
    resources: Resources,
    problem: Problem,
    slots: Table,
    hides: Sequence[int],
    share: float,
    *,
    all_wanted: bool,
) -> Steps:
    """Ends early once nothing is waiting. Otherwise it returns the layout that places the most."""
    budget, random, areas = resources.budget, resources.random, problem.kinds["area"]
    span, best, favour, movable = Span.of(budget, share), slots, np.ones(len(areas)), slots["movable"].copy()
    while span.progress < 1 and waiting(slots).any():
        chosen = random.permutation(hides)[: 1 + (random.random() < _PAIRS)].tolist()
        part = slots.copy()
        for hide in chosen:
            part["movable"][_beyond_a_part(slots, hide, random)] = 0
        moves = max(_FEWEST_MOVES, _MOVES * len(part[loose(part) & np.isin(part["hide"], chosen)]))
        length = min(budget.share_of(moves * resources.worker_count), span.share_left)
        run = pack(
            resources, problem, part, chosen, length, all_wanted=all_wanted, cooled=_COOLED, favour=favour
        )
        for layout in run:
            slots = slots if layout is None else layout
            yield None
        slots["movable"] = movable
        if all_wanted:
            favour[slots["kind"][waiting(slots)]] *= _FAVOUR
            favour = np.minimum(favour, _MOST_FAVOURED * favour.min())
        best = min(best, slots, key=lambda layout: areas[layout["kind"][layout["hide"] == POOL]].sum())
        yield slots
    return best


def _beyond_a_part(slots: Table, hide: int, random: np.random.Generator) -> Rows:
    """The loose pieces of a hide, but for those nearest to a random one."""
    rows = np.flatnonzero(loose(slots) & (slots["hide"] == hide))
    if len(rows) <= _PART:
        return rows[:0]
    centre = slots[random.choice(rows)]
    return rows[np.argsort(np.hypot(slots["x"][rows] - centre["x"], slots["y"][rows] - centre["y"]))[_PART:]]
