"""A count as people type it in a spreadsheet: `11`, `11,0`, `1.200` or `11 pairs`."""

import re
import unicodedata

from nestgui.errors import NestError
from nestgui.language import tr

_COUNTED = r"\s*(x|×|pcs?|pieces?|pairs?|prs?|pares|par|un|units?|st|stk)\.?"


def groups_thousands(texts: list[str]) -> bool | None:
    """Whether 2.000 is two thousand, as far as the other quantities show. A column has one format."""
    if any(re.fullmatch(r"(0|\d{4,})[.,]\d{3}", text) for text in texts):
        return False
    return any(re.fullmatch(r"\d{1,3}([.,](?!000)\d{3})?", text) for text in texts) or None


def parse_quantity(text: str, thousands: bool | None) -> int:
    digits = re.sub(f"^[x×+]|{_COUNTED}$", "", unicodedata.normalize("NFKC", text).lower()).strip()
    if re.fullmatch(r"[1-9]\d{0,2}[.,]000", digits) and thousands is None:
        cause = tr("the quantity '{text}' may mean {few} or {many}; write it without the separator")
        raise NestError(cause.format(text=text, few=digits[:-4], many=f"{digits[:-4]}000"))
    # Only whole numbers can be ordered, so the mark in 1.200 or 1,200 is taken to group thousands.
    grouped = re.fullmatch(r"([1-9]\d{0,2}(?:[.,'’ ]\d{3}){1,3})(?:[.,]0{1,2})?", digits)
    if grouped and thousands is not False:
        return int(re.sub(r"\D", "", grouped[1]))
    if re.fullmatch(r"\d{1,12}([.,]\d*)?(e\+?0?\d)?", digits):
        value = round(float(digits.replace(",", ".")), 6)
        if value.is_integer():
            return int(value)
    raise NestError(tr("the quantity '{text}' is not a whole number of 0 or more").format(text=text[:40]))
