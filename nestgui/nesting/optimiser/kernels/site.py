"""A map of the free leather around one point, and the search for a piece's best pose on it."""

import math

import numpy as np

from nestgui.nesting.optimiser.kernels.arrays import Problem, Row, State
from nestgui.nesting.optimiser.kernels.distance import smooth
from nestgui.nesting.optimiser.kernels.jit import inline, inner
from nestgui.nesting.optimiser.kernels.random_numbers import below, either_way, uniform

NOWHERE = 1e300
_CLOSENESS_REACH = 0.25  # Free leather further from a piece than this is no waste, in sizes.

# x, y, angle, and the lowest and highest angle of the range that it lies in.
Spot = tuple[float, float, float, float, float]


@inner
def stamp(problem: Problem, state: State, index: int) -> None:
    """Add a piece to the map."""
    site, slot, raster = state.site[0], state.slots[index], state.raster
    kind = problem.kinds[slot.kind]
    shape = problem.geometry.shapes[kind.body]
    padding = 0.4 * site.radius
    reach_x = abs(slot.cosine) * kind.half_width + abs(slot.sine) * kind.half_height + padding
    reach_y = abs(slot.sine) * kind.half_width + abs(slot.cosine) * kind.half_height + padding
    middle_x = slot.x + slot.cosine * kind.box_x - slot.sine * kind.box_y - site.left
    middle_y = slot.y + slot.sine * kind.box_x + slot.cosine * kind.box_y - site.bottom
    first_column = max(0, int((middle_x - reach_x) * site.inverse + 1))
    end_column = min(site.nodes, int((middle_x + reach_x) * site.inverse + 1))
    first_row = max(0, int((middle_y - reach_y) * site.inverse + 1))
    end_row = min(site.nodes, int((middle_y + reach_y) * site.inverse + 1))
    if first_column >= end_column or first_row >= end_row:
        return
    if site.near_count < len(state.near):
        state.near[site.near_count] = index
        site.near_count += 1
    for row in range(first_row, end_row):
        y = site.bottom + row * site.cell - slot.y
        for column in range(first_column, end_column):
            x, node = site.left + column * site.cell - slot.x, np.uint64(row * site.nodes + column)
            along, across = slot.cosine * x + slot.sine * y, slot.cosine * y - slot.sine * x
            to_box = max(
                abs(along - kind.box_x) - kind.half_width, abs(across - kind.box_y) - kind.half_height
            )
            if to_box < max(raster[node], 0.0):
                raster[node] = min(raster[node], smooth(problem.geometry.distances, shape, along, across)[0])


@inner
def survey(problem: Problem, state: State, hide: int, x: float, y: float, radius: float) -> None:
    """Map the square of this half width about a point."""
    site, raster = state.site[0], state.raster
    site.hide, site.x, site.y, site.radius, site.near_count = hide, x, y, radius, 0
    site.nodes = int(problem.tuning[0].raster)
    site.cell = 2 * radius / (site.nodes - 1)
    site.left, site.bottom, site.inverse = x - radius, y - radius, 1 / site.cell
    ground = problem.geometry.shapes[problem.grounds[hide, 0]]
    for row in range(site.nodes):
        for column in range(site.nodes):
            node_x, node_y = site.left + column * site.cell, site.bottom + row * site.cell
            room = smooth(problem.geometry.distances, ground, node_x, node_y)[0]
            raster[row * site.nodes + column] = min(room, state.walls[hide] - node_x)
    for index in range(len(state.slots)):
        if state.slots[index].hide == hide:
            stamp(problem, state, index)


@inline
def find_anchors(state: State) -> None:
    """List the free nodes away from the map's rim, and note the most room that any has."""
    site = state.site[0]
    site.anchor_count, site.room = 0, 0.0
    rim = site.nodes // 7
    for row in range(rim, site.nodes - rim):
        for node in range(row * site.nodes + rim, (row + 1) * site.nodes - rim):
            if state.raster[node] > 0.0:
                state.anchors[site.anchor_count] = node
                site.anchor_count += 1
                site.room = max(site.room, state.raster[node])


@inline
def misfit(
    problem: Problem,
    state: State,
    kind: Row,
    x: float,
    y: float,
    cosine: float,
    sine: float,
    limit: float,
    most: float,
) -> tuple[float, float]:
    """How badly a pose fits, and the part of that which is overlap. NOWHERE if over `limit` or `most`."""
    site, raster = state.site[0], state.raster
    closeness, far = problem.tuning[0].closeness * 0.1 * kind.size, _CLOSENESS_REACH * kind.size
    score = overlap = 0.0
    last, one, nodes = site.nodes - 1.001, np.uint64(1), np.uint64(site.nodes)
    for index in range(kind.first_probe, kind.end_probe):
        probe = problem.probes[np.uint64(index)]
        probe_x, probe_y = x + cosine * probe.x - sine * probe.y, y + sine * probe.x + cosine * probe.y
        u, v = (probe_x - site.left) * site.inverse, (probe_y - site.bottom) * site.inverse
        column, row = min(max(u, 0.0), last), min(max(v, 0.0), last)
        node, across, up = (
            np.uint64(int(row) * site.nodes + int(column)),
            column - int(column),
            row - int(row),
        )
        lower = raster[node] + across * (raster[node + one] - raster[node])
        upper = raster[node + nodes] + across * (raster[node + nodes + one] - raster[node + nodes])
        room = lower + up * (upper - lower) - (abs(u - column) + abs(v - row)) * site.cell
        if probe.level:
            ground = problem.geometry.shapes[problem.grounds[site.hide, probe.level]]
            room = min(room, smooth(problem.geometry.distances, ground, probe_x, probe_y)[0])
        room -= probe.radius
        depth = min(room, 0.0) ** 2
        overlap += depth
        score += depth + closeness * min(max(room, 0.0), far)
        if score > limit or overlap > most:
            return NOWHERE, NOWHERE
    return score, overlap


