"""Run the search on a job. Importing this loads numba."""

import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from shapely import box

from nestgui.model import Hide, Job, Piece, Placement, Settings
from nestgui.nesting.optimiser import tuning
from nestgui.nesting.optimiser.budget import Budget
from nestgui.nesting.optimiser.catalogue import Catalogue
from nestgui.nesting.optimiser.crew import Crew
from nestgui.nesting.optimiser.kernels.anneal import anneal, settle
from nestgui.nesting.optimiser.kernels.tables import POOL
from nestgui.nesting.optimiser.search import Search
from nestgui.nesting.optimiser.workbench import new_bench


def load_kernels() -> None:
    """Call every kernel once, which compiles it or reads it from the cache."""
    job = Job(hides=(Hide(0, "", box(0, 0, 9, 9)),), pieces=(Piece(0, "", box(0, 0, 1, 1), demand=1),))
    catalogue = Catalogue(job, tuning.PACKING)
    catalogue.add_kind()
    catalogue.add_hide(job.hides[0])
    problem = catalogue.problem()
    bench = new_bench(problem, catalogue.slots([]), catalogue.areas, 0)
    settle(problem, bench, 0, 0)
    anneal(problem, bench, 0)


def search(
    job: Job, settings: Settings, start: Sequence[Placement], workers: int, budget: Budget
) -> Iterator[list[Placement] | None]:
    """Yield many times a second: the placements of a layout that may be the best yet, or None."""
    catalogue = Catalogue(job, tuning.PACKING)
    for _ in catalogue.keys:
        if budget.stop.is_set():
            return
        catalogue.add_kind()
        yield None
    pinned = [placement for placement in start if placement.pinned]
    most = 0.0
    with ThreadPoolExecutor(workers, "optimiser") as executor:
        crew = Crew(executor, workers, budget, np.random.default_rng(settings.seed % 2**64))
        for slots in Search(catalogue, settings, start, crew, budget).layouts():
            area = 0.0 if slots is None else catalogue.areas[slots["kind"][slots["hide"] != POOL]].sum()
            if slots is None or (area < most * (1 - 1e-9) and not settings.complete_products):
                yield None
            else:
                most = area
                yield pinned + catalogue.placements(slots[slots["movable"] == 1])
