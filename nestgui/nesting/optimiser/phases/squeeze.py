"""Push the pieces on the weakest hide as far to the left as they will go.

A wall keeps them under a slight and falling strain, and is drawn back now and then for a plan.
"""

from nestgui.language import tr
from nestgui.nesting.optimiser import tuning as presets
from nestgui.nesting.optimiser.kernels.arrays import State, Table
from nestgui.nesting.optimiser.phases.context import Context, Steps
from nestgui.nesting.optimiser.repair import relieved
from nestgui.nesting.optimiser.running.budget import Span
from nestgui.nesting.optimiser.running.workers import Workers
from nestgui.nesting.optimiser.state import loose, move_wall, waiting
from nestgui.nesting.optimiser.tuning import between

_FIRST_PACE = 0.05  # of the wall, in lengths of the layout for each batch
_RELIEF_INTERVAL = 0.14  # of the schedule, at first. The workers then take up the best one's layout too.
_TIGHT_FROM = 0.2  # By this far into a schedule, the wall has closed the wide gaps.


def squeeze(context: Context, slots: Table, share: float) -> Steps:
    hide, catalogue, problem = context.stock.weakest(slots), context.catalogue, context.stock.problem
    tuning, areas, left = presets.SQUEEZING, problem.kinds["area"], problem.hides[hide]["left"]
    span, moving = Span.of(context.budget, share), loose(slots) & (slots["hide"] == hide)
    if not moving.any():
        return slots
    context.aim_at(tr("Pushing the pieces together for a larger remnant…"))
    workers = Workers(context.resources, problem, slots, [hide], areas, tuning)
    whole = areas[slots["kind"][moving]].sum()
    best, front = workers.states[0].slots.copy(), catalogue.front(slots[moving])
    progress, next_relief, pace = 0.0, 0.0, _FIRST_PACE

    def strain(state: State) -> float:
        """The overlap, and what has been lifted to avoid it, as a share of the pieces' area."""
        return float((state.totals["overlap"][0] + whole - state.totals["value"][0]) / whole)

    for state in workers.states:
        state.walls[hide] = front
    while progress < 1:
        price = between(tuning.first_price, tuning.last_price, progress)
        target = between(tuning.first_strain, tuning.last_strain, progress)
        # A loose layout gives way at once, so the wall closes in fast until it first meets resistance.
        if min(map(strain, workers.states)) > target:
            pace = max(tuning.pace, pace / 2)
        for state in workers.states:
            change = pace * max(-1.0, min(1.0, strain(state) / target - 1))
            move_wall(problem, state, hide, min(front, left + (state.walls[hide] - left) * (1 + change)))
        workers.expect(whole)
        workers.run_batch(
            between(tuning.first_temperature, tuning.last_temperature, progress),
            price,
            roomy=progress < _TIGHT_FROM,
        )
        progress = span.progress
        layouts = [
            state.best for state in workers.states if state.totals["best_value"][0] > whole * (1 - 5e-7)
        ]
        if progress >= next_relief or progress == 1:
            leader = min(
                workers.states, key=lambda state: (state.walls[hide] - left) * (1 + 2 * strain(state))
            )
            if leader.walls[hide] >= front and waiting(leader.slots).any():
                # The others spread into the place of a large piece that is lifted, and it never gets back.
                leader.slots[:] = best
            workers.sync_to(leader)
            if (
                layout := relieved(problem, workers.scratch, leader, hide, front, context.budget.stop)
            ) is not None:
                layouts.append(layout)
            next_relief = progress + _RELIEF_INTERVAL * (1.2 - progress)
        found = None
        for layout in layouts:
            if (reached := catalogue.front(layout[loose(layout)])) < front:
                best, front, found = layout.copy(), reached, workers.whole_layout(layout)
        yield found
    return workers.whole_layout(best)
