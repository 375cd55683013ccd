"""The calibration last made, kept for the next photo from the same camera."""

import msgspec
from PySide6.QtCore import QSettings

from nestgui.model import Scan
from nestgui.scans.calibration import Calibration, Transform
from nestgui.scans.lens import is_possible

_LAST, _AUTOMATIC, _LENGTHS = "calibration/last", "calibration/automatic", "calibration/lengths"


_residuals: dict[Transform, float] = {}  # of the markers measured since the program started


def last() -> Calibration | None:
    try:
        stored = msgspec.json.decode(str(QSettings().value(_LAST)), type=Calibration)
    except msgspec.DecodeError:
        return None
    return stored if len(stored.transform) == 9 and is_possible(stored.lens) else None


def remember(calibration: Calibration) -> None:
    QSettings().setValue(_LAST, msgspec.json.encode(calibration).decode())


def remember_residual(calibration: Calibration, millimetres: float) -> None:
    _residuals[calibration.transform] = millimetres


def residual(scan: Scan) -> float | None:
    """How far off the worst marker was, if that is how the scan got its calibration."""
    return _residuals.get(scan.transform)


def is_automatic() -> bool:
    """Whether the operator has asked for new photos to get it unasked."""
    return bool(QSettings().value(_AUTOMATIC, False, type=bool))


def set_automatic(automatic: bool) -> None:
    QSettings().setValue(_AUTOMATIC, automatic)


def typed_length(name: str) -> float:
    """The ruler and the table are the same from one day to the next."""
    length = QSettings().value(f"{_LENGTHS}/{name}", 0.0, type=float)
    return length if isinstance(length, float) and length > 0 else 0.0


def remember_length(name: str, length: float) -> None:
    QSettings().setValue(f"{_LENGTHS}/{name}", length)
