"""Fill hides in turn, better them again and again, and squeeze each."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from nestgui.language import tr
from nestgui.model import MatchedSet, Placement
from nestgui.model.sets import as_copies
from nestgui.nesting.optimiser.phases.context import Context
from nestgui.nesting.optimiser.phases.squeeze import squeeze
from nestgui.nesting.optimiser.sets.cheaper_hides import CheaperHides
from nestgui.nesting.optimiser.sets.counts import Fills, Sets
from nestgui.nesting.optimiser.sets.filling import Filler
from nestgui.nesting.optimiser.sets.fuller_hides import FullerHides
from nestgui.nesting.optimiser.state import loose

_SQUEEZE = 0.25  # of the budget, which is kept for the remnants if all is placed
_PATIENCE = 0.35  # After this much of it without a gain, the remnants get the rest.
_LEAST_FREE = 0.15  # A full hide is squeezed for as long as one with this share free.


def search_sets(
    context: Context, sets: Sequence[MatchedSet], start: Sequence[Placement], *, leave_room: bool
) -> Iterator[list[Placement] | None]:
    """Yields what is not pinned. With `leave_room`, every hide is squeezed for pieces to come."""
    for fills in _fills(Filler(context, Sets(context, sets), context.catalogue.slots(start)), leave_room):
        yield None if fills is None else _placements(context, sets, fills)


def _fills(filler: Filler, leave_room: bool) -> Iterator[Fills | None]:
    context, sets, budget, stock = filler.context, filler.sets, filler.context.budget, filler.context.stock
    context.aim_at(tr("Laying the pieces out…"))
    fills = yield from filler.resumed()
    bound = {hide_id for matched in sets.sets for hide_id in matched.hide_ids or ()}
    first = stock.take([hide for hide in range(len(stock)) if stock.hide(hide).id in bound])
    for hide in dict.fromkeys([*first, *range(len(stock))]):
        if hide not in fills and sets.spare(fills).any() and not budget.stop.is_set():
            fills = yield from filler.spilled(fills, hide)
            yield fills
    attempts, moves = (FullerHides(filler).attempt, CheaperHides(filler).attempt), -1
    gained_at = budget.spent
    # It ends early once nothing is left that is worth a move.
    while moves < (moves := budget.moves_made):
        if sets.spare(fills).any():
            end = 1 - _SQUEEZE if leave_room else 1.0
        else:
            end = min(1 - _SQUEEZE, gained_at + _PATIENCE)
        if budget.spent >= end:
            break
        context.aim_at(tr("Trying other sets together…"))
        for attempt in attempts:
            if (better := (yield from attempt(fills))) is not None:
                fills, gained_at = better, budget.spent
                yield fills
    roomy = list(fills) if leave_room or not sets.spare(fills).any() else []
    weights = [max(filler.free_area(fills[hide]), _LEAST_FREE * stock.area([hide])) for hide in roomy]
    for done, hide in enumerate(roomy):
        for layout in squeeze(context, fills[hide].slots, weights[done] / sum(weights[done:])):
            fills = fills if layout is None else fills | {hide: replace(fills[hide], slots=layout)}
            yield None if layout is None else fills


def _placements(context: Context, sets: Sequence[MatchedSet], fills: Fills) -> list[Placement]:
    numbers, placements = [iter(matched.copies) for matched in sets], []
    for fill in sorted(fills.values(), key=lambda fill: context.stock.hide(fill.hide).id):
        indices = np.repeat(np.arange(len(sets)), fill.counts).tolist()
        own = context.catalogue.placements(fill.slots[loose(fill.slots)])
        placements += as_copies(own, [(sets[index], next(numbers[index])) for index in indices])
    return placements
