"""Export the plan from the window."""

from PySide6.QtWidgets import QWidget

from nestgui.formats.writers import WRITERS
from nestgui.language import tr
from nestgui.ui import file_dialogs, messages
from nestgui.ui.job_files import suggested_name
from nestgui.ui.tasks import error_text
from nestgui.ui.workspace import Workspace
from nestgui.workflows.export import export_plan


def export_with_dialog(parent: QWidget, workspace: Workspace) -> None:
    job = workspace.document.job
    formats = {extension: writer.label for extension, writer in WRITERS.items()}
    path = file_dialogs.file_to_save(parent, tr("Export the plan"), suggested_name(workspace, ""), formats)
    if path is None:
        return
    try:
        workspace.tasks.wait_for(parent, tr("Exporting…"), lambda _: export_plan(job, path), stoppable=False)
    except Exception as error:
        messages.show_error(parent, tr("The plan was not exported."), error_text(error))
    else:
        workspace.announced.emit(tr("Exported {name}").format(name=path.name))
