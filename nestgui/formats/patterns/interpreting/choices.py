"""What the user may decide about a drawing, and what is assumed until then."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from nestgui.formats.patterns.drawing import Drawing, Layer, Style

GAP = 0.5  # millimetres


class Role(StrEnum):
    OUTLINE = "outline"  # and the cut-outs within
    CUT_OUT = "cut-out"
    SLIT = "slit"
    MARK = "mark"
    NOTCH = "notch"
    DRILL = "drill"
    GRAIN = "grain"  # on a hide, the backbone
    MIRROR = "mirror"
    IGNORED = "ignored"


Meaning = Role | int  # A number makes zones of that quality.


class Inner(StrEnum):
    """What a closed line inside an outline is."""

    AUTOMATIC = "automatic"
    CUT_OUTS = "cut-outs"
    MARKS = "marks"
    PIECES = "pieces"  # and the outline round them is a frame


@dataclass(frozen=True)
class Choices:
    meanings: Mapping[Layer, Meaning] = field(default_factory=dict)  # where they differ from the usual
    gap: float = GAP  # the widest that is closed
    inner: Inner = Inner.AUTOMATIC
    divide: bool = False  # whether a line across an outline cuts it in two


AAMA_ROLES = {
    "1": Role.OUTLINE,
    "6": Role.MIRROR,
    "7": Role.GRAIN,
    "8": Role.MARK,
    "11": Role.CUT_OUT,
    "13": Role.DRILL,
    "14": Role.MARK,
} | dict.fromkeys(("4", "80", "81", "82", "83"), Role.NOTCH)

# Whole names only: a layer "Seam binding" holds a piece.
_NAMES = {
    Role.CUT_OUT: "cutout|hole|stitch(ing)?hole|innercut|cutinner|internalcut|recorte",
    Role.SLIT: "slit|talho|fenda",
    Role.MARK: "mark|marking|stitch|stitching|sew|sewing|seam|fold|score|scoring|crease|engrave|engraving"
    "|etch|pen|draw|internal|skive|costura|marca",
    Role.NOTCH: "notch|notche|pique",
    Role.DRILL: "drill|drillhole|punch|furo",
    Role.GRAIN: "grain|backbone|fio",
    Role.MIRROR: "mirror",
    Role.IGNORED: "defpoint|dim|dimension|text|label|annotation|note|title|titleblock|construction|guide|grid"
    "|cent(er|re)|hide|defect|zone|quality|cota",
}


def named_role(layer: Layer) -> Role | None:
    name = re.sub(r"[\W\d_]", "", layer.name.lower())
    return next((r for r, words in _NAMES.items() if re.fullmatch(f"({words})s?(lines?)?", name)), None)


def piece_meanings(drawing: Drawing) -> dict[Layer, Meaning]:
    """The usual role of each layer of a pattern."""
    if drawing.aama:
        return {layer: AAMA_ROLES.get(layer.name, Role.IGNORED) for layer in drawing.layers}
    by_style = {Style.SOLID: Role.OUTLINE, Style.DASHED: Role.MARK}
    meanings: dict[Layer, Meaning] = {
        layer: named_role(layer) or by_style[layer.style] if layer.style in by_style else Role.IGNORED
        for layer in drawing.layers
    }
    # Whatever its layers are called, a drawing has outlines somewhere.
    drawn = {stroke.layer for figure in drawing.figures for stroke in figure.strokes}
    for style in (Style.SOLID, Style.HATCH, Style.DASHED):
        if not any(meanings[layer] is Role.OUTLINE for layer in drawn):
            meanings |= {layer: Role.OUTLINE for layer in drawn if layer.style is style}
    return meanings
