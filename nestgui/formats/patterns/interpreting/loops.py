"""The closed lines among some strokes, and which lies inside which."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import shapely
from shapely import Polygon

from nestgui.formats.patterns.drawing import FLATNESS, Stroke
from nestgui.geometry.chaining import (
    SAME_POINT,
    Chain,
    Gap,
    bridge_gaps,
    join_ends,
    point_array,
)
from nestgui.geometry.networks import is_tangled_ring, regions
from nestgui.geometry.repair import enclosed, repair_piece
from nestgui.geometry.shapes import Points, filled, largest

_PIECE_AREA = 300.0  # mm²; what is smaller and lies in or on a piece is a detail of it
_BROKEN_SHARE = 0.35  # An outline whose gaps come to more than this share of its lines is none.
_LONGEST_LINES = 400  # how many are searched for broken outlines


@dataclass(eq=False)
class Loop:
    shape: Polygon
    stroke: Stroke  # one of those that it was drawn with
    gaps: tuple[Gap, ...] = ()  # too wide to close, so that it is no true loop
    crossed: Points | None = None  # its points as drawn, if it crosses itself
    divided: bool = False
    incidental: bool = False
    inside: list["Loop"] = field(default_factory=list)

    @cached_property
    def area(self) -> float:
        return self.shape.area

    @property
    def is_round(self) -> bool:
        return 4 * math.pi * self.area > 0.97 * self.shape.length**2

    @property
    def is_sizeable(self) -> bool:
        return self.area >= _PIECE_AREA

    @property
    def points(self) -> Points:
        return shapely.get_coordinates(self.shape)


@dataclass
class Linework:
    loops: list[Loop] = field(default_factory=list)
    lines: list[Points] = field(default_factory=list)  # those that close nothing in
    closed_gaps: list[float] = field(default_factory=list)
    repeats: int = 0
    tangled: bool = False  # whether some lines cross too often to be searched for outlines


def find_loops(strokes: Sequence[Stroke], gap: float, *, divide: bool = False) -> Linework:
    """Loops with gaps are among the loops, and what they are made of is among the lines."""
    found = Linework()
    loose = []
    for stroke in strokes:
        if stroke.closed or (len(stroke.points) > 3 and math.dist(*stroke.points[[0, -1]]) <= SAME_POINT):
            _add_loop(found, stroke.points, stroke)
        else:
            loose.append(stroke)
    lines = [stroke.points for stroke in loose]
    chains = bridge_gaps(join_ends(lines), gap)
    found.closed_gaps = [w for chain in chains for ends in chain.gaps if (w := math.dist(*ends)) > FLATNESS]
    branching = _branching(chains, gap)
    for chain in chains:
        if chain not in branching:
            _add_loop(found, chain.points, loose[chain.sources[0]])
    if branching:
        layers = [stroke.layer.name for stroke in loose]
        tangle = [chain for chain in chains if chain in branching]
        sorted_out = regions(tangle, lines, layers, gap, divide=divide)
        closed_in, rest = sorted_out or ([], [chain for chain in tangle if not chain.closed])
        found.tangled |= sorted_out is None
        for chain in (chain for chain in tangle if sorted_out is None and chain.closed):
            _add_loop(found, chain.points, loose[chain.sources[0]])
        found.loops += [
            Loop(r.shape, loose[r.source], divided=r.divided, incidental=r.incidental) for r in closed_in
        ]
        found.lines += [shapely.get_coordinates(chain.line) for chain in rest]
        for chain in () if sorted_out is None else _broken(rest):
            _add_loop(found, chain.points, loose[chain.sources[0]], chain.gaps)
    _drop_repeats(found)
    return found


def outermost(loops: Sequence[Loop]) -> list[Loop]:
    """The loops that lie in no other. Each loop's `inside` gets those that lie directly in it."""
    shapes = np.array([loop.shape for loop in loops], dtype=object)
    parents: dict[int, Loop] = {}
    for outer, inner in shapely.STRtree(shapes).query(shapes, "covers").T.tolist():
        if loops[outer].area > loops[inner].area and (
            inner not in parents or loops[outer].area < parents[inner].area
        ):
            parents[inner] = loops[outer]
    for index, parent in sorted(parents.items()):
        parent.inside.append(loops[index])
    return [loop for index, loop in enumerate(loops) if index not in parents]


def _add_loop(found: Linework, points: Points, stroke: Stroke, gaps: tuple[Gap, ...] = ()) -> None:
    apart = np.hypot(*(points - np.roll(points, 1, axis=0)).T) > 1e-6
    apart[0], apart[-1] = True, apart[-1] and apart[0]
    ring = points[apart]
    shape, crossed = Polygon(ring) if len(ring) > 2 else Polygon(), None
    if not shape.is_valid:
        if is_tangled_ring(ring):
            found.tangled = True
            found.lines.append(ring)
            return
        whole = enclosed(ring)
        shape = filled(largest(whole))
        # Lines that overshoot a corner leave specks, which are not worth a word.
        if shape.area < 0.999 * whole.area:
            shape, crossed = repair_piece(ring)[0], ring
    if shape.area > SAME_POINT * shape.length / 2:
        found.loops.append(Loop(shape, stroke, gaps, crossed))
    elif not gaps and len(ring) > 1:
        found.lines.append(ring)


def _branching(chains: Sequence[Chain], gap: float) -> set[Chain]:
    """The open chains, and the closed ones on which an open one ends."""
    closed, loose = [c for c in chains if c.closed], [c for c in chains if not c.closed]
    if not closed or not loose:
        return set(loose)
    ends = point_array(np.concatenate([chain.points[[0, -1]] for chain in loose]))
    touched = shapely.STRtree(ends).query([c.line for c in closed], "dwithin", max(gap, SAME_POINT))[0]
    return {*loose, *(closed[index] for index in set(touched.tolist()))}


def _broken(chains: Sequence[Chain]) -> list[Chain]:
    """Lines that would be outlines but for their gaps."""

    def width(chain: Chain) -> float:
        return sum(math.dist(*ends) for ends in chain.gaps)

    longest = sorted(chains, key=lambda chain: -chain.length)[:_LONGEST_LINES]
    fresh = [Chain(chain.points, chain.sources) for chain in longest]
    # One that nearly closes by itself must not be led astray by a mark near its end.
    alone = [bridge_gaps([chain], chain.length / 10)[0] for chain in fresh]
    bridged = bridge_gaps(alone, sum(chain.length for chain in alone), _BROKEN_SHARE)
    return [c for c in bridged if c.closed and width(c) <= _BROKEN_SHARE * (c.line.length - width(c))]


def _drop_repeats(found: Linework) -> None:
    loops = found.loops
    if len(loops) < 2:
        return
    # Exact copies go first, so that a pile of them never makes pairs of all with all.
    loops = list({loop.shape.wkb: loop for loop in reversed(loops)}.values())[::-1]
    shapes = np.array([loop.shape for loop in loops], dtype=object)
    bounds = shapely.bounds(shapes)
    corners = point_array(bounds[:, :2])
    first, second = shapely.STRtree(corners).query(corners, "dwithin", 2 * FLATNESS)
    alike = (first < second) & (np.abs(bounds[first] - bounds[second]).max(axis=1) <= 2 * FLATNESS)
    first, second = first[alike], second[alike]
    differences = shapely.area(shapely.symmetric_difference(shapes[first], shapes[second]))
    same = differences <= FLATNESS * shapely.length(shapes[first])
    repeated = set(second[same].tolist())
    kept = [loop for index, loop in enumerate(loops) if index not in repeated]
    found.loops, found.repeats = kept, len(found.loops) - len(kept)
