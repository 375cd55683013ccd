"""The menu bar."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtGui import QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from nestgui.bundled import SAMPLES
from nestgui.language import tr
from nestgui.ui.icons import icon
from nestgui.ui.job_files import JobFiles, recent_files
from nestgui.ui.pages.page import Page
from nestgui.ui.text import as_caption
from nestgui.ui.units import AREA_UNITS, LENGTH_UNITS, Units
from nestgui.ui.widgets import make_action
from nestgui.ui.workspace import Workspace

Keys = QKeySequence.StandardKey


def build_menus(window: QMainWindow, workspace: Workspace, files: JobFiles, pages: Sequence[Page]) -> None:
    _file_menu(window, files, pages)

    edit = window.menuBar().addMenu(tr("&Edit"))
    history = workspace.document.history
    undo, redo = history.createUndoAction(window, tr("&Undo")), history.createRedoAction(window, tr("&Redo"))
    undo.setShortcut(Keys.Undo)
    redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
    undo.setIcon(icon("undo"))
    redo.setIcon(icon("redo"))
    edit.addActions([undo, redo])

    view = window.menuBar().addMenu(tr("&View"))
    for position, page in enumerate(pages, 1):
        show = partial(workspace.page_wanted.emit, page.name)
        view.addAction(make_action(window, tr(page.title), show, f"Ctrl+{position}"))
    view.addSeparator()
    units = workspace.units
    _unit_menu(view.addMenu(tr("&Lengths in")), units, list(LENGTH_UNITS), units.length_unit)
    _unit_menu(view.addMenu(tr("&Areas in")), units, list(AREA_UNITS), units.area_unit)


def _file_menu(window: QMainWindow, files: JobFiles, pages: Sequence[Page]) -> None:
    menu = window.menuBar().addMenu(tr("&File"))
    menu.addAction(make_action(window, tr("&New"), files.new, Keys.New, "new"))
    menu.addAction(make_action(window, tr("&Open…"), files.choose_and_open, Keys.Open, "open"))
    recent = menu.addMenu(tr("Open &recent"))
    menu.aboutToShow.connect(lambda: _list_recent(recent, files))
    samples = menu.addMenu(tr("Open sa&mple"))
    for text, name in ((tr("Gloves"), "glove.nest"), (tr("Gloves, with a quality zone"), "glove-zone.nest")):
        samples.addAction(make_action(window, text, partial(files.open, SAMPLES / name)))
    menu.addSeparator()
    menu.addAction(make_action(window, tr("&Save"), files.save, Keys.Save, "save"))
    menu.addAction(make_action(window, tr("Save &as…"), files.save_as, "Ctrl+Shift+S"))
    menu.addSeparator()
    for page in pages:
        menu.addActions(page.file_actions())
    menu.addSeparator()
    menu.addAction(make_action(window, tr("&Quit"), window.close, "Ctrl+Q"))


def _list_recent(menu: QMenu, files: JobFiles) -> None:
    menu.clear()
    for path in recent_files():
        menu.addAction(as_caption(str(path))).triggered.connect(lambda _=False, path=path: files.open(path))
    menu.setEnabled(not menu.isEmpty())


def _unit_menu(menu: QMenu, units: Units, names: Sequence[str], current: str) -> None:
    group = QActionGroup(menu)
    for name in names:
        action = group.addAction(make_action(menu, name, partial(units.choose, name)))
        action.setCheckable(True)
        action.setChecked(name == current)
