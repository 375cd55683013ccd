"""Tell a page frame from a rectangular piece with cut-outs."""

import re

from nestgui.formats.patterns.drawing import Paint
from nestgui.formats.patterns.interpreting.loops import Loop

_PAPERS = (
    *((210, 297), (297, 420), (420, 594), (594, 841), (841, 1189)),
    *((215.9, 279.4), (215.9, 355.6), (279.4, 431.8), (431.8, 558.8), (558.8, 863.6), (863.6, 1117.6)),
    *((609.6, 914.4), (914.4, 1219.2)),
)
_MARGINS = (0, 10, 20, 25.4, 40)  # both sides together
_SLACK = 1.5
_FRAME_NAMES = re.compile(r"(page|sheet|paper)?[ _-]?(frame|border|page|sheet|paper|artboard|background)\d*")


def without_frames(
    loops: list[Loop], page: tuple[float, float] | None, *, by_contents: bool
) -> tuple[list[Loop], list[Loop]]:
    """The outermost loops once the frames are taken away, and the frames.

    `by_contents` is for pieces only: a rectangle full of shapes may well be a sheet of leather with zones.
    """
    kept, frames = [], []
    for loop in loops:
        if not _is_frame(loop, page, alone=len(loops) == 1, by_contents=by_contents):
            kept.append(loop)
            continue
        frames.append(loop)
        while len(loop.inside) == 1 and _is_margin(loop.inside[0], loop):
            frames.append(loop := loop.inside[0])
        for inner in loop.inside:
            title_block = _sides(inner) and inner.shape.exterior.intersection(loop.shape.exterior).length > 0
            (frames if title_block and loop.stroke.paint is not Paint.INK and page is None else kept).append(
                inner
            )
    return kept, frames


def _sides(loop: Loop) -> tuple[float, float] | None:
    """The shorter and the longer side, if it is an upright rectangle."""
    left, bottom, right, top = loop.shape.bounds
    short, long = sorted((right - left, top - bottom))
    return (short, long) if loop.area > 0.9995 * short * long else None


def _is_margin(inner: Loop, frame: Loop) -> bool:
    return bool(_sides(inner)) and inner.area > 0.75 * frame.area and any(i.is_sizeable for i in inner.inside)


def _is_frame(loop: Loop, page: tuple[float, float] | None, *, alone: bool, by_contents: bool) -> bool:
    sides = _sides(loop)
    if sides is None:
        return False

    def measures(size: tuple[float, float], margin: float = 0) -> bool:
        return all(
            abs(side + margin - wanted) <= _SLACK for side, wanted in zip(sides, sorted(size), strict=True)
        )

    is_page = page is not None and measures(page)
    is_paper = any(measures(paper, margin) for paper in _PAPERS for margin in _MARGINS)
    named = any(_FRAME_NAMES.fullmatch(name.lower()) for name in (loop.stroke.layer.name, loop.stroke.name))
    held = [inner for inner in loop.inside if inner.is_sizeable]
    if not held:
        return is_page and not alone
    if sum(inner.is_round and not inner.is_sizeable for inner in loop.inside) >= 4:
        return False  # Stitch holes: it is a piece, and the page was fitted to it.
    if loop.stroke.element is not None and any(inner.stroke.element == loop.stroke.element for inner in held):
        return False  # One path draws it with its holes.
    eyelets = all(inner.is_round for inner in held) and sum(inner.area for inner in held) < loop.area / 4
    drawn = loop.stroke.layer.colour or loop.stroke.paint is not Paint.LINE  # not a white background
    if eyelets and drawn and alone and not (is_paper or named):
        return False
    if not by_contents:
        return named or ((is_page or is_paper) and any(inner.area > loop.area / 4 for inner in held))
    if is_page or is_paper or named:
        return True
    # Cut-outs have no holes of their own, and seldom take up much of a piece.
    shaped = [inner for inner in held if not inner.is_round and inner.stroke.paint is Paint.LINE]
    crowded = sum(inner.area for inner in shaped) > 0.35 * loop.area
    return alone and len(shaped) > 1 and (crowded or any(inner.inside for inner in shaped))
