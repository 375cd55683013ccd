"""Scene items for zones, hides and pieces."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QPen
from PySide6.QtWidgets import QGraphicsItem, QGraphicsPathItem, QStyleOptionGraphicsItem, QWidget

from nestgui.geometry.shapes import holes
from nestgui.model import DEFECT, Hide, Job, Mark, MarkKind, PieceKey, QualityLevel, Zone
from nestgui.ui.canvas import colours
from nestgui.ui.canvas.paths import area_path, marks_path


class PathItem(QGraphicsPathItem):
    """A path that Qt draws without calling back into Python."""

    def __init__(
        self,
        path: QPainterPath,
        pen: QPen,
        fill: QBrush | QColor | None = None,
        parent: QGraphicsItem | None = None,
    ) -> None:
        super().__init__(path, parent)
        self.setPen(pen)
        if fill is not None:
            self.setBrush(fill)


class ZoneItem(QGraphicsItem):
    """An area of one quality: tinted, hatched and outlined."""

    def __init__(
        self, zone: Zone, levels: Sequence[QualityLevel], parent: QGraphicsItem | None = None
    ) -> None:
        super().__init__(parent)
        colour = levels[zone.quality].colour
        self._path = area_path(zone.shape)
        self._bounds = self._path.boundingRect()
        self._pen = colours.line(QColor(colour).darker(150))  # to show on leather of the same colour
        self._tint = QBrush(colours.translucent(colour, 0.55 if zone.quality == DEFECT else 0.22))
        self._hatch = colours.quality_hatch(colour, zone.quality)

    def boundingRect(self) -> QRectF:
        return self._bounds

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        # Smoothing a fill takes several times as long, and the line covers its edge anyway.
        hints = painter.renderHints()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.fillPath(self._path, self._tint)
        painter.fillPath(self._path, self._hatch)
        painter.setRenderHints(hints)
        painter.strokePath(self._path, self._pen)


def add_zones(parent: QGraphicsItem, zones: Iterable[Zone], levels: Sequence[QualityLevel]) -> list[ZoneItem]:
    """Later zones lie on top."""
    return [ZoneItem(zone, levels, parent) for zone in zones if not zone.shape.is_empty]


class HideItem(PathItem):
    """A hide in plain colour, with its zones and holes."""

    def __init__(self, hide: Hide, levels: Sequence[QualityLevel]) -> None:
        super().__init__(area_path(hide.outline), colours.line(colours.LEATHER_EDGE), colours.LEATHER)
        zones = [*hide.zones, *(Zone(hole, DEFECT) for hole in holes(hide.outline))]
        self._zones = add_zones(self, sorted(zones, key=lambda zone: -zone.quality), levels)

    def set_see_through(self, see_through: bool) -> None:
        self.setBrush(Qt.BrushStyle.NoBrush if see_through else colours.LEATHER)


def mark_looks(marks: Sequence[Mark]) -> list[tuple[QPainterPath, QPen]]:
    """What is cut is solid, like the outline, and what is only drawn is dotted."""
    drawn = tuple(mark for mark in marks if mark.kind is MarkKind.LINE)
    cut = tuple(mark for mark in marks if mark.kind is not MarkKind.LINE)
    looks = ((drawn, Qt.PenStyle.DotLine), (cut, Qt.PenStyle.SolidLine))
    return [(marks_path(group), colours.line(colours.INK, style=style)) for group, style in looks if group]


class PieceLook:
    """How one type of piece is drawn. Every copy shares these paths."""

    def __init__(self, job: Job, key: PieceKey) -> None:
        self._piece, self._levels = job.piece(key), job.levels
        self.path = area_path(self._piece.outline)
        self.colour = colours.piece_colour(job, key)

    @cached_property
    def details(self) -> list[tuple[QPainterPath, QPen]]:
        piece = self._piece
        details = [
            (
                area_path(z.shape & piece.outline),
                colours.line(self._levels[z.quality].colour, style=Qt.PenStyle.DashLine),
            )
            for z in piece.zones
        ]
        return [*details, *mark_looks(piece.marks)]

    def item(self, parent: QGraphicsItem | None = None) -> "PieceItem":
        return PieceItem(self, parent)


class PieceItem(PathItem):
    def __init__(self, look: PieceLook, parent: QGraphicsItem | None) -> None:
        super().__init__(look.path, QPen(), parent=parent)
        self._colour = look.colour
        self._details = [PathItem(path, pen, parent=self) for path, pen in look.details]
        self.set_see_through(False)

    def set_see_through(self, see_through: bool) -> None:
        """Zones always show through a little. Over a scan the grain must, and ink would be lost on black."""
        vivid = QColor.fromHsvF(self._colour.hueF(), 0.9, self._colour.valueF())
        self.setPen(colours.line(vivid if see_through else colours.INK))
        self.setBrush(colours.translucent(self._colour, 0.25 if see_through else 0.88))


class PieceLooks(dict[PieceKey, PieceLook]):
    """The looks of a job's pieces, each made when first asked for."""

    def __init__(self, job: Job) -> None:
        super().__init__()
        self._job = job

    def __missing__(self, key: PieceKey) -> PieceLook:
        self[key] = PieceLook(self._job, key)
        return self[key]
