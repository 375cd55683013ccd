"""The cells of a CSV file or a workbook, as text."""

import csv
import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator

from nestgui import limits
from nestgui.errors import NestError
from nestgui.formats.decoding import decode_text
from nestgui.formats.size_checks import check_unpacked, check_values
from nestgui.language import tr

Table = list[list[str]]  # Row n of the spreadsheet is at index n - 1.

_SEPARATORS = ";\t,|"


def tables(data: bytes, expected: Iterable[str]) -> Iterator[Table]:
    """Each table that the file may be: a workbook's sheets, or a text split by each usual separator."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise NestError(tr("it is an old or locked Excel workbook; save it as XLSX or CSV"))
    return _sheets(data) if data.startswith(b"PK\x03\x04") else _splittings(decode_text(data, expected))


def _splittings(text: str) -> Iterator[Table]:
    separators = _SEPARATORS
    if declared := re.match(r'"?sep=(.)"?\r?\n', text):  # Excel's own mark, which it shows as no row
        separators, text = declared[1], text[declared.end() :]
    if max(text.count("\n"), text.count("\r")) > limits.ROWS:
        raise NestError(tr("it has more rows than the limit of {limit:,}").format(limit=limits.ROWS))
    check_values(max(map(text.count, separators)), limits.CELLS)
    for separator in separators:
        reader = csv.reader(
            io.StringIO(text.rstrip("\x1a\0"), newline=""), delimiter=separator, skipinitialspace=True
        )
        try:
            rows = [[_clean(cell) for cell in row] for row in reader]
        except csv.Error as error:
            raise NestError(tr("it is not a table ({cause})").format(cause=error)) from error
        yield rows


def _sheets(data: bytes) -> Iterator[Table]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        _check_size(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for sheet in book.sheets_metadata:
            if sheet.visible == SheetVisibleEnum.Visible:
                rows = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                yield [[_clean(cell) for cell in row] for row in rows]
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise NestError(tr("it is not an XLSX workbook, or is damaged or cut off")) from error


def _check_size(data: bytes) -> None:
    """A sheet is loaded as one block out to its furthest cell, so a stray one could use up the memory."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_unpacked(sum(member.file_size for member in archive.infolist()), limits.FILE_BYTES)
        if "xl/workbook.xml" not in archive.namelist():
            raise zipfile.BadZipFile
        for name in (name for name in archive.namelist() if "sheets/" in name):
            filled = re.finditer(
                rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)[^<>]*(?<!/)>""", archive.read(name)
            )
            rows = columns = 0
            for cell in filled:
                rows, columns = max(rows, int(cell[2])), max(columns, _column(cell[1]))
                if rows > limits.ROWS or rows * columns > limits.CELLS:
                    cause = tr("its cell {cell} lies beyond the limit of {rows:,} rows or {cells:,} cells")
                    raise NestError(
                        cause.format(
                            cell=b"".join(cell.groups()).decode(), rows=limits.ROWS, cells=limits.CELLS
                        )
                    )


def _column(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters[:4])))


def _clean(cell: object) -> str:
    if isinstance(cell, float):  # Four decimals, so that 1.125 never looks like a thousands separator.
        whole = abs(cell) < 1e15 and abs(cell - round(cell)) < 1e-9
        return str(round(cell)) if whole else re.sub(r"(\.\d{3})$", r"\g<1>0", repr(cell))
    text = " ".join(re.sub("[\u200b-\u200f\ufeff]", "", str(cell)).split())
    # Spreadsheets keep a size such as 08 as text with a formula or an apostrophe.
    return re.sub(r"""^="(.*)"$|^'(?=[\d=+@-])""", r"\1", text)
