"""A map of the free leather around one point."""

import numpy as np

from nestgui.nesting.optimiser.kernels.arrays import RASTER, Problem, State
from nestgui.nesting.optimiser.kernels.distance import sampled
from nestgui.nesting.optimiser.kernels.jit import inline, inner
from nestgui.nesting.optimiser.kernels.lanes import (
    LANES,
    Lanes,
    greater,
    lesser,
    load,
    positive_bits,
    store,
    whole_part,
)

_PADDING = 0.4  # A piece is mapped to this far around it, in half widths of the map.


@inline
def _nodes(state: State, start: int) -> tuple[Lanes, Lanes]:
    """The columns and rows of the map's nodes, from this one on."""
    numbers = load(state.node_numbers, start)
    rows = whole_part((numbers + 0.5) * (1 / RASTER))
    return numbers - rows * RASTER, rows


@inner
def stamp(problem: Problem, state: State, index: int) -> None:
    """Add a piece to the map."""
    site, slot, raster = state.site[0], state.slots[index], state.raster
    kind = problem.kinds[slot.kind]
    padding = _PADDING * site.radius
    reach_x = abs(slot.cosine) * kind.half_width + abs(slot.sine) * kind.half_height + padding
    reach_y = abs(slot.sine) * kind.half_width + abs(slot.cosine) * kind.half_height + padding
    middle_x = slot.x + slot.cosine * kind.box_x - slot.sine * kind.box_y - site.x
    middle_y = slot.y + slot.sine * kind.box_x + slot.cosine * kind.box_y - site.y
    if abs(middle_x) > reach_x + site.radius or abs(middle_y) > reach_y + site.radius:
        return
    if site.near_count < len(state.near):
        state.near[site.near_count] = index
        site.near_count += 1
    first_row = max(0, int((middle_y + site.radius - reach_y) * site.inverse + 1))
    end_row = min(RASTER, int((middle_y + site.radius + reach_y) * site.inverse + 1))
    x, y, cosine, sine = site.left - slot.x, site.bottom - slot.y, slot.cosine, slot.sine
    pose = (cosine * x + sine * y, cosine * y - sine * x, cosine * site.cell, -sine * site.cell)
    distances, shape = problem.geometry.distances, problem.geometry.shapes[kind.body]
    for start in range(first_row * RASTER // LANES * LANES, end_row * RASTER, LANES):
        columns, rows = _nodes(state, start)
        along = (pose[0] - kind.box_x) + pose[2] * columns - pose[3] * rows
        across = (pose[1] - kind.box_y) + pose[3] * columns + pose[2] * rows
        to_box = greater(
            greater(along, 0.0 - along) - kind.half_width, greater(across, 0.0 - across) - kind.half_height
        )
        room = load(raster, start)
        if positive_bits(lesser(greater(room, 0.0), padding) - to_box):
            store(raster, start, lesser(room, sampled(distances, shape, columns, rows, pose)[0]))


@inner
def survey(problem: Problem, state: State, hide: int, x: float, y: float, radius: float) -> None:
    """Map the square of this half width about a point."""
    site, distances = state.site[0], problem.geometry.distances
    site.hide, site.x, site.y, site.radius, site.near_count = hide, x, y, radius, 0
    site.columns = site.rows = RASTER
    site.cell = 2 * radius / (RASTER - 1)
    site.left, site.bottom, site.inverse, site.inverted = x - radius, y - radius, 1 / site.cell, 1
    ground, pose = problem.geometry.shapes[problem.grounds[hide, 0]], (site.left, site.bottom, site.cell, 0.0)
    for start in range(0, RASTER * RASTER, LANES):
        columns, rows = _nodes(state, start)
        to_wall = state.walls[hide] - site.left - columns * site.cell
        store(state.raster, start, lesser(sampled(distances, ground, columns, rows, pose)[0], to_wall))
    for index in range(len(state.slots)):
        if state.slots[index].hide == hide:
            stamp(problem, state, index)


@inline
def find_anchors(state: State) -> None:
    """List the free nodes away from the map's rim, and note the most room that any has."""
    site, raster, anchors = state.site[0], state.raster, state.anchors
    count, most, rim = 0, np.float32(0.0), RASTER // 7
    for row in range(rim, RASTER - rim):
        for column in range(rim, RASTER - rim):
            node = np.uint64(row * RASTER + column)
            anchors[np.uint64(count)] = node
            count += raster[node] > 0.0
            most = max(most, raster[node])
    site.anchor_count, site.room = count, most
