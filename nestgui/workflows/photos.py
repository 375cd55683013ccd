"""From a picture file to a hide."""

from dataclasses import replace
from pathlib import Path

from shapely import Polygon

from nestgui import limits
from nestgui.formats.files import blaming, check_size
from nestgui.geometry.shapes import largest
from nestgui.model import Hide, Point, Scan
from nestgui.scans import calibration
from nestgui.scans.picture import load_picture, picture_size

_PROOF_PIXELS = 64


def read_scan(path: Path) -> Scan:
    """An uncalibrated scan that is known to decode. Raises FileError."""
    with blaming(path):
        check_size(path, limits.PICTURE_BYTES)
        with path.open("rb") as file:
            size = picture_size(file)  # refuses too large a picture before it is read
        data = path.read_bytes()
        load_picture(data, _PROOF_PIXELS)
    # A name that the system could not decode would be refused when the job is saved.
    return Scan(path.name.encode(errors="replace").decode(), data, calibration.guessed(size))


def untraced_hide(scan: Scan) -> Hide:
    return Hide(0, Path(scan.file_name).stem, Polygon(), scan=scan)


def traced(hide: Hide, scan: Scan, clicks: tuple[Point, Point] | None = None) -> tuple[Hide, tuple[str, ...]]:
    """The hide with the outline found in its scan, and what to check. Raises NestError.

    `clicks` are a pixel on the hide and one on the table.
    """
    from nestgui.scans.tracing.trace import trace  # OpenCV is slow to import.

    tracing = trace(scan.data, clicks)
    return replace(
        hide, outline=largest(calibration.on_table(scan.transform, tracing.outline))
    ), tracing.doubts
