"""The outlines in lines that branch or cross: shared edges, overshot corners, lines across a piece."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Polygon

from nestgui import limits
from nestgui.geometry.chaining import SAME_POINT, Chain, line_strings, point_array
from nestgui.geometry.shapes import Points, filled, polygons

_GRID = 1e-5  # millimetres; rounding to it makes crossings exact


@dataclass(frozen=True)
class Region:
    shape: Polygon
    source: int  # one of the lines that it was drawn with
    incidental: bool = False  # whether it is only where longer lines happen to cross


def regions(
    chains: Sequence[Chain], lines: Sequence[Points], layers: Sequence[str], gap: float
) -> tuple[list[Region], list[Chain]] | None:
    """What the chains close in, and the chains that are left. They are made of `lines`, on `layers`.

    Neighbouring faces are one region with a line across it. They stay
    apart where they were drawn on different layers, or where each has its own line between them.
    None if the lines cross too often to be sorted out.
    """
    if (edges := _edges(chains, gap)) is None:
        return None
    faces = _faces(edges)
    if not faces:
        return [], list(chains)
    drawn = shapely.STRtree(line_strings(lines))
    found = _merged(faces, drawn, layers)
    borders = shapely.STRtree([region.shape.exterior for region in found])
    used = borders.query(_middles(edges), "dwithin", 10 * _GRID)[0]
    rest = shapely.get_parts(shapely.line_merge(shapely.MultiLineString(list(np.delete(edges, used)))))
    rest = rest[shapely.length(rest) > max(gap, SAME_POINT)]
    everything = np.concatenate([borders.geometries, rest])
    own, touching = shapely.STRtree(everything).query(borders.geometries, "dwithin", 10 * _GRID)
    attached = np.bincount(own, shapely.length(everything)[touching] * (own != touching), len(found))
    found = [
        replace(r, incidental=bool(a > r.shape.length / 4)) for r, a in zip(found, attached, strict=True)
    ]
    sources = drawn.nearest(_middles(rest)).tolist()
    return found, [Chain(shapely.get_coordinates(line), (s,)) for line, s in zip(rest, sources, strict=True)]


def enclosed_faces(chains: Sequence[Chain], gap: float) -> list[Polygon]:
    """Every area that the chains bound, without its holes; none if they cross too often."""
    edges = _edges(chains, gap)
    return [] if edges is None else _faces(edges)


def is_tangled(tree: shapely.STRtree) -> bool:
    """Whether its lines meet far more often than lines that run end to end."""
    lines, meetings = tree.geometries, 0
    for first in range(0, len(lines), 32):
        meetings += tree.query(lines[first : first + 32], "intersects").shape[1]
        # Each line meets itself and two neighbours, and each crossing is found from both sides.
        if meetings > 3 * min(first + 32, len(lines)) + 2 * limits.CROSSINGS:
            return True
    return False


def is_tangled_ring(ring: Points) -> bool:
    edges = np.stack([ring[:-1], ring[1:]], axis=1)
    return is_tangled(shapely.STRtree(shapely.linestrings(edges[(edges[:, 0] != edges[:, 1]).any(axis=1)])))


def _edges(chains: Sequence[Chain], gap: float) -> NDArray[np.object_] | None:
    """The chains, split wherever they meet."""
    strings = np.array([chain.line for chain in chains], dtype=object)
    tree = shapely.STRtree(strings)
    if is_tangled(tree):
        return None
    return shapely.get_parts(shapely.union_all([*strings, *_ties(chains, tree, gap)], grid_size=_GRID))


def _faces(edges: NDArray[np.object_]) -> list[Polygon]:
    return [filled(face) for face in polygons(shapely.polygonize(list(edges)))]


def _middles(lines: NDArray[np.object_]) -> NDArray[np.object_]:
    return shapely.line_interpolate_point(lines, 0.5, normalized=True)


def _ties(chains: Sequence[Chain], tree: shapely.STRtree, gap: float) -> list[shapely.LineString]:
    """Short lines that carry each end on to, and just across, the lines that it stops short of."""
    owners = np.repeat([index for index, chain in enumerate(chains) if not chain.closed], 2)
    ends = np.array([chains[index].points[[0, -1]] for index in owners[::2]]).reshape(-1, 2)
    points = point_array(ends)
    near, lines = tree.query(points, "dwithin", max(gap, SAME_POINT))
    others = owners[near] != lines
    near, lines = near[others], lines[others]
    feet = shapely.get_coordinates(shapely.shortest_line(points[near], tree.geometries[lines]))[1::2]
    widths = np.hypot(*(feet - ends[near]).T)
    nearest: dict[int, tuple[float, Points]] = {}
    for end, width, foot in zip(near.tolist(), widths.tolist(), feet, strict=True):
        if end not in nearest or width < nearest[end][0]:
            nearest[end] = width, foot
    return [
        shapely.LineString([ends[end], foot + (foot - ends[end]) * 3 * _GRID / width])
        for end, (width, foot) in nearest.items()
        if width > 0
    ]


def _merged(faces: list[Polygon], drawn: shapely.STRtree, layers: Sequence[str]) -> list[Region]:
    sources, sides = [], defaultdict(list)
    for index, face in enumerate(faces):
        ring = shapely.get_coordinates(face)
        middles = (ring[:-1] + ring[1:]) / 2
        lengths = np.hypot(*np.diff(ring, axis=0).T).tolist()
        nearest = drawn.nearest(point_array(middles)).tolist()
        shares: dict[str, float] = defaultdict(float)
        for source, length in zip(nearest, lengths, strict=True):
            shares[layers[source]] += length
        layer = max(shares, key=shares.__getitem__)
        sources.append(next(source for source in nearest if layers[source] == layer))
        times = Counter(drawn.query(point_array(middles), "dwithin", 10 * _GRID)[0].tolist())
        usual = min(times.values(), default=1)
        for side, middle in enumerate(map(tuple, middles.tolist())):
            if times[side] <= usual or lengths[side] < SAME_POINT:
                sides[middle, layer].append(index)

    leaders = list(range(len(faces)))

    def leader(index: int) -> int:
        while leaders[index] != index:
            leaders[index] = leaders[leaders[index]]
            index = leaders[index]
        return index

    for neighbours in sides.values():
        leaders[leader(neighbours[0])] = leader(neighbours[-1])
    groups = defaultdict(list)
    for index, face in enumerate(faces):
        groups[leader(index)].append(face)
    return [
        Region(filled(shape), sources[index])
        for index, group in groups.items()
        for shape in polygons(shapely.union_all(group))
    ]
