"""The sample glove as a pattern maker and a planner would hand it over: DXF, SVG and a CSV order."""

from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement, indent

import numpy as np

from nestgui.geometry.shapes import rings
from nestgui.model import MarkKind, Piece
from samples.glove import FOURCHETTE, glove_pieces

NAME = "Pair of gloves"
SIZES = {"S": 0.94, "M": 1.0, "L": 1.06}  # graded by scale alone
SAMPLE_SIZE = "M"
ORDER = {"S": 3, "M": 5, "L": 3}

_SPACING, _ROW_WIDTH = 20.0, 760.0
_INKSCAPE = "http://www.inkscape.org/namespaces/inkscape"


def write_patterns(folder: Path) -> None:
    tags = "".join(f"{code:>3}\n{value}\n" for code, value in _aama_tags())
    (folder / "glove.dxf").write_text(tags, encoding="ascii", newline="\n")
    ElementTree(_svg()).write(folder / "glove.svg", encoding="utf-8", xml_declaration=True)
    rows = ["Product,Size,Quantity", *(f"{NAME},{size},{quantity}" for size, quantity in ORDER.items())]
    (folder / "glove-order.csv").write_text("\n".join(rows) + "\n", encoding="ascii", newline="\n")


def _laid_out() -> Iterator[tuple[Piece, np.ndarray]]:
    """Each piece with the shift that puts it in a row."""
    x = y = _SPACING
    for piece in glove_pieces():
        left, bottom, right, _ = piece.outline.bounds
        if x + right - left > _ROW_WIDTH:
            x, y = _SPACING, y + 222 + _SPACING
        yield piece, np.array([x - left, y - bottom])
        x += right - left + _SPACING


def _count(piece: Piece) -> int:
    return 8 if piece.id == FOURCHETTE else 1


def _grain_line(piece: Piece) -> np.ndarray:
    x, y = piece.outline.centroid.coords[0]
    return np.array([(x, y - 15), (x, y + 15)])


def _aama_tags() -> Iterator[tuple[int, object]]:
    def at(point, code=10):
        return [(code, f"{point[0]:.2f}"), (code + 10, f"{point[1]:.2f}")]

    def text(words, point=(0, 0)):
        return [(0, "TEXT"), (8, 1), *at(point), (40, 5), (1, words)]

    def polyline(layer, points, closed):
        vertices = (tag for point in points for tag in [(0, "VERTEX"), (8, layer), *at(point)])
        return [(0, "POLYLINE"), (8, layer), (66, 1), (70, int(closed)), *vertices, (0, "SEQEND")]

    blocks = []
    yield from [(999, "A generated sample of nestgui"), (0, "SECTION"), (2, "BLOCKS")]
    for piece, shift in _laid_out():
        for size, scale in SIZES.items():
            blocks.append(f"{piece.name.replace(' ', '_')}_{size}")
            yield from [(0, "BLOCK"), (8, 1), (2, blocks[-1]), (70, 0), *at((0, 0))]
            for line, words in enumerate(
                [f"Piece Name: {piece.name}", f"Size: {size}", f"Quantity: {_count(piece)}"]
            ):
                yield from text(words, shift + np.array([0, 7 * line]))
            yield from polyline(1, rings(piece.outline)[0] * scale + shift, True)
            start, end = _grain_line(piece) * scale + shift
            yield from [(0, "LINE"), (8, 7), *at(start), *at(end, 11)]
            for mark in piece.marks:
                points = np.array(mark.points) * scale + shift
                if mark.kind is MarkKind.SLIT:
                    yield from polyline(11, points, False)
                elif mark.kind is MarkKind.DRILL:
                    yield from [(0, "POINT"), (8, 13), *at(points[0]), (30, mark.diameter)]
                else:
                    yield from [(0, "LINE"), (8, 4), *at(points[0]), *at(points[1], 11)]
            yield 0, "ENDBLK"
    yield from [(0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES")]
    for block in blocks:
        yield from [(0, "INSERT"), (8, 1), (2, block), *at((0, 0))]
    for line, words in enumerate([f"Style Name: {NAME}", f"Sample Size: {SAMPLE_SIZE}", "Units: METRIC"]):
        yield from text(words, (0, -7 * line))
    yield from [(0, "ENDSEC"), (0, "EOF")]


def _svg() -> Element:
    width, height = _ROW_WIDTH + _SPACING, 420.0
    size = {"width": f"{width:g}mm", "height": f"{height:g}mm", "viewBox": f"0 0 {width:g} {height:g}"}
    root = Element("svg", {"xmlns": "http://www.w3.org/2000/svg", "xmlns:inkscape": _INKSCAPE} | size)
    SubElement(root, "desc").text = f"{NAME}, size {SAMPLE_SIZE}: a generated sample of nestgui"
    look = {"inkscape:groupmode": "layer", "fill": "none", "stroke": "black", "stroke-width": "0.5"}
    names = ("Cut", "Slits", "Notches", "Drill", "Grain", "Text")
    layers = {name: SubElement(root, "g", {"inkscape:label": name} | look) for name in names}
    layers["Text"].attrib |= {"fill": "black", "stroke": "none", "font-size": "4", "text-anchor": "middle"}
    for piece, shift in _laid_out():

        def placed(points, shift=shift):
            return [(f"{x:.1f}", f"{height - y:.1f}") for x, y in np.asarray(points) + shift]

        def listed(points):
            return " ".join(",".join(point) for point in placed(points))

        SubElement(layers["Cut"], "polygon", points=listed(rings(piece.outline)[0]))
        SubElement(layers["Grain"], "polyline", points=listed(_grain_line(piece)))
        for mark in piece.marks:
            if mark.kind is MarkKind.DRILL:
                ((x, y),) = placed(mark.points)
                SubElement(layers["Drill"], "circle", cx=x, cy=y, r=f"{mark.diameter / 2:g}")
            else:
                layer = layers["Slits" if mark.kind is MarkKind.SLIT else "Notches"]
                SubElement(layer, "polyline", points=listed(mark.points))
        lines = placed(_grain_line(piece)[[1, 1]] + [(0, 9), (0, 3)])
        for (x, y), words in zip(lines, (piece.name, f"Quantity: {_count(piece)}"), strict=True):
            SubElement(layers["Text"], "text", x=x, y=y).text = words
    indent(root)
    return root
