"""Small methods that stand in for the optimiser."""

import time

from nestgui.model import Plan
from nestgui.nesting.methods import METHODS, Method
from tests.builders import at


def install(monkeypatch, name, plans, searches=True):
    """`plans` is spared the warm-up of one move, which comes before each timed run of a search."""

    def timed(job, settings, stop):
        return iter(()) if settings.iterations == 1 else plans(job, settings, stop)

    monkeypatch.setitem(METHODS, name, Method(name.title(), timed, searches))


def by_seed(job, settings, stop):
    """Places one more 10 mm square for each seed."""
    yield Plan(tuple(at(10 * step, 0) for step in range(min(settings.seed + 1, sum(job.demand.values())))))


def until_stopped(job, settings, stop):
    yield Plan((at(0, 0),))
    while not stop.is_set():
        time.sleep(0.005)


def overlapping(job, settings, stop):
    yield Plan((at(0, 0), at(1, 1)))
