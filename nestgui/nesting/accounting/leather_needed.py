"""The leather that an order needs against the leather in stock, before anything is nested."""

from collections import Counter
from dataclasses import dataclass, replace

from nestgui.model import Job, Piece, Reason
from nestgui.nesting.leftovers import explain
from nestgui.nesting.quality import barred_from

USUAL_YIELD = 0.75  # Real hides are seldom filled further.


@dataclass(frozen=True)
class LeatherNeed:
    """Of the leather of one quality or better."""

    quality: int
    needed: float
    stock: float

    @property
    def short(self) -> bool:
        """Then the order cannot fit, however it is nested."""
        return self.needed > self.stock * (1 + 1e-9)

    @property
    def tight(self) -> bool:
        return self.needed > self.stock * USUAL_YIELD


def leather_needs(job: Job) -> list[LeatherNeed]:
    """For all sound leather, then for each better quality that some piece asks for."""
    counts = Counter[int]()
    for key, count in job.demand.items():
        counts[key.piece_id] += count
    wanted = [(job.pieces_by_id[piece_id], count) for piece_id, count in counts.items()]
    asked = {1, *(quality for piece, _ in wanted for quality in _needs(piece) if quality)}
    return [
        LeatherNeed(
            quality,
            sum(count * barred_from(piece, quality - 1).area for piece, count in wanted),
            sum(hide.leather(quality).area for hide in job.stock),
        )
        for quality in sorted(asked)
    ]


def misfit(job: Job, piece: Piece) -> Reason | None:
    """Why a piece fits on no hide even when that is empty. This may take a second."""
    alone = replace(job, pieces=(replace(piece, demand=1, cut=(0, 0)),), products=())
    reasons = (left.reason for left in explain(alone, (), turning=True))
    return next(
        (reason for reason in reasons if reason not in (Reason.HIDES_RAN_OUT, Reason.TIME_RAN_OUT)), None
    )


def _needs(piece: Piece) -> list[int]:
    return [piece.quality, *(zone.quality for zone in piece.zones)]
