"""The attempts at packing that a phase makes in turn: short ones, then long ones.

Short ones come first so that a good plan is on show early, and because they do for an easy job.
"""

from collections.abc import Sequence

import numpy as np

from nestgui.nesting.optimiser.kernels.arrays import Table
from nestgui.nesting.optimiser.phases import lattice
from nestgui.nesting.optimiser.phases.context import Context, Steps
from nestgui.nesting.optimiser.phases.pack import pack
from nestgui.nesting.optimiser.phases.rework import rework
from nestgui.nesting.optimiser.running.budget import Span
from nestgui.nesting.optimiser.state import MOST_SLOTS
from nestgui.nesting.optimiser.tuning import HOT

SHARES = (0.025, 0.06, 0.88)  # of the budget that is left, for each attempt
FIRST_LONG = len(SHARES) - 1
NEAR_MISS = 0.05  # With only this share of the area left over, another attempt may place it all.
_FEW_PIECES = 90  # With no more on each hide, a long attempt turns to reworking small parts
_BEFORE_REWORKING = 0.35  # after this share of it.


def attempt(
    context: Context,
    slots: Table,
    hides: Sequence[int],
    share: float,
    *,
    long: bool,
    all_wanted: bool = True,
    temperature: float = HOT,
) -> Steps:
    placed = np.count_nonzero(np.isin(slots["hide"], hides))
    span, temperature = Span.of(context.budget, share), min(temperature, context.highest_temperature)
    if long and temperature == HOT:
        aim = context.resources.activity.aim
        rows = yield from lattice.from_lattice(
            context, slots, hides, span.part(lattice.SHARE), all_wanted=all_wanted
        )
        context.aim_at(aim)
        if rows is not None and context.placed_area(rows) > context.placed_area(slots):
            slots, temperature = rows, lattice.TEMPERATURE
    if not long or placed > min(MOST_SLOTS, _FEW_PIECES * len(hides)):
        return (
            yield from pack(
                context, slots, hides, span.share_left, all_wanted=all_wanted, temperature=temperature
            )
        )
    if temperature == HOT:
        slots = yield from pack(context, slots, hides, span.part(_BEFORE_REWORKING), all_wanted=all_wanted)
    return (yield from rework(context, slots, hides, span.share_left, all_wanted=all_wanted))
