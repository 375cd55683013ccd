"""Match the rows of an order file to a job's products and pieces."""

import difflib
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from pathlib import Path

from nestgui.errors import FileError, NestError
from nestgui.formats.files import blaming
from nestgui.formats.orders.reading import OrderRow, plain, read_order
from nestgui.language import tr
from nestgui.model import Job, Piece, Product
from nestgui.model.validation import validate

_SUGGESTIONS = 50  # Finding the nearest name is slow, and a longer list of faults is not read.

Orderable = Product | Piece


@dataclass
class Order:
    products: Counter[int] = field(default_factory=Counter)  # by position in the job
    pieces: Counter[int] = field(default_factory=Counter)  # by id
    rows: int = 0  # that were understood
    faults: list[str] = field(default_factory=list)  # one for each row that was not
    notes: list[str] = field(default_factory=list)


def match_order(job: Job, path: Path) -> Order:
    """Raises FileError if the file cannot be read at all."""
    everything: list[Orderable] = [*job.products, *job.pieces]
    sheet = read_order(path, {item.name for item in everything}, {item.size for item in everything})
    order, faults, catalogue = Order(notes=sheet.notes), list(sheet.faults), _Catalogue(everything)
    for row in sheet.rows:
        try:
            position = catalogue.find(row, suggest=len(faults) < _SUGGESTIONS)
        except NestError as error:
            if row.quantity:
                faults.append((row.number, str(error)))
            continue
        order.rows += 1
        if isinstance(item := everything[position], Piece):
            order.pieces[item.id] += row.quantity
        else:
            order.products[position] += row.quantity
    order.faults = [tr("row {row}: {cause}").format(row=row, cause=cause) for row, cause in sorted(faults)]
    return order


def with_order(job: Job, order: Order, *, add: bool = False) -> Job:
    """The job with this order in place of its own, or added to it. Nothing of a new order is cut yet."""
    ordered = replace(
        job,
        products=tuple(
            replace(product, quantity=order.products[position] + add * product.quantity)
            for position, product in enumerate(job.products)
        ),
        pieces=tuple(
            replace(
                piece, demand=order.pieces[piece.id] + add * piece.demand, cut=piece.cut if add else (0, 0)
            )
            for piece in job.pieces
        ),
    )
    validate(ordered)
    return ordered


def with_order_file(job: Job, path: Path) -> tuple[Job, list[str]]:
    """The job with the file's order, and notes. Raises FileError unless every row is understood."""
    order = match_order(job, path)
    if order.faults:
        more = [tr("… and {count} more").format(count=len(order.faults) - 5)] if len(order.faults) > 5 else []
        raise FileError(path, "; ".join([*order.faults[:5], *more]))
    with blaming(path):
        ordered = with_order(job, order)
    if not ordered.demand:
        raise FileError(path, tr("it orders nothing: every quantity is 0"))
    return ordered, order.notes


class _Catalogue:
    def __init__(self, items: list[Orderable]) -> None:
        self._items = items
        self._named: dict[str, list[int]] = defaultdict(list)
        for position, item in enumerate(items):
            for name in {plain(item.name), plain(item.label)}:
                self._named[name].append(position)

    def find(self, row: OrderRow, *, suggest: bool) -> int:
        """The position of what the row names. Raises NestError."""
        items, named = self._items, self._named.get(plain(row.name), [])
        found = [p for p in named if not row.size or plain(items[p].size) == plain(row.size)]
        # The size may be part of the name, or the job may know of no sizes for this name.
        found = found or self._named.get(plain(f"{row.name} {row.size}"), [])
        if not found and not named:
            raise NestError(self._unknown(row.name, suggest))
        if not found and any(items[position].size for position in named):
            cause = tr("'{name}' has no size {size}, only {sizes}")
            raise NestError(cause.format(name=row.name, size=row.size, sizes=self._sizes(named)))
        if not found:
            cause = tr("'{name}' has no size in this job; give it the size {size}, or leave that cell empty")
            raise NestError(cause.format(name=row.name, size=row.size))
        found = [p for p in found if isinstance(items[p], Piece) == row.of_piece] or found
        found = [p for p in found if row.name in (items[p].name, items[p].label)] or found
        if len({items[position].size for position in found}) > 1:
            raise NestError(
                tr("'{name}' needs a size: {sizes}").format(name=row.name, sizes=self._sizes(found))
            )
        if len(found) > 1:
            raise NestError(tr("several pieces or products are called '{name}'").format(name=row.name))
        return found[0]

    def _unknown(self, name: str, suggest: bool) -> str:
        nearest = difflib.get_close_matches(plain(name[:200]), self._named, 1, 0.0) if suggest else []
        if not nearest:
            return tr("no piece or product is called '{name}'").format(name=name[:80])
        item = self._items[self._named[nearest[0]][0]]
        cause = tr("no piece or product is called '{name}' (the nearest is '{nearest}')")
        return cause.format(
            name=name[:80], nearest=item.name if plain(item.name) == nearest[0] else item.label
        )

    def _sizes(self, positions: list[int]) -> str:
        return ", ".join(dict.fromkeys(self._items[position].size or "–" for position in positions))
