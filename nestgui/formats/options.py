"""The choices that an export leaves open."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from nestgui.formats.operations import STYLES, Operation

HPGL_SCALE = 40.0  # plotter units in a millimetre, by the standard
HPGL_SCALES = (1.0, 10_000.0)
HIGHEST_PEN = 255


class Origin(StrEnum):
    """The corner of the hide, as the window shows it, that lies at the table's zero."""

    BOTTOM_LEFT = "bottom-left"
    BOTTOM_RIGHT = "bottom-right"
    TOP_RIGHT = "top-right"
    TOP_LEFT = "top-left"
    HIDE = "hide"  # no corner: the hide keeps its own coordinates


class DxfVersion(StrEnum):
    R2010 = "R2010"
    R12 = "R12"


class JaguaVersion(StrEnum):
    V0 = "0"
    V2 = "2"


class Paper(StrEnum):
    A4 = "A4"
    A3 = "A3"
    LETTER = "Letter"


@dataclass(frozen=True)
class Notation:
    """How figures are written for people. Files for machines are always in millimetres."""

    area_unit: str = "dm²"
    area_size: float = 1e4  # in square millimetres
    distance_unit: str = "m"
    distance_size: float = 1e3  # in millimetres
    decimal_point: str = "."

    def number(self, value: float, decimals: int) -> str:
        return f"{value:.{decimals}f}".replace(".", self.decimal_point)

    def percent(self, share: float) -> str:
        return f"{self.number(100 * share, 1)}%"

    def area(self, square_millimetres: float) -> str:
        return f"{self.number(square_millimetres / self.area_size, 2)} {self.area_unit}"

    def distance(self, millimetres: float) -> str:
        return f"{self.number(millimetres / self.distance_size, 2)} {self.distance_unit}"

    def money(self, amount: float, currency: str) -> str:
        return f"{currency} {self.number(amount, 2)}".strip()


@dataclass(frozen=True)
class ExportOptions:
    origin: Origin = Origin.BOTTOM_LEFT
    omitted: frozenset[Operation] = frozenset()  # left out of files for machines
    dxf_version: DxfVersion = DxfVersion.R2010
    hpgl_scale: float = HPGL_SCALE
    pens: Mapping[Operation, int] = field(default_factory=dict)  # those that differ from the usual
    paper: Paper = Paper.A4
    scan: bool = True  # whether the PDF and the PNG show the layout over the hide's scan
    notation: Notation = Notation()
    jagua_version: JaguaVersion = JaguaVersion.V0

    def pen(self, operation: Operation) -> int:
        return self.pens.get(operation, STYLES[operation].pen)
