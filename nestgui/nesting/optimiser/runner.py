"""Run the search on a job. Importing this loads numba."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from shapely import box

from nestgui.model import Hide, Job, Piece, Placement, Settings
from nestgui.nesting.optimiser import tuning
from nestgui.nesting.optimiser.budget import Budget
from nestgui.nesting.optimiser.catalogue import Catalogue
from nestgui.nesting.optimiser.kernels.anneal import anneal, settle
from nestgui.nesting.optimiser.kernels.arrays import POOL
from nestgui.nesting.optimiser.search import search
from nestgui.nesting.optimiser.state import new_state
from nestgui.nesting.optimiser.workers import Resources


def load_kernels() -> None:
    """Call every kernel once, which compiles it or reads it from the cache."""
    job = Job(hides=(Hide(0, "", box(0, 0, 9, 9)),), pieces=(Piece(0, "", box(0, 0, 1, 1), demand=1),))
    catalogue = Catalogue(job, tuning.PACKING)
    catalogue.add_kind()
    catalogue.add_hide(job.hides[0])
    problem = catalogue.problem()
    state = new_state(problem, catalogue.slots([]), catalogue.areas, 0)
    settle(problem, state, 0, 0)
    anneal(problem, state, 0)


def run_search(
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
    standard = (0.0, 0)
    with ThreadPoolExecutor(workers, "optimiser") as executor:
        resources = Resources(executor, workers, budget, np.random.default_rng(settings.seed % 2**64))
        for slots in search(catalogue, settings, start, resources):
            if slots is not None:
                # Ranking a plan takes far longer than seeing that it has less area, or more hides.
                placed = slots[slots["hide"] != POOL]
                mark = (float(catalogue.areas[placed["kind"]].sum()), -len(np.unique(placed["hide"])))
                if mark >= standard or settings.complete_products:
                    standard = mark
                    yield pinned + catalogue.placements(slots[slots["movable"] == 1])
                    continue
            yield None
