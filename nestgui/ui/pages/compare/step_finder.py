"""Works out the overlays of a step off the GUI thread."""

import threading
from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal

from nestgui.model import Job, Plan
from nestgui.nesting.methods import METHODS
from nestgui.nesting.replay import Replay, Step
from nestgui.ui.tasks import Tasks


def has_regions(job: Job, plan: Plan) -> bool:
    """Whether a plan was made piece by piece, in the regions that the job has now."""
    method = METHODS.get(plan.settings.method)
    return method is not None and not method.searches and plan.fingerprint == job.fingerprint


class StepFinder(QObject):
    """Answers only the newest question, so that dragging the slider builds up no queue."""

    found = Signal(list)  # a Step or None for each plan

    def __init__(self, tasks: Tasks, parent: QObject) -> None:
        super().__init__(parent)
        self._tasks = tasks
        self._replay: Replay | None = None
        self._question: tuple[Job, Sequence[Plan], int] | None = None
        self.busy = False

    def ask(self, job: Job, plans: Sequence[Plan], step: int | None) -> None:
        self._question = None if step is None else (job, plans, step)
        if not self.busy:
            self._answer()

    def _answer(self) -> None:
        if (question := self._question) is None:
            return
        job, plans, number = question
        if self._replay is None or self._replay.job.fingerprint != job.fingerprint:
            self._replay = Replay(job)
        replay = self._replay

        def steps(stop: threading.Event) -> list[Step | None]:
            return [
                replay.step(plan.placements, number)
                if has_regions(job, plan) and number <= len(plan.placements) and not stop.is_set()
                else None
                for plan in plans
            ]

        def deliver(found: list[Step | None]) -> None:
            if question is self._question:
                self.found.emit(found)

        def ended() -> None:
            self.busy = False
            if question is not self._question:
                self._answer()

        self.busy = True
        task = self._tasks.call(steps, deliver)
        task.failed.connect(lambda _: deliver([None] * len(plans)))
        task.ended.connect(ended)
