"""The table of formats that a plan is exported to."""

import importlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from nestgui.errors import FileError
from nestgui.model import Job


@dataclass(frozen=True)
class Writer:
    label: str
    module: str  # imported on first use, because some libraries take longer than nesting does

    def load(self) -> Callable[[Job, BinaryIO], None]:
        write: Callable[[Job, BinaryIO], None] = importlib.import_module(
            f"nestgui.formats.{self.module}"
        ).write
        return write


WRITERS = {
    ".dxf": Writer("DXF", "dxf_writer"),
    ".svg": Writer("SVG", "svg_writer"),
    ".json": Writer("jagua-rs JSON", "jagua_writer"),
    ".nest": Writer("nestgui job", "nest"),
}


def writer_for(path: Path) -> Writer:
    if path.suffix.lower() not in WRITERS:
        raise FileError(path, f"no format has this extension; use one of {', '.join(WRITERS)}")
    return WRITERS[path.suffix.lower()]
