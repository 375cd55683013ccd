"""Place the last few pieces by annealing one or two hides at a time.

A hide of a few large pieces sets early, well or badly, and one long run gives it only one chance.
Short runs give it many, and leave the others as they are.
"""

import numpy as np

from nestgui.nesting.optimiser.crew import Means
from nestgui.nesting.optimiser.kernels.tables import POOL, Problem, Table
from nestgui.nesting.optimiser.schedules import Span, Steps, pack
from nestgui.nesting.optimiser.workbench import loose, waiting

_MOVES = 120  # for each piece and worker, in one run
_PAIRS = 0.5  # the share of runs on two hides, which can trade pieces
_FAVOUR = 1.05  # After each run, a kind that is still waiting is worth this much more.
_MOST_FAVOURED = 3.0
_COOLED = 0.5  # how much of the schedule's hot end is skipped


def rework(means: Means, problem: Problem, slots: Table, hides: list[int], share: float) -> Steps:
    """Ends early once nothing is waiting. Otherwise it returns the layout that places the most."""
    budget, random, areas = means.budget, means.random, problem.kinds["area"]
    span, best, favour = Span.of(budget, share), slots, np.ones(len(areas))
    while span.progress < 1 and waiting(slots).any():
        chosen = random.permutation(hides)[: 1 + (random.random() < _PAIRS)].tolist()
        pieces = len(slots[waiting(slots) | (loose(slots) & np.isin(slots["hide"], chosen))])
        run = min(budget.share_of(_MOVES * means.workers * pieces), span.share_left)
        slots = yield from pack(
            means, problem, slots, chosen, run, all_wanted=True, cooled=_COOLED, favour=favour
        )
        favour[slots["kind"][waiting(slots)]] *= _FAVOUR
        favour = np.minimum(favour, _MOST_FAVOURED * favour.min())
        best = min(best, slots, key=lambda layout: areas[layout["kind"][layout["hide"] == POOL]].sum())
    return best
