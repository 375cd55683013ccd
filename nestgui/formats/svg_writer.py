"""Write a plan as SVG at true size."""

from typing import BinaryIO
from xml.etree.ElementTree import Element, ElementTree, SubElement

from nestgui.formats.sheets import side_by_side
from nestgui.geometry.shapes import rings
from nestgui.model import Job


def write(job: Job, file: BinaryIO) -> None:
    sheets = side_by_side(job)
    width = max((layout.hide.outline.bounds[2] + x for layout, (x, _) in sheets), default=1.0)
    height = max((layout.hide.outline.bounds[3] + y for layout, (_, y) in sheets), default=1.0)
    size = {
        "width": f"{width:.3f}mm",
        "height": f"{height:.3f}mm",
        "viewBox": f"0 0 {width:.3f} {height:.3f}",
    }
    root = Element("svg", size, xmlns="http://www.w3.org/2000/svg")
    hides = SubElement(root, "g", id="HIDE", fill="none", stroke="#808080")
    cuts = SubElement(root, "g", id="CUT", fill="none", stroke="#ff0000")
    for layout, shift in sheets:
        for group, shape in [
            (hides, layout.hide.outline),
            *((cuts, placed.outline) for placed in layout.pieces),
        ]:
            loops = (" ".join(f"{x:.3f},{height - y:.3f}" for x, y in ring + shift) for ring in rings(shape))
            SubElement(group, "path", d=" ".join(f"M {loop} Z" for loop in loops))
    ElementTree(root).write(file, encoding="utf-8", xml_declaration=True)
