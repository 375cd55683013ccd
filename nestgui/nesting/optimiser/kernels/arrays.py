"""The arrays that kernels work on. `first_x` and `end_x` bound a run of rows in the table of x."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from nestgui.nesting.optimiser.kernels.lanes import LANES

Table = NDArray[Any]
Row = Any  # one record of a table
Pose = tuple[float, float, float, float]  # x, y, cosine, sine

POOL = -1  # the hide of a piece that is not placed
STILL = -1  # the `active` index of a piece that the present move has not touched
NO_WALL = 1e30
RASTER = 20  # nodes along the side of a site's map


def _record(floats: str, integers: str = "") -> np.dtype[Any]:
    return np.dtype([(name, "f8") for name in floats.split()] + [(name, "i8") for name in integers.split()])


# A solid with a grid of signed distances, negative inside. An `inverted` one is all but the leather.
SHAPE = _record(
    "left bottom cell inverse", "columns rows first_cell first_node end_node first_edge end_edge inverted"
)
# The solid lies to the left. A sign is +1 at a convex vertex and -1 at a reflex one.
EDGE = _record("x y along_x along_y inverse_length start_sign end_sign")
# A tree of circles over a shape's contact points, in depth-first order. A leaf has up to a lane of them.
NODE = _record("x y radius", "after first_point count")

# A type of piece, about its centroid, with its long side along x.
KIND = _record(
    "area size radius gyration box_x box_y half_width half_height thickness",
    "body first_rule end_rule first_probe level first_range end_range follows_backbone",
)
RULE = _record("", "shape level")  # this part of a piece must lie on leather of this level
# A piece has a lane of probes, which are circles within it. The first is the largest.
PROBE_X, PROBE_Y, PROBE_RADIUS, PROBE_LEVEL = range(0, 4 * LANES, LANES)
RANGE = _record("middle reach")  # of the angles allowed, in radians
HIDE = _record("backbone left bottom right top")

# One piece of the order. `stress` is its overlap when last measured; `penalty_weight` grows while that
# lasts, and is a reward for lifting it, since pieces hooked into each other never slide apart.
SLOT = _record("x y angle cosine sine lowest highest stress penalty_weight", "kind hide movable active")
# Where two solids overlap or nearly do: the depth, and how moving each piece would lessen it.
CONTACT = _record("depth rate normal_x normal_y lever other_lever", "piece other")
# A piece that the present move pushes.
ACTIVE = _record("stress", "slot first_neighbour end_neighbour")
# The part of a hide that a move works on, mapped by a raster of distances to the nearest solid.
SITE = _record(
    "x y radius left bottom cell inverse room",
    "hide columns rows first_cell inverted anchor_count near_count",
)
# One worker's running totals.
TOTALS = _record(
    "temperature price value overlap best_value released reward",
    "active listed neighbours contacts journalled hides records",
)


class Geometry(NamedTuple):
    shapes: Table
    distances: NDArray[np.float32]
    # For each grid node near an outline, the edges that may be nearest to a point in its cell.
    list_starts: NDArray[np.int32]
    lists: NDArray[np.int32]
    edges: Table
    nodes: Table
    points: NDArray[np.float64]
    # The same from the middle of their leaf: a lane of x and then one of y, for each leaf.
    rough_points: NDArray[np.float32]


class Problem(NamedTuple):
    geometry: Geometry
    kinds: Table
    rules: Table
    probes: NDArray[np.float32]
    ranges: Table
    hides: Table
    grounds: NDArray[np.int64]  # the shape for each hide and level
    tuning: Table
    margin: float


class State(NamedTuple):
    """All that one worker changes."""

    slots: Table
    best: Table  # the most valuable slots without overlap so far
    values: NDArray[np.float64]  # of each kind
    walls: NDArray[np.float64]  # the x that no piece on each hide may pass
    open_hides: NDArray[np.int64]
    spare: NDArray[np.int64]  # how many of each kind are in the pool
    totals: Table
    random: NDArray[np.uint64]
    journal: Table  # slots as they were before the present move; `active` holds each one's index
    active: Table
    neighbours: NDArray[np.int64]
    contacts: Table
    vectors: NDArray[np.float64]
    site: Table
    raster: NDArray[np.float32]
    node_numbers: NDArray[np.float32]  # 0, 1, 2, …
    anchors: NDArray[np.int64]  # the raster's free nodes
    near: NDArray[np.int64]  # the slots on the raster
