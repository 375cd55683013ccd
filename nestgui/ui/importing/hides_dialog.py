"""Choose the hides of a drawing, and say which layers are defects and which are qualities."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from nestgui.formats.patterns.drawing import Drawing
from nestgui.formats.patterns.interpreting.choices import Choices, Meaning, Role
from nestgui.formats.patterns.interpreting.hides import Stock, find_hides
from nestgui.language import tr
from nestgui.model import Job
from nestgui.ui.canvas.items import HideItem
from nestgui.ui.importing.check_list import CheckList, hide_entry
from nestgui.ui.importing.drawing_dialog import DrawingDialog
from nestgui.ui.workspace import Workspace
from nestgui.workflows.importing import with_hides


class HidesDialog(DrawingDialog[Stock]):
    page = "hides"

    def __init__(self, parent: QWidget, workspace: Workspace, path: Path, drawing: Drawing) -> None:
        super().__init__(parent, workspace, tr("Import hides"), path)
        self._job = workspace.document.job
        meanings: list[tuple[Meaning, str]] = [(Role.OUTLINE, tr("Edges and holes"))]
        meanings += [(quality, level.name) for quality, level in enumerate(self._job.levels)]
        meanings += [(Role.GRAIN, tr("Backbone")), (Role.IGNORED, tr("Skip"))]
        self.start(drawing, CheckList(tr("Hide"), tr("Usable"), workspace.units), meanings, pieces=False)

    def added_to(self, job: Job) -> Job:
        hides = self.reading.hides if self.reading else []
        return with_hides(job, [hide for hide in hides if self.list.is_ticked(hide.name)])

    def interpret(self, drawing: Drawing, choices: Choices) -> Stock:
        return find_hides(drawing, choices, self._job.levels)

    def show_reading(self, reading: Stock) -> None:
        entries = [hide_entry(self._job, hide, hide.name, self.workspace.units) for hide in reading.hides]
        self.show_entries(entries, [HideItem(h, self._job.levels) for h in reading.hides], reading.findings)

    def summary(self, ticked: int, listed: int) -> str:
        text = tr("Hides to import: {ticked} of {listed}. Check on the right what each layer is read as.")
        return text.format(ticked=ticked, listed=listed)
