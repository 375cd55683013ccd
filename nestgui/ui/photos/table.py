"""The size of the table between its markers. It belongs to the workstation, not to a job."""

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QPushButton, QWidget

from nestgui import limits
from nestgui.language import tr
from nestgui.scans.markers.layout import TableSize
from nestgui.ui.photos.dialogs import ask_lengths
from nestgui.ui.widgets import file_dialogs
from nestgui.ui.widgets.icons import icon
from nestgui.ui.workspace import Workspace
from nestgui.workflows.photos import write_markers

TABLE = "table"  # Templates may be photographed on a smaller board, which has a name of its own.


def table_size(name: str = TABLE) -> TableSize | None:
    """None until it has been entered."""
    try:
        width, height = (float(str(QSettings().value(f"{name}/{side}"))) for side in ("width", "height"))
    except ValueError:
        return None
    return (width, height) if all(0 < side <= limits.COORDINATE for side in (width, height)) else None


def set_table_size(size: TableSize, name: str = TABLE) -> None:
    QSettings().setValue(f"{name}/width", size[0])
    QSettings().setValue(f"{name}/height", size[1])


def ask_table_size(parent: QWidget, workspace: Workspace, name: str = TABLE) -> TableSize | None:
    """Offers the markers for printing, and remembers the answer."""
    explanation = tr(
        "Enter the distances between the centres of the markers on the table. "
        "If it has none yet, print them: their first page shows where they go."
    )
    if name == TABLE:
        explanation += " " + tr("From then on, a photo that shows them arrives calibrated.")
    width, height = table_size(name) or table_size() or (0.0, 0.0)
    fields = [(tr("Width, from marker 0 to 1"), width), (tr("Height, from marker 0 to 3"), height)]
    printing = QPushButton(icon("export"), tr("Save the markers as a PDF…"), autoDefault=False)
    printing.clicked.connect(lambda: _save_markers(printing.window(), workspace))
    sides = ask_lengths(parent, workspace.units, tr("Markers"), explanation, fields, printing)
    if sides is None:
        return None
    set_table_size((sides[0], sides[1]), name)
    return sides[0], sides[1]


def _save_markers(parent: QWidget, workspace: Workspace) -> None:
    name = file_dialogs.suggested_name(tr("Markers"), ".pdf")
    if path := file_dialogs.file_to_save(parent, tr("Save the markers"), name, {".pdf": "PDF"}):

        def write(_: object) -> bool:
            write_markers(path)
            return True

        if workspace.tasks.attempt(
            parent, tr("Saving the markers…"), tr("The markers were not saved."), write
        ):
            workspace.announced.emit(tr("Saved {name}").format(name=path.name))
