"""The visible sheets of an XLSX, XLS or ODS workbook.

calamine gives an error cell as a blank and tells nothing of hidden rows. So for XLSX those are looked up in
the XML, XLS goes to xlrd, and ODS, whose XML must be walked for them anyway, is read here.
"""

import io
import re
import struct
import zipfile
import zlib
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, fromstring, iterparse

from nestgui import limits
from nestgui.errors import NestError
from nestgui.formats.orders.spreadsheets import (
    NOT_CALCULATED,
    Cell,
    Sheet,
    as_text,
    check_reach,
    column_number,
)
from nestgui.formats.size_checks import check_unpacked
from nestgui.language import tr

OLE, ZIP = b"\xd0\xcf\x11\xe0", b"PK\x03\x04"
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, struct.error, ParseError, EOFError, RuntimeError, ValueError),
    *(LookupError, OverflowError, AssertionError, TypeError),
)
# The style of a number too large to be a date. calamine refuses the whole sheet if that style is a date's.
_STYLE_OF_LARGE = re.compile(
    rb"""\ss=["']\d+["'](?=[^<>]*>(?:<f[^<]*(?:</f>)?)?<v>(?:-?\d{7}|-?[\d.]+[eE]|-))"""
)
_WIDEST = 2**14


def read(data: bytes) -> list[Sheet]:
    try:
        if data.startswith(OLE):
            return list(_xls(data))
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_unpacked(sum(member.file_size for member in archive.infolist()), limits.FILE_BYTES)
            return list(_ods(archive) if "content.xml" in archive.namelist() else _xlsx(archive))
    except _DAMAGE as error:
        raise _damaged() from error


def _damaged() -> NestError:
    return NestError(tr("it is not a workbook, or is damaged or cut off"))


def _locked() -> NestError:
    return NestError(tr("it is locked with a password"))


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    return {name.rpartition("}")[2]: value for name, value in element.items()}


def _xlsx(archive: zipfile.ZipFile) -> Iterator[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook

    targets = {
        link.get("Id"): link.get("Target", "")
        for link in fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    }
    listed = (
        _attributes(e) for e in fromstring(archive.read("xl/workbook.xml")).iter() if _tag(e) == "sheet"
    )
    members = {
        entry["name"]: "xl/" + targets[entry["id"]].removeprefix("/").removeprefix("xl/")
        for entry in listed
        if entry.get("state", "visible") == "visible" and "chartsheets" not in targets[entry["id"]]
    }
    found = {name: _beyond_values(name, archive.read(member)) for name, member in members.items()}
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as mended:
        for member in dict.fromkeys(archive.namelist()):
            mended.writestr(member, _STYLE_OF_LARGE.sub(b"", archive.read(member)))
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(copy.getvalue()))
        for name, (sheet, errors) in found.items():
            values = book.get_sheet_by_name(name)
            sheet.rows = [[as_text(cell) for cell in row] for row in values.to_python(skip_empty_area=False)]
            for cell, text in errors.items():
                sheet.put(*cell, text)
            for first, last in values.merged_cell_ranges or ():
                sheet.merge(first, last)
            yield sheet
    except CalamineError as error:
        raise _damaged() from error


def _beyond_values(name: str, xml: bytes) -> tuple[Sheet, dict[Cell, str]]:
    """A sheet with only its hidden rows and columns, and its error cells."""
    sheet, errors, row, column, widest = Sheet(name, []), {}, -1, -1, 0
    for event, element in iterparse(io.BytesIO(xml), ("start", "end")):
        hidden = element.get("hidden") in ("1", "true")
        match event, _tag(element):
            case "start", "col" if hidden:
                last = min(_WIDEST, int(element.get("max", 0)))
                sheet.hidden_columns.update(range(max(0, int(element.get("min", 1)) - 1), last))
            case "start", "row":
                row, column = int(element.get("r", row + 2)) - 1, -1
                sheet.hidden_rows.update([row] * hidden)
            case "end", "c":
                place = re.fullmatch(r"([A-Z]+)(\d+)", element.get("r", ""))
                row, column = (int(place[2]) - 1, column_number(place[1])) if place else (row, column + 1)
                parts = {_tag(part): part.text for part in element}
                if parts:
                    check_reach(row, widest := max(widest, column))
                if element.get("t") == "e":
                    errors[row, column] = parts.get("v") or "#N/A"
                elif "f" in parts and not parts.get("v") and element.get("t") != "str":
                    errors[row, column] = NOT_CALCULATED
            case "end", "row":
                element.clear()
    return sheet, errors


