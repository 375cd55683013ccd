"""The constants of a move and of a schedule. One set serves every job.

A piece's *size* is the square root of its area; the *unit* is that of the mean piece.
"""

from dataclasses import astuple, dataclass, fields, replace
from functools import cache

import numpy as np

from nestgui.nesting.optimiser.kernels.arrays import Table

# Where a schedule starts, as a share of the way from its last temperature to its first.
HOT, WARM, COLD = 1.0, 0.6, 0.0


def between(first: float, last: float, progress: float) -> float:
    """A value that moves by equal factors, as temperatures and prices do."""
    return float(first * (last / first) ** progress)


@dataclass(frozen=True)
class Tuning:
    # Shapes.
    tolerance: float = 0.001  # of simplified outlines, in sizes
    spacing: float = 0.25  # of contact points along an edge, in sizes
    cell: float = 0.06  # of a piece's distance grid, in sizes
    hide_cells: float = 200  # along a hide's longer side

    # Pushing pieces apart.
    margin: float = 0.0008  # the gap that pushing aims at, in units; any gap at all is legal
    reach: float = 0.05  # how far ahead contacts are foreseen, in sizes
    stride: float = 0.3  # the longest step, in sizes
    damping: float = 0.005  # the cost of moving, against that of overlapping by as much
    solver_steps: float = 12
    rounds: float = 14  # of measuring and stepping, for one move
    lone_rounds: float = 2  # of those, with only the new pieces free
    most_pushed: float = 24  # pieces that one move may push
    residual: float = 0.04  # the share of a new piece's overlap that pushing is expected to leave
    patience: float = 6  # give up if this many more rounds like the last would not do

    # Proposing moves.
    starts: float = 2  # poses of a piece that are bettered
    samples: float = 14  # of which each is the best
    descents: float = 8  # steps to better each
    choices: float = 3  # kinds of piece tried for each gap
    closeness: float = 0.014  # the worth of lying close, against overlapping
    choice_price: float = 6  # the price of overlap when choosing a piece, before pushing
    lead_choice_price: float = 2.5  # the same for the piece that leads a move
    squeeze: float = 1.3  # how much thicker than a gap a piece may be and still be tried
    padding: float = 0.35  # of a site's map around what was lifted, in radii of the leading piece
    aligned: float = 0.85  # share of poses that lie square to a neighbour
    from_pool: float = 0.6  # share of moves led by an unplaced piece
    from_afar: float = 0.3  # share of the others led by a piece from elsewhere
    at_gap: float = 0.3  # share of sites at a gap rather than on a piece
    at_stress: float = 0.3  # share of sites on an overlapping piece
    ruin: float = 1.6  # the most area lifted, in areas of the leading piece
    unled: float = 0.6  # share of moves that lay only what is worth its overlap
    only_push: float = 0.06  # share of moves that lift nothing

    # Annealing. Temperatures are in areas of the mean placed piece.
    first_temperature: float = 0.21
    last_temperature: float = 0.05
    penalty_weight: float = 0.05  # the reward for lifting a piece, in its overlaps, for each batch they last
    first_price: float = 5.5  # of overlap (depth × size), in area
    last_price: float = 13
    closing_factor: float = 20  # It is multiplied by this towards the end,
    price_growth: float = 1.06  # and by this for each batch in which no piece waits.

    # The search as a whole.
    first_strain: float = 0.025  # the overlap that a wall keeps up, as a share of the pieces' area
    last_strain: float = 0.0002
    pace: float = 0.0035  # how far it moves in one batch to do so, as a share of the layout's length
    preference: float = 0.2  # when all must fit, a piece is worth its area to the power of 1 plus this
    priority_growth: float = 0.035  # and this much more for each batch that its kind has waited in the pool
    shared_from: float = 50  # pieces for each worker, from which they share one layout

    @cache  # noqa: B019 (There are only a few.)
    def as_table(self) -> Table:
        return np.array([astuple(self)], _TABLE)


_TABLE = np.dtype([(field.name, "f8") for field in fields(Tuning)])


# Fill hides from a pool of pieces.
PACKING = Tuning()
# Keep every piece on its hide while a wall closes in: overlap is cheap, so that none is given up.
SQUEEZING = replace(
    PACKING,
    choices=2,
    choice_price=2.8,
    lead_choice_price=0.45,
    first_price=3,
    last_price=6,
    first_temperature=0.12,
    last_temperature=0.04,
    aligned=1.0,
    penalty_weight=0.5,
    residual=0.15,
    unled=0.2,
    at_stress=0.85,
    ruin=2.8,
    closeness=0.01,
    samples=24,
    most_pushed=18,
    from_afar=0.2,
    shared_from=100,
)
# Be rid of all overlap, at the least loss.
REPAIRING = replace(
    PACKING,
    at_stress=1.0,
    only_push=0.4,
    at_gap=0.0,
    from_pool=0.2,
    from_afar=0.0,
    first_temperature=0.0,
    last_temperature=0.0,
    first_price=1e4,
    last_price=1e4,
)
