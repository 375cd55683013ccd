"""Choose a format, look at what it will hold, and export the plan."""

from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QVBoxLayout, QWidget

from nestgui.formats.cutters.cut_sheets import cut_sheets
from nestgui.formats.options import ExportOptions
from nestgui.formats.writers import WRITERS, Subject
from nestgui.language import tr
from nestgui.model import Job, layouts_of
from nestgui.nesting.accounting.remnants import ScrapRule
from nestgui.nesting.adjusting.editing import placements_of
from nestgui.ui.background.newest_request import NewestRequest
from nestgui.ui.pages.nest.exporting.export_form import ExportForm
from nestgui.ui.pages.nest.exporting.export_preview import ExportPreview, Preview, preview_of
from nestgui.ui.pages.nest.scrap_rule import stored_rule
from nestgui.ui.widgets import file_dialogs, messages
from nestgui.ui.widgets.controls import narrow_combo, plain_label
from nestgui.ui.widgets.layouts import column, row
from nestgui.ui.widgets.text import at_most
from nestgui.ui.workspace import Workspace
from nestgui.workflows.export import export, outdated, report_of, targets, verified
from nestgui.workflows.export_choices import options_for

_FORM_WIDTH = 330


@dataclass(frozen=True)
class _Look:
    preview: Preview
    figures: str


def _look(job: Job, options: ExportOptions, extension: str, position: int) -> _Look:
    job, options = verified(job), options_for(WRITERS[extension], options)
    report = report_of(job, cut_sheets(job, options), options, ScrapRule())
    sheet, distance = report.sheets[position], options.notation.distance
    figures = tr("Pieces: {count} · Cut length: {cut} · Travel: {travel}").format(
        count=len(sheet.pieces), cut=distance(sheet.cut_length), travel=distance(sheet.travel)
    )
    return _Look(preview_of(report, position, extension), figures)


class ExportDialog(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace, hide_id: int | None) -> None:
        super().__init__(parent)
        self._workspace, self._job = workspace, workspace.document.job
        self._look = NewestRequest(workspace.tasks, self)
        self.setWindowTitle(tr("Export the plan"))
        self.form, self.preview = ExportForm(workspace.units), ExportPreview(workspace.units)
        self.hides = narrow_combo(16)
        self.hides.setToolTip(tr("The hide in the preview"))
        self.hides.setAccessibleName(tr("The hide in the preview"))
        for layout in layouts_of(self._job, placements_of(self._job)):
            self.hides.addItem(layout.hide.name, layout.hide.id)
        self.hides.setCurrentIndex(max(0, self.hides.findData(hide_id)))
        self.figures, self.note = plain_label(wrap=True), plain_label(wrap=True)
        self.figures.setIndent(8)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.NoButton)
        self.confirm = buttons.addButton(tr("Export…"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        left = column(self.form, None, self.note)
        left.setMinimumWidth(_FORM_WIDTH)
        sides = QHBoxLayout()
        sides.setSpacing(12)
        sides.addWidget(left)
        sides.addWidget(
            column(row(self.hides, self.figures, stretch=self.figures), self.preview, stretch=self.preview), 1
        )
        whole = QVBoxLayout(self)
        whole.addLayout(sides, 1)
        whole.addWidget(buttons)
        self.resize(1060, 620)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        buttons.accepted.connect(self._export)
        buttons.rejected.connect(self.reject)
        self.form.changed.connect(self._ask)
        self.hides.currentIndexChanged.connect(self._ask)
        self._look.answered.connect(self._show)
        self.finished.connect(self._look.forget)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._ask()

    def _ask(self) -> None:
        question = (self._job, self.form.options(), self.form.extension, max(0, self.hides.currentIndex()))
        self._look.ask(question, lambda _: _look(*question))
        if WRITERS[self.form.extension].subject is not Subject.SHEET:
            note = tr("One file holds the whole plan.")
        else:
            note = tr("Thin grey lines are the travel between strokes.")
            if self.hides.count() > 1:
                several = tr("Each hide gets a file of its own, named after it: {count} files.")
                note = f"{several.format(count=self.hides.count())}\n{note}"
        self.note.setText(note)
        self._show()

    def _show(self) -> None:
        look: _Look | None = self._look.answer
        failure = self._look.failure and tr("⚠ It cannot be exported: {cause}").format(
            cause=self._look.failure
        )
        self.figures.setText(look.figures if look else failure or tr("Verifying the plan…"))
        self.confirm.setEnabled(not failure)
        if look and look.preview is not self.preview.shown:
            self.preview.show_preview(look.preview)

    def _export(self) -> None:
        self.form.scale.interpretText()
        job, options, extension, rule = self._job, self.form.options(), self.form.extension, stored_rule()
        name, formats = (
            file_dialogs.suggested_name(self._workspace.document.title, extension),
            {extension: tr(WRITERS[extension].label)},
        )
        path = file_dialogs.file_to_save(self, tr("Export the plan"), name, formats)
        if path is None or not self._may_replace(path):
            return
        written = self._workspace.tasks.attempt(
            self,
            tr("Exporting…"),
            tr("The plan was not exported."),
            lambda stop: (
                files := export(job, [path], options, rule, stop).files,
                outdated(path, files, options),
            ),
        )
        if written is None:
            return
        files, earlier = written
        self.form.remember()
        text = tr("Exported {name}") if len(files) == 1 else tr("Exported {count} files to {folder}")
        self._workspace.announced.emit(text.format(name=path.name, count=len(files), folder=path.parent))
        if earlier and (parent := self.parentWidget()):
            headline = tr("These earlier files in the folder are no part of this plan. Do not cut them.")
            messages.show_notes(parent, headline, [file.name for file in earlier])
        self.accept()

    def _may_replace(self, path: Path) -> bool:
        """The file dialog has asked only about the name that was typed."""
        present = [
            file.name
            for file in targets(self._job, path, self.form.options())
            if file != path and file.exists()
        ]
        question = tr("Some of the files already exist. Replace them?")
        names = "\n".join(at_most(8, present))
        return not present or messages.ask(self, question, names, [tr("Replace")]) == 0
