"""A method running in the background."""

import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from PySide6.QtWidgets import QWidget

from nestgui.language import tr
from nestgui.model import Job, Placement, Plan, PlanState, Settings, layouts_of
from nestgui.nesting.methods import METHODS, run_method
from nestgui.nesting.statistics import Statistics, remnant_area, statistics
from nestgui.ui.timed_work import TimedWork
from nestgui.ui.workspace import Workspace

_FRAME_SECONDS = 0.03
_REMNANT_HIDES = 3  # The remnant is looked for on the emptiest only, since the method waits meanwhile.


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

    def start(self, settings: Settings) -> None:
        if self.may_start():
            job = self.job = self.workspace.document.job
            self.settings, self.frame, self.history, self._started = settings, None, [], time.monotonic()
            self.begin(lambda stop: _frames(job, settings, stop))

    def take(self, items: list[Frame]) -> bool:
        self.history += [(frame.plan.seconds, frame.net_yield) for frame in items if frame.plan.placements]
        self.frame = items[-1]
        return True

    def finish(self) -> None:
        document = self.workspace.document
        if self.frame and self.frame.plan.state in (PlanState.FINISHED, PlanState.STOPPED):
            # If the job was edited meanwhile, the plan's fingerprint shows it to be stale.
            document.edit(tr("Nest"), replace(document.job, plan=self.frame.plan))

    def abandon(self) -> None:
        super().abandon()
        self.frame, self.history = None, []
