"""Whether the order can fit, worked out in the background before anything is nested."""

import threading
from collections.abc import Hashable, Iterator
from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal

from nestgui.language import tr
from nestgui.model import Job, Reason
from nestgui.nesting.accounting.leather_needed import LeatherNeed, leather_needs, misfit
from nestgui.ui.background.tasks import Task, Tasks
from nestgui.ui.units import Units


@dataclass(frozen=True)
class FitCheck:
    job: Job
    needs: list[LeatherNeed]
    misfits: dict[int, Reason]

    def obstacles(self, units: Units) -> list[str]:
        """A sentence for each thing that keeps the order from fitting, however it is nested."""
        job = self.job
        if not job.stock:
            return []
        short = tr("⚠ The order cannot fit. {leather}: {area} too little.")
        unfit = tr("⚠ {name} fits nowhere: {reason}.")
        return [
            short.format(leather=leather_name(job, need), area=units.area(need.needed - need.stock))
            for need in self.needs
            if need.short
        ] + [
            unfit.format(name=job.pieces_by_id[piece].label, reason=tr(reason))
            for piece, reason in self.misfits.items()
        ]


class FitChecker(QObject):
    """The areas come first, and then each piece that fits nowhere."""

    changed = Signal()

    def __init__(self, tasks: Tasks, parent: QObject) -> None:
        super().__init__(parent)
        self._tasks = tasks
        self._job = Job()
        self._task: Task | None = None
        self._reasons: dict[Hashable, Reason | None] = {}  # by all of a piece that decides where it fits
        self.check = FitCheck(self._job, [], {})

    def ask(self, job: Job) -> None:
        known = self._job
        if job.hides is not known.hides or job.clearances != known.clearances:
            self._reasons = {}
        elif job.pieces is known.pieces and (job.products, job.levels) == (known.products, known.levels):
            return
        self._job, reasons = job, self._reasons
        if self._task is not None:
            self._task.abandon()
        self._task = self._tasks.stream(lambda stop: _checks(job, reasons, stop))
        self._task.delivered.connect(self._arrived)

    def _arrived(self, checks: list[FitCheck]) -> None:
        self.check = checks[-1]
        self.changed.emit()


def leather_name(job: Job, need: LeatherNeed) -> str:
    name = job.levels[need.quality].name
    if need.quality == 1:
        return tr("All leather")
    return name if need.quality == job.best_quality else tr("{name} or better").format(name=name)


def _checks(job: Job, reasons: dict[Hashable, Reason | None], stop: threading.Event) -> Iterator[FitCheck]:
    areas, misfits = leather_needs(job), dict[int, Reason]()
    wanted = {key.piece_id for key in job.demand} if job.stock else set()
    for piece in (piece for piece in job.pieces if piece.id in wanted):
        key = (piece.outline, piece.zones, piece.quality, piece.turning, piece.grain, piece.paired)
        if key not in reasons:
            yield FitCheck(job, areas, dict(misfits))
            if stop.is_set():
                return
            reasons[key] = misfit(job, piece)
        if (reason := reasons[key]) is not None:
            misfits[piece.id] = reason
    yield FitCheck(job, areas, misfits)
