"""Start from rows of the piece that is wanted most, interlocked as a shoe cutter would lay them.

Annealing finds such order only in patches.
"""

import math
from collections.abc import Generator, Sequence

import numpy as np

from nestgui.geometry.lattices import Lattice
from nestgui.geometry.shapes import Points
from nestgui.language import tr
from nestgui.nesting.optimiser.kernels.arrays import POOL, Problem, Table
from nestgui.nesting.optimiser.kernels.lanes import LANES
from nestgui.nesting.optimiser.phases.context import Context, Steps
from nestgui.nesting.optimiser.phases.pack import pack
from nestgui.nesting.optimiser.phases.squeeze import squeeze
from nestgui.nesting.optimiser.running.workers import Workers
from nestgui.nesting.optimiser.state import loose, waiting
from nestgui.nesting.optimiser.tuning import PACKING

SHARE = 0.07  # of a phase, for the try
TEMPERATURE = 0.3  # at which the rows last
_FEWEST = 12  # copies for each hide
_LEAST_SHARE = 0.4  # of the area to be placed
_TRIES, _FEWEST_TRIES = 300, 20  # turns and shifts of the rows: in all, and for each hide
_DEPTH = 0.04  # Pushing may mend an overlap with the hide's edge that is this deep, in sizes.


def from_lattice(
    context: Context, slots: Table, hides: Sequence[int], share: float, *, all_wanted: bool
) -> Generator[Table | None, None, Table | None]:
    """The hides packed afresh, or None if no piece is wanted so often."""
    areas, room = context.catalogue.areas, context.stock.area(hides)
    free = waiting(slots) | (loose(slots) & np.isin(slots["hide"], hides))
    wanted = np.minimum(np.bincount(slots["kind"][free], minlength=len(areas)) * areas, room)
    wanted[wanted < _FEWEST * len(hides) * areas] = 0.0
    kind = int(np.argmax(wanted * areas**1e-3))  # Of two that would each fill the hides, the larger.
    if wanted[kind] <= _LEAST_SHARE * min(room, context.area(slots[free])):
        return None
    context.aim_at(tr("Trying the commonest piece in rows…"))
    slots = slots.copy()
    slots["hide"][free] = POOL
    for hide in hides:
        rows = np.flatnonzero(free & (slots["kind"] == kind) & (slots["hide"] == POOL))
        if not len(rows) or context.budget.stop.is_set():
            break
        poses = _best_rows(context, kind, hide, len(rows), max(_FEWEST_TRIES, _TRIES // len(hides)))
        rows, (x, y, angle, lowest, highest) = rows[: len(poses)], poses.T
        values = {"x": x, "y": y, "angle": angle, "lowest": lowest, "highest": highest, "hide": hide}
        for name, value in (values | {"cosine": np.cos(angle), "sine": np.sin(angle)}).items():
            slots[name][rows] = value
        yield None
    if not waiting(slots).any():  # On a roomy hide, annealing would only scatter the rows.
        workers = Workers(context.resources, context.stock.problem, slots, hides, areas, PACKING)
        slots = workers.whole_layout(workers.repaired(workers.states[0]))
        yield slots
        if not waiting(slots).any():
            return slots
    return (yield from pack(context, slots, hides, share, all_wanted=all_wanted, temperature=TEMPERATURE))


def in_rows_if_shorter(context: Context, slots: Table) -> Steps:
    """The weakest hide in rows or as it is, whichever has the larger remnant after a short squeeze."""
    rows = yield from from_lattice(context, slots, [context.stock.weakest(slots)], SHARE, all_wanted=True)
    if rows is None or context.waiting_area(rows) > context.waiting_area(slots):
        return slots
    rows = yield from squeeze(context, rows, SHARE)
    slots = yield from squeeze(context, slots, SHARE)
    return max(rows, slots, key=context.remnant)


def _best_rows(context: Context, kind: int, hide: int, count: int, tries: int) -> Points:
    """Rows of x, y, angle and its limits: the most copies, and of those the furthest left."""
    problem, random = context.stock.problem, context.resources.random
    own, bounds = problem.kinds[kind], problem.hides[hide]
    ranges = problem.ranges[own["first_range"] : own["end_range"]]
    middles, reaches = ranges["middle"] + own["follows_backbone"] * bounds["backbone"], ranges["reach"]
    corners = np.array([(bounds["left"], bounds["bottom"]), (bounds["right"], bounds["top"])])
    spreads: dict[bool, tuple[Lattice, Points, Points]] = {}
    best, best_rank = np.empty((0, 5)), (0, 0.0)
    for _ in range(tries):
        first = random.integers(len(ranges))
        # Half of the tries lie square, for sheets and for the straight edge of a remnant.
        wish = random.integers(4) * math.pi / 2 if random.random() < 0.5 else random.uniform(0, math.tau)
        offset = np.clip(_wrapped(wish - middles[first]), -reaches[first], reaches[first])
        angle = middles[first] + offset
        twin_offsets = _wrapped(angle + math.pi - middles)
        second = np.argmin(np.abs(twin_offsets) - reaches)
        half_turns = bool(abs(twin_offsets[second]) <= reaches[second] + 1e-9)
        if half_turns not in spreads:
            lattice = context.catalogue.lattice(kind, half_turns=half_turns)
            spreads[half_turns] = lattice, *lattice.within(math.dist(*corners) / 2 + 4 * own["radius"])
        lattice, places, turns = spreads[half_turns]
        turning = np.array([(math.cos(angle), math.sin(angle)), (-math.sin(angle), math.cos(angle))])
        places = (places + random.uniform(-0.5, 0.5, 2) @ lattice.steps) @ turning + corners.mean(axis=0)
        fitting = _fitting(problem, kind, hide, places, np.cos(turns), turning)
        fitting = fitting[np.argsort(places[fitting, 0], kind="stable")][:count]
        if len(fitting) and (rank := (len(fitting), -places[fitting[-1], 0])) > best_rank:
            twins, angles = turns[fitting] > 0, angle + turns[fitting]
            middle = angles - np.where(twins, twin_offsets[second], offset)
            reach = np.where(reaches < math.pi, reaches, 1e9)[np.where(twins, second, first)]
            best, best_rank = np.column_stack([places[fitting], angles, middle - reach, middle + reach]), rank
    return best


def _wrapped(angles: Points) -> Points:
    return (angles + math.pi) % math.tau - math.pi


def _fitting(problem: Problem, kind: int, hide: int, places: Points, signs: Points, turning: Points) -> Table:
    """The places at which all of a piece's probes are about on leather that is good enough."""
    own, geometry = problem.kinds[kind], problem.geometry
    probes = problem.probes[own["first_probe"] :][: 4 * LANES].reshape(4, LANES).T
    found = np.arange(len(places))
    for x, y, radius, level in probes.tolist():
        ground = geometry.shapes[problem.grounds[hide, int(level)]]
        points = places[found] + signs[found, None] * ((x, y) @ turning) - (ground["left"], ground["bottom"])
        last = (ground["columns"] - 1, ground["rows"] - 1)
        columns, rows = np.clip(np.rint(points * ground["inverse"]), 0, last).astype(int).T
        room = geometry.distances[ground["first_cell"] + rows * ground["columns"] + columns]
        found = found[room > radius - _DEPTH * own["size"]]
    return found
