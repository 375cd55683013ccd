"""A short way through many places, each of which may be entered at any of several points."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from nestgui.geometry.shapes import Points

_ROUNDS = 4  # of choosing the order and then the entries
_COMPARISONS = 20_000_000  # in one round, so that a hide of thousands of pieces still takes a moment
_GAIN = 1e-9


def distances(points: Points, point: Points) -> NDArray[np.float64]:
    offsets = points - point
    return np.hypot(offsets[:, 0], offsets[:, 1])


def tour(places: Sequence[Points], start: Points) -> list[tuple[int, Points]]:
    """The index of each place in the order of the visits, with the point at which it is entered."""
    if not places:
        return []
    centres = np.array([place.mean(axis=0) for place in places])
    order = _nearest_first(centres, start)
    stops = np.vstack([start, centres[order]])
    for _ in range(_ROUNDS):
        _uncross(stops, order)
        for position, index in enumerate(order, 1):
            detours = distances(places[index], stops[position - 1])
            if position < len(order):
                detours += distances(places[index], stops[position + 1])
            stops[position] = places[index][np.argmin(detours)]
    return list(zip(order.tolist(), stops[1:], strict=True))


def _nearest_first(points: Points, position: Points) -> NDArray[np.intp]:
    waiting, order = points.copy(), np.empty(len(points), dtype=np.intp)
    for step in range(len(points)):
        order[step] = np.argmin(distances(waiting, position))
        position, waiting[order[step]] = points[order[step]], np.inf
    return order


def _uncross(stops: Points, order: NDArray[np.intp]) -> None:
    """2-opt, in place: reverse any stretch whose reversal shortens the way. The first stop stays."""
    count = len(order)
    for _ in range(max(1, _COMPARISONS // count**2)):
        improved = False
        legs = distances(stops[1:], stops[:-1])
        for first in range(1, count):
            gains = legs[first - 1] - distances(stops[first:], stops[first - 1])
            gains[:-1] += legs[first:] - distances(stops[first + 1 :], stops[first])
            last = first + int(np.argmax(gains))
            if gains[last - first] > _GAIN * legs[first - 1] + _GAIN:
                stops[first : last + 1] = stops[first : last + 1][::-1].copy()
                order[first - 1 : last] = order[first - 1 : last][::-1].copy()
                legs, improved = distances(stops[1:], stops[:-1]), True
        if not improved:
            return
