"""Machine files, read with libraries that we did not write, as the strokes that a machine would make."""

from typing import NamedTuple

import ezdxf
import numpy as np
import svgelements
from ezdxf.addons.hpgl2 import api as hpgl2
from ezdxf.addons.hpgl2.backend import RecordType

PENS = {1: "CUT", 2: "CUTOUT", 3: "NOTCH", 4: "DRILL", 5: "MARK"}
SVG_PPI = 96


class Drawn(NamedTuple):
    layer: str
    points: np.ndarray  # in millimetres with y up; a circle is many points on it
    closed: bool = False


def dxf(path):
    drawing = ezdxf.readfile(path)
    assert not drawing.audit().has_errors
    for entity in drawing.modelspace():
        layer, kind = entity.dxf.layer, entity.dxftype()
        if kind == "LWPOLYLINE":
            yield Drawn(layer, np.array(entity.get_points("xy")), entity.closed)
        elif kind == "POLYLINE":
            yield Drawn(layer, np.array(list(entity.points()))[:, :2], entity.is_closed)
        elif kind == "LINE":
            yield Drawn(layer, np.array([entity.dxf.start, entity.dxf.end])[:, :2])
        elif kind == "CIRCLE":
            yield Drawn(layer, np.array(list(entity.flattening(0.001)))[:-1, :2], True)
        elif kind == "POINT":
            yield Drawn(layer, np.array([entity.dxf.location])[:, :2])


def svg(path):
    document = svgelements.SVG.parse(path, ppi=SVG_PPI)
    for group in (element for element in document if isinstance(element, svgelements.Group)):
        for shape in (element for element in group if isinstance(element, svgelements.Shape)):
            closed = isinstance(shape.segments()[-1], svgelements.Close)
            if isinstance(shape, svgelements.Circle):
                points = np.array(svgelements.Path(shape).npoint(np.linspace(0, 1, 200)[:-1]))
            else:
                points = np.array(
                    [tuple(segment.end) for segment in shape.segments()[: -1 if closed else None]]
                )
            flipped = points * (1, -1) + (0, document.height)
            yield Drawn(group.id.partition("-")[0], flipped * 25.4 / SVG_PPI, closed)


def hpgl(path, scale=40, pens=PENS):
    player = hpgl2.record_plotter_output(path.read_bytes(), hpgl2.MergeControl.NONE)
    lines = []
    for kind, properties, line in player.recordings():
        assert kind is RecordType.POLYLINE
        pen, points = properties.pen_index, np.array(line.vertices()) / scale
        # ezdxf gives a line for each PD, though the pen has stayed down.
        if (
            lines
            and lines[-1][0] == pen
            and (lines[-1][1][0] != points[0]).any()
            and (lines[-1][1][-1] == points[0]).all()
        ):
            points = np.vstack([lines.pop()[1], points[1:]])
        lines.append((pen, points))
    for pen, points in lines:
        closed = len(points) > 3 and np.allclose(points[0], points[-1])
        yield Drawn(pens[pen], points[:-1] if closed else points, closed)


def read(path):
    return list({".dxf": dxf, ".svg": svg, ".plt": hpgl}[path.suffix](path))
