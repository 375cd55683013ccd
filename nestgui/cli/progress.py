"""Run a method in a terminal: a progress bar, and Ctrl+C to stop and keep what is placed."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

from nestgui.model import Job, Plan, Settings
from nestgui.nesting.methods import run_method


@contextmanager
def stop_on_interrupt() -> Iterator[threading.Event]:
    stop = threading.Event()

    def interrupted(*_: object) -> None:
        stop.set()
        signal.signal(signal.SIGINT, previous)  # A second Ctrl+C ends the program.

    previous = signal.signal(signal.SIGINT, interrupted)
    try:
        yield stop
    finally:
        signal.signal(signal.SIGINT, previous)


def progress_bar() -> Progress:
    console = Console(stderr=True)
    columns = (BarColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False))
    return Progress(*columns, console=console, transient=True, disable=not console.is_terminal)


def nest_with_progress(job: Job, settings: Settings) -> Plan:
    demand = sum(job.demand.values())
    with stop_on_interrupt() as stop, progress_bar() as bar:
        task = bar.add_task("", total=demand)
        for plan in run_method(job, settings, stop):
            placed = len(plan.placements)
            bar.update(task, completed=placed, description=f"{placed} of {demand} pieces")
    return plan
