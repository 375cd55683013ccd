"""Put one figure's outlines together with the cut-outs, marks, zones and texts that lie on them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import shapely

from nestgui import limits
from nestgui.errors import NestError
from nestgui.formats.patterns.drawing import Drawing, Figure, Layer, Stroke
from nestgui.formats.patterns.interpreting import details
from nestgui.formats.patterns.interpreting.choices import Choices, Inner, Meaning, Role
from nestgui.formats.patterns.interpreting.findings import Findings
from nestgui.formats.patterns.interpreting.frames import without_frames
from nestgui.formats.patterns.interpreting.loops import Loop, find_loops, outermost
from nestgui.formats.patterns.interpreting.outlines import Sorted, overlapping, sort_hide_loops, sort_loops
from nestgui.formats.patterns.interpreting.owners import NEAR, Assembled, Owners
from nestgui.formats.patterns.interpreting.zones import zones_of
from nestgui.geometry.chaining import join_ends
from nestgui.geometry.shapes import Points
from nestgui.language import tr
from nestgui.model import Mark, MarkKind


def assemble(
    drawing: Drawing,
    figure: Figure,
    meanings: Mapping[Layer, Meaning],
    choices: Choices,
    findings: Findings,
    *,
    hides: bool = False,
) -> list[Assembled]:
    strokes: dict[Meaning, list[Stroke]] = defaultdict(list)
    for stroke in figure.strokes:
        strokes[meanings[stroke.layer]].append(stroke)
    loops, lines = _outlines(drawing, figure, strokes, choices, findings, hides)
    found = [Assembled(outline.loop, outline.cut_outs) for outline in loops.outlines]
    owners = Owners(found, findings, whole_block=bool(figure.block))

    cut_outs = find_loops(strokes[Role.CUT_OUT], choices.gap)
    findings.add_linework(cut_outs)
    slits = _joined(strokes[Role.SLIT])
    # In AAMA an internal cut that does not close is a slit.
    (slits if drawing.aama and not any(loop.gaps for loop in cut_outs.loops) else lines).extend(
        cut_outs.lines
    )
    lines += [loop.points for loop in loops.marks]
    for loop in (loop for loop in cut_outs.loops if not loop.gaps):
        owner = owners.of(loop.shape)
        if owner and owner.loop.shape.contains_properly(loop.shape):
            owner.cut_outs.append(loop.shape)
        elif owner:
            findings.count(tr("Cut-outs that cross their outline and are kept as marks: {count}"))
            lines.append(loop.points)
    for loop in [*loops.unclosed, *(loop for loop in cut_outs.loops if loop.gaps)]:
        if sum(shapely.LineString(gap).length for gap in loop.gaps) < loop.shape.length / 10:
            findings.add_broken(
                loop, tr("A cut-out with a gap of {width} mm at ({x}, {y}) is kept as a mark.")
            )

    for owner, points in owners.clip([*lines, *_joined(strokes[Role.MARK])]):
        owner.marks.append(details.line_mark(points))
    for owner, points in owners.clip(slits):
        owner.marks.append(Mark(MarkKind.SLIT, details.as_points(points)))
    for owner, points in owners.share([_points(stroke) for stroke in strokes[Role.NOTCH]]):
        owner.marks.append(details.drawn_notch(points, owner.loop.shape))
    for owner, points in owners.share(_joined(strokes[Role.DRILL])):
        owner.marks.append(details.drill_mark(points))
    for owner, points in owners.share([stroke.points for stroke in strokes[Role.GRAIN]]):
        owner.grain_lines.append(points)
    for owner, points in owners.share([stroke.points for stroke in strokes[Role.MIRROR]]):
        owner.mirror_lines.append(points)
    _add_dots(figure, meanings, owners)
    for zone in zones_of(figure, meanings, choices.gap):
        for owner in owners.touching(zone.shape):
            owner.zones.append(zone)
    for label in figure.labels if not figure.block else ():
        if owner := owners.holding(shapely.Point(label.point)):
            owner.labels.append(label)
        elif not drawing.aama:
            findings.count(tr("Skipped texts that lie on no outline: {count}"))
    return found


def _outlines(
    drawing: Drawing,
    figure: Figure,
    strokes: Mapping[Meaning, list[Stroke]],
    choices: Choices,
    findings: Findings,
    hides: bool,
) -> tuple[Sorted, list[Points]]:
    linework = find_loops(strokes[Role.OUTLINE], choices.gap, divide=choices.divide)
    if strokes[Role.MIRROR] and (not linework.loops or any(loop.gaps for loop in linework.loops)):
        # A half piece may be left open along its fold.
        linework = find_loops([*strokes[Role.OUTLINE], *strokes[Role.MIRROR]], choices.gap)
    if figure.block and len(strokes[Role.OUTLINE]) == 1 and all(loop.gaps for loop in linework.loops):
        # The standard has it that a boundary is closed, so one polyline lacks only its last edge.
        linework = find_loops([replace(strokes[Role.OUTLINE][0], closed=True)], choices.gap)
        if linework.loops:
            note = tr("The outline of {name} has a gap, and was closed with a straight line.")
            findings.say(note.format(name=figure.block))
    findings.add_linework(linework)
    loops = outermost(linework.loops)
    frames: list[Loop] = []
    if choices.inner is Inner.PIECES:
        frames = [loop for loop in loops if loop.inside]
        loops = [inner for loop in loops for inner in loop.inside or [loop]]
    elif choices.inner is Inner.AUTOMATIC and not drawing.aama:
        loops, frames = without_frames(loops, drawing.page, by_contents=not hides)
    result = sort_hide_loops(loops) if hides else sort_loops(loops, choices.inner)
    findings.strays += [loop.points for loop in frames]
    findings.count(tr("Skipped page frames and title blocks: {count}"), len(frames))
    findings.count(tr("Lines that follow an outline and are taken as seam lines: {count}"), result.seam_lines)
    findings.count(
        tr("Filled shapes with no line, such as lettering, that are taken as marks: {count}"), result.inked
    )
    findings.count(
        tr("Outlines that overlap others and are taken apart from them: {count}"),
        len(overlapping([outline.loop for outline in result.outlines])),
    )
    findings.count(tr("Skipped specks too small to be pieces: {count}"), result.specks)
    findings.count(
        tr("Outlines with lines across them, which are taken as marks: {count}"),
        sum(outline.loop.divided for outline in result.outlines),
    )
    if len(result.outlines) > limits.OUTLINES:
        raise NestError(tr("it has more outlines than the limit of {limit:,}").format(limit=limits.OUTLINES))
    for loop in result.broken:
        findings.add_broken(
            loop, tr("An outline with a gap of {width} mm at ({x}, {y}) is skipped, with all inside it.")
        )
        findings.strays += [inner.points for inner in loop.inside]
    if figure.block and not result.outlines:
        findings.say(tr("{name} has no closed outline and is skipped.").format(name=figure.block))
    return result, linework.lines


def _points(stroke: Stroke) -> Points:
    unfinished = stroke.closed and (stroke.points[0] != stroke.points[-1]).any()
    return np.vstack([stroke.points, stroke.points[:1]]) if unfinished else stroke.points


def _joined(strokes: Sequence[Stroke]) -> list[Points]:
    return [
        shapely.get_coordinates(chain.line) for chain in join_ends([_points(stroke) for stroke in strokes])
    ]


def _add_dots(figure: Figure, meanings: Mapping[Layer, Meaning], owners: Owners) -> None:
    for dot in figure.dots:
        role = meanings[dot.layer]
        wanted = role in (Role.NOTCH, Role.DRILL, Role.MARK, Role.CUT_OUT) or (
            role is Role.OUTLINE and not figure.block
        )
        if wanted and (owner := owners.of(shapely.Point(dot.point))):
            if role is Role.NOTCH:
                owner.marks.append(details.point_notch(dot, owner.loop.shape))
            elif role is Role.DRILL or owner.loop.shape.exterior.distance(shapely.Point(dot.point)) > NEAR:
                owner.marks.append(
                    Mark(MarkKind.DRILL, (dot.point,), dot.depth if role is Role.DRILL else 0.0)
                )
