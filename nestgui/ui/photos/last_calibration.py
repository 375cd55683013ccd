"""The calibration last made, kept for the next photo from the same camera."""

from dataclasses import dataclass

import msgspec
from PySide6.QtCore import QSettings

from nestgui.scans.calibration import Size, Transform

_LAST, _AUTOMATIC, _LENGTHS = "calibration/last", "calibration/automatic", "calibration/lengths"


@dataclass(frozen=True)
class Calibration:
    size: Size  # It fits only pictures of this size.
    transform: Transform


def last() -> Calibration | None:
    try:
        stored = msgspec.json.decode(str(QSettings().value(_LAST)), type=Calibration)
    except msgspec.DecodeError:
        return None
    return stored if len(stored.transform) == 9 else None


def remember(calibration: Calibration) -> None:
    QSettings().setValue(_LAST, msgspec.json.encode(calibration).decode())


def is_automatic() -> bool:
    """Whether the operator has asked for new photos to get it unasked."""
    return bool(QSettings().value(_AUTOMATIC, False, type=bool))


def set_automatic(automatic: bool) -> None:
    QSettings().setValue(_AUTOMATIC, automatic)


def typed_length(name: str, default: float) -> float:
    """The ruler and the table are the same from one day to the next."""
    length = QSettings().value(f"{_LENGTHS}/{name}", default, type=float)
    return length if isinstance(length, float) and length > 0 else default


def remember_length(name: str, length: float) -> None:
    QSettings().setValue(f"{_LENGTHS}/{name}", length)
