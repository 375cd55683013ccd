"""What a pattern file holds, in millimetres with y up, before its lines are given a meaning."""

from collections import Counter
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from nestgui.formats.size_checks import check_vertices
from nestgui.geometry.repair import check_coordinates
from nestgui.geometry.shapes import Points
from nestgui.language import tr
from nestgui.model import Point

FLATNESS = 0.05  # how far a polyline may stray from its curve
UNITS = {"mm": 1.0, "cm": 10.0, "in": 25.4, "px": 25.4 / 96, "pt": 25.4 / 72}  # those that a user may name


class Style(Enum):
    """Lines that look different mean different things, even on one layer."""

    SOLID = auto()
    DASHED = auto()
    HATCH = auto()
    HIDDEN = auto()


class Layer(NamedTuple):
    name: str
    style: Style = Style.SOLID
    colour: str = ""  # of an SVG line

    @property
    def label(self) -> str:
        styles = {Style.DASHED: tr("dashed"), Style.HATCH: tr("hatching"), Style.HIDDEN: tr("hidden")}
        details = ", ".join(filter(None, [self.colour, styles.get(self.style)]))
        return f"{self.name} ({details})" if details else self.name


class Paint(Enum):
    LINE = auto()
    FILLED = auto()  # a line round a colour
    INK = auto()  # a colour with no line round it, such as lettering


@dataclass(frozen=True, eq=False, slots=True)
class Stroke:
    points: Points
    layer: Layer
    closed: bool = False
    name: str = ""  # of its block, group or element
    paint: Paint = Paint.LINE
    element: int | None = None  # the same for the parts of one SVG path


@dataclass(frozen=True, slots=True)
class Dot:
    point: Point
    layer: Layer
    depth: float = 0.0  # of a notch, or the diameter of a drill hole
    angle: float | None = None


@dataclass(frozen=True, slots=True)
class Label:
    text: str
    point: Point
    layer: Layer
    height: float = 0.0


@dataclass
class Figure:
    """Lines that belong together: all of a plain drawing, or one AAMA piece in one size."""

    block: str = ""
    strokes: list[Stroke] = field(default_factory=list)
    dots: list[Dot] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)


class UnitSource(Enum):
    FILE = auto()
    PRODUCER = auto()  # The file gives no size, but its program always uses one unit.
    USER = auto()
    NONE = auto()  # It was read in a guessed unit, fit only for a preview.


@dataclass
class Drawing:
    name: str
    unit: str
    unit_source: UnitSource
    figures: list[Figure] = field(default_factory=list)
    aama: bool = False
    style_name: str = ""
    sample_size: str = ""
    page: tuple[float, float] | None = None  # width and height
    skipped: Counter[str] = field(default_factory=Counter)  # by the format's own name for the thing
    vertices: int = 0

    def count_vertices(self, count: int) -> None:
        self.vertices += count
        check_vertices(self.vertices)

    def check_coordinates(self) -> None:
        for figure in self.figures:
            dots = np.array([dot.point for dot in figure.dots]).reshape(-1, 2)
            check_coordinates(np.concatenate([dots, *(stroke.points for stroke in figure.strokes)]))

    @property
    def layers(self) -> Counter[Layer]:
        """How many lines and points each layer holds."""
        return Counter(item.layer for f in self.figures for items in (f.strokes, f.dots) for item in items)
