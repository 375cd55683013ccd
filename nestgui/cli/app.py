"""The `nestgui` program."""

import importlib
import pkgutil
import sys
from collections.abc import Sequence

import typer

from nestgui.cli import commands
from nestgui.cli.console import BAD_INPUT, complain
from nestgui.errors import NestError

_WINDOW = "window"
_HELP = "Nest pattern pieces on leather hides. Without a command, `nestgui [FILE]` opens the window."


def main(arguments: Sequence[str] | None = None) -> None:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    app = typer.Typer(help=_HELP, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in names:
        app.command(name)(importlib.import_module(f"{commands.__name__}.{name}").command)
    if not arguments or arguments[0] not in (*names, "--help"):
        arguments.insert(0, _WINDOW)
    try:
        app(arguments, prog_name="nestgui")
    except NestError as error:
        complain(str(error))
        sys.exit(BAD_INPUT)
