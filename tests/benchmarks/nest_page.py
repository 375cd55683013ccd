"""How the Nest page keeps up: `python -m tests.benchmarks.nest_page drag|stream`.

drag: the time from a move of the mouse to the repainted window, on a hide with 300 pieces.
stream: the longest stall of the GUI thread while whole plans of 2,000 pieces on 40 hides arrive.
Set QT_QPA_PLATFORM=offscreen to run it without a display.
"""

import os
import sys
import tempfile
import time

import numpy as np
from PySide6.QtCore import QEventLoop, QSettings, QTimer
from PySide6.QtWidgets import QApplication

from nestgui.model import Clearances, Mark, MarkKind, Plan, Settings, Turning, Zone
from nestgui.nesting import editing, methods
from nestgui.ui.application import create_application
from nestgui.ui.window import MainWindow
from tests.builders import at, hide, job_of, piece, star
from tests.ui import driver

VERTICES, TYPES, CELL = 120, 20, 100


def grid_job(hides, columns, rows):
    """Finely drawn pieces with marks, in a grid on hides of 2,000 vertices with 40 flaws each."""
    random = np.random.default_rng(0)
    radius = 0.62 * CELL * np.hypot(columns, rows)

    def leather():
        corners = CELL * (random.integers(0, (columns, rows), (40, 2)) - np.array([columns, rows]) / 2)
        zones = tuple(Zone(star(random, 20, 9, corner), index % 2) for index, corner in enumerate(corners))
        return hide(star(random, 2000, radius, roughness=0.002), zones=zones)

    marks = (Mark(MarkKind.DRILL, ((0.0, 0.0),), 3.0), Mark(MarkKind.LINE, ((-20.0, 9.0), (20.0, 9.0))))
    demand = hides * columns * rows // TYPES
    pieces = [
        piece(star(random, VERTICES, 48, roughness=0.03), demand, marks=marks, turning=Turning())
        for _ in range(TYPES)
    ]
    return job_of([leather() for _ in range(hides)], pieces, clearances=Clearances(1, 1, 1))


def grid(job, columns, rows, angle=0.0):
    cells = [(hide.id, column, row) for hide in job.hides for column in range(columns) for row in range(rows)]
    return tuple(
        at(CELL * (x + 0.5 - columns / 2), CELL * (y + 0.5 - rows / 2), angle + index, index % TYPES, hide_id)
        for index, (hide_id, x, y) in enumerate(cells)
    )


def timed(act):
    start = time.perf_counter()
    act()
    QApplication.processEvents()
    return 1000 * (time.perf_counter() - start)


def drag(page):
    job = grid_job(1, 20, 15)
    job = editing.with_placements(job, grid(job, 20, 15))
    for name, shown in (("300 pieces", job), ("all pinned", editing.pinned(job, job.plan.placements, True))):
        page.document.replace(shown)
        QApplication.processEvents()
        driver.press(page.canvas, (50, 0))
        way = np.linspace((70, 20), (1500, 600), 150).tolist()
        first, *frames = (timed(lambda p=p: driver.hover(page.canvas, p, driver.LEFT)) for p in way)
        driver.hover(page.canvas, (1020, 10), driver.LEFT)
        drop = timed(lambda: driver.release(page.canvas, (1020, 10)))
        assert page.document.job.plan != shown.plan
        print(
            f"{name}: median frame {np.median(frames):.1f} ms, worst {max(frames):.1f} ms, "
            f"first {first:.0f} ms; slide on release {drop:.0f} ms"
        )


def stream(page):
    job = grid_job(40, 10, 5)

    def plans(job, settings, stop):
        for step in range(50):
            yield Plan(grid(job, 10, 5, float(step)))
            stop.wait(0.1)

    methods.METHODS["stream"] = methods.Method("Stream", plans, searches=True)
    page.document.replace(job)
    QApplication.processEvents()
    ticks, loop, timer = [], QEventLoop(), QTimer(interval=2)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.timeout.connect(lambda: page.workspace.tasks.idle and loop.quit())
    timer.start()
    page.run.start(Settings("stream", 10))
    loop.exec()
    assert len(page.document.job.plan.placements) == 2000
    stalls = 1000 * np.sort(np.diff(ticks))[::-1]
    print(f"50 plans in {ticks[-1] - ticks[0]:.1f} s; longest stalls {stalls[:5].round().tolist()} ms")


def main(name):
    with tempfile.TemporaryDirectory() as folder:
        application = create_application()
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        os.environ["NESTGUI_STATE"] = folder
        window = MainWindow()
        window.resize(1366, 740)
        window.show()
        window.show_page("nest")
        application.processEvents()
        {"drag": drag, "stream": stream}[name](window.pages["nest"])
        window.workspace.document.history.setClean()
        window.close()


if __name__ == "__main__":
    main(*sys.argv[1:])
