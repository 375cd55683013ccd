"""Signed distances to a shape: read from its grid, and exact near its outline."""

import math

import numpy as np
from numpy.typing import NDArray

from nestgui.nesting.optimiser.kernels.arrays import Geometry, Pose, Row, Table
from nestgui.nesting.optimiser.kernels.jit import entry, inline
from nestgui.nesting.optimiser.kernels.lanes import (
    Lanes,
    gather_pairs,
    greater,
    lesser,
    positive_bits,
    whole_part,
)

HALF_DIAGONAL = 0.7072  # of a cell
_EXACT_CELLS = 1.6  # Nodes this near the outline list their edges.
_BLOCK = 8
_ROUNDING = 0.01  # more than lanes are ever off by, in cells


@inline
def _to_edge(edge: Row, x: float, y: float) -> tuple[float, float]:
    """The squared distance, and how far along the edge the nearest point is."""
    x, y = x - edge.x, y - edge.y
    share = min(1.0, max(0.0, (x * edge.along_x + y * edge.along_y) * edge.inverse_length**2))
    return (x - share * edge.along_x) ** 2 + (y - share * edge.along_y) ** 2, share


@inline
def exact(
    edges: Table, lists: NDArray[np.int32], first: int, end: int, x: float, y: float
) -> tuple[float, float, float]:
    """The signed distance to the nearest of the listed edges, and the way in which it grows."""
    least, share, nearest = 1e300, 0.0, 0
    for position in range(first, end):
        square, along = _to_edge(edges[lists[position]], x, y)
        if square < least:
            least, share, nearest = square, along, lists[position]
    edge = edges[nearest]
    if 0.0 < share < 1.0 or least < 1e-24:
        normal_x, normal_y = edge.along_y * edge.inverse_length, -edge.along_x * edge.inverse_length
        return (x - edge.x) * normal_x + (y - edge.y) * normal_y, normal_x, normal_y
    distance = math.sqrt(least) * (edge.start_sign if share == 0.0 else edge.end_sign)
    return (
        distance,
        (x - edge.x - share * edge.along_x) / distance,
        (y - edge.y - share * edge.along_y) / distance,
    )


@inline
def nearest_node(distances: NDArray[np.float32], shape: Row, x: float, y: float) -> tuple[float, int]:
    """A distance that the true one is not below, and the grid node that it came from."""
    u, v = (x - shape.left) * shape.inverse, (y - shape.bottom) * shape.inverse
    column, row = min(max(u, 0.0), shape.columns - 1.0), min(max(v, 0.0), shape.rows - 1.0)
    node = shape.first_cell + int(row + 0.5) * shape.columns + int(column + 0.5)
    bound = distances[np.uint64(node)] - HALF_DIAGONAL * shape.cell
    if u != column or v != row:
        beyond = ((u - column) ** 2 + (v - row) ** 2) * shape.cell**2
        return (bound - math.sqrt(beyond) if shape.inverted else math.sqrt(bound * bound + beyond)), node
    return bound, node


@inline
def smooth(distances: NDArray[np.float32], shape: Row, x: float, y: float) -> tuple[float, float, float]:
    """The interpolated distance, and its gradient."""
    u, v = (x - shape.left) * shape.inverse, (y - shape.bottom) * shape.inverse
    column, row = min(max(u, 0.0), shape.columns - 1.001), min(max(v, 0.0), shape.rows - 1.001)
    beyond = (abs(u - column) + abs(v - row)) * shape.cell
    node = np.uint64(shape.first_cell + int(row) * shape.columns + int(column))
    above, one = node + np.uint64(shape.columns), np.uint64(1)
    across, up = column - int(column), row - int(row)
    lower_slope, upper_slope = (
        distances[node + one] - distances[node],
        distances[above + one] - distances[above],
    )
    lower, upper = distances[node] + across * lower_slope, distances[above] + across * upper_slope
    distance = lower + up * (upper - lower) + (-beyond if shape.inverted else 0.8 * beyond)
    return (
        distance,
        (lower_slope + up * (upper_slope - lower_slope)) * shape.inverse,
        (upper - lower) * shape.inverse,
    )


@inline
def _on_grid(shape: Row, xs: Lanes, ys: Lanes, pose: Pose) -> tuple[Lanes, Lanes]:
    """Where a pose puts points, in cells. The large terms cancel before they are rounded."""
    cosine, sine = pose[2] * shape.inverse, pose[3] * shape.inverse
    u, v = (pose[0] - shape.left) * shape.inverse, (pose[1] - shape.bottom) * shape.inverse
    return u + cosine * xs - sine * ys, v + sine * xs + cosine * ys


