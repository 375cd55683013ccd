"""Read SVG. The tree is walked here, since svgelements neither bounds `use` nor keeps hidden layers."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from nestgui import limits
from nestgui.errors import NestError
from nestgui.formats.decoding import decode_text
from nestgui.formats.patterns.drawing import (
    Drawing,
    Figure,
    Label,
    Layer,
    Paint,
    Stroke,
    Style,
)
from nestgui.formats.patterns.readers.svg_curves import SHAPES, curves, own_transform
from nestgui.formats.patterns.readers.svg_size import INKSCAPE, NUMBER, Page, Size, fitted, length, view_box
from nestgui.formats.patterns.readers.svg_style import Properties, StyleSheet, is_dashed, is_hidden, tag
from nestgui.formats.patterns.readers.transform import Transform, shift
from nestgui.formats.size_checks import check_depth, check_vertices
from nestgui.language import tr

_GROUPS = ("g", "a", "switch", "svg")
_ELEMENT_WEIGHT = 8  # An element costs as much time and memory as this many points.
_NUMBERS = re.compile(NUMBER)
_UNREADABLE = ("image", "foreignObject", "flowRoot")
_WHITE = ("white", "#fff", "#ffffff", "rgb(255,255,255)", "rgb(100%,100%,100%)")
# The ids that drawing programs make up.
_MADE_UP = re.compile(
    r"(path|rect|circle|ellipse|polygon|polyline|line|use|g|group|svg|svgid|xmlid|layer|shape|surface|page)?"
    r"[\d_ -]*",
    re.IGNORECASE,
)


def read(data: bytes, name: str, unit: str | None) -> Drawing:
    check_vertices(_ELEMENT_WEIGHT * (data.count(b"<") // 2))
    root = _parsed(data)
    page = Page(root, data[:4000].replace(b"\0", b"").decode("latin-1"), unit)
    drawing = Drawing(name, page.unit, page.source, [Figure()])
    drawing.page = (page.size[0] * page.pixel, page.size[1] * page.pixel)
    walker = _Walker(root, drawing, page.pixel)
    check_vertices(walker.weight(root, 0))
    place = _Place(page.transform, page.view, walker.sheet.properties(root, {}), tr("Drawing"))
    for child in root:
        walker.add(child, place, top=True)
    return drawing


def _parsed(data: bytes) -> Element:
    try:
        root = None
        with suppress(ElementTree.ParseError, ValueError, LookupError):
            root = ElementTree.fromstring(data)
        if root is None:  # It may have been saved again in another encoding than it declares.
            root = ElementTree.fromstring(re.sub(r"^\s*<\?xml[^>]*>", "", decode_text(data)))
    except ElementTree.ParseError as error:
        raise NestError(
            tr("it is not an SVG file, or is damaged or cut off ({cause})").format(cause=error)
        ) from error
    if tag(root) != "svg":
        raise NestError(tr("it is not an SVG file"))
    return root


def _name(element: Element) -> str:
    title = next((child.text for child in element if tag(child) == "title"), None)
    given = element.get(f"{INKSCAPE}label") or element.get("data-name") or title
    # Illustrator and CorelDRAW spell a space in an id as _x20_ and _x0020_.
    spelt = re.sub(r"_x(0{0,2}[2-7][0-9A-F])_", lambda match: chr(int(match[1], 16)), element.get("id", ""))
    return " ".join((given or spelt).split())


@dataclass(frozen=True)
class _Place:
    """What an element takes from those around it."""

    transform: Transform
    view: Size
    properties: Properties
    layer: str
    name: str = ""


class _Walker:
    def __init__(self, root: Element, drawing: Drawing, pixel: float) -> None:
        self.sheet = StyleSheet(root)
        self._drawing, self._figure, self._pixel = drawing, drawing.figures[0], pixel
        self._by_id = {f"#{element.get('id')}": element for element in root.iter()}
        self._weights: dict[Element, int] = {}

    def weight(self, element: Element, depth: int) -> int:
        """About how many points it comes to, found before any `use` of a `use` is unfolded."""
        check_depth(depth)
        if element not in self._weights:
            target = self._target(element)
            inside = sum(self.weight(child, depth) for child in element)
            numbers = _NUMBERS.finditer(element.get("d") or element.get("points", ""))
            own = _ELEMENT_WEIGHT + sum(1 for _ in islice(numbers, 2 * limits.VERTICES)) // 2
            self._weights[element] = own + inside + (0 if target is None else self.weight(target, depth + 1))
        return self._weights[element]

    def add(self, element: Element, outer: _Place, *, top: bool = False) -> None:
        kind = tag(element)
        if kind in _UNREADABLE:
            self._drawing.skipped[kind] += 1
        if kind not in (*_GROUPS, *SHAPES, "use", "text"):
            return
        name, properties = _name(element), self.sheet.properties(element, outer.properties)
        place = replace(outer, transform=outer.transform @ own_transform(element), properties=properties)
        if name and kind == "g" and (top or element.get(f"{INKSCAPE}groupmode") == "layer"):
            place = replace(place, layer=name)
        elif not _MADE_UP.fullmatch(name):
            place = replace(place, name=name)
        if kind in SHAPES:
            self._add_shape(element, place)
        elif kind == "text":
            self._add_text(element, place)
        elif kind == "use":
            self._add_use(element, place)
        else:
            place = self._viewport(element, element, self._moved(element, place)) if kind == "svg" else place
            for child in element:
                self.add(child, place)

    def _target(self, element: Element) -> Element | None:
        link = element.get("href") or element.get("{http://www.w3.org/1999/xlink}href", "")
        return self._by_id.get(link) if tag(element) == "use" else None

    def _add_use(self, use: Element, place: _Place) -> None:
        target, place = self._target(use), self._moved(use, place)
        if target is None:
            self._drawing.skipped[tr("use of a missing element")] += 1
        elif tag(target) == "symbol":
            place = replace(place, properties=self.sheet.properties(target, place.properties))
            for child in target:
                self.add(child, self._viewport(target, use, place))
        else:
            self.add(target, place)

    def _length(self, element: Element, attribute: str, place: _Place, default: str = "0") -> float:
        whole = place.view[attribute in ("y", "y1", "y2", "cy", "ry", "height")]
        return length(element.get(attribute, "").replace("auto", "") or default, whole, self._pixel)

    def _moved(self, element: Element, place: _Place) -> _Place:
        offset = shift(self._length(element, "x", place), self._length(element, "y", place))
        return replace(place, transform=place.transform @ offset)

    def _viewport(self, element: Element, sized: Element, place: _Place) -> _Place:
        width, height = (self._length(sized, s, place, element.get(s, "100%")) for s in ("width", "height"))
        box = view_box(element)
        view = (box[2], box[3]) if box else (width, height)
        return replace(place, transform=place.transform @ fitted(element, (width, height)), view=view)

    def _add_shape(self, element: Element, place: _Place) -> None:
        properties = place.properties
        colour, fill = (properties.get(*pair).replace(" ", "") for pair in (("stroke", "none"), ("fill", "")))
        style = (
            Style.HIDDEN if is_hidden(properties) else Style.DASHED if is_dashed(properties) else Style.SOLID
        )
        layer = Layer(place.layer, style, "" if colour == "none" else colour)
        coloured = fill not in ("", "none", *_WHITE)
        paint = (
            Paint.INK
            if colour == "none" and fill not in ("none", *_WHITE)
            else Paint.FILLED
            if coloured
            else Paint.LINE
        )
        number = len(self._figure.strokes)
        # A fill closes a path for the eye, and with no line round it no gap can be seen.
        painted = colour == "none" and coloured and tag(element) != "line"
        for points, closed in curves(
            element, lambda a: self._length(element, a, place), place.transform.tolerance
        ):
            self._drawing.count_vertices(len(points))
            closed = closed or (painted and len(points) > 2)
            self._figure.strokes.append(
                Stroke(place.transform.points(points), layer, closed, place.name, paint, number)
            )

    def _add_text(self, element: Element, place: _Place) -> None:
        def first(text: str) -> float:
            return float(match[0]) if (match := re.search(NUMBER, text)) else 0.0

        x, y = (next((first(e.attrib[a]) for e in element.iter() if a in e.attrib), 0.0) for a in "xy")
        parts = ["".join(child.itertext()) + (child.tail or "") for child in element]
        text = (element.text or "") + ("\n" if all("y" in child.attrib for child in element) else "").join(
            parts
        )
        height = first(place.properties.get("font-size", "16")) * place.transform.stretch
        if not is_hidden(place.properties):
            self._figure.labels.append(
                Label(text.strip(), place.transform.point(x, y), Layer(place.layer), height)
            )
