"""What the rows of a table order, once its columns have their roles."""

import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field

from nestgui.errors import NestError
from nestgui.formats.orders.columns import COUNTING, Columns, Role
from nestgui.formats.orders.quantities import (
    Unit,
    groups_thousands,
    is_count,
    is_unit,
    parse_quantity,
    unit_in,
)
from nestgui.formats.orders.spreadsheets import NOT_CALCULATED, Sheet, cell_name, is_error
from nestgui.formats.orders.words import Says, Vocabulary, says
from nestgui.language import tr

_DITTO = re.compile(r'["”〃]|\'\'|idem|ditto', re.IGNORECASE)


@dataclass(frozen=True)
class OrderRow:
    number: int  # as the spreadsheet shows it
    name: str
    size: str
    material: str
    quantity: int
    unit: Unit | None = None
    of_piece: bool = False  # whether the heading says that it names a piece


@dataclass
class Rows:
    ordered: list[OrderRow] = field(default_factory=list)
    faults: list[tuple[int, str]] = field(default_factory=list)  # each with its row's number
    mismatches: list[str] = field(default_factory=list)  # totals that disagree with the reading
    without_quantity: list[int] = field(default_factory=list)  # like the next, indices of rows
    named_from_above: list[int] = field(default_factory=list)
    sum: int = 0
    agreements: int = 0


def read_rows(sheet: Sheet, columns: Columns, vocabulary: Vocabulary, before: int) -> Rows:
    """`before` is the sum of the earlier tables, which a grand total may include."""
    reader = _Reader(sheet, columns, vocabulary, before)
    texts = [
        sheet.own_text(row, column)
        for row in columns.table.rows
        if not reader.is_total(row)
        for column in columns.with_role(*COUNTING)
    ]
    if any(re.search(r"\d[.,]000\b", text) for text in texts):
        # A total may settle what 4,000 means.
        readings = [reader.read(thousands) for thousands in (False, True)]
        if (
            len(
                agreeing := [
                    rows for rows in readings if rows.agreements and not rows.mismatches and not rows.faults
                ]
            )
            == 1
        ):
            return agreeing[0]
    return reader.read(groups_thousands(texts))


