"""One hide as it lies on the cutting table: its pieces numbered, and all the work in order."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from nestgui.formats.cutters.cut_order import depths, in_cutting_order
from nestgui.formats.cutters.strokes import Stroke, upright
from nestgui.formats.operations import CUTTING, REFERENCE, Operation
from nestgui.formats.options import ExportOptions, Origin
from nestgui.formats.plain_text import one_line
from nestgui.geometry.label_fit import long_axis, text_height, widest_circle
from nestgui.geometry.shapes import Points, filled, holes, rings
from nestgui.geometry.tour import distances
from nestgui.model import DEFECT, Hide, Job, Layout, MarkKind, Piece, PieceKey, PlacedPiece, Point, layouts_of

_TALLEST_LABEL = 8.0
_LONGEST_LABEL = 120  # letters; DXF R12 takes 255 bytes
_MARKS = {MarkKind.NOTCH: Operation.NOTCH, MarkKind.DRILL: Operation.DRILL, MarkKind.LINE: Operation.MARK}
_ON_OUTLINE = 1e-6  # A slit that ends on the outline may miss it by rounding.
# Which of the hide's bounds make the corner, and the direction of the table's x axis from it.
_CORNERS = {
    Origin.BOTTOM_LEFT: ([0, 1], (1, 0)),
    Origin.BOTTOM_RIGHT: ([2, 1], (0, 1)),
    Origin.TOP_RIGHT: ([2, 3], (-1, 0)),
    Origin.TOP_LEFT: ([0, 3], (0, -1)),
}


class Table:
    """The table's axes on a hide. They are turned but never mirrored, since leather has a face side."""

    def __init__(self, hide: Hide, origin: Origin) -> None:
        sides, (x, y) = _CORNERS.get(origin, ([], (1, 0)))
        self.zero: Points = np.array(hide.outline.bounds)[sides] if sides else np.zeros(2)
        self.axes: Points = np.array([(x, y), (-y, x)], dtype=float)
        self.angle = float(np.degrees(np.arctan2(y, x)))

    def from_hide(self, points: Points) -> Points:
        return (points - self.zero) @ self.axes.T + 0.0


class _Lettering:
    """Where text goes on one type of piece."""

    def __init__(self, piece: Piece) -> None:
        self._outline = piece.outline
        self.centre, self.room = widest_circle(piece.outline)
        self.angle = long_axis(piece.outline)
        self._heights: dict[int, float] = {}

    def height(self, letters: int) -> float:
        if letters not in self._heights:
            self._heights[letters] = text_height(
                self._outline, self.centre, self.angle, letters, _TALLEST_LABEL
            )
        return self._heights[letters]


@dataclass(frozen=True)
class NumberedPiece:
    number: int  # the same on its label, on the ticket and in the CSV
    name: str
    placed: PlacedPiece
    lettering: _Lettering

    @property
    def copy_mark(self) -> str:
        """What the pieces of one matched product are bundled by. Empty for any other piece."""
        return "" if (copy := self.placed.placement.copy) is None else f"#{copy}"

    @property
    def centre(self) -> Point:
        """A point well inside it, on the hide."""
        return self.placed.placement.move_points((self.lettering.centre,))[0]


@dataclass(frozen=True)
class CutSheet:
    layout: Layout
    pieces: tuple[NumberedPiece, ...]
    options: ExportOptions

    @cached_property
    def table(self) -> Table:
        return Table(self.layout.hide, self.options.origin)

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Of the hide, on the table."""
        corners = self.table.from_hide(np.reshape(self.layout.hide.outline.bounds, (2, 2)))
        left, bottom, right, top = np.sort(corners, axis=0).ravel().tolist()
        return left, bottom, right, top

    @cached_property
    def strokes(self) -> list[Stroke]:
        """In the table's coordinates: the hide and its defects, then the work in its order."""

        def on_table(strokes: Iterator[Stroke]) -> list[Stroke]:
            wanted = (stroke for stroke in strokes if stroke.operation not in self.options.omitted)
            return [replace(stroke, points=self.table.from_hide(stroke.points)) for stroke in wanted]

        work = on_table(stroke for piece in self.pieces for stroke in _strokes(piece, self.table))
        depth_of = dict(enumerate(depths([piece.placed.outline for piece in self.pieces]), 1))
        return on_table(_reference(self.layout.hide)) + in_cutting_order(work, depth_of, np.zeros(2))

    @cached_property
    def cut_length(self) -> float:
        return sum(stroke.length for stroke in self.strokes if stroke.operation in CUTTING)

    @cached_property
    def moves(self) -> tuple[Points, Points]:
        """Where each move with the tool lifted starts, and where it ends. The first is from zero."""
        work = [stroke for stroke in self.strokes if stroke.operation not in REFERENCE]
        ends = np.array([np.zeros(2), *(stroke.end for stroke in work)])
        return ends[:-1], np.array([stroke.start for stroke in work]).reshape(-1, 2)

    @property
    def travel(self) -> float:
        return float(distances(*self.moves).sum())


