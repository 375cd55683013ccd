"""Fewer vertices, with all the error on one side."""

import heapq
import math

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from nestgui.geometry.shapes import Points, as_area, polygons, rings
from nestgui.model import Area, Point

# A ring this plain was drawn, not traced, and may be meant to fit something exactly.
EXACT_VERTICES = 24


def simplify_outwards(area: BaseGeometry, tolerance: float) -> Area:
    """An area that covers this one and strays from it by about `tolerance` at most."""
    return as_area(shapely.union_all([_simplify(part, tolerance, 1) for part in polygons(area)]))


def simplify_inwards(area: BaseGeometry, tolerance: float) -> Area:
    """An area that lies within this one and strays from it by about `tolerance` at most."""
    return as_area(shapely.union_all([_simplify(part, tolerance, -1) for part in polygons(area)]))


def _simplify(polygon: Polygon, tolerance: float, side: int) -> Polygon:
    # Each ring only ever moves to its right. If none crosses another, the result is on the safe side.
    for attempt in (tolerance, tolerance / 4, tolerance / 16):
        outer, *inner = (_grow_right(ring[::side], attempt) for ring in rings(polygon))
        result = Polygon(outer, inner)
        if result.is_valid and result.exterior.is_ccw == (side > 0):
            return result
    return polygon


def _grow_right(ring: Points, tolerance: float) -> list[Point]:
    """Drop the cheapest vertex again and again, each time adding a thin triangle on the right."""
    points: list[Point] = [(x, y) for x, y in ring.tolist()]
    count = len(points)
    if count <= EXACT_VERTICES:
        return points
    before = [(index - 1) % count for index in range(count)]
    after = [(index + 1) % count for index in range(count)]
    error = [0.0] * count  # how far the edge that leaves each vertex has strayed
    version = [0] * count
    queue: list[tuple[float, int, int, Point | None]] = []

    def offer(index: int) -> None:
        version[index] += 1
        previous, following = before[index], after[index]
        height, corner = _cheapest_step(
            points[previous], points[index], points[following], points[after[following]]
        )
        cost = height + (max(error[previous], error[index]) if corner is None else error[index])
        if cost <= tolerance:
            heapq.heappush(queue, (cost, index, version[index], corner))

    for index in range(count):
        offer(index)
    start = 0
    while queue and count > 4:
        cost, index, offered, corner = heapq.heappop(queue)
        if offered != version[index]:
            continue
        start, following = before[index], after[index]
        after[start], before[following] = following, start
        version[index] += 1
        count -= 1
        error[start] = max(error[start], cost)
        if corner is not None:
            points[following] = corner
            error[following] = max(error[following], cost)
        for neighbour in (before[start], start, following, after[following]):
            offer(neighbour)
    kept = []
    for _ in range(count):
        kept.append(points[start])
        start = after[start]
    return kept


def _cheapest_step(a: Point, b: Point, c: Point, d: Point) -> tuple[float, Point | None]:
    """How far the outline moves if `b` goes, and where `c` must then be (None: where it is).

    A right turn at `b` is cut across. Between two left turns, the edges on either side of `b`–`c`
    are drawn out until they meet.
    """
    in_x, in_y, edge_x, edge_y = b[0] - a[0], b[1] - a[1], c[0] - b[0], c[1] - b[1]
    turn = in_x * edge_y - in_y * edge_x
    if turn <= 0:
        if in_x * edge_x + in_y * edge_y < 0:  # a slit: its depth counts, not its width
            return min(math.hypot(in_x, in_y), math.hypot(edge_x, edge_y)), None
        return -turn / (math.dist(a, c) or 1.0), None
    out_x, out_y = d[0] - c[0], d[1] - c[1]
    next_turn, whole_turn = edge_x * out_y - edge_y * out_x, in_x * out_y - in_y * out_x
    if next_turn <= 0 or whole_turn <= 0:
        return math.inf, None
    reach = next_turn / whole_turn
    corner = (b[0] + reach * in_x, b[1] + reach * in_y)
    if in_x * edge_x + in_y * edge_y < 0 or edge_x * out_x + edge_y * out_y < 0:
        return min(math.dist(corner, b), math.dist(corner, c)), corner
    return reach * turn / math.hypot(edge_x, edge_y), corner
