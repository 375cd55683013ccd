"""Run `nestgui --sample` from an installed wheel, in Portuguese, and look at the window that opens."""

import os
import sys
import traceback
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

import nestgui
from nestgui.bundled import RESOURCES
from nestgui.cli.app import main
from nestgui.language import tr
from nestgui.ui.shell import application
from nestgui.ui.shell.window import MainWindow
from nestgui.ui.widgets.icons import icon

create_application = application.create_application


def watched_application():
    created = create_application()
    QTimer.singleShot(0, look)
    return created


def look():
    (window,) = (widget for widget in QApplication.topLevelWidgets() if isinstance(widget, MainWindow))
    if not window.workspace.document.job.hides:  # The sample is read on another thread.
        QTimer.singleShot(100, look)
        return
    try:
        check(window)
    except Exception:  # The window would catch it, and wait for a click.
        traceback.print_exc()
        os._exit(1)
    window.close()


def draws(name):
    image = icon(name).pixmap(24, 24).toImage()
    return any(image.constBits())


def check(window):
    assert Path(nestgui.__file__).is_relative_to(sys.prefix), f"{nestgui.__file__} is not the installed one"
    assert window.isVisible()
    assert len(window.workspace.document.job.hides) == 3
    assert tr("Pieces") == "Peças", "the translation did not load"
    names = [path.stem for path in (RESOURCES / "icons").glob("*.svg")]
    blank = [name for name in names if not draws(name)]
    assert names and not blank, f"icons that draw nothing: {blank}"
    print(f"the window opened on the sample, translated, with {len(names)} icons")


application.create_application = watched_application
main(["--sample"])
