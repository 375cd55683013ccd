"""Signed distances to a shape: read from its grid, and exact near its outline."""

import math

import numpy as np
from numpy.typing import NDArray

from nestgui.nesting.optimiser.kernels.arrays import Geometry, Row, Table
from nestgui.nesting.optimiser.kernels.jit import entry, inline

HALF_DIAGONAL = 0.7072  # of a cell
_EXACT_CELLS = 1.6  # Nodes this near the outline list their edges.
_BLOCK = 8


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
