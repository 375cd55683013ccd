"""The errors that a user is meant to read."""

import re
from os import PathLike

# A cause may quote a damaged file, in which a name can run on for pages.
_ENDLESS_WORD = re.compile(r"(\S{100})\S+")
_LONGEST_CAUSE = 1000


class NestError(Exception):
    """A failure whose text is one line, fit to show as it is."""


class FileError(NestError):
    """A file that cannot be read or written, with its name and the cause."""

    def __init__(self, path: str | PathLike[str], cause: str) -> None:
        super().__init__(path, cause)
        self.path = path
        line = _ENDLESS_WORD.sub(r"\1…", " ".join(cause.split()))
        self.cause = line if len(line) <= _LONGEST_CAUSE else f"{line[:_LONGEST_CAUSE]}…"

    def __str__(self) -> str:
        return f"{self.path}: {self.cause}"
