"""What the user counts as scrap, remembered from one day to the next."""

from dataclasses import asdict

from PySide6.QtCore import QSettings

from nestgui import limits
from nestgui.nesting.accounting.remnants import ScrapRule


def stored_rule() -> ScrapRule:
    def stored(name: str, usual: float) -> float:
        try:
            value = float(str(QSettings().value(f"scraps/{name}")))
        except ValueError:
            return usual
        return value if 0 <= value <= limits.COORDINATE else usual

    return ScrapRule(**{name: stored(name, usual) for name, usual in asdict(ScrapRule()).items()})


def store_rule(rule: ScrapRule) -> None:
    for name, value in asdict(rule).items():
        QSettings().setValue(f"scraps/{name}", value)
