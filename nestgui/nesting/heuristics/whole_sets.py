"""As many whole matched sets on one hide as a rule of placing fits."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from nestgui.model import Hide, Job, MatchedSet, PieceKey, Placement
from nestgui.model.sets import as_copies

_USUAL_OCCUPANCY = 0.65  # The search for a count starts there, since each trial fills the hide.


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
        covered = sum(job.piece(placement.key).area for placement in (*there, *best))
        fits, most = (
            0,
            min(len(matched.copies), int((hide.outline.area * (1 + 1e-6) - covered) / area(matched))),
        )
        most = most if matched.may_lie_on(hide.id, hide.material) else 0
        taken = Counter(key for other, _ in chosen for key in other.pieces)
        count, step = int((_USUAL_OCCUPANCY * hide.usable_area - covered) / area(matched)), 1
        while fits < most:
            count = min(most, max(fits + 1, count))
            wanted = taken + Counter(matched.pieces * count)
            if len(laid := list(lay(wanted))) == wanted.total():
                fits, best, count = count, laid, count + step
            else:
                most, count = count - 1, count - step
            step *= 2
        chosen += [(matched, copy) for copy in matched.copies[:fits]]
        left += [replace(matched, copies=matched.copies[fits:])] if matched.copies[fits:] else []
    return as_copies(best, chosen), left
