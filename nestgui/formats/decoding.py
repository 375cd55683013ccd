"""Text from bytes, in whichever encoding it was saved."""

import codecs
import re
from collections.abc import Iterable
from contextlib import suppress

from nestgui import limits
from nestgui.errors import NestError
from nestgui.formats.size_checks import check_values
from nestgui.language import tr

_CODE_PAGES = (
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp874"),
    *("gb18030", "cp950", "cp932", "cp949", "mac_roman", "cp850"),
)
_SAMPLE_BYTES = 100_000
_LETTERS_FOR_A_STRAY = 3
_ACCENTED = "ßà-ïñ-öø-üœÀ-ÏÑ-ÖØ-ÜŒ"
_WESTERN_WORD = re.compile(f"[‘“«¿¡]?[A-Za-z{_ACCENTED}’´·–—×]*[ºª°²³¼½¾®™©€£§µ±…•”»]?[A-Za-z]{{0,2}}")
# Three accents in a row, or a capital in the midst of small letters.
_FOREIGN = re.compile(f"[{_ACCENTED}]{{3}}|[a-zß-ü][À-ÖØ-Ü]")
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # It starts like UTF-16's, so it comes first.
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def json_text(data: bytes) -> str:
    """The text to parse, unless that would use up the memory."""
    check_values(data.count(b","), limits.VALUES)
    return decode_text(data)


def marked_encoding(data: bytes) -> str | None:
    """The Unicode encoding that a byte-order mark, or the zeros of UTF-16, give away."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return encoding
    return None


def decode_text(data: bytes, expected: Iterable[str] = ()) -> str:
    """Text as it was saved: Unicode where it is, else the likeliest legacy code page.

    A short text fits many of those, so one in which `expected` words appear is preferred.
    """
    with suppress(UnicodeDecodeError):
        return data.decode(marked_encoding(data) or "utf-8")
    # In a legacy code page, hardly any letters happen to be valid UTF-8. So this is UTF-8 with stray bytes.
    text = data.decode("utf-8-sig", "replace")
    strays = text.count("\N{REPLACEMENT CHARACTER}")
    if len(text) - len(text.encode("ascii", "ignore")) > (1 + _LETTERS_FOR_A_STRAY) * strays > 0:
        return text
    if words := {word.casefold() for word in expected if not word.isascii()}:
        samples = (data[:_SAMPLE_BYTES].decode(page, "replace").casefold() for page in _CODE_PAGES)
        hits = [sum(word in sample for word in words) for sample in samples]
        if max(hits):
            return data.decode(_CODE_PAGES[hits.index(max(hits))], "replace")
    with suppress(UnicodeDecodeError):
        if _reads_as_western(data[:_SAMPLE_BYTES].decode("cp1252")):
            return data.decode("cp1252")
    from charset_normalizer import from_bytes  # slow to import, and rarely needed

    guesses = from_bytes(data)
    best = guesses.best()
    if best is None:
        raise NestError(tr("it is not text in any known encoding"))
    # A few accents fit many code pages equally well; Windows' western one is by far the commonest.
    western = (g for g in guesses if "cp1252" in g.could_be_from_charset and g.chaos <= best.chaos)
    return str(next(western, best))


def _reads_as_western(text: str) -> bool:
    """Western words have an accent here and there. Other scripts, read as Windows-1252, are all accents.

    Statistics cannot tell from a few words: `Alça` is as likely to be taken for Chinese.
    """
    words = [word for word in re.findall(r"(?:[A-Za-z]|[^\x00-\x7f\xa0])+", text) if not word.isascii()]
    western = [word for word in words if _WESTERN_WORD.fullmatch(word) and not _FOREIGN.search(word)]
    return 10 * len(western) >= 9 * len(words) and any(
        len(w) == 1 or re.search("[A-Za-z]", w) for w in western
    )
