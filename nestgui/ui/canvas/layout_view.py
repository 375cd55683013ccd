"""One hide and its placed pieces on a canvas."""

from collections.abc import Iterable

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QToolTip

from nestgui.language import tr
from nestgui.model import Hide, Job, Placement, Point
from nestgui.ui.canvas import colours
from nestgui.ui.canvas.canvas import Canvas
from nestgui.ui.canvas.items import HideItem, PieceItem, PieceLooks
from nestgui.ui.canvas.paths import placement_transform
from nestgui.ui.canvas.tool import Pointer, Tool
from nestgui.ui.text import as_tooltip, piece_name

PIECE_LAYER = 10


class LayoutView:
    """Touches only the items that differ from last time, so that it keeps up with a running method."""

    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self.job = Job()
        self.hide: Hide | None = None
        self.looks = PieceLooks(self.job)
        self.items: dict[Placement, PieceItem] = {}
        self._hide_item: HideItem | None = None

    def show(self, job: Job, hide: Hide | None, placements: Iterable[Placement]) -> None:
        """Show those of the placements that lie on `hide`."""
        restyled = job.pieces is not self.job.pieces or job.levels is not self.job.levels
        if restyled:
            self.looks = PieceLooks(job)
            self._show_pieces([])
        self.job = job
        if restyled or hide is not self.hide:
            self._show_hide(hide)
        known = job.pieces_by_id
        self._show_pieces(
            [p for p in placements if hide and p.hide_id == hide.id and p.key.piece_id in known]
        )

    def placement_at(self, point: Point) -> Placement | None:
        position = QPointF(*point)
        hits = (
            p
            for p, item in reversed(self.items.items())
            if item.path().contains(item.mapFromParent(position))
        )
        return next(hits, None)

    def _show_hide(self, hide: Hide | None) -> None:
        if self._hide_item is not None:
            self.canvas.remove(self._hide_item)
        moved = hide is None or self.hide is None or hide.outline is not self.hide.outline
        self.hide, self._hide_item = hide, HideItem(hide, self.job.levels) if hide else None
        if self._hide_item is not None:
            self.canvas.add(self._hide_item)
        self.canvas.set_home(hide.outline.bounds if hide else None, go=moved)

    def _show_pieces(self, placements: list[Placement]) -> None:
        for gone in self.items.keys() - set(placements):
            self.canvas.scene().removeItem(self.items.pop(gone))
        for placement in placements:
            if placement not in self.items:
                item = self.items[placement] = self.looks[placement.key].item(self.canvas.view.childGroup)
                item.setTransform(placement_transform(placement))
                item.setZValue(PIECE_LAYER + placement.pinned)
                if placement.pinned:
                    item.setPen(colours.line(colours.INK, 3))


class HoverTool(Tool):
    """Names the piece under the pointer."""

    def __init__(self, layout_view: LayoutView) -> None:
        super().__init__(layout_view.canvas)
        self.layout_view = layout_view

    def hint(self) -> str:
        return tr("Point at a piece to see its name")

    def move(self, pointer: Pointer) -> None:
        placement = self.layout_view.placement_at(pointer.point)
        if placement is None:
            QToolTip.hideText()
            return
        name = piece_name(self.layout_view.job, placement.key)
        QToolTip.showText(pointer.screen_position, as_tooltip(name), self.layout_view.canvas)
