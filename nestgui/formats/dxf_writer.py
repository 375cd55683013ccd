"""Write a plan as DXF R2010 in millimetres."""

import io
from typing import BinaryIO

from ezdxf.filemanagement import new

from nestgui.formats.sheets import side_by_side
from nestgui.geometry.shapes import rings
from nestgui.model import Job

_MILLIMETRES = 4


def write(job: Job, file: BinaryIO) -> None:
    drawing = new("R2010", units=_MILLIMETRES)
    for layer, colour in (("CUT", 1), ("CUTOUT", 6), ("HIDE", 8)):
        drawing.layers.add(layer, color=colour)
    for layout, shift in side_by_side(job):
        contours = [("HIDE", ring) for ring in rings(layout.hide.outline)]
        for placed in layout.pieces:
            outer, *inner = rings(placed.outline)
            contours += [*(("CUTOUT", ring) for ring in inner), ("CUT", outer)]
        for layer, ring in contours:
            drawing.modelspace().add_lwpolyline(
                (ring + shift).tolist(), close=True, dxfattribs={"layer": layer}
            )
    text = io.StringIO()
    drawing.write(text)
    file.write(drawing.encode(text.getvalue()))
