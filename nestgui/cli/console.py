"""What the commands print, and how they exit."""

import math
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

import typer

FAULTY_PLAN = 1
BAD_INPUT = 2
PIECES_LEFT_OVER = 3

_CONTROL_CODES = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def say(text: str, stream: TextIO | None = None) -> None:
    """Print a line, even where the terminal's encoding lacks some of its letters."""
    text = _CONTROL_CODES.sub(" ", text)  # In a name from a file, they would steer the terminal.
    stream = stream or sys.stdout
    encoding = stream.encoding or "utf-8"
    print(text.encode(encoding, "backslashreplace").decode(encoding), file=stream)


def complain(text: str) -> None:
    say(f"nestgui: {' '.join(text.splitlines())}", sys.stderr)


def warn(source: object, warnings: Iterable[str]) -> None:
    for warning in warnings:
        say(f"warning: {source}: {warning}", sys.stderr)


@contextmanager
def libraries_muted() -> Iterator[None]:
    """libtiff prints its own complaints, past Python, about a picture that is then refused in words."""
    error_stream = os.dup(2)
    try:
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), 2)
        yield
    finally:
        os.dup2(error_stream, 2)
        os.close(error_stream)


def up_to(highest: float) -> Callable[[float | None], float | None]:
    """An option callback for a number from 0, where the upper end is not worth showing in the help."""

    def check(number: float | None) -> float | None:
        if number is not None and not 0 <= number <= highest:
            raise typer.BadParameter(
                f"it must be at most {highest:,.0f}"
                if number > highest
                else "it must be a number of 0 or more"
            )
        return number

    return check


def finite(number: float | None) -> float | None:
    """An option callback: a range check alone lets `nan` and `inf` through."""
    if number is not None and not math.isfinite(number):
        raise typer.BadParameter("it must be a finite number")
    return number
