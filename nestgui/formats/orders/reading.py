"""Read an order from a spreadsheet: a name, perhaps a size, and a quantity in each row."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from nestgui.errors import FileError, NestError
from nestgui.formats.files import blaming, read_bytes
from nestgui.formats.orders.quantities import groups_thousands, parse_quantity
from nestgui.formats.orders.spreadsheets import Table, tables
from nestgui.language import tr

ORDER_EXTENSIONS = (".csv", ".xlsx", ".xlsm", ".tsv", ".txt")

_HEADER_ROWS = 50  # how far down the header is looked for
# Headings in English, Portuguese, Spanish, French, Italian and German, the likeliest first.
_HEADINGS = {
    "quantity": "quantity qty quantidade qtd qtde quant cantidad cant quantite qte quantita qta menge anzahl "
    "demand count copies ordered pairs pares units pcs pieces pecas stuck amount number total",
    "size": "size tamanho tam talla taille pointure taglia grosse groesse numeracao numero",
    "piece": "piece part peca pieza pezzo teil component molde pattern shape",
    "product": "product produto producto produit prodotto produkt model modelo modele modello style article "
    "artigo articulo articolo artikel",
    "name": "name nome nombre nom item description descricao reference referencia ref sku code pieces parts",
}
_FILLERS = "name nome de do da del of to cut no order ordered wanted required"
_TOTALS = re.compile(r"(grand ?|sub ?)?(totals?|totale|sum|soma|suma|summe|gesamt)( geral)?")


@dataclass(frozen=True)
class OrderRow:
    number: int  # as the spreadsheet shows it
    name: str
    size: str
    quantity: int
    of_piece: bool = False  # whether the heading says that it names a piece


@dataclass
class OrderSheet:
    rows: list[OrderRow] = field(default_factory=list)
    faults: list[tuple[int, str]] = field(default_factory=list)  # each with its row
    notes: list[str] = field(default_factory=list)


def plain(text: str) -> str:
    """A name without its case, accents, punctuation or spacing. Sizes 38,5 and 38.50 are alike too."""
    if re.fullmatch(r"\d{1,6}([.,]\d+)?", text):
        return f"{float(text.replace(',', '.')):g}"
    letters = "".join(
        c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c)
    )
    return " ".join(re.findall(r"[^\W_]+|[+#]", letters))


def read_order(path: Path, names: Collection[str], sizes: Collection[str]) -> OrderSheet:
    """The job's `names` give away a code page, and its `sizes` may head a column each. Raises FileError."""
    if path.suffix.lower() not in ORDER_EXTENSIONS:
        cause = tr("not an order file: its name must end in {endings}")
        raise FileError(path, cause.format(endings=" / ".join(ORDER_EXTENSIONS)))
    data = read_bytes(path)
    with blaming(path):
        readings = list(tables(data, names))
        known = {plain(size) for size in sizes if size}
        headed = [(table, columns) for table in readings if (columns := _header(table, known))]
        found = headed or [(table, columns) for table in readings if (columns := _without_header(table))]
        if not found:
            raise NestError(
                tr("no row heads a column of names and one of quantities, such as Name, Size, Quantity")
            )
        sheets = [sheet for table, columns in found if (sheet := _rows(table, columns)).rows or sheet.faults]
        if not sheets:
            raise NestError(tr("it orders nothing: no row has a name and a quantity"))
        if len(sheets) > 1 and data.startswith(b"PK"):
            sheets[0].notes.append(tr("Several sheets hold an order. Only the first is read."))
    return sheets[0]


@dataclass(frozen=True)
class _Columns:
    first_row: int  # the index of the first below the header
    names: dict[str, int]  # "piece", "product" or "name"
    size: int | None
    quantities: dict[int, str]  # each column, with the size that heads it if one does


def _header(table: Table, sizes: set[str]) -> _Columns | None:
    for index, row in enumerate(table[:_HEADER_ROWS]):
        headings = [_heading(cell) for cell in row]
        columns: dict[str, int] = {}
        for kind, words in _HEADINGS.items():
            matches = (c for word in words.split() for c, heading in enumerate(headings) if heading == word)
            if (column := next((c for c in matches if c not in columns.values()), None)) is not None:
                columns[kind] = column
        names = {kind: column for kind, column in columns.items() if kind not in ("quantity", "size")}
        if not names:
            continue
        if "size" not in columns and any(plain(cell) in sizes for cell in row):
            # A column of a size that the job lacks must be reported, not passed over.
            grid = {c: cell for c, cell in enumerate(row) if plain(cell) in sizes or _looks_like_size(cell)}
            return _Columns(index + 1, names, None, grid)
        if "quantity" in columns:
            return _Columns(index + 1, names, columns.get("size"), {columns["quantity"]: ""})
    return None


def _heading(cell: str) -> str:
    """The one word that counts: `Piece name`, `QtyOrdered` and `Quantity (pairs)` all have one."""
    words = plain(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", re.sub(r"[(\[].*", "", cell[:80]))).split()
    words = [word for word in words if word not in _FILLERS.split()] or words[:1]
    return next((word for word in words if word in _HEADINGS["quantity"].split()), " ".join(words))


def _looks_like_size(cell: str) -> bool:
    return bool(re.fullmatch(r"\d?X*[SL]|M|X?(PP?|GG?)|\d{1,2}([.,]5|½)?", cell.upper()))


def _without_header(table: Table) -> _Columns | None:
    """Name and quantity, or name, size and quantity, and nothing else."""
    rows = [row[: max(c for c, cell in enumerate(row) if cell) + 1] for row in table if any(row)]
    width = len(rows[0]) if rows else 0
    if width in (2, 3) and all(len(row) == width and row[0] and row[-1].isdecimal() for row in rows):
        return _Columns(0, {"name": 0}, 1 if width == 3 else None, {width - 1: ""})
    return None


def _rows(table: Table, columns: _Columns) -> OrderSheet:
    sheet, header = OrderSheet(), table[columns.first_row - 1] if columns.first_row else []
    body = table[columns.first_row :]
    thousands = groups_thousands([row[c] for row in body for c in columns.quantities if c < len(row)])
    above = ("", "")
    for number, row in enumerate(body, columns.first_row + 1):
        cells = dict(enumerate(row))
        kind, name = next(((k, cells[c]) for k, c in columns.names.items() if cells.get(c)), ("", ""))
        size = "" if columns.size is None else cells.get(columns.size, "")
        if not name and size:  # A merged cell gives its name to the first of its rows only.
            kind, name = above
        above = kind, name
        if not any(row) or row == header or _TOTALS.fullmatch(plain(name or next(filter(None, row)))):
            continue
        given = {column: text for column in columns.quantities if (text := cells.get(column, "")).strip("-–")}
        if not name or not given:
            note = (
                tr("Row {row} has no quantity and is skipped.")
                if name
                else tr("Row {row} has no name and is skipped.")
            )
            sheet.notes.append(note.format(row=number))
        elif len(header) > 1 and any(
            cell.isdecimal() and int(cell) for cell in row[len(header) : len(header) + 1]
        ):
            sheet.faults.append(
                (number, tr("it has more cells than the header; put a number with a comma in quotes"))
            )
        else:
            for column, text in given.items():
                try:
                    wanted = OrderRow(
                        number,
                        name,
                        columns.quantities[column] or size,
                        parse_quantity(text, thousands),
                        kind == "piece",
                    )
                    sheet.rows.append(wanted)
                except NestError as error:
                    sheet.faults.append((number, str(error)))
    return sheet
