"""Save labels to print."""

from collections.abc import Sequence

from PySide6.QtCore import QLocale, QSettings
from PySide6.QtWidgets import QWidget

from nestgui.formats.files import atomic_write
from nestgui.formats.options import Notation
from nestgui.language import tr
from nestgui.ui.widgets import file_dialogs, messages
from nestgui.ui.workspace import Workspace


def save_labels(parent: QWidget, workspace: Workspace, numbers: Sequence[int]) -> None:
    from nestgui.stockroom import labels  # reportlab is slow to import.

    papers = {
        labels.LabelPaper.A4: tr("A4, 21 to a sheet"),
        labels.LabelPaper.LETTER: tr("Letter, 30 to a sheet"),
        labels.LabelPaper.ROLL: tr("Roll, 62 × 29 mm"),
    }
    order = sorted(papers, key=lambda paper: paper.value != QSettings().value("stock/labels"))
    question = tr("Labels to print: {count}. On which paper?").format(count=len(numbers))
    if (answer := messages.ask(parent, question, "", [papers[paper] for paper in order])) is None:
        return
    QSettings().setValue("stock/labels", order[answer].value)
    name = file_dialogs.suggested_name(tr("Labels for hides"), ".pdf")
    if (path := file_dialogs.file_to_save(parent, tr("Save the labels"), name, {".pdf": "PDF"})) is None:
        return
    room, units = workspace.stock_room.room, workspace.units
    notation = Notation(
        units.area_unit, units.square_millimetres_per_area, decimal_point=QLocale().decimalPoint()
    )

    def write(_: object) -> bool:
        entries = room.entries(numbers)
        with atomic_write(path) as file:
            labels.write([entries[n] for n in numbers if n in entries], order[answer], notation, file)
        return True

    if workspace.tasks.attempt(parent, tr("Writing the labels…"), tr("The labels were not saved."), write):
        workspace.announced.emit(tr("Saved {name}").format(name=path.name))
