"""The roles that the user has given to columns, remembered for the next file with the same headings."""

import hashlib
import json
from contextlib import suppress

from PySide6.QtCore import QSettings

from nestgui.formats.orders.columns import Role
from nestgui.formats.orders.tables import Table
from nestgui.formats.orders.words import plain

Headings = tuple[tuple[int, str], ...]


def headings_of(table: Table) -> Headings:
    return tuple((column, plain(text)) for column, text in table.headings.items() if text) or (
        (min(table.headings), ""),
    )


def remembered(table: Table) -> dict[int, Role]:
    with suppress(ValueError, TypeError):
        stored = json.loads(str(QSettings().value(_key(headings_of(table)), "[]")))
        return {int(column): Role(role) for column, role in stored}
    return {}


def remember(headings: Headings, roles: dict[int, Role]) -> None:
    if any(text for _, text in headings):  # Without headings, nothing says that the next file is alike.
        QSettings().setValue(_key(headings), json.dumps(list(roles.items())))


def _key(headings: Headings) -> str:
    return f"order_columns/{hashlib.sha256(json.dumps(headings).encode()).hexdigest()[:16]}"
