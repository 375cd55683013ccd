"""The tables of files that hold a whole job, and of those that hold a drawing."""

import importlib
from collections.abc import Callable
from pathlib import Path

import numpy as np

from nestgui.errors import FileError
from nestgui.formats.files import blaming, read_bytes
from nestgui.formats.jobs import jagua_reader, nest
from nestgui.formats.patterns.drawing import Drawing, PagePicture
from nestgui.language import tr
from nestgui.model import Job
from nestgui.model.validation import validate

# Each takes the file and a list to which it adds what it repaired.
JOB_READERS: dict[str, Callable[[Path, list[str]], Job]] = {
    ".nest": nest.read,
    ".json": jagua_reader.read,
}
# Modules with `read(data, name, unit) -> Drawing`. Each is imported for its first file, to save time.
DRAWING_READERS = {
    extension: f"nestgui.formats.patterns.readers.{package}.reading"
    for package, extensions in {
        "pdf": (".pdf", ".ai"),
        "svg": (".svg", ".svgz"),
        "dxf": (".dxf",),
        "hpgl": (".plt", ".hpgl", ".hpg", ".hgl"),
    }.items()
    for extension in extensions
}


def read_job(path: Path) -> tuple[Job, list[str]]:
    """The job in a file, and what had to be repaired. Raises FileError."""
    reader = JOB_READERS.get(path.suffix.lower())
    if reader is None:
        cause = tr("not a job file: its name must end in {endings}")
        raise FileError(path, cause.format(endings=" / ".join(JOB_READERS)))
    warnings: list[str] = []
    with blaming(path), np.errstate(all="ignore"):
        job = reader(path, warnings)
        validate(job)
    return job, warnings


def read_drawing(path: Path, unit: str | None = None) -> Drawing:
    """A pattern file's lines. `unit`, one of UNITS, counts only if the file has none. Raises FileError."""
    module = DRAWING_READERS.get(path.suffix.lower())
    if module is None:
        cause = tr("not a pattern file: its name must end in {endings}")
        raise FileError(path, cause.format(endings=" / ".join(DRAWING_READERS)))
    data = read_bytes(path)
    # Overflow needs no warning of numpy's: the check that follows names it.
    with blaming(path), np.errstate(all="ignore"):
        drawing: Drawing = importlib.import_module(module).read(data, path.stem, unit)
        drawing.check_coordinates()
    return drawing


def read_page_picture(path: Path, number: int = 1, dots_per_inch: float = 200.0) -> PagePicture:
    """A page of a PDF as RGB pixels of a known size. Pages count from 1. Raises FileError."""
    from nestgui.formats.patterns.readers.pdf.document import page_picture

    data = read_bytes(path)
    with blaming(path):
        return page_picture(data, number, dots_per_inch)
