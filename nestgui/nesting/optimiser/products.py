"""Whole products, for an order that cannot all fit."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from nestgui.model import Job, Part, PieceKey, Placement


@dataclass(frozen=True)
class _Line:
    pieces: Counter[PieceKey]  # for one
    quantity: int
    is_product: bool


class Products:
    """The order as things that are of use only when whole: its products, the smallest first, and
    then its loose pieces and pairs."""

    def __init__(self, job: Job) -> None:
        def line(parts: Sequence[Part], quantity: int, is_product: bool) -> _Line:
            pieces: Counter[PieceKey] = Counter()
            for part in parts:
                pieces.update(dict.fromkeys(job.keys(part.piece_id), part.count))
            return _Line(+pieces, quantity, is_product)

        self._job = job
        lines = [line(product.parts, product.quantity, True) for product in job.products]
        lines += [line([Part(piece.id)], piece.demand, False) for piece in job.pieces]
        lines = [line for line in lines if line.pieces and line.quantity]
        self._lines = sorted(lines, key=lambda line: (not line.is_product, self._area(line.pieces)))
        self._cut = Counter(
            {key: piece.cut[key.mirrored] for piece in job.pieces for key in job.keys(piece.id)}
        )

    def whole(self, placements: Sequence[Placement]) -> tuple[int, list[Placement]]:
        """How many products the placements complete, and those of them that are part of something whole."""
        stock = Counter(placement.key for placement in placements) + self._cut
        products = 0
        for line in self._lines:
            count = min(line.quantity, *(stock[key] // needed for key, needed in line.pieces.items()))
            stock.subtract({key: count * needed for key, needed in line.pieces.items()})
            products += count * line.is_product
        kept = []
        for placement in reversed(placements):
            if stock[placement.key] > 0 and not placement.pinned:
                stock[placement.key] -= 1
            else:
                kept.append(placement)
        return products, kept[::-1]

    def selections(self, impossible: set[PieceKey]) -> list[Counter[PieceKey]]:
        """The pieces to cut for one whole thing, for two, and so on."""
        selections, chosen = [], Counter[PieceKey]()
        for line in self._lines:
            for _ in range(0 if impossible & line.pieces.keys() else line.quantity):
                chosen += line.pieces
                if to_cut := chosen - self._cut:
                    selections.append(to_cut)
        return selections

    def _area(self, pieces: Counter[PieceKey]) -> float:
        return sum(self._job.piece(key).area * count for key, count in pieces.items())
