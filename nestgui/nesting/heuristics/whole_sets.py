"""As many whole matched sets on one hide as a rule of placing fits."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from nestgui.model import Hide, Job, MatchedSet, PieceKey, Placement
from nestgui.model.sets import as_copies


def whole_sets(
    job: Job,
    hide: Hide,
    there: Sequence[Placement],
    sets: Sequence[MatchedSet],
    lay: Callable[[Counter[PieceKey]], Iterable[Placement]],
) -> tuple[list[Placement], list[MatchedSet]]:
    """The placements, and the sets that are left. `lay` places pieces among those that are `there`.

    The largest set goes first. Each count is tried afresh, since the rule sorts all pieces together.
    """

    def area(matched: MatchedSet) -> float:
        return sum(job.piece(key).area for key in matched.pieces)

    chosen: list[tuple[MatchedSet, int]] = []
    best: list[Placement] = []
    left = []
    for matched in sorted(sets, key=lambda matched: (matched.hide_ids is None, -area(matched))):
        room = hide.outline.area * (1 + 1e-6) - sum(
            job.piece(placement.key).area for placement in (*there, *best)
        )
        fits, most = 0, min(len(matched.copies), int(room / area(matched)))
        most = most if matched.may_lie_on(hide.id, hide.material) else 0
        taken = Counter(key for other, _ in chosen for key in other.pieces)
        while fits < most:
            # On a hide that holds some already, most sets fail at one.
            count = 1 if chosen and not fits else (fits + 3 * most + 3) // 4
            wanted = taken + Counter(matched.pieces * count)
            if len(laid := list(lay(wanted))) == wanted.total():
                fits, best = count, laid
            else:
                most = count - 1
        chosen += [(matched, copy) for copy in matched.copies[:fits]]
        left += [replace(matched, copies=matched.copies[fits:])] if matched.copies[fits:] else []
    return as_copies(best, chosen), left