@inline
def _draw_angle(problem: Problem, state: State, kind: Row) -> tuple[float, float, float]:
    random, site = state.random, state.site[0]
    allowed = problem.ranges[kind.first_range + below(random, kind.end_range - kind.first_range)]
    middle = allowed.middle + kind.follows_backbone * problem.hides[site.hide].backbone
    offset = allowed.reach * either_way(random)
    if allowed.reach > 0.0 and site.near_count and uniform(random) < problem.tuning[0].aligned:
        quarters = 2 * below(random, 2) + (uniform(random) < 0.3)
        square = (
            state.slots[state.near[below(random, site.near_count)]].angle + quarters * math.pi / 2 - middle
        )
        square -= 2 * math.pi * math.floor(square / (2 * math.pi) + 0.5)
        if abs(square) <= allowed.reach:
            offset = square
    reach = allowed.reach if allowed.reach < math.pi else 1e9
    return middle + offset, middle - reach, middle + reach


@inline
def _was_there(
    state: State, kind: Row, kind_index: int, x: float, y: float, cosine: float, sine: float
) -> bool:
    """Whether a piece of this kind was just lifted from much this pose."""
    for entry in range(state.totals[0].journalled):
        saved = state.journal[entry]
        if saved.kind == kind_index and saved.hide == state.site[0].hide:
            turned = (cosine - saved.cosine) ** 2 + (sine - saved.sine) ** 2
            if (x - saved.x) ** 2 + (y - saved.y) ** 2 + turned * kind.gyration**2 < 0.06 * kind.area:
                return True
    return False


@inner
def best_spot(
    problem: Problem, state: State, kind_index: int, anew: bool, tolerable: float
) -> tuple[float, Spot]:
    """The overlap (depth × size) at the best pose found, and that pose.

    Poses far worse than `tolerable` are not followed up.
    `anew` rules out the poses that were just vacated; otherwise they are tried too.
    """
    kind, site, random, tuning = problem.kinds[kind_index], state.site[0], state.random, problem.tuning[0]
    pole = problem.probes[kind.first_probe]
    best = second = (0.0, 0.0, 0.0, 0.0, 0.0)
    best_score = second_score = NOWHERE
    most = (tolerable / kind.size + tuning.leeway * kind.size) ** 2
    angle = lowest = highest = cosine = sine = 0.0
    returning = 0 if anew else state.totals[0].journalled
    for sample in range(returning + int(tuning.samples)):
        if sample < returning:
            saved = state.journal[sample]
            if saved.kind != kind_index or saved.hide != site.hide:
                continue
            spot, cosine, sine = (
                (saved.x, saved.y, saved.angle, saved.lowest, saved.highest),
                saved.cosine,
                saved.sine,
            )
        else:
            node, rival = (
                state.anchors[below(random, site.anchor_count)],
                state.anchors[below(random, site.anchor_count)],
            )
            if state.raster[node] < min(pole.radius, state.raster[rival]):
                node = rival
            if (sample - returning) % 2 == 0:  # Drawing an angle costs more than trying it.
                angle, lowest, highest = _draw_angle(problem, state, kind)
                cosine, sine = math.cos(angle), math.sin(angle)
            x = (
                site.left
                + (node % site.nodes + uniform(random) - 0.5) * site.cell
                - cosine * pole.x
                + sine * pole.y
            )
            y = (
                site.bottom
                + (node // site.nodes + uniform(random) - 0.5) * site.cell
                - sine * pole.x
                - cosine * pole.y
            )
            spot = (x, y, angle, lowest, highest)
        score = misfit(problem, state, kind, spot[0], spot[1], cosine, sine, second_score, most)[0]
        if score < second_score and not (
            anew and _was_there(state, kind, kind_index, spot[0], spot[1], cosine, sine)
        ):
            second, second_score = spot, score
            if score < best_score:
                best, second, best_score, second_score = spot, best, score, best_score
    found, found_score, found_overlap = best, NOWHERE, NOWHERE
    for start in range(2):
        if (second_score if start else best_score) == NOWHERE:
            break
        x, y, angle, lowest, highest = second if start else best
        cosine, sine = math.cos(angle), math.sin(angle)
        score, overlap, stride = NOWHERE, NOWHERE, 0.2 * kind.size
        step_x = step_y = turn = 0.0
        for _ in range(int(tuning.climbs)):
            new_angle = min(highest, max(lowest, angle + turn))
            change = new_angle - angle  # small, so a short series is exact enough
            along, across = 1 - change**2 / 2, change - change**3 / 6
            new_cosine, new_sine = cosine * along - sine * across, sine * along + cosine * across
            new_score, new_overlap = misfit(
                problem, state, kind, x + step_x, y + step_y, new_cosine, new_sine, score, NOWHERE
            )
            better = new_score < score
            if better:
                x, y, angle, cosine, sine = x + step_x, y + step_y, new_angle, new_cosine, new_sine
                score, overlap = new_score, new_overlap
            else:
                stride *= 0.92
            if not better or (step_x == 0.0 and step_y == 0.0):  # A step that helped is taken again.
                step_x, step_y = stride * either_way(random), stride * either_way(random)
                turn = 0.7 * stride * either_way(random) / kind.radius if uniform(random) < 0.5 else 0.0
        if score < found_score and not (anew and _was_there(state, kind, kind_index, x, y, cosine, sine)):
            found, found_score, found_overlap = (x, y, angle, lowest, highest), score, overlap
    return (kind.size * math.sqrt(found_overlap) if found_score < NOWHERE else NOWHERE), found