class _Reader:
    def __init__(self, sheet: Sheet, columns: Columns, vocabulary: Vocabulary, before: int) -> None:
        self._sheet, self._columns, self._vocabulary, self._before = sheet, columns, vocabulary, before
        self._headings = columns.table.headings
        self._names = sorted(
            columns.with_role(Role.NAME), key=lambda c: Says.PIECE not in says(self._headings[c])
        )
        self._details = {role: columns.with_role(role) for role in (Role.SIZE, Role.MATERIAL)}
        self._labels = columns.with_role(Role.NAME, Role.SIZE, Role.MATERIAL)
        self._counting, self._totals = columns.with_role(*COUNTING), columns.with_role(Role.TOTAL)
        self._unused = columns.with_role(Role.UNUSED)

    def is_total(self, row: int) -> bool:
        named = any(self._vocabulary.is_name(self._sheet.own_text(row, column)) for column in self._names)
        texts = (self._sheet.own_text(row, column) for column in (self._labels if named else self._headings))
        return any(Says.TOTAL in says(text) and not self._vocabulary.is_name(text) for text in texts)

    def read(self, thousands: bool | None) -> Rows:
        self._rows, self._thousands = Rows(), thousands
        # By column: the sums of all rows, of those since the last total, and of those with the last name.
        self._whole, self._section, self._run = Counter[int](), Counter[int](), Counter[int]()
        self._above = ("", False)
        for row in self._columns.table.rows:
            try:
                self._read_row(row)
            except NestError as error:
                self._rows.faults.append((row + 1, str(error)))
                self._above = ("", False)
        self._rows.sum = self._whole.total()
        return self._rows

    def _read_row(self, row: int) -> None:
        sheet = self._sheet
        given = {
            column: text for column in self._counting if (text := sheet.own_text(row, column)).strip("-–")
        }
        if self.is_total(row) or (given and self._is_bare_total(row, given)):
            self._check_total(row, given)
            return
        for column in (*self._labels, *self._counting):
            _check_error(sheet, row, column)
        self._check_cells(row)
        name, of_piece = self._name(row, bool(given))
        if (name, of_piece) != self._above:
            self._run = Counter()
        self._above = name, of_piece
        if not given:
            self._rows.without_quantity.append(row)
        quantities = {column: parse_quantity(text, self._thousands) for column, text in given.items()}
        for column, quantity in quantities.items():
            self._rows.ordered.append(self._order_row(row, column, name, of_piece, quantity))
        for sums in (self._whole, self._section, self._run):
            sums.update(quantities)
        for column in self._totals:
            self._compare(row, column, sheet.own_text(row, column), [sum(quantities.values())])

    def _name(self, row: int, needed: bool) -> tuple[str, bool]:
        for column in self._names:
            if (text := self._sheet.text(row, column)) and not _DITTO.fullmatch(text):
                return text, Says.PIECE in says(self._headings[column])
        if not self._names or not needed:
            return "", False
        # People, and pivot tables, write a name once over its sizes or colours.
        others = [self._sheet.text(row, column) for column in self._headings if column not in self._counting]
        if self._above[0] and any(others[: max(self._counting) - min(self._headings)]):
            self._rows.named_from_above.append(row)
            return self._above
        raise NestError(tr("it has a quantity and no name"))

    def _order_row(self, row: int, column: int, name: str, of_piece: bool, quantity: int) -> OrderRow:
        role, heading, sheet = self._columns.roles[column], self._headings[column], self._sheet
        size, material = (
            " ".join(filter(None, (sheet.text(row, c) for c in self._details[r]))) for r in self._details
        )
        beside = (text for c in self._unused if abs(c - column) == 1 and is_unit(text := sheet.text(row, c)))
        unit = unit_in(sheet.own_text(row, column)) or unit_in(
            next(beside, heading if role is Role.QUANTITY else "")
        )
        return OrderRow(
            row + 1,
            heading if role is Role.OWN_NAME else name,
            heading if role is Role.OWN_SIZE else size.strip("-–"),
            heading if role is Role.OWN_MATERIAL else material.strip("-–"),
            quantity,
            unit,
            of_piece,
        )

    def _check_cells(self, row: int) -> None:
        sheet = self._sheet
        for column in self._counting:
            top, left = sheet.merged.get((row, column), (row, column))
            another = any(sheet.text(row, c) != sheet.text(top, c) for c in self._labels)
            if another or (left != column and left in self._counting):
                cause = tr(
                    "the quantity in {cell} is merged over several things, so it may be for each or for all"
                )
                raise NestError(cause.format(cell=cell_name(top, left)))
        # Unquoted, 2,5 is two cells, and all that follows it moves along.
        heads = self._columns.table.heading_rows
        beyond = sheet.own_text(row, len(sheet.rows[heads[-1]])) if heads and sheet.separator == "," else ""
        if beyond.isdecimal() and (int(beyond) or len(beyond) == 3):
            raise NestError(tr("it has more cells than the header; put a number with a comma in quotes"))

    def _is_bare_total(self, row: int, given: dict[int, str]) -> bool:
        labelled = any(self._sheet.text(row, column) for column in self._labels)
        return not labelled and all(
            is_count(text) and parse_quantity(text, bool(self._thousands)) in self._sums(column)
            for column, text in given.items()
        )

    def _sums(self, column: int | None) -> list[int]:
        """What a total in this column may be the sum of. The first is the likeliest."""
        spans = (self._section if self._section else self._whole, self._whole, self._run)
        whole = [*(sums.total() for sums in spans), self._before + self._whole.total()]
        return [*(sums[column] for sums in spans), *whole] if column in self._counting else whole

    def _check_total(self, row: int, given: dict[int, str]) -> None:
        stated = given | {column: self._sheet.own_text(row, column) for column in self._totals}
        for column in self._labels if not any(stated.values()) else ():  # as in `Total: 12 pairs`
            if figure := re.search(r"(?:^|[:=]\s*|^\w+ )(\d.*)", self._sheet.own_text(row, column)):
                stated[column] = figure[1]
        for column, text in stated.items():
            # A total above the rows is judged by none of them.
            if self._whole or self._before:
                self._compare(row, column, text, self._sums(column))
        self._section, self._above = Counter(), ("", False)

    def _compare(self, row: int, column: int, text: str, sums: list[int]) -> None:
        with suppress(NestError):
            if parse_quantity(text, self._thousands) in sums:
                self._rows.agreements += 1
            else:
                note = tr(
                    "The total in {cell} is {stated}, but the quantities that were read add up to {sum}."
                )
                self._rows.mismatches.append(
                    note.format(cell=cell_name(row, column), stated=text, sum=sums[0])
                )


def _check_error(sheet: Sheet, row: int, column: int) -> None:
    if (text := sheet.text(row, column)) == NOT_CALCULATED:
        cause = tr(
            "the formula in {cell} has no saved value; open the file in a spreadsheet and save it again"
        )
        raise NestError(cause.format(cell=cell_name(row, column)))
    if is_error(text):
        raise NestError(
            tr("the cell {cell} holds the error {error}").format(cell=cell_name(row, column), error=text)
        )