def piece_name(job: Job, key: PieceKey) -> str:
    return one_line(job.label(key))


def cut_sheets(job: Job, options: ExportOptions) -> list[CutSheet]:
    """One for each hide in use. A plan that places nothing gets the first hide, bare."""
    layouts = layouts_of(job, job.plan.placements if job.plan else ())
    ranks = {piece.id: rank for rank, piece in enumerate(job.pieces)}
    keys = {placed.placement.key for layout in layouts for placed in layout.pieces}
    letterings = {key: _Lettering(job.piece(key)) for key in keys}

    def rank(placed: PlacedPiece) -> tuple[float, ...]:
        # Like pieces get numbers in a row, which keeps a pick list short.
        key = placed.placement.key
        return ranks[key.piece_id], key.mirrored, placed.placement.copy or 0, *placed.outline.bounds

    def sheet(layout: Layout) -> CutSheet:
        pieces = (
            NumberedPiece(
                number, piece_name(job, placed.placement.key), placed, letterings[placed.placement.key]
            )
            for number, placed in enumerate(sorted(layout.pieces, key=rank), 1)
        )
        return CutSheet(layout, tuple(pieces), options)

    return [sheet(layout) for layout in layouts or [Layout(hide, ()) for hide in job.stock[:1]]]


def _reference(hide: Hide) -> Iterator[Stroke]:
    whole = filled(hide.outline)
    yield Stroke(Operation.HIDE, rings(whole)[0], closed=True)
    defects = [*holes(hide.outline), *(zone.shape for zone in hide.zones if zone.quality == DEFECT)]
    for ring in rings(shapely.union_all(defects) & whole):
        yield Stroke(Operation.DEFECT, ring, closed=True)


def _strokes(piece: NumberedPiece, table: Table) -> Iterator[Stroke]:
    number, placed, lettering = piece.number, piece.placed, piece.lettering
    text = " ".join(filter(None, [str(number), piece.copy_mark, piece.name]))[:_LONGEST_LABEL].strip()
    angle = upright(lettering.angle + placed.placement.rotation - table.angle)
    yield Stroke(
        Operation.LABEL, np.array([piece.centre]), False, number, lettering.height(len(text)), text, angle
    )
    # A pattern may hold a mark twice, even drawn from its other end.
    for mark in {(m.kind, min(m.points, m.points[::-1]), m.diameter): m for m in placed.marks}.values():
        points = np.array(mark.points[:1] if mark.kind is MarkKind.DRILL else mark.points, dtype=float)
        if mark.kind is MarkKind.SLIT:
            yield from (
                Stroke(Operation.SLIT, part, False, number) for part in _within(points, placed.outline)
            )
        else:
            yield Stroke(_MARKS[mark.kind], points, False, number, mark.diameter)
    outer, *inner = rings(shapely.remove_repeated_points(placed.outline))
    for ring in inner:
        yield Stroke(Operation.CUTOUT, ring, True, number)
    yield Stroke(Operation.CUT, outer, True, number)


def _within(points: Points, outline: shapely.Polygon) -> list[Points]:
    """The parts of a line that lie on a piece. Beyond it, the knife would spoil a neighbour."""
    if len(points) < 2:
        return []
    line, leather = shapely.LineString(points), outline.buffer(_ON_OUTLINE, join_style="mitre")
    parts = [line] if leather.covers(line) else shapely.get_parts(line & leather)
    return [shapely.get_coordinates(part) for part in parts if part.length > 10 * _ON_OUTLINE]
