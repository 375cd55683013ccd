"""Sort the loops of a figure into outlines, their cut-outs and marks."""

from dataclasses import dataclass, field

import shapely
from shapely import Polygon

from nestgui.formats.patterns.drawing import Paint
from nestgui.formats.patterns.interpreting.choices import Inner
from nestgui.formats.patterns.interpreting.loops import Loop

_SEAM_ALLOWANCE = 20.0  # millimetres; the widest that is taken for one
_SPECK_AREA, _SPECK_SHARE = 20.0, 0.002  # mm², and of the largest outline


@dataclass
class Outline:
    loop: Loop
    cut_outs: list[Polygon] = field(default_factory=list)


@dataclass
class Sorted:
    outlines: list[Outline] = field(default_factory=list)
    marks: list[Loop] = field(default_factory=list)
    broken: list[Loop] = field(default_factory=list)  # outlines with a gap, and all within them
    unclosed: list[Loop] = field(default_factory=list)  # cut-outs with a gap, which stay marks
    seam_lines: int = 0
    inked: int = 0
    specks: int = 0


def sort_loops(outermost: list[Loop], inner: Inner) -> Sorted:
    result = Sorted()
    waiting = list(outermost)
    for loop in waiting:  # which grows, as pieces are found in cut-outs and on other pieces
        if loop.gaps:
            result.broken.append(loop)
        else:
            waiting += _sort_inside(loop, inner, result)
    _drop_details(result)
    return result


def sort_hide_loops(outermost: list[Loop]) -> Sorted:
    """Every loop in a hide is a hole, even one with a gap."""
    whole = [Outline(loop, [inner.shape for inner in loop.inside]) for loop in outermost if not loop.gaps]
    return Sorted(whole, broken=[loop for loop in outermost if loop.gaps])


def _sort_inside(loop: Loop, inner: Inner, result: Sorted) -> list[Loop]:
    """Add the outline, and return the loops in it that are outlines themselves."""
    outline, others = Outline(loop), []
    result.outlines.append(outline)
    shapely.prepare(loop.shape)
    automatic = inner is not Inner.CUT_OUTS
    stacked = _stacked(loop.inside) if automatic else set()
    waiting, direct = list(loop.inside), set(loop.inside)
    for child in waiting:
        if child.gaps:
            result.unclosed.append(child)
            waiting += child.inside
        elif inner is Inner.MARKS or (
            automatic and (child.incidental or _is_lettering(child, loop, child in direct))
        ):
            result.marks.append(child)
            result.inked += automatic and child.stroke.paint is Paint.INK
            waiting += child.inside
        elif child in stacked or not loop.shape.contains_properly(child.shape):
            others.append(child)
        elif automatic and _is_seam_line(child, loop):
            result.marks.append(child)
            result.seam_lines += 1
            waiting += child.inside
        else:
            outline.cut_outs.append(child.shape)
            others += child.inside
    return others


def _stacked(loops: list[Loop]) -> set[Loop]:
    """Coloured shapes that overlap each other: a picture of pieces put together, not cut-outs."""
    return overlapping([loop for loop in loops if loop.is_sizeable and loop.stroke.paint is not Paint.LINE])


def _is_lettering(child: Loop, outline: Loop, direct: bool) -> bool:
    """Ink inside a drawn line. A round spot alone is a hole; in a letter it is the letter's."""
    inked = child.stroke.paint is Paint.INK and outline.stroke.paint is not Paint.INK
    return inked and (not child.is_round or bool(child.inside) or not direct)


def _is_seam_line(child: Loop, outline: Loop) -> bool:
    """Whether it follows the outline all the way round. A ring or a window on the same layer is cut."""
    if child.area < 0.4 * outline.area or not child.is_sizeable:
        return False
    plain = child.is_round or child.area > 0.95 * child.shape.oriented_envelope.area
    if plain and child.stroke.layer == outline.stroke.layer:
        return False
    return child.shape.buffer(_SEAM_ALLOWANCE, join_style="mitre").covers(outline.shape)


def overlapping(loops: list[Loop]) -> set[Loop]:
    """Those that lie partly on another. Sharing an edge is no overlap."""
    tree = shapely.STRtree([loop.shape for loop in loops])

    def overlaps(loop: Loop) -> bool:
        near = (loops[index].shape for index in tree.query(loop.shape))
        return any(
            loop.shape.overlaps(other) and (loop.shape & other).area > loop.area / 100 for other in near
        )

    return set(filter(overlaps, loops))


def _drop_details(result: Sorted) -> None:
    """Small loops on the edge of a piece are its marks, and specks are nothing."""
    large = shapely.STRtree([o.loop.shape.exterior for o in result.outlines if o.loop.is_sizeable])
    largest = max((outline.loop.area for outline in result.outlines), default=0.0)
    kept = []
    for outline in result.outlines:
        loop = outline.loop
        if not loop.is_sizeable and loop.area < largest / 20 and len(large.query(loop.shape, "intersects")):
            result.marks.append(loop)
        elif loop.area < min(_SPECK_AREA, _SPECK_SHARE * largest):
            result.specks += 1
        else:
            kept.append(outline)
    result.outlines = kept
