import numba
import numpy as np
import pytest
import shapely
from hypothesis import given, strategies

from nestgui.nesting.optimiser.kernels.distance import nearest_node, signed
from nestgui.nesting.optimiser.solids import Solid, pack
from tests.builders import randoms, star

CELL = 0.8


@numba.njit
def measure(geometry, index, x, y):
    bound, node = nearest_node(geometry.distances, geometry.shapes[index], x, y)
    return bound, signed(geometry, geometry.shapes[index], node, x, y)[0]


@given(randoms, strategies.booleans())
def test_distances_are_exact_near_the_outline_and_never_overstated_by_the_bound(random, inverted):
    area = star(random, 25, 20, roughness=0.6) - star(random, 5, 4)
    geometry = pack([Solid(star(random, 5, 3), CELL, 0, 1), Solid(area, CELL, 2, 3, inverted=inverted)])
    points = random.uniform(-30, 30, (300, 2))
    inside = shapely.contains_xy(area, *points.T) != inverted
    truths = shapely.distance(area.boundary, shapely.points(points)) * np.where(inside, -1, 1)
    for (x, y), truth in zip(points, truths, strict=True):
        bound, distance = measure(geometry, 1, x, y)
        assert bound <= truth + 1e-5
        assert (distance < 0) == (truth < 0)
        if abs(truth) < 0.8 * CELL:
            assert distance == pytest.approx(truth, abs=1e-9)


@given(randoms)
def test_each_circle_of_the_tree_holds_the_points_beneath_it(random):
    nodes = Solid(star(random, int(random.integers(4, 90)), 20), CELL, 2, 3).nodes
    leaves = nodes["after"] == np.arange(1, len(nodes) + 1)
    for index, node in enumerate(nodes):
        beneath = nodes[index : node["after"]][leaves[index : node["after"]]]
        assert np.hypot(beneath["x"] - node["x"], beneath["y"] - node["y"]).max() <= node["radius"] + 1e-9
