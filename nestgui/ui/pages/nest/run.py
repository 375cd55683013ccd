"""A method running in the background."""

import gc
import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from PySide6.QtCore import QObject, QTimer, Signal

from nestgui.language import tr
from nestgui.model import Job, Placement, Plan, PlanState, Settings, layouts_of
from nestgui.nesting.methods import METHODS, run_method
from nestgui.nesting.statistics import Statistics, remnant_area, statistics
from nestgui.ui.tasks import Task, error_text
from nestgui.ui.workspace import Workspace

_FRAME_SECONDS = 0.03
_REMNANT_HIDES = 3  # The remnant is looked for on the emptiest only, since the method waits meanwhile.
_THRESHOLDS, _NEVER = gc.get_threshold(), 2**30

_streaming: set[Task] = set()


@dataclass(frozen=True)
class Frame:
    """A plan with its figures, which are worked out on the worker's thread."""

    plan: Plan
    figures: Statistics
    net_yield: float  # the yield if the remnant counts as saved


def _frames(job: Job, settings: Settings, stop: threading.Event) -> Iterator[Frame]:
    @lru_cache(2 * len(job.hides))  # Most hides stay as they are from one plan to the next.
    def remnant(placements: tuple[Placement, ...]) -> float:
        return remnant_area(layouts_of(job, placements))

    def frame_of(plan: Plan) -> Frame:
        figures = statistics(job, plan)
        by_hide: dict[int, list[Placement]] = {}
        for placement in plan.placements:
            by_hide.setdefault(placement.hide_id, []).append(placement)
        emptiest = sorted(figures.occupancies, key=figures.occupancies.__getitem__)[:_REMNANT_HIDES]
        spent = figures.usable_area - max((remnant(tuple(by_hide[hide])) for hide in emptiest), default=0.0)
        return Frame(plan, figures, figures.covered_area / spent if spent > 0 else 0.0)

    # A search may go quiet after any plan, so none of its plans is passed over.
    pause, due = 0.0 if METHODS[settings.method].searches else _FRAME_SECONDS, 0.0
    for plan in run_method(job, settings, stop):
        if plan.state is not PlanState.RUNNING or time.monotonic() >= due:
            yield frame_of(plan)
            due = time.monotonic() + pause


def _put_off_full_collections(task: Task) -> None:
    """Each halts every thread for a tenth of a second, and a stream of plans would bring on many."""

    def resume() -> None:
        _streaming.discard(task)
        if not _streaming:
            gc.set_threshold(*_THRESHOLDS)

    _streaming.add(task)
    gc.set_threshold(*_THRESHOLDS[:2], _NEVER)
    task.ended.connect(lambda: QTimer.singleShot(1000, resume))  # once the result is on show


class NestRun(QObject):
    """Nests a snapshot of the job, and makes the verified result its plan."""

    changed = Signal()
    failed = Signal(str)

    def __init__(self, workspace: Workspace, parent: QObject) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self._task: Task | None = None
        self._started = 0.0
        self.job = Job()
        self.settings = Settings()
        self.frame: Frame | None = None
        self.history: list[tuple[float, float]] = []  # (seconds, net yield) of the last run
        workspace.document.replaced.connect(self._abandon)

    @property
    def running(self) -> bool:
        return self._task is not None

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._started

    def start(self, settings: Settings) -> None:
        job = self.job = self._workspace.document.job
        self.settings, self.frame, self.history, self._started = settings, None, [], time.monotonic()
        task = self._task = self._workspace.tasks.stream(lambda stop: _frames(job, settings, stop))
        _put_off_full_collections(task)
        task.delivered.connect(self._take)
        task.failed.connect(lambda error: self.failed.emit(error_text(error)))
        task.ended.connect(lambda: self._end(task))
        self.changed.emit()

    def stop(self) -> None:
        if self._task is not None:
            self._task.stop()

    def _take(self, frames: list[Frame]) -> None:
        self.history += [(frame.plan.seconds, frame.net_yield) for frame in frames if frame.plan.placements]
        self.frame = frames[-1]
        self.changed.emit()

    def _end(self, task: Task) -> None:
        if task is not self._task:
            return
        self._task = None
        document = self._workspace.document
        if self.frame and self.frame.plan.state in (PlanState.FINISHED, PlanState.STOPPED):
            # If the job was edited meanwhile, the plan's fingerprint shows it to be stale.
            document.edit(tr("Nest"), replace(document.job, plan=self.frame.plan))
        self.changed.emit()

    def _abandon(self) -> None:
        if self._task is not None:
            self._task.abandon()
        self._task, self.frame, self.history = None, None, []
