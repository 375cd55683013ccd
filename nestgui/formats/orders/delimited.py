"""A CSV file, or any text whose cells are parted by one character."""

import csv
import re
from collections.abc import Iterator

from nestgui import limits
from nestgui.errors import NestError
from nestgui.formats.decoding import decode_text
from nestgui.formats.orders.quantities import is_count
from nestgui.formats.orders.spreadsheets import Sheet, as_text
from nestgui.formats.orders.words import Vocabulary, says
from nestgui.formats.size_checks import check_values
from nestgui.language import tr

_SEPARATORS = ";\t,|"
_LINES_TRIED = 200
_LONGEST_CELL = 50  # lines


def read(data: bytes, vocabulary: Vocabulary) -> Sheet:
    text, separators = decode_text(data, vocabulary.spellings).rstrip("\x1a\0"), _SEPARATORS
    if re.match(r"\s*<(\?xml|!doctype|html|table|meta)", text, re.IGNORECASE):
        raise NestError(
            tr("it is a web page or XML, not a table; open it in a spreadsheet and save it as XLSX or CSV")
        )
    if declared := re.match(r'"?sep=(.)"?\r?\n', text):  # Excel's own mark, which it shows as no row
        separators, text = declared[1], text[declared.end() :]
    if max(text.count("\n"), text.count("\r")) > limits.ROWS:
        raise NestError(tr("it has more rows than the limit of {limit:,}").format(limit=limits.ROWS))
    check_values(max(map(text.count, separators)), limits.CELLS)
    lines = re.split(r"\r*\n|\r", text.rstrip("\r\n"))

    def understood(separator: str) -> int:
        rows = (row for row in _sheet(lines[:_LINES_TRIED], separator).rows if len(row) > 1)
        return sum(bool(vocabulary.is_name(c) or is_count(c) or says(c)) for row in rows for c in row)

    try:
        return _sheet(lines, max(separators, key=understood))
    except csv.Error as error:
        raise NestError(tr("it is not a table ({cause})").format(cause=error)) from error


def _sheet(lines: list[str], separator: str) -> Sheet:
    sheet, start = Sheet("", [], separator=separator), 0
    while start < len(lines):
        end = start + 1
        (cells,) = _records([lines[start]], separator)
        if cells and cells[-1].endswith("\n"):  # A quote is open at the end of the line.
            if (closed := _end_of_quote(lines, start, separator, len(cells))) is None:
                note = tr(
                    "Row {row} opens a quote and does not close it. The quote is taken to end with the row."
                )
                sheet.notes.append(note.format(row=len(sheet.rows) + 1))
            else:
                end = closed
                (cells,) = _records(lines[start:end], separator)
        sheet.rows.append([as_text(cell) for cell in cells])
        start = end
    return sheet


def _records(lines: list[str], separator: str) -> Iterator[list[str]]:
    return csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True)


def _end_of_quote(lines: list[str], start: int, separator: str, cells: int) -> int | None:
    """Where a cell of several lines ends. None if it would swallow what looks like a row of its own."""
    for end in range(start + 2, min(len(lines), start + _LONGEST_CELL) + 1):
        (whole,) = _records(lines[start:end], separator)
        quoted = re.split('(?<!")"(?!")', lines[end - 1])[0].split(separator)
        if len(quoted) >= max(2, cells - 1) and any(is_count(cell.strip()) for cell in quoted):
            return None
        if not whole[-1].endswith("\n"):
            return end
    return None
