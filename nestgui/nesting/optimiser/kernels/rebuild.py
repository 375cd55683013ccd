"""Clear a site, and lay pieces on it again."""

import math

from nestgui.nesting.optimiser.kernels.arrays import POOL, Problem, State
from nestgui.nesting.optimiser.kernels.distance import smooth
from nestgui.nesting.optimiser.kernels.jit import constant, inner
from nestgui.nesting.optimiser.kernels.journal import activate, lift, remember, turn_to
from nestgui.nesting.optimiser.kernels.random_numbers import below, either_way, uniform
from nestgui.nesting.optimiser.kernels.site import find_anchors, stamp
from nestgui.nesting.optimiser.kernels.spots import NOWHERE, Spot, best_spot

NONE = constant(-1)
_MOST_LIFTED = 6
_MOST_LAID = 7


@inner
def nearest_piece(problem: Problem, state: State, hide: int, x: float, y: float) -> tuple[float, int]:
    """The distance from a point to the nearest piece, and that piece."""
    least, nearest = 1e100, NONE
    for index in range(len(state.slots)):
        slot = state.slots[index]
        if slot.hide != hide:
            continue
        kind, offset_x, offset_y = problem.kinds[slot.kind], x - slot.x, y - slot.y
        if offset_x**2 + offset_y**2 < (max(least, 0.0) + kind.radius) ** 2:
            along, across = (
                slot.cosine * offset_x + slot.sine * offset_y,
                slot.cosine * offset_y - slot.sine * offset_x,
            )
            distance = smooth(problem.geometry.distances, problem.geometry.shapes[kind.body], along, across)[
                0
            ]
            if distance < least:
                least, nearest = distance, index
    return least, nearest


@inner
def find_gap(problem: Problem, state: State, level: int, tries: int) -> tuple[int, float, float]:
    """The roomiest of some random points, as a hide and a position."""
    most, found = -1e300, (state.open_hides[0], 0.0, 0.0)
    for _ in range(tries):
        index = state.open_hides[below(state.random, state.totals[0].hides)]
        hide = problem.hides[index]
        x = hide.left + uniform(state.random) * (min(hide.right, state.walls[index]) - hide.left)
        y = hide.bottom + uniform(state.random) * (hide.top - hide.bottom)
        room = smooth(
            problem.geometry.distances, problem.geometry.shapes[problem.grounds[index, level]], x, y
        )[0]
        room = min(room, state.walls[index] - x)
        if room > most:
            distance, nearest = nearest_piece(problem, state, index, x, y)
            room = min(room, distance)
            # A gap among another worker's pieces is that worker's to fill.
            if room > most and (nearest == NONE or state.slots[nearest].movable or most < -1e299):
                most, found = room, (index, x, y)
    return found


@inner
def clear(problem: Problem, state: State, hide: int, x: float, y: float, area: float) -> float:
    """Lift the pieces nearest to a point until about this area is free. Returns how far they reached."""
    reach = 0.0
    for _ in range(_MOST_LIFTED):
        if area <= 0.0:
            break
        distance, index = nearest_piece(problem, state, hide, x, y)
        if index == NONE or not state.slots[index].movable:
            break
        slot = state.slots[index]
        kind = problem.kinds[slot.kind]
        if distance > kind.size + math.sqrt(area):
            break
        reach = max(reach, math.hypot(slot.x - x, slot.y - y) + 0.8 * kind.radius)
        area -= kind.area
        lift(problem, state, index)
    return reach


@inner
def lay(problem: Problem, state: State, kind: int, spot: Spot) -> None:
    index = len(state.slots) - 1
    while (
        state.slots[index].kind != kind or state.slots[index].hide != POOL or not state.slots[index].movable
    ):
        index -= 1
    remember(state, index)
    activate(state, index)
    slot = state.slots[index]
    slot.hide, slot.x, slot.y, slot.lowest, slot.highest = (
        state.site[0].hide,
        spot[0],
        spot[1],
        spot[3],
        spot[4],
    )
    turn_to(slot, spot[2])
    state.spare[kind] -= 1
    state.totals[0].value += state.values[kind]
    stamp(problem, state, index)


@inner
def spare_kind(problem: Problem, state: State, room: float) -> int:
    """A random kind from the pool, of those whose thickest part has about this much room."""
    chosen, seen = NONE, 0
    for kind in range(len(state.spare)):
        if state.spare[kind] and problem.kinds[kind].thickness < room:
            seen += 1
            if uniform(state.random) * seen < 1:
                chosen = kind
    return chosen


@inner
def refill(problem: Problem, state: State, lead: int) -> bool:
    """Lay `lead`, if there is one, in a new pose; then whatever is worth its overlap.

    False if `lead` found no pose.
    """
    tuning, site = problem.tuning[0], state.site[0]
    choice_price = tuning.choice_price * math.exp(0.7 * either_way(state.random))
    for laid in range(_MOST_LAID):
        find_anchors(state)
        leading = laid == 0 and lead != NONE
        if site.anchor_count == 0:
            return not leading
        best, best_gain, chosen = (0.0, 0.0, 0.0, 0.0, 0.0), 0.0, NONE
        price = tuning.lead_choice_price if leading else choice_price
        tried = before_that = NONE
        room = tuning.squeeze * (site.room + 0.4 * site.cell)
        for _ in range(1 if leading else int(tuning.choices + uniform(state.random))):
            kind = lead if leading else spare_kind(problem, state, room)
            if kind in (NONE, tried, before_that) or state.values[kind] < best_gain:
                continue
            tried, before_that = kind, tried
            overlap, spot = best_spot(problem, state, kind, leading)
            if overlap < NOWHERE and state.values[kind] - price * overlap > best_gain:
                best, best_gain, chosen = spot, state.values[kind] - price * overlap, kind
        if chosen == NONE:
            return not leading
        lay(problem, state, chosen, best)
    return True
