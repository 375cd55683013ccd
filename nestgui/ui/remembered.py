"""What the workstation remembers from one day to the next."""

from typing import Annotated, Any, TypeVar

import msgspec
from PySide6.QtCore import QSettings

from nestgui import limits

Value = TypeVar("Value")
Length = Annotated[float, msgspec.Meta(gt=0, le=limits.COORDINATE)]


def remembered(key: str, usual: Value, kind: Any = None) -> Value:
    """`usual` unless a valid value is stored. `kind` is a type for msgspec, or else that of `usual`."""
    stored = QSettings().value(key)
    text = str(stored).lower() if isinstance(stored, bool) else str(stored)
    try:
        value: Value = msgspec.json.decode(text, type=kind or type(usual), strict=False)
    except msgspec.DecodeError:
        return usual
    return value


def remember(key: str, value: object) -> None:
    """For a number, a flag or a record. Plain text goes to QSettings as it is."""
    QSettings().setValue(key, msgspec.json.encode(value).decode())
