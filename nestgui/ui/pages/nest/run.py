"""A method running in the background."""

import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace

from PySide6.QtWidgets import QWidget

from nestgui.language import tr
from nestgui.model import Job, Plan, PlanState, Settings
from nestgui.nesting.accounting.statistics import Statistics, statistics
from nestgui.nesting.methods import METHODS, run_method
from nestgui.ui.background.timed_work import TimedWork
from nestgui.ui.pages.nest.net_yield import NetYield
from nestgui.ui.widgets import messages
from nestgui.ui.workspace import Workspace

_FRAME_SECONDS = 0.03


@dataclass(frozen=True)
class Frame:
    """A plan with its figures, which are worked out on the worker's thread."""

    plan: Plan
    figures: Statistics
    net_yield: float


def _plans(job: Job, settings: Settings, stop: threading.Event) -> Iterator[Plan]:
    """A search that had to wait for its compilation starts again, so that it gets its whole time."""
    while True:
        waited = False
        for plan in run_method(job, settings, stop):
            if waited and plan.state is not PlanState.COMPILING and not stop.is_set():
                break
            waited = plan.state is PlanState.COMPILING
            yield plan
        else:
            return


def _frames(job: Job, settings: Settings, stop: threading.Event) -> Iterator[Frame]:
    net_yield = NetYield(job)
    # A search may go quiet after any plan, so none of its plans is passed over.
    pause, due = 0.0 if METHODS[settings.method].searches else _FRAME_SECONDS, 0.0
    for plan in _plans(job, settings, stop):
        if plan.state is not PlanState.RUNNING or time.monotonic() >= due:
            figures = statistics(job, plan)
            yield Frame(plan, figures, net_yield(plan, figures))
            due = time.monotonic() + pause


class NestRun(TimedWork):
    """Nests a snapshot of the job, and makes the verified result its plan."""

    def __init__(self, workspace: Workspace, page: QWidget) -> None:
        super().__init__(workspace, page)
        self._started = 0.0
        self.job = Job()
        self.settings = Settings()
        self.frame: Frame | None = None
        self.history: list[tuple[float, float]] = []  # (seconds, net yield) of the last run
        workspace.document.replaced.connect(self.abandon)

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._started

    @property
    def compiling(self) -> bool:
        return self.running and self.frame is not None and self.frame.plan.state is PlanState.COMPILING

    def start(self, settings: Settings) -> None:
        if self.may_start():
            job = self.job = self.workspace.document.job
            self.settings, self.frame, self.history, self._started = settings, None, [], time.monotonic()
            self.begin(lambda stop: _frames(job, settings, stop))

    def take(self, items: list[Frame]) -> bool:
        for frame in items:
            before, self.frame = self.frame, frame
            started_again = before is not None and frame.plan.seconds < before.plan.seconds
            if started_again:
                self._started = time.monotonic() - frame.plan.seconds
            # Yields can be compared only once every piece is placed, and would hide the gains after that.
            completed = before is not None and before.figures.left_over and not frame.figures.left_over
            if started_again or (completed and METHODS[self.settings.method].searches):
                self.history = []
            if frame.plan.placements:
                self.history.append((frame.plan.seconds, frame.net_yield))
        return True

    def finish(self) -> None:
        document = self.workspace.document
        if self.frame and self.frame.plan.state in (PlanState.FINISHED, PlanState.STOPPED):
            # If the job was edited meanwhile, the plan's fingerprint shows it to be stale.
            document.edit(tr("Nest"), replace(document.job, plan=self.frame.plan))
            if warning := self.frame.plan.warning:
                messages.show_notes(self.page, tr("The optimiser did not run."), [warning])

    def abandon(self) -> None:
        super().abandon()
        self.frame, self.history = None, []
