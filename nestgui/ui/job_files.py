"""New, Open, Save and the recent files."""

import re
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QWidget

from nestgui.bundled import SAMPLES
from nestgui.errors import NestError
from nestgui.formats import nest
from nestgui.formats.readers import JOB_READERS, read_job
from nestgui.language import tr
from nestgui.model import Job
from nestgui.ui import file_dialogs, messages
from nestgui.ui.tasks import Cancelled, error_text
from nestgui.ui.workspace import Workspace

_RECENT_FILES = 8


def recent_files() -> list[Path]:
    stored = QSettings().value("recent_files") or []
    # An INI file gives a list of one back as a string.
    return [Path(name) for name in ([stored] if isinstance(stored, str) else stored)]


def _remember(path: Path) -> None:
    path = path.resolve()
    names = [str(path), *(str(other) for other in recent_files() if other != path)]
    QSettings().setValue("recent_files", names[:_RECENT_FILES])


def job_title(workspace: Workspace) -> str:
    document = workspace.document
    return document.path.stem if document.path else document.job.name or tr("Untitled")


def suggested_name(workspace: Workspace, extension: str) -> str:
    return re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", job_title(workspace)) + extension


class JobFiles:
    """A load or save that fails leaves the open job as it was."""

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        self._window, self._workspace, self._document = window, workspace, workspace.document

    def may_discard(self) -> bool:
        """Ask about unsaved work. False if the user would rather stay."""
        if not self._document.modified:
            return True
        question = tr("Save the changes to {name}?").format(name=job_title(self._workspace))
        answer = messages.ask(self._window, question, "", [tr("Save"), tr("Discard")])
        return answer == 1 or (answer == 0 and self.save())

    def new(self) -> None:
        if self.may_discard():
            self._document.replace(Job())

    def choose_and_open(self) -> None:
        patterns = " ".join(f"*{extension}" for extension in JOB_READERS)
        if path := file_dialogs.file_to_open(self._window, tr("Open a job"), f"{tr('Jobs')} ({patterns})"):
            self.open(path)

    def open(self, path: Path) -> None:
        if not self.may_discard():
            return
        try:
            text = tr("Opening {name}…").format(name=path.name)
            job, warnings = self._workspace.tasks.wait_for(self._window, text, lambda _: read_job(path))
        except Cancelled:
            return
        except Exception as error:
            messages.show_error(self._window, tr("The job could not be opened."), error_text(error))
            return
        # Save must overwrite neither a sample nor a file of another format.
        sample = path.resolve().is_relative_to(SAMPLES)
        self._document.replace(job, path if path.suffix.lower() == ".nest" and not sample else None)
        if not sample:
            _remember(path)
        if warnings:
            messages.show_notes(
                self._window, tr("{name} was opened with repairs.").format(name=path.name), warnings
            )

    def save(self) -> bool:
        return self._save_to(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        name = suggested_name(self._workspace, ".nest")
        path = file_dialogs.file_to_save(self._window, tr("Save the job"), name, {".nest": tr("nestgui job")})
        return path is not None and self._save_to(path)

    def _save_to(self, path: Path) -> bool:
        job = self._document.job
        try:
            text = tr("Saving {name}…").format(name=path.name)
            self._workspace.tasks.wait_for(
                self._window, text, lambda _: nest.save(job, path), stoppable=False
            )
        except NestError as error:
            messages.show_error(self._window, tr("The job could not be saved."), str(error))
            return False
        self._document.mark_saved(job, path)
        _remember(path)
        self._workspace.announced.emit(tr("Saved {name}").format(name=path.name))
        return True
