"""Move the pieces to hides that cost less in all, learning as it goes how full a hide can be.

A *load* is the area of the pieces over the capacity of their hides.
"""

import numpy as np

from nestgui.nesting.optimiser.kernels.arrays import POOL, Table
from nestgui.nesting.optimiser.phases.attempts import attempt
from nestgui.nesting.optimiser.phases.context import Context, Steps
from nestgui.nesting.optimiser.phases.covers import Cover, covers
from nestgui.nesting.optimiser.phases.pack import pack
from nestgui.nesting.optimiser.running.budget import Span
from nestgui.nesting.optimiser.state import MOST_SLOTS, loose, waiting
from nestgui.nesting.optimiser.tuning import WARM

_SHARE = 0.92  # of the budget that is left; the rest goes to the remnant
_SHORT, _LONG = 0.04, 0.4  # of what is left of that, for one attempt
_FIRST_LOAD = 0.85
_STEP = 1.02  # After a success, this many times its load is tried.
_NEAR = 0.06  # A short attempt that leaves less of the area than this goes on as a long one.
_GAIN = 1.1  # No attempt reaches more than this many times the best load that a short one did.
_MOST_TRIES = 3  # for one choice of hides


def cheapest_hides(context: Context, slots: Table) -> Steps:
    stock, span = context.stock, Span.of(context.budget, _SHARE)
    goal, reached, needed = _FIRST_LOAD, 0.0, set[int]()
    failures: dict[frozenset[int], int] = {}

    def name(cover: Cover) -> frozenset[int]:
        return frozenset(stock.hide(hide).id for hide in cover.hides)

    while span.progress < 1:
        used = stock.used(slots)
        open_ = _open_to_change(slots, used)
        area = context.area(slots[np.isin(slots["hide"], open_)])
        kept = [hide for hide in open_ if hide in needed or not slots["movable"][slots["hide"] == hide].all()]
        among = [
            hide for hide in range(len(stock)) if hide not in kept and (hide in open_ or hide not in used)
        ]
        room, rest = stock.capacity(kept), [hide for hide in open_ if hide not in kept]
        least = area / (reached * _GAIN if reached else 1 / _FIRST_LOAD)
        most = max(stock.capacity(open_), area / goal)
        choices = covers(stock, among, used, least - room, most - room, stock.cost(rest)) if rest else []
        if not (choices := [cover for cover in choices if failures.get(name(cover), 0) < _MOST_TRIES]):
            break
        # The cheapest that should do, else the roomiest; those that have failed wait for the others.
        likely = [cover for cover in choices if area <= goal * (cover.capacity + room)]
        cover = min(likely[:1] + choices[::-1], key=lambda cover: failures.get(name(cover), 0) // 2)
        tries = failures[name(cover)] = failures.get(name(cover), 0) + 1
        hides, trial = sorted(kept + stock.take(cover.hides)), slots.copy()
        lifted = loose(trial) & np.isin(trial["hide"], open_) & ~np.isin(trial["hide"], hides)
        if stranded := _stranded(context, trial[lifted], hides):
            # Perhaps another hide would do for them; if none does, theirs must stay.
            failures[frozenset(stock.hide(hide).id for hide in hides if hide not in kept)] = _MOST_TRIES
            needed |= stranded if len(choices) == 1 else set()
            continue
        trial["hide"][lifted] = POOL
        trial = yield from pack(context, trial, hides, _SHORT * span.share_left * tries, temperature=WARM)
        load, left = area / stock.capacity(hides), context.waiting_area(trial) / area
        reached = max(reached, load * (1 - left)) if left else reached and max(reached, load)
        if (
            left > 0
            and (left < _NEAR or cover is choices[-1])
            and (tries > 1 or load < goal < _FIRST_LOAD or cover is choices[-1])
        ):
            trial = yield from attempt(
                context, trial, hides, _LONG * span.share_left, long=True, temperature=WARM
            )
        if waiting(trial).any():
            goal = min(load / _STEP, load * (1 - context.waiting_area(trial) / area))
        else:
            slots, goal = trial, max(goal, load * _STEP)
    stock.close_all_but(stock.used(slots))
    return slots


def _open_to_change(slots: Table, used: list[int]) -> list[int]:
    """The last hides, with as many pieces as an attempt can get round to."""
    counts = np.cumsum([np.count_nonzero(slots["hide"] == hide) for hide in reversed(used)])
    return used[-max(1, int(np.count_nonzero(counts <= MOST_SLOTS))) :]


def _stranded(context: Context, lifted: Table, hides: list[int]) -> set[int]:
    """The hides of those pieces that fit on none of `hides`."""
    kinds = set(lifted["kind"].tolist())
    misfits = [kind for kind in sorted(kinds) if not any(context.stock.fits(kind, hide) for hide in hides)]
    return set(lifted["hide"][np.isin(lifted["kind"], misfits)].tolist())
