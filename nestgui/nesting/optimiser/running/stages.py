"""A job as searches that need know nothing of materials, and have only sets or only loose pieces.

Each material has hides of its own, so materials are searched side by side. Pieces of no material come after
them, since they may lie on any hide. Within each, the matched sets come before the loose pieces.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from nestgui.model import Job, MatchedSet, Part, PieceKey, Placement
from nestgui.model.sets import open_sets


@dataclass(frozen=True)
class Stage:
    job: Job  # with only the hides and the order of one material
    demand: Counter[PieceKey]  # beyond what is pinned
    sets: list[MatchedSet]  # which make up all of that demand, or none

    @property
    def area(self) -> float:
        return sum(self.job.piece(key).area * count for key, count in self.demand.items())


def stages_by_material(job: Job, pinned: Sequence[Placement]) -> dict[str, list[Stage]]:
    # A set of one piece is whole wherever it lies.
    sets = [m for m in open_sets(job, pinned) if len(m.pieces) > 1 or m.hide_ids is not None]
    wanted = Counter(job.demand) - Counter(placement.key for placement in pinned)
    found = {}
    for material in dict.fromkeys(job.piece(key).material for key in wanted):
        part, own = _in_material(job, material), [matched for matched in sets if matched.material == material]
        in_sets = Counter(key for matched in own for key in matched.pieces * len(matched.copies))
        loose = (
            Counter({key: count for key, count in wanted.items() if job.piece(key).material == material})
            - in_sets
        )
        if part.stock:
            found[material] = [
                stage for stage in (Stage(part, in_sets, own), Stage(part, loose, [])) if stage.demand
            ]
    return found


def _in_material(job: Job, material: str) -> Job:
    """Every piece and hide stays, since any may be pinned, but only those of the material count."""
    if all(piece.material == material for piece in job.pieces) and not material:
        return job

    def own(part: Part) -> bool:
        return job.pieces_by_id[part.piece_id].material == material

    return replace(
        job,
        hides=tuple(
            hide if material in ("", hide.material) else replace(hide, included=False) for hide in job.hides
        ),
        pieces=tuple(
            piece if piece.material == material else replace(piece, demand=0) for piece in job.pieces
        ),
        products=tuple(replace(product, parts=tuple(filter(own, product.parts))) for product in job.products),
    )
