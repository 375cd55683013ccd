"""The preview of a DXF or SVG file, read again in the background whenever a choice changes."""

from collections.abc import Sequence
from typing import Generic, TypeVar

from PySide6.QtWidgets import QGraphicsItem

from nestgui.formats.files import blaming
from nestgui.formats.patterns.drawing import Drawing, UnitSource
from nestgui.formats.patterns.interpreting.choices import Choices, Meaning
from nestgui.formats.patterns.interpreting.findings import Findings
from nestgui.formats.patterns.interpreting.hides import Stock
from nestgui.formats.patterns.interpreting.pieces import Pattern
from nestgui.formats.readers import read_drawing
from nestgui.language import tr
from nestgui.ui.background.tasks import Task, error_text
from nestgui.ui.importing.check_list import CheckList, Entry
from nestgui.ui.importing.dialog import ImportDialog
from nestgui.ui.importing.preview import Preview
from nestgui.ui.importing.reading_panel import ReadingPanel
from nestgui.ui.widgets.layouts import column, splitter

Reading = TypeVar("Reading", Pattern, Stock)


class DrawingDialog(ImportDialog, Generic[Reading]):
    reading: Reading | None

    def start(
        self, drawing: Drawing, entries: CheckList, meanings: Sequence[tuple[Meaning, str]], *, pieces: bool
    ) -> None:
        self.drawing, self.list, self.reading = drawing, entries, None
        self._unit: str | None = None  # in which `drawing` was read
        self._task: Task | None = None
        self.preview = Preview(self.workspace.units)
        self.panel = ReadingPanel(drawing, self.workspace.units, meanings, pieces=pieces)
        listing = column(entries, entries.all_or_none(), stretch=entries)
        columns = splitter("import", {listing: 420, self.preview: 440, self.panel: 360})
        columns.setStretchFactor(1, 1)
        self.arrange(columns, 1260, 660)
        self.panel.changed.connect(self._read)
        self.list.ticked.connect(self._show_state)
        self.list.current_changed.connect(self._show_current)
        self.preview.picked.connect(lambda row: entries.setCurrentIndex(entries.model().index(row, 0)))
        self.finished.connect(self._abandon)
        (self.panel.unit if drawing.unit_source is UnitSource.NONE else self.list).setFocus()
        self._read()

    def interpret(self, drawing: Drawing, choices: Choices) -> Reading:
        """Called off the GUI thread."""
        raise NotImplementedError

    def show_reading(self, reading: Reading) -> None:
        """Must call `show_entries`."""
        raise NotImplementedError

    def summary(self, ticked: int, listed: int) -> str:
        raise NotImplementedError

    def show_entries(self, entries: list[Entry], items: list[QGraphicsItem], findings: Findings) -> None:
        self.list.show_entries(entries)
        heaped = self.drawing.aama and bool(entries)
        self.preview.show_items(items, [entry.outline for entry in entries], findings, heaped=heaped)
        self._show_state()

    def _read(self) -> None:
        self._abandon()
        path, unit, choices = self.path, self.panel.unit.currentData(), self.panel.choices
        at_hand = self.drawing if unit == self._unit else None

        def work(_: object) -> tuple[Drawing, str | None, Reading]:
            drawing = at_hand or read_drawing(path, unit)
            with blaming(path):
                return drawing, unit, self.interpret(drawing, choices)

        self._task = self.workspace.tasks.call(work, self._arrived)
        self._task.failed.connect(self._failed)
        self._show_state()

    def _abandon(self) -> None:
        if self._task is not None:
            self._task.abandon()
            self._task = None

    def _arrived(self, result: tuple[Drawing, str | None, Reading]) -> None:
        self._task = None
        self.drawing, self._unit, self.reading = result
        self.panel.show_layers(self.reading.meanings)
        self.show_notes(self.reading.notes)
        self.show_reading(self.reading)

    def _failed(self, error: Exception) -> None:
        self._task, self.reading = None, None
        self.show_notes([error_text(error)])
        self.show_entries([], [], Findings())

    def _show_state(self) -> None:
        ticks = [self.list.is_ticked(entry.key) for entry in self.list.entries]
        self.preview.show_ticks(ticks)
        unit_known = self.drawing.unit_source is not UnitSource.NONE
        self.import_button.setEnabled(self._task is None and unit_known and any(ticks))
        if self._task is not None:
            text = tr("Reading…")
        elif not unit_known:
            text = tr("⚠ This file does not state its unit. Choose one on the right, then check the sizes.")
        elif not ticks and not (self.reading and self.reading.found):
            text = tr("⚠ No closed outline was found. Check how the layers are read, or close wider gaps.")
        else:
            text = self.summary(sum(ticks), len(ticks))
        if self._task is None and unit_known and self.reading and self.reading.findings.gaps:
            text += " " + tr("⚠ Some lines have gaps too wide to close.")
        self.headline.setText(text)

    def _show_current(self) -> None:
        index = self.list.currentIndex()
        self.preview.show_current(index.row() if index.isValid() else None)
