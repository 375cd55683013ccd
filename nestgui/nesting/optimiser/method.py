"""The optimiser as a method: the best of the two heuristics and the search, whenever it is asked."""

import threading
import time
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import replace

from shapely.geometry.base import BaseGeometry

from nestgui.language import tr
from nestgui.model import Hide, Job, Placement, Plan, PlanState, Settings
from nestgui.nesting.heuristics.bottom_left import construct
from nestgui.nesting.heuristics.exact_fits import exact_fits
from nestgui.nesting.heuristics.legal_region import LegalRegions, Pose
from nestgui.nesting.optimiser.compiling import loader
from nestgui.nesting.optimiser.ranking import Ranked, Ranking
from nestgui.nesting.optimiser.running.activity import Activity
from nestgui.nesting.optimiser.running.timing import Timing
from nestgui.nesting.start import starting_placements
from nestgui.nesting.stop import Deadline, StopSignal, When
from nestgui.nesting.verifier import verify

_POLL_SECONDS = 0.05  # between looks at work that other threads do
_SHOW_SECONDS = 0.1  # between plans on show
_NOTE_SECONDS = 0.5  # between words on what is being tried


def optimize(job: Job, settings: Settings, stop: StopSignal) -> Iterator[Plan]:
    start = starting_placements(job, settings)
    if not job.demand or not job.stock:
        yield Plan(start)
        return
    best, timing, abandoned = _BestPlans(job, settings, start), Timing(job, settings), threading.Event()
    halt, activity = Deadline(None, stop, abandoned), Activity()
    stop = When(lambda: halt.is_set() or timing.is_up())
    kernels = loader.loading()
    state = PlanState.RUNNING if kernels.done() or loader.is_compiled() else PlanState.COMPILING
    with ThreadPoolExecutor(1, "heuristics") as executor:
        heuristics = executor.submit(best.run_heuristics, stop, halt)
        try:
            while not kernels.done() and not stop.is_set():
                yield from best.updates(state)
                wait([kernels], _POLL_SECONDS)
            if state is PlanState.COMPILING and not stop.is_set():
                yield Plan(best.ranked().placements)
            budget = timing.start(stop)
            if not stop.is_set() and not kernels.exception():
                from nestgui.nesting.optimiser.running.runner import run_search

                for placements in run_search(job, settings, start, budget, activity):
                    best.offer(placements)
                    timing.hurry_if_stalled(best.searched)
                    yield from best.updates(PlanState.RUNNING, activity.text)
            while wait([heuristics], _POLL_SECONDS).not_done:
                yield from best.updates(PlanState.RUNNING, activity.text)
            heuristics.result()
            warning = _failure(kernels)
            note = "" if warning or halt.is_set() else timing.note()
        finally:
            abandoned.set()
    yield Plan(best.final(), warning=warning, note=note)


def _failure(kernels: Future[None]) -> str:
    if not kernels.done() or (error := kernels.exception()) is None:
        return ""
    text = tr(
        "the optimiser could not be compiled on this computer ({cause}), so this is the plan of the better "
        "heuristic; installing nestgui again may mend it"
    )
    first_line = next(iter(str(error).strip().splitlines()), "")[:200]  # numba's run on for pages
    return text.format(cause=f"{type(error).__name__}: {first_line}")


class _RememberedRegions(LegalRegions):
    """The second heuristic asks just what the first did, until the two part."""

    def __init__(self, job: Job) -> None:
        super().__init__(job)
        self._answers: dict[tuple[Pose, int, tuple[Placement, ...]], BaseGeometry] = {}

    def legal(self, pose: Pose, hide: Hide, placed: Iterable[Placement] = ()) -> BaseGeometry:
        question = (pose, hide.id, tuple(placed))
        if question not in self._answers:
            self._answers[question] = super().legal(pose, hide, question[2])
        return self._answers[question]


class _BestPlans:
    """The best plan of each source. They are kept apart, so the outcome owes nothing to which came first."""

    def __init__(self, job: Job, settings: Settings, start: tuple[Placement, ...]) -> None:
        self._job, self._settings, self._rank = job, settings, Ranking(job, settings)
        self._start = self.searched = self._rank(start)
        self._constructed: list[tuple[Placement, ...]] = [start] * 3  # written by the heuristics' thread
        self._ranked = [(start, self._start)] * 3
        self._shown: tuple[Ranked, PlanState, str] | None = None
        self._due = self._note_due = 0.0

    def run_heuristics(self, stop: StopSignal, halt: StopSignal) -> None:
        """While pieces wait, Bottom-left goes on past the time: no plan may place less than its plan does."""
        demand = sum(self._job.demand.values())
        overtime = When(lambda: halt.is_set() or (stop.is_set() and len(self.searched.placements) == demand))
        regions, settings = _RememberedRegions(self._job), replace(self._settings, time_limit=None)
        # With sets each fills a hide several times, and a second would take too much from the search.
        for index, alternate in enumerate((False,) if self._job.matched_sets else (False, True)):
            for plan in construct(
                self._job, settings, stop if alternate else overtime, regions, alternate=alternate
            ):
                self._constructed[index] = plan.placements
        plain = self._constructed[0]
        if len(plain) < demand or len({placement.hide_id for placement in plain}) > 1:
            for placements in exact_fits(self._job, self._start.placements, settings.seed, stop):
                self._constructed[2] = placements

    def offer(self, placements: list[Placement] | None) -> None:
        if placements is not None:
            # The newer wins a tie: it may have a larger remnant on a hide that the ranking does not look at.
            self.searched = max(self._rank(placements), self.searched)

    def updates(self, state: PlanState, note: str = "") -> Iterator[Plan]:
        """The best plan, if it is not the one on show and that has had its turn."""
        began = time.monotonic()
        if began < self._due:
            return
        best = self.ranked()
        shown, shown_state, shown_note = self._shown or (None, None, "")
        if best is not shown or state is not shown_state or (note != shown_note and began > self._note_due):
            self._shown, self._note_due = (best, state, note), began + _NOTE_SECONDS
            yield Plan(best.placements, state=state, note=note)
        # A large plan is slow to rank and to show, and the search waits meanwhile.
        self._due = time.monotonic() + max(
            _SHOW_SECONDS * bool(best.placements), 10 * (time.monotonic() - began)
        )

    def final(self) -> tuple[Placement, ...]:
        best = self.ranked()
        # The kernels work on outlines of their own. Should they ever err, a piece is lost, not the run.
        if best is self.searched and (faults := verify(self._job, best.placements)):
            faulty = {fault.index for fault in faults}
            self.searched = self._rank([p for index, p in enumerate(best.placements) if index not in faulty])
        return self.ranked().placements

    def ranked(self) -> Ranked:
        for index, placements in enumerate(list(self._constructed)):
            if placements is not self._ranked[index][0]:
                self._ranked[index] = placements, self._rank(placements)
        return max(self._start, *(ranked for _, ranked in self._ranked), self.searched)
