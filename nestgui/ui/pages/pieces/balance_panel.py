"""The leather needed against the leather in stock, and whether the order can fit."""

import threading
from collections.abc import Hashable, Iterator
from dataclasses import dataclass

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QVBoxLayout, QWidget

from nestgui.language import tr
from nestgui.model import Job, Reason
from nestgui.nesting.balance import USUAL_YIELD, Balance, balances, misfit
from nestgui.ui.canvas import colours
from nestgui.ui.tasks import Task
from nestgui.ui.text import percent
from nestgui.ui.units import Units
from nestgui.ui.widgets import heading, plain_label
from nestgui.ui.workspace import Workspace

_ENOUGH, _TIGHT = QColor("#3d9a50"), QColor("#e8891c")
_BAR_HEIGHT = 8
_MISFITS_NAMED = 4


@dataclass(frozen=True)
class _Outlook:
    job: Job
    balances: list[Balance]
    misfits: dict[int, Reason]


class BalancePanel(QWidget):
    changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._job = Job()
        self._task: Task | None = None
        self._outlook = _Outlook(self._job, [], {})
        self._reasons: dict[Hashable, Reason | None] = {}  # by all of a piece that decides where it fits
        self.bars, self.verdict = _Bars(workspace.units), plain_label(wrap=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(heading(tr("Leather needed")))
        layout.addWidget(self.bars)
        layout.addWidget(self.verdict)

    @property
    def cannot_fit(self) -> bool:
        outlook = self._outlook
        return bool(outlook.job.stock) and (bool(outlook.misfits) or any(b.short for b in outlook.balances))

    def show_job(self, job: Job) -> None:
        if job is self._job:
            self._show()
            return
        if job.hides is not self._job.hides or job.clearances != self._job.clearances:
            self._reasons = {}
        self._job, reasons = job, self._reasons
        if self._task is not None:
            self._task.abandon()
        self._task = self._workspace.tasks.stream(lambda stop: _outlooks(job, reasons, stop))
        self._task.delivered.connect(self._arrived)

    def _arrived(self, outlooks: list[_Outlook]) -> None:
        self._outlook = outlooks[-1]
        self._show()

    def _show(self) -> None:
        outlook = self._outlook
        self.bars.show_balances(outlook.job, outlook.balances if outlook.job.demand else [])
        self.verdict.setText("\n".join(self._verdicts(outlook)))
        self.changed.emit()

    def _verdicts(self, outlook: _Outlook) -> list[str]:
        job, units = outlook.job, self._workspace.units
        if not job.demand:
            return [tr("Nothing is left to cut. Type a quantity, or import an order.")] if job.pieces else []
        if not job.stock:
            return [tr("No hide is ready yet, so there is no stock to compare with.")]
        short = tr("⚠ It cannot fit. {leather}: {area} too little.")
        lines = [
            short.format(leather=_leather(job, b), area=units.area(b.needed - b.stock))
            for b in outlook.balances
            if b.short
        ]
        misfits = [
            tr("⚠ {name} fits nowhere: {reason}.").format(
                name=job.pieces_by_id[piece].label, reason=tr(reason)
            )
            for piece, reason in outlook.misfits.items()
        ]
        if len(misfits) > _MISFITS_NAMED:
            misfits[_MISFITS_NAMED:] = [tr("… and {count} more").format(count=len(misfits) - _MISFITS_NAMED)]
        if lines or misfits:
            return lines + misfits
        share = percent(max(b.needed / b.stock for b in outlook.balances if b.stock))
        if any(balance.tight for balance in outlook.balances):
            return [tr("⚠ Tight: it needs a yield of {share}, which is seldom reached.").format(share=share)]
        return [tr("✓ The area is enough, at a yield of {share} or more.").format(share=share)]


def _outlooks(job: Job, reasons: dict[Hashable, Reason | None], stop: threading.Event) -> Iterator[_Outlook]:
    areas, misfits = balances(job), dict[int, Reason]()
    wanted = {key.piece_id for key in job.demand} if job.stock else set()
    for piece in (piece for piece in job.pieces if piece.id in wanted):
        key = (piece.outline, piece.zones, piece.quality, piece.turning, piece.grain, piece.paired)
        if key not in reasons:
            yield _Outlook(job, areas, dict(misfits))
            if stop.is_set():
                return
            reasons[key] = misfit(job, piece)
        if (reason := reasons[key]) is not None:
            misfits[piece.id] = reason
    yield _Outlook(job, areas, misfits)


def _leather(job: Job, balance: Balance) -> str:
    name = job.levels[balance.quality].name
    if balance.quality == 1:
        return tr("All leather")
    return name if balance.quality == job.best_quality else tr("{name} or better").format(name=name)


class _Bars(QWidget):
    """For each quality a caption, and a bar whose full length is the stock."""

    def __init__(self, units: Units) -> None:
        super().__init__()
        self._units = units
        self.rows: list[tuple[str, str, Balance]] = []
        self.setToolTip(
            tr("The area of the pieces, of the area in stock. Beyond the tick a fit is unlikely.")
        )

    def show_balances(self, job: Job, shown: list[Balance]) -> None:
        def figures(balance: Balance) -> str:
            needed = self._units.area(balance.needed).rpartition(" ")[0]
            return tr("{part} of {whole}").format(part=needed, whole=self._units.area(balance.stock))

        self.rows = [(_leather(job, balance), figures(balance), balance) for balance in shown]
        self.setAccessibleName("; ".join(f"{name}: {text}" for name, text, _ in self.rows))
        self.setFixedHeight(len(self.rows) * self._row_height)
        self.update()

    @property
    def _row_height(self) -> int:
        return self.fontMetrics().height() + _BAR_HEIGHT + 8

    def paintEvent(self, event: QPaintEvent) -> None:
        metrics, width = self.fontMetrics(), self.width()
        with QPainter(self) as painter:
            for position, (name, figures, balance) in enumerate(self.rows):
                line = QRectF(0, position * self._row_height, width, metrics.height())
                room = width - metrics.horizontalAdvance(figures) - 8
                painter.drawText(line, metrics.elidedText(name, Qt.TextElideMode.ElideRight, room))
                painter.drawText(line, Qt.AlignmentFlag.AlignRight, figures)
                bar = QRectF(0, line.bottom() + 2, width, _BAR_HEIGHT)
                text_colour = self.palette().color(QPalette.ColorRole.WindowText)
                painter.fillRect(bar, colours.translucent(text_colour, 0.15))
                share = min(1.0, balance.needed / balance.stock) if balance.stock else 0.0
                colour = colours.WRONG if balance.short else _TIGHT if balance.tight else _ENOUGH
                painter.fillRect(bar.adjusted(0, 0, (share - 1) * width, 0), colour)
                painter.fillRect(QRectF(USUAL_YIELD * width, bar.top() - 1, 1, _BAR_HEIGHT + 2), text_colour)
