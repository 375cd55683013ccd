"""The table of files that hold a whole job."""

from collections.abc import Callable
from pathlib import Path

from nestgui.errors import FileError
from nestgui.formats import jagua_reader, nest
from nestgui.formats.files import blaming
from nestgui.model import Job
from nestgui.model.validation import validate

# Each takes the file and a list to which it adds what it repaired.
JOB_READERS: dict[str, Callable[[Path, list[str]], Job]] = {
    ".nest": nest.read,
    ".json": jagua_reader.read,
}


def read_job(path: Path) -> tuple[Job, list[str]]:
    """The job in a file, and what had to be repaired. Raises FileError."""
    reader = JOB_READERS.get(path.suffix.lower())
    if reader is None:
        raise FileError(path, f"not a job file: its name must end in {' or '.join(JOB_READERS)}")
    warnings: list[str] = []
    with blaming(path):
        job = reader(path, warnings)
        validate(job)
    return job, warnings
