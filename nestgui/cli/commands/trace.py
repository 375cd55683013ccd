from pathlib import Path
from typing import Annotated

from typer import Argument, BadParameter, Option

from nestgui.cli.console import finite, libraries_muted, say, warn
from nestgui.errors import FileError

_OUTPUTS = (".nest", ".json")


def command(
    picture: Annotated[
        Path, Argument(metavar="SCAN", help="A JPEG, PNG, TIFF, BMP or WebP photo of a hide.")
    ],
    mm_per_pixel: Annotated[float, Option(callback=finite, metavar="X", help="The size of one pixel.")],
    output: Annotated[
        Path,
        Option(
            "-o", "--output", metavar="OUT", help="A .nest job with the photo, or a jagua-rs .json instance."
        ),
    ],
    on_hide: Annotated[
        tuple[int, int] | None,
        Option(metavar="X Y", help="If tracing fails: a pixel on the hide, counted from the top left."),
    ] = None,
    on_table: Annotated[tuple[int, int] | None, Option(metavar="X Y", help="And one on the table.")] = None,
) -> None:
    """Trace the outline and holes of a hide. The origin is the upright picture's bottom left corner."""
    if mm_per_pixel <= 0:
        raise BadParameter("it must be more than 0", param_hint="--mm-per-pixel")
    if (on_hide is None) != (on_table is None):
        raise BadParameter("give both --on-hide and --on-table, or neither")
    if output.suffix.lower() not in _OUTPUTS:
        raise FileError(output, f"its name must end in {' or '.join(_OUTPUTS)}")
    from dataclasses import replace

    from nestgui.cli.file_kinds import expect
    from nestgui.formats.files import atomic_write, blaming, check_writable
    from nestgui.formats.writers import writer_for
    from nestgui.model import Job
    from nestgui.scans import calibration
    from nestgui.scans.picture import picture_size
    from nestgui.workflows.photos import read_scan, traced, untraced_hide

    expect("a picture", picture)
    check_writable(output)
    with libraries_muted():
        scan = read_scan(picture)
    with blaming(picture):
        transform = calibration.by_resolution(picture_size(scan.data), mm_per_pixel)
        scan = replace(scan, transform=transform, calibrated=True)
        hide, doubts = traced(untraced_hide(scan), scan, on_hide and on_table and (on_hide, on_table))
    with atomic_write(output) as file:
        writer_for(output).load()(Job(hide.name, (hide,)), file)
    warn(picture, doubts)
    left, bottom, right, top = hide.outline.bounds
    say(
        f"{hide.name}: {right - left:.0f} × {top - bottom:.0f} mm, {hide.outline.area / 1e6:.3f} m², "
        f"holes: {len(hide.outline.interiors)}\nwrote {output}"
    )