@inline
def sampled(
    distances: NDArray[np.float32], shape: Row, xs: Lanes, ys: Lanes, pose: Pose
) -> tuple[Lanes, Lanes, Lanes]:
    """`smooth` for a lane of points, moved by a pose."""
    u, v = _on_grid(shape, xs, ys, pose)
    inner_u, inner_v = (
        lesser(greater(u, 0.0), shape.columns - 1.001),
        lesser(greater(v, 0.0), shape.rows - 1.001),
    )
    column, row = whole_part(inner_u), whole_part(inner_v)
    across, up, nodes = inner_u - column, inner_v - row, row * shape.columns + column
    lower, lower_next = gather_pairs(distances, shape.first_cell, nodes)
    upper, upper_next = gather_pairs(distances, shape.first_cell + shape.columns, nodes)
    lower_slope, upper_slope = lower_next - lower, upper_next - upper
    lower, upper = lower + across * lower_slope, upper + across * upper_slope
    beyond = greater(u - inner_u, inner_u - u) + greater(v - inner_v, inner_v - v)
    outwards = -1.0 if shape.inverted else 0.8
    along, rise = (
        (lower_slope + up * (upper_slope - lower_slope)) * shape.inverse,
        (upper - lower) * shape.inverse,
    )
    return (
        lower + up * (upper - lower) + beyond * (outwards * shape.cell),
        along + (inner_u < u) * (outwards - along) - (u < 0.0) * (outwards + along),
        rise + (inner_v < v) * (outwards - rise) - (v < 0.0) * (outwards + rise),
    )


@inline
def _leeway(shape: Row, clearance: Lanes, across: Lanes, up: Lanes) -> Lanes:
    """Above 0 for a point, so many cells from a node, that is outside the node's circle of clearance."""
    radius = greater(clearance * shape.inverse - _ROUNDING, 0.0)
    return across * across + up * up + 1e-9 - radius * radius


@inline
def maybe_within(
    distances: NDArray[np.float32], shape: Row, xs: Lanes, ys: Lanes, pose: Pose, near: float
) -> int:
    """A bit for each point of a lane, moved by a pose, unless it is surely no nearer than `near`."""
    u, v = _on_grid(shape, xs, ys, pose)
    column = whole_part(lesser(greater(u, 0.0), shape.columns - 2.0))
    row = whole_part(lesser(greater(v, 0.0), shape.rows - 2.0))
    nodes, across, up = row * shape.columns + column, u - column, v - row
    lower = gather_pairs(distances, shape.first_cell, nodes)
    upper = gather_pairs(distances, shape.first_cell + shape.columns, nodes)
    return positive_bits(  # type: ignore[no-any-return]
        lesser(
            lesser(
                _leeway(shape, lower[0] - near, across, up), _leeway(shape, lower[1] - near, across - 1.0, up)
            ),
            lesser(
                _leeway(shape, upper[0] - near, across, up - 1.0),
                _leeway(shape, upper[1] - near, across - 1.0, up - 1.0),
            ),
        )
    )


@inline
def signed(geometry: Geometry, shape: Row, node: int, x: float, y: float) -> tuple[float, float, float]:
    first, end = geometry.list_starts[np.uint64(node)], geometry.list_starts[np.uint64(node + 1)]
    if end > first:
        return exact(geometry.edges, geometry.lists, first, end, x, y)
    return smooth(geometry.distances, shape, x, y)


@entry
def measure_grid(
    shapes: Table,
    edges: Table,
    inside: NDArray[np.bool_],
    distances: NDArray[np.float32],
    counts: NDArray[np.int32],
    lists: NDArray[np.int32],
    candidates: NDArray[np.int32],
) -> int:
    """Fill in one shape's distances and edge lists. Returns the room that `lists` needs."""
    shape, used = shapes[0], 0
    half = 0.5 * (_BLOCK - 1)
    # A strip of nodes along a row shares one short list of the edges that can matter to it.
    for row in range(shape.rows):
        y = shape.bottom + row * shape.cell
        for start in range(0, shape.columns, _BLOCK):
            x, least, count = shape.left + (start + half) * shape.cell, 1e300, 0
            for index in range(len(edges)):
                least = min(least, _to_edge(edges[index], x, y)[0])
            limit = (math.sqrt(least) + 2 * (half + HALF_DIAGONAL) * shape.cell) ** 2
            for index in range(len(edges)):
                if _to_edge(edges[index], x, y)[0] <= limit:
                    candidates[count] = index
                    count += 1
            for column in range(start, min(start + _BLOCK, shape.columns)):
                x, least, node = shape.left + column * shape.cell, 1e300, row * shape.columns + column
                for position in range(count):
                    least = min(least, _to_edge(edges[candidates[position]], x, y)[0])
                least = math.sqrt(least)
                distances[node], counts[node] = -least if inside[node] else least, 0
                if least < _EXACT_CELLS * shape.cell:
                    limit = (least + 2 * HALF_DIAGONAL * shape.cell) ** 2
                    for position in range(count):
                        if _to_edge(edges[candidates[position]], x, y)[0] <= limit:
                            lists[min(used, len(lists) - 1)] = candidates[position]
                            counts[node] += 1
                            used += 1
    return used
