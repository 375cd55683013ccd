"""The errors that a user is meant to read."""

from os import PathLike


class NestError(Exception):
    """A failure whose text is one line, fit to show as it is."""


class FileError(NestError):
    """A file that cannot be read or written, with its name and the cause."""

    def __init__(self, path: str | PathLike[str], cause: str) -> None:
        super().__init__(path, cause)
        self.path = path
        self.cause = " ".join(cause.split())

    def __str__(self) -> str:
        return f"{self.path}: {self.cause}"
