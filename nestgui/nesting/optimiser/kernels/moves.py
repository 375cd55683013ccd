"""Choose where a move takes place, and which piece leads it."""

import math

from nestgui.nesting.optimiser.kernels.arrays import POOL, Problem, State
from nestgui.nesting.optimiser.kernels.jit import inline, inner
from nestgui.nesting.optimiser.kernels.journal import lift, wake
from nestgui.nesting.optimiser.kernels.random_numbers import below, either_way, uniform
from nestgui.nesting.optimiser.kernels.rebuild import NONE, clear, find_gap, refill, spare_kind
from nestgui.nesting.optimiser.kernels.site import survey

_HOME_REACH = 1.7  # of the map on which a piece's old place is filled, in its radii
_SPREAD = 0.4  # of a site about a piece's middle, in its sizes
# The share of the leading piece's area that a gap, or its own old place, is taken to offer.
_FREE_ALREADY = 0.3


@inner
def _placed_piece(state: State, stressed: bool) -> int:
    """A random movable piece that is placed; by its overlap, if `stressed` and any has some."""
    total = 0.0
    for index in range(len(state.slots)):
        slot = state.slots[index]
        if slot.movable and slot.hide != POOL:
            total += slot.stress + 1e-12 if stressed else 1.0
    total *= uniform(state.random)
    for index in range(len(state.slots)):
        slot = state.slots[index]
        if slot.movable and slot.hide != POOL:
            total -= slot.stress + 1e-12 if stressed else 1.0
            if total <= 0.0:
                return index
    return NONE


@inline
def _partner(problem: Problem, state: State, kind: int) -> int:
    """Of a few placed pieces, that of another kind which is nearest in area: they trade places best."""
    partner, least = NONE, 1e300
    for _ in range(3):
        piece = _placed_piece(state, False)
        if piece != NONE:
            other = state.slots[piece].kind
            unlike = (
                1e200
                if other == kind
                else abs(math.log(problem.kinds[other].area / problem.kinds[kind].area))
            )
            if unlike < least:
                partner, least = piece, unlike
    return partner


@inner
def propose(problem: Problem, state: State) -> bool:
    """Lift some pieces and lay some. False if that came to nothing."""
    tuning, random, kinds, slots = problem.tuning[0], state.random, problem.kinds, state.slots
    piece = _placed_piece(state, uniform(random) < tuning.at_stress)
    if piece != NONE and uniform(random) < tuning.only_push:
        wake(problem, state, piece)
        state.totals[0].listed = 1
        return True
    lead = spare_kind(problem, state, 1e300) if piece == NONE or uniform(random) < tuning.from_pool else NONE
    if piece == NONE and lead == NONE:
        return False
    # Where the lead came from, if it is not laid there again.
    home, home_x, home_y, home_reach = NONE, 0.0, 0.0, 0.0
    if lead == NONE:
        lead = slots[piece].kind
        if uniform(random) < tuning.from_afar:
            home, home_x, home_y, home_reach = (
                slots[piece].hide,
                slots[piece].x,
                slots[piece].y,
                kinds[lead].radius,
            )
            lift(problem, state, piece)
            piece = _partner(problem, state, lead)
    kind = kinds[lead]
    area = kind.area * tuning.ruin * uniform(random)
    if piece == NONE or (state.spare[lead] and uniform(random) < tuning.at_gap):
        hide, x, y = find_gap(problem, state, kind.level, 4 + below(random, 30))
        area -= _FREE_ALREADY * kind.area
    else:
        slot = slots[piece]
        spread = _SPREAD * kinds[slot.kind].size
        hide, x, y = slot.hide, slot.x + spread * either_way(random), slot.y + spread * either_way(random)
        if not state.spare[lead]:
            lift(problem, state, piece)
            area -= _FREE_ALREADY * kind.area
    reach = max(clear(problem, state, hide, x, y, area), kind.radius)
    survey(problem, state, hide, x, y, reach + tuning.padding * kind.radius)
    if home == NONE and uniform(random) < tuning.unled:
        lead = NONE
    if not refill(problem, state, lead):
        return False
    if home != NONE:
        survey(problem, state, home, home_x, home_y, _HOME_REACH * home_reach)
        refill(problem, state, NONE)
    return True
