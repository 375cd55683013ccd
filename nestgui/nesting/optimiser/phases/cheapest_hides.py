"""Move the pieces to hides that cost less in all, learning as it goes how full a hide can be.

A *load* is the area of the pieces over the capacity of their hides.
"""

from dataclasses import dataclass, field
from statistics import fmean

import numpy as np

from nestgui.language import tr
from nestgui.nesting.optimiser.kernels.arrays import POOL, Table
from nestgui.nesting.optimiser.phases.attempts import attempt
from nestgui.nesting.optimiser.phases.context import Context, Steps
from nestgui.nesting.optimiser.phases.covers import Cover, covers
from nestgui.nesting.optimiser.phases.pack import pack
from nestgui.nesting.optimiser.running.budget import Span
from nestgui.nesting.optimiser.state import MOST_SLOTS, loose
from nestgui.nesting.optimiser.tuning import WARM

_SHARE = 0.9  # of the budget that is left; the rest goes to the remnant
_SHORT, _LONG = 0.03, 0.08  # of that, for the two parts of one attempt. One that succeeds does so early.
_FIRST_LOAD, _HIGHEST_LOAD = 0.85, 1.1
_NEAR = 0.07  # A short part that leaves less of the area than this is followed by the long one.
_HOPELESS = 0.06  # No hides are tried that are expected to leave more.
_MOST_KEPT = 3
_PER_FAILURE = 0.01  # Each failure adds this to what is expected of the same hides.


@dataclass
class _Experience:
    full_loads: list[float] = field(default_factory=list)  # at which attempts have fallen short
    highest: float = 0.0  # of those that succeeded
    left: dict[frozenset[int], list[float]] = field(default_factory=dict)  # shares of the area, by hides

    def expected_left(self, hides: frozenset[int], load: float) -> float:
        if hides in self.left:
            return min(self.left[hides]) + _PER_FAILURE * len(self.left[hides])
        expected = 1 - max(self.highest, fmean(self.full_loads or [_FIRST_LOAD])) / load
        # Plain shapes fill far more than most, so until something has failed, anything is worth a try.
        return expected if self.full_loads else expected * _HOPELESS


def cheapest_hides(context: Context, slots: Table) -> Steps:
    stock, span, known = context.stock, Span.of(context.budget, _SHARE), _Experience()
    while span.progress < 1:
        open_ = _open_to_change(slots, stock.used(slots))
        area = context.area(slots[np.isin(slots["hide"], open_)])
        rated = [
            (max(0.0, known.expected_left(cover.ids, area / cover.capacity)), cover)
            for cover in _choices(context, slots, open_, area / _HIGHEST_LOAD, area / _FIRST_LOAD)
        ]
        expected, cover = min(rated, key=lambda choice: (choice[0], choice[1].cost), default=(1.0, None))
        if cover is None or expected > _HOPELESS:
            break
        hides, trial = stock.take(cover.hides), slots.copy()
        lifted = loose(trial) & np.isin(trial["hide"], open_) & ~np.isin(trial["hide"], hides)
        if not all(
            any(stock.fits(kind, hide) for hide in hides)
            for kind in np.unique(trial["kind"][lifted]).tolist()
        ):
            known.left[cover.ids] = [1.0]
            continue
        context.aim_at(tr("Trying hides that cost less…"))
        trial["hide"][lifted] = POOL
        trial = yield from pack(context, trial, hides, span.part(_SHORT), temperature=WARM)
        if 0 < context.waiting_area(trial) < _NEAR * area:
            trial = yield from attempt(context, trial, hides, span.part(_LONG), long=True, temperature=WARM)
        if left := context.waiting_area(trial) / area:
            known.left.setdefault(cover.ids, []).append(left)
            known.full_loads.append((1 - left) * area / cover.capacity)
        else:
            slots, known.highest = trial, max(known.highest, area / cover.capacity)
    stock.close_all_but(stock.used(slots))
    return slots


def _open_to_change(slots: Table, used: list[int]) -> list[int]:
    """The last hides, with as many pieces as an attempt can get round to."""
    counts = np.cumsum([np.count_nonzero(slots["hide"] == hide) for hide in reversed(used)])
    return used[-max(1, int(np.count_nonzero(counts <= MOST_SLOTS))) :]


def _choices(context: Context, slots: Table, open_: list[int], least: float, most: float) -> list[Cover]:
    """Cheaper hides in place of the open ones.

    The cheapest of a capacity may all be too small or too poor for some piece. So there are also those
    that keep one of the first open hides.
    """
    stock, used = context.stock, set(context.stock.used(slots))
    pinned = [hide for hide in open_ if not slots["movable"][slots["hide"] == hide].all()]
    among = [hide for hide in range(len(stock)) if hide in open_ or hide not in used]
    most, budget = max(most, stock.capacity(open_)), stock.cost(open_)
    kept = [pinned, *([*pinned, hide] for hide in open_[:_MOST_KEPT] if hide not in pinned)]
    return [cover for hides in kept for cover in covers(stock, among, hides, used, (least, most), budget)]
