"""Which placed pieces make up which copy of a matched product."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from nestgui.model.job import Job
from nestgui.model.piece import PieceKey
from nestgui.model.plan import Placement
from nestgui.model.product import MatchedSet


@dataclass
class Begun:
    """One set, of which at least one piece is placed."""

    matched: MatchedSet
    copy: int
    hide_id: int
    lacking: Counter[PieceKey]
    members: list[int] = field(default_factory=list)  # indices of placements


def begun_sets(job: Job, placements: Sequence[Placement]) -> list[Begun]:
    """By the placements' numbers. One whose number is wrong for its piece or its hide is a member of none."""
    sets = {(copy, matched.material): matched for matched in job.matched_sets for copy in matched.copies}
    begun: dict[tuple[int, str], Begun] = {}
    for index, placement in enumerate(placements):
        piece, hide = job.pieces_by_id.get(placement.key.piece_id), job.hides_by_id.get(placement.hide_id)
        if placement.copy is None or piece is None or hide is None:
            continue
        name = placement.copy, piece.material
        if (
            name in sets
            and placement.key in sets[name].pieces
            and sets[name].may_lie_on(hide.id, hide.material)
        ):
            own = begun.setdefault(
                name, Begun(sets[name], placement.copy, hide.id, Counter(sets[name].pieces))
            )
            if own.hide_id == hide.id and own.lacking[placement.key]:
                own.lacking -= Counter([placement.key])
                own.members.append(index)
    return list(begun.values())


def open_sets(job: Job, placements: Sequence[Placement]) -> list[MatchedSet]:
    """What is still to place. Those bound to certain hides come first, such as the rest of a begun set."""
    begun = begun_sets(job, placements)
    taken = {(own.copy, own.matched.material) for own in begun}
    sets = [
        replace(
            own.matched,
            pieces=tuple(own.lacking.elements()),
            copies=(own.copy,),
            hide_ids=frozenset({own.hide_id}),
        )
        for own in begun
        if own.lacking
    ]
    for matched in sorted(job.matched_sets, key=lambda matched: matched.hide_ids is None):
        if copies := tuple(copy for copy in matched.copies if (copy, matched.material) not in taken):
            sets.append(replace(matched, copies=copies))
    return sets


def only_whole_sets(job: Job, placements: Sequence[Placement]) -> tuple[Placement, ...]:
    broken = {index for own in begun_sets(job, placements) if own.lacking for index in own.members}
    return tuple(
        placement for index, placement in enumerate(placements) if placement.cut or index not in broken
    )


def as_copies(placements: Sequence[Placement], copies: Iterable[tuple[MatchedSet, int]]) -> list[Placement]:
    """The placements of one hide, which make up just these sets, each with its number."""
    numbers: dict[PieceKey, list[int]] = {}
    for matched, copy in copies:
        for key in matched.pieces:
            numbers.setdefault(key, []).append(copy)
    return [replace(placement, copy=numbers[placement.key].pop(0)) for placement in placements]


def numbered(job: Job, placements: Sequence[Placement]) -> tuple[Placement, ...]:
    """The placements with the numbers that still hold, and new ones for what makes or begins a set."""
    if not job.matched_sets and all(placement.copy is None for placement in placements):
        return tuple(placements)
    members = {index for own in begun_sets(job, placements) for index in own.members}
    result = [p if index in members else replace(p, copy=None) for index, p in enumerate(placements)]
    spare: dict[int, dict[PieceKey, list[int]]] = {}  # by hide and piece
    for index, placement in enumerate(result):
        if placement.copy is None and placement.hide_id in job.hides_by_id:
            spare.setdefault(placement.hide_id, {}).setdefault(placement.key, []).append(index)
    surplus = Counter(placement.key for placement in result if placement.copy is None)
    surplus.subtract(job.loose_demand)
    # Whole sets come first. Then a piece that can be nothing but part of a set begins one.
    for whole in (True, False):
        for matched in sorted(open_sets(job, result), key=lambda m: (m.hide_ids is None, -len(m.pieces))):
            copies, wanted = list(matched.copies), Counter(matched.pieces)
            for hide_id, there in spare.items():
                while copies and matched.may_lie_on(hide_id, job.hides_by_id[hide_id].material):
                    found = {key: there.get(key, [])[:count] for key, count in wanted.items()}
                    if not whole:
                        found = {key: indices[: max(0, surplus[key])] for key, indices in found.items()}
                    if sum(map(len, found.values())) < (wanted.total() if whole else 1):
                        break
                    copy = copies.pop(0)
                    for key, index in ((key, index) for key, indices in found.items() for index in indices):
                        result[index] = replace(result[index], copy=copy)
                        there[key].remove(index)
                        surplus[key] -= 1
    return tuple(result)
