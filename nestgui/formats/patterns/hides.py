"""The hides in a drawing. Whatever is in doubt is read as less leather."""

from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from nestgui.formats.patterns import details
from nestgui.formats.patterns.assembly import assemble
from nestgui.formats.patterns.choices import Choices, Meaning, Role, named_role
from nestgui.formats.patterns.drawing import Drawing, Layer, Style
from nestgui.formats.patterns.findings import Findings
from nestgui.formats.patterns.frames import without_frames
from nestgui.formats.patterns.loops import Loop, find_loops, outermost
from nestgui.formats.patterns.naming import names
from nestgui.formats.patterns.owners import Assembled
from nestgui.geometry.repair import repair_hide
from nestgui.language import tr
from nestgui.model import DEFECT, Hide, MarkKind, QualityLevel, Zone

_SMALLEST_SHARE = 0.02  # An outline smaller than this share of the largest is a flaw, not a hide.
_MARK_REACH = 1.0


@dataclass(frozen=True)
class Stock:
    hides: list[Hide]  # where the drawing has them
    meanings: dict[Layer, Meaning]
    findings: Findings
    notes: list[str]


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
        seen = [stroke for stroke in figure.strokes if stroke.layer.style is not Style.HIDDEN]
        by_layer = {layer: [s for s in seen if s.layer == layer] for layer in {s.layer: 0 for s in seen}}
        loops = [loop for strokes in by_layer.values() for loop in find_loops(strokes, gap).loops]
        outer, frames = without_frames(outermost(loops), drawing.page, by_contents=False)
        largest = shapely.STRtree([loop.shape for loop in outer])
        edges |= {
            loop.stroke.layer for loop in [*frames, *outer] if not _lies_on_larger(loop, outer, largest)
        }

    def meaning(layer: Layer) -> Meaning:
        if layer.style is Style.HIDDEN:
            return Role.IGNORED
        if layer in edges:
            return Role.OUTLINE
        return Role.GRAIN if named_role(layer) is Role.GRAIN else by_name.get(layer.name.casefold(), DEFECT)

    return {layer: meaning(layer) for layer in drawing.layers}


def _lies_on_larger(loop: Loop, outer: list[Loop], tree: shapely.STRtree) -> bool:
    speck = loop.area < _SMALLEST_SHARE * max((other.area for other in outer), default=0.0)
    return speck or any(outer[index].area > loop.area for index in tree.query(loop.shape, "overlaps"))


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
        defects.append(drawn.buffer(_MARK_REACH, quad_segs=2))
    findings.count(tr("Lines and points on a hide that are taken as defects: {count}"), len(assembled.marks))
    zones = (*assembled.zones, *(Zone(defect, DEFECT) for defect in defects))
    return Hide(
        0, name, outline, zones, details.direction(assembled.grain_lines) if assembled.grain_lines else 0.0
    )
