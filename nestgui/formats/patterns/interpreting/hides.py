"""The hides in a drawing. Whatever is in doubt is read as less leather."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from nestgui.formats.patterns.drawing import Drawing, Layer, Stroke, Style
from nestgui.formats.patterns.interpreting import details
from nestgui.formats.patterns.interpreting.assembly import assemble
from nestgui.formats.patterns.interpreting.choices import Choices, Meaning, Role, named_role
from nestgui.formats.patterns.interpreting.findings import Findings
from nestgui.formats.patterns.interpreting.frames import without_frames
from nestgui.formats.patterns.interpreting.loops import Loop, find_loops, outermost
from nestgui.formats.patterns.interpreting.naming import names
from nestgui.formats.patterns.interpreting.owners import Assembled
from nestgui.formats.patterns.interpreting.zones import LINE_REACH
from nestgui.geometry.repair import repair_hide
from nestgui.language import tr
from nestgui.model import DEFECT, Hide, MarkKind, QualityLevel, Zone

_SMALLEST_SHARE = 0.02  # An outline smaller than this share of the largest is a flaw, not a hide.
_FLAW_NAMES = re.compile("defect|defeito|flaw|fault", re.IGNORECASE)


@dataclass(frozen=True)
class Stock:
    hides: list[Hide]  # where the drawing has them
    meanings: dict[Layer, Meaning]
    findings: Findings
    notes: list[str]

    @property
    def found(self) -> bool:
        return bool(self.hides)


def find_hides(drawing: Drawing, choices: Choices, levels: Sequence[QualityLevel]) -> Stock:
    meanings, findings = _usual_meanings(drawing, choices.gap, levels) | dict(choices.meanings), Findings()
    hides = []
    for figure in drawing.figures:
        found = assemble(drawing, figure, meanings, choices, findings, hides=True)
        found = _with_flaws_absorbed(found)
        for assembled, name in zip(found, names(found, figure.block or drawing.name), strict=True):
            hides.append(_hide(assembled, name, findings))
    hides = [hide for hide in hides if not hide.outline.is_empty]
    return Stock(hides, meanings, findings, findings.notes(drawing, meanings))


def _usual_meanings(drawing: Drawing, gap: float, levels: Sequence[QualityLevel]) -> dict[Layer, Meaning]:
    """A layer is a defect unless it holds a hide's edge or is named after a level or the backbone.

    Numbers in names are not trusted: grade 1 is the best in some tanneries and the poorest in others.
    """
    by_name = {level.name.casefold(): quality for quality, level in enumerate(levels)}
    edges: set[Layer] = set()
    for figure in drawing.figures:
        by_layer: dict[Layer, list[Stroke]] = defaultdict(list)
        for stroke in figure.strokes:
            if stroke.layer.style is not Style.HIDDEN and not _FLAW_NAMES.search(stroke.layer.name):
                by_layer[stroke.layer].append(stroke)
        loops = [loop for strokes in by_layer.values() for loop in find_loops(strokes, gap).loops]
        outer, frames = without_frames(outermost(loops), drawing.page, by_contents=False)
        edges |= {loop.stroke.layer for loop in [*frames, *_free_standing(outer)]}

    def meaning(layer: Layer) -> Meaning:
        if layer.style is Style.HIDDEN:
            return Role.IGNORED
        if layer in edges:
            return Role.OUTLINE
        return Role.GRAIN if named_role(layer) is Role.GRAIN else by_name.get(layer.name.casefold(), DEFECT)

    return {layer: meaning(layer) for layer in drawing.layers}


def _free_standing(loops: list[Loop]) -> list[Loop]:
    """Those that are no specks, and do not cross the edge of a larger one."""
    tree = shapely.STRtree([loop.shape for loop in loops])
    least = _SMALLEST_SHARE * max((loop.area for loop in loops), default=0.0)
    return [
        loop
        for loop in loops
        if loop.area >= least and all(loops[n].area <= loop.area for n in tree.query(loop.shape, "overlaps"))
    ]


def _with_flaws_absorbed(found: list[Assembled]) -> list[Assembled]:
    """An outline that lies on a larger one, or across its edge, is a defect of that."""
    tree = shapely.STRtree([assembled.loop.shape for assembled in found])
    hides = []
    for assembled in found:
        shape = assembled.loop.shape
        under = [found[index] for index in tree.query(shape, "intersects")]
        larger = [a for a in under if a.loop.area > shape.area and not a.loop.shape.touches(shape)]
        for other in larger:
            other.zones.append(Zone(shape, DEFECT))
        if not larger:
            hides.append(assembled)
    return hides


def _hide(assembled: Assembled, name: str, findings: Findings) -> Hide:
    loop = assembled.loop
    holes = [shapely.get_coordinates(hole) for hole in assembled.cut_outs]
    outline, defects, notes = repair_hide(loop.points if loop.crossed is None else loop.crossed, holes)
    for note in notes:
        findings.say(f"{name}: {note}")
    for mark in assembled.marks:
        drawn = (
            shapely.Point(mark.points[0]) if mark.kind is MarkKind.DRILL else shapely.LineString(mark.points)
        )
        defects.append(drawn.buffer(LINE_REACH, quad_segs=2))
    findings.count(tr("Lines and points on a hide that are taken as defects: {count}"), len(assembled.marks))
    zones = (*assembled.zones, *(Zone(defect, DEFECT) for defect in defects))
    return Hide(
        0, name, outline, zones, details.direction(assembled.grain_lines) if assembled.grain_lines else 0.0
    )