def _xls(data: bytes) -> Iterator[Sheet]:
    import xlrd

    if "EncryptedPackage".encode("utf-16-le") in data:  # A locked XLSX comes in the old container.
        raise _locked()
    try:
        book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except (xlrd.XLRDError, xlrd.compdoc.CompDocError) as error:
        raise _locked() if "encrypted" in str(error) else _damaged() from error

    def text(cell: xlrd.sheet.Cell) -> str:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
        if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 1e6:
            return str(xlrd.xldate_as_datetime(cell.value, book.datemode).date())
        return as_text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)

    for source in (source for source in book.sheets() if not source.visibility):
        sheet = Sheet(source.name, [[text(cell) for cell in row] for row in source.get_rows()])
        sheet.hidden_rows = {row for row, look in source.rowinfo_map.items() if look.hidden}
        sheet.hidden_columns = {column for column, look in source.colinfo_map.items() if look.hidden}
        for top, bottom, left, right in source.merged_cells:
            sheet.merge((top, left), (bottom - 1, right - 1))
        yield sheet


def _ods(archive: zipfile.ZipFile) -> Iterator[Sheet]:
    if "META-INF/manifest.xml" in archive.namelist() and b"encryption-data" in archive.read(
        "META-INF/manifest.xml"
    ):
        raise _locked()
    root = fromstring(archive.read("content.xml"))
    unseen = {
        _attributes(style).get("name")
        for style in root.iterfind(".//{*}style")
        if any(_attributes(part).get("display") == "false" for part in style)
    }
    for table in root.iterfind(".//{*}spreadsheet/{*}table"):
        if _attributes(table).get("style-name", "") not in unseen:
            yield _ods_sheet(table)


def _ods_sheet(table: Element) -> Sheet:
    sheet, ranges = Sheet(_attributes(table).get("name", ""), []), []
    for columns, look, _ in _runs(table.iterfind(".//{*}table-column"), "columns"):
        if look.get("visibility", "visible") != "visible":
            sheet.hidden_columns.update(columns[:_WIDEST])
    for rows, row_look, line in _runs(table.iterfind(".//{*}table-row"), "rows"):
        for columns, look, cell in _runs(iter(line), "columns"):
            if not (text := _ods_text(cell, look)):
                continue
            check_reach(rows.stop - 1, columns.stop - 1)
            down, across = (int(look.get(f"number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
            for row, column in ((row, column) for row in rows for column in columns):
                sheet.put(row, column, text)
                ranges += [((row, column), (row + down, column + across))] * bool(down or across)
                sheet.hidden_rows.update([row] * (row_look.get("visibility", "visible") != "visible"))
    for first, last in ranges:
        sheet.merge(first, last)
    return sheet


def _runs(elements: Iterator[Element], way: str) -> Iterator[tuple[range, dict[str, str], Element]]:
    """ODS writes like rows, or like cells, once with a count."""
    start = 0
    for element in elements:
        look = _attributes(element)
        end = start + max(1, int(look.get(f"number-{way}-repeated", 1)))
        yield range(start, end), look, element
        start = end


def _ods_text(cell: Element, look: dict[str, str]) -> str:
    for space in cell.iterfind(".//{*}s"):
        space.text = " "
    shown = as_text(" ".join("".join(paragraph.itertext()) for paragraph in cell.iterfind("{*}p")))
    if look.get("value-type") == "float" and "value" in look:
        return as_text(float(look["value"]))
    return shown or (
        NOT_CALCULATED if "formula" in look and "value-type" not in look and not len(cell) else ""
    )
