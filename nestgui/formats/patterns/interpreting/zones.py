"""Quality zones from the layers that the user has given a quality."""

from collections import defaultdict
from collections.abc import Mapping

import shapely

from nestgui.formats.patterns.drawing import Figure, Layer, Stroke
from nestgui.formats.patterns.interpreting.choices import Meaning
from nestgui.formats.patterns.interpreting.loops import find_loops
from nestgui.model import Zone

LINE_REACH = 1.0  # millimetres either side of a scar that is drawn as a line or a point


def zones_of(figure: Figure, meanings: Mapping[Layer, Meaning], gap: float) -> list[Zone]:
    """No flaw is lost for being badly drawn: a ring with a gap counts as closed, and a line gets a width."""
    strokes: dict[int, list[Stroke]] = defaultdict(list)
    for stroke in figure.strokes:
        if isinstance(quality := meanings[stroke.layer], int):
            strokes[quality].append(stroke)
    zones = []
    for quality, drawn in strokes.items():
        linework = find_loops(drawn, gap)
        zones += [Zone(loop.shape, quality) for loop in linework.loops]
        closed = shapely.STRtree([loop.shape.buffer(gap) for loop in linework.loops if loop.gaps])
        lines = [
            line for line in map(shapely.LineString, linework.lines) if not len(closed.query(line, "within"))
        ]
        zones += [Zone(line.buffer(LINE_REACH, quad_segs=2), quality) for line in lines]
    return zones + [
        Zone(shapely.Point(dot.point).buffer(LINE_REACH, quad_segs=2), quality)
        for dot in figure.dots
        if isinstance(quality := meanings[dot.layer], int)
    ]
