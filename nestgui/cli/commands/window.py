from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from nestgui.bundled import SAMPLE_JOB
from nestgui.errors import FileError


def command(
    file: Annotated[
        Path | None, Argument(metavar="[FILE]", help="A .nest job or a jagua-rs .json instance.")
    ] = None,
    sample: Annotated[bool, Option("--sample", help="Open the sample glove job.")] = False,
) -> None:
    """Open the window. The word `window` may be left out."""
    if file is not None and not file.exists():
        raise FileError(file, "no such file or command (see nestgui --help)")
    from nestgui.ui.requirements import check_requirements

    check_requirements()
    from nestgui.ui.application import run

    raise Exit(run(SAMPLE_JOB if sample and file is None else file))
