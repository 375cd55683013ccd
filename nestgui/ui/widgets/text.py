"""Text as the user reads it."""

import html
from collections.abc import Sequence

from PySide6.QtCore import QLocale

from nestgui.language import tr


def number(value: float, decimals: int = 0) -> str:
    return QLocale().toString(float(value), "f", decimals)


def percent(share: float) -> str:
    return f"{number(100 * share, 1)}%"


def as_tooltip(text: str) -> str:
    """Tooltips guess at HTML, so a user's text must be escaped to stay text."""
    return f"<p style='white-space:pre'>{html.escape(text)}</p>"


def as_caption(text: str) -> str:
    """A user's text for a menu, button or tab, where `&` would mark a shortcut."""
    return text.replace("&", "&&")


def at_most(count: int, lines: Sequence[str]) -> list[str]:
    """The first lines, and one that says how many more there are."""
    more = [tr("… and {count} more").format(count=len(lines) - count)] if len(lines) > count else []
    return [*lines[:count], *more]
