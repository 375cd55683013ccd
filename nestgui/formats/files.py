"""Reading and writing files, so that each failure names the file and harms nothing."""

import codecs
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from shapely.errors import GEOSException

from nestgui import limits
from nestgui.errors import FileError, NestError
from nestgui.language import tr

_CODE_PAGES = (
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp874"),
    *("gb18030", "cp950", "cp932", "cp949", "mac_roman", "cp850"),
)
_SAMPLE_BYTES = 100_000
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # It starts like UTF-16's, so it comes first.
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@contextmanager
def blaming(path: Path) -> Iterator[None]:
    """Turn what goes wrong inside into a FileError that names `path`."""
    try:
        yield
    except FileError:
        raise
    except NestError as error:
        raise FileError(path, str(error)) from error
    except OSError as error:
        raise FileError(path, (error.strerror or str(error)).lower()) from error
    except RecursionError as error:
        raise FileError(path, tr("its contents are nested too deeply")) from error
    except GEOSException as error:
        raise FileError(
            path, tr("its lines are too tangled to work with ({cause})").format(cause=error)
        ) from error


def check_size(path: Path, limit: int) -> None:
    if path.is_dir():
        raise FileError(path, tr("it is a folder, not a file"))
    size = path.stat().st_size
    if size == 0:
        raise FileError(path, tr("the file is empty"))
    if size > limit:
        cause = tr("its {size:,.0f} MB are more than the limit of {limit:,} MB")
        raise FileError(path, cause.format(size=size / 2**20, limit=limit // 2**20))


def read_bytes(path: Path) -> bytes:
    with blaming(path):
        check_size(path, limits.FILE_BYTES)
        return path.read_bytes()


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
    if words := {word.casefold() for word in expected if not word.isascii()}:
        texts = (data[:_SAMPLE_BYTES].decode(page, "replace").casefold() for page in _CODE_PAGES)
        hits = [sum(word in text for word in words) for text in texts]
        if max(hits):
            return data.decode(_CODE_PAGES[hits.index(max(hits))], "replace")
    from charset_normalizer import from_bytes  # slow to import, and rarely needed

    guesses = from_bytes(data)
    best = guesses.best()
    if best is None:
        raise NestError(tr("it is not text in any known encoding"))
    # A few accents fit many code pages equally well; Windows' western one is by far the commonest.
    western = (g for g in guesses if "cp1252" in g.could_be_from_charset and g.chaos <= best.chaos)
    return str(next(western, best))


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """A file that replaces `path` only once it is whole and on disk."""
    target = Path(os.path.realpath(path))  # A link keeps pointing at the file.
    temporary = target.with_name(f".nestgui-{secrets.token_hex(6)}.tmp")
    with blaming(path):
        try:
            with temporary.open("xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            with suppress(OSError):
                shutil.copymode(target, temporary)
            temporary.replace(target)
        finally:
            with suppress(OSError):
                temporary.unlink()
