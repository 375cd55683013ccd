"""Small DXF and SVG files for tests, and what is read from them."""

import ezdxf
import pytest

from nestgui.formats.patterns.interpreting.choices import Choices
from nestgui.formats.patterns.interpreting.pieces import find_pieces
from nestgui.formats.readers import read_drawing


def corners(x, y, width, height):
    return [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]


def add_box(space, x, y, width, height, **attributes):
    space.add_lwpolyline(corners(x, y, width, height), close=True, dxfattribs=attributes)


def add_lines(space, points, **attributes):
    for start, end in zip(points, [*points[1:], points[0]], strict=True):
        space.add_line(start, end, dxfattribs=attributes)


def dxf_file(folder, draw, units=4, **saving):
    """`draw` is given the model space."""
    document = ezdxf.new("R2010", units=units)
    draw(document.modelspace())
    document.saveas(folder / "pattern.dxf", **saving)
    return folder / "pattern.dxf"


def svg_file(folder, body, root='width="500mm" height="400mm" viewBox="0 0 500 400"', head=""):
    spaces = (
        'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"'
    )
    path = folder / "pattern.svg"
    path.write_text(f'{head}<svg {spaces} {root} fill="none" stroke="black">{body}</svg>', encoding="utf-8")
    return path


def aama_file(folder, blocks, texts=("Units: METRIC",), encoding="ascii"):
    """Written as pattern programs do: no header or tables. `blocks` maps names to lists of entities."""
    tags = [0, "SECTION", 2, "BLOCKS"]
    for name, entities in blocks.items():
        tags += [0, "BLOCK", 2, name, 70, "0.000000", *(tag for e in entities for tag in e), 0, "ENDBLK"]
    tags += [0, "ENDSEC", 0, "SECTION", 2, "ENTITIES"]
    tags += [tag for name in blocks for tag in (0, "INSERT", 8, 1, 2, name, 10, 0, 20, 0)]
    tags += [*(tag for words in texts for tag in text(words)), 0, "ENDSEC", 0, "EOF"]
    path = folder / "pattern.DXF"
    path.write_bytes("\r\n".join(map(str, tags)).encode(encoding))
    return path


def text(words):
    return [0, "TEXT", 8, 1, 10, 0, 20, 0, 1, words]


def polyline(layer, points, closed=False):
    vertices = [tag for x, y in points for tag in (0, "VERTEX", 8, layer, 10, x, 20, y)]
    return [0, "POLYLINE", 8, layer, 66, 1, 70, int(closed), *vertices, 0, "SEQEND"]


def point(layer, x, y, *more):
    return [0, "POINT", 8, layer, 10, x, 20, y, *more]


def read(path, unit=None, **choices):
    return find_pieces(read_drawing(path, unit), Choices(**choices))


def only_piece(path, unit=None, **choices):
    (entry,) = read(path, unit, **choices).pieces
    return entry.piece


def sides(piece):
    left, bottom, right, top = piece.outline.bounds
    return right - left, top - bottom


def near(*values, within=0.1):
    return pytest.approx(values, abs=within)
