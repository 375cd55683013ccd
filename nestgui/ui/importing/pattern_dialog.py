"""Choose the pieces and sizes of a pattern."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QCheckBox, QDialogButtonBox, QLineEdit, QListWidget, QListWidgetItem, QWidget

from nestgui.formats.patterns.drawing import Drawing
from nestgui.formats.patterns.interpreting.choices import Choices, Meaning, Role
from nestgui.formats.patterns.interpreting.pieces import Pattern, PatternPiece, find_pieces
from nestgui.language import to_translate, tr
from nestgui.model import Job, PieceKey
from nestgui.ui.canvas.items import PieceLook
from nestgui.ui.importing.check_list import CheckList, piece_entry
from nestgui.ui.importing.drawing_dialog import DrawingDialog
from nestgui.ui.workspace import Workspace
from nestgui.workflows.importing import with_pattern

AS_HIDES = 2  # the dialog's result when the file turns out to hold hides

_ROLES = {
    Role.OUTLINE: to_translate("Outlines"),
    Role.CUT_OUT: to_translate("Cut-outs"),
    Role.SLIT: to_translate("Slits"),
    Role.MARK: to_translate("Marks"),
    Role.NOTCH: to_translate("Notches"),
    Role.DRILL: to_translate("Drill holes"),
    Role.GRAIN: to_translate("Grain line"),
    Role.MIRROR: to_translate("Mirror line"),
    Role.IGNORED: to_translate("Skip"),
}


class PatternDialog(DrawingDialog[Pattern]):
    def __init__(self, parent: QWidget, workspace: Workspace, path: Path, drawing: Drawing) -> None:
        super().__init__(parent, workspace, tr("Import a pattern"), path)
        self._levels = workspace.document.job.levels
        self._listed: list[PatternPiece] = []
        self.product = QLineEdit(drawing.style_name or drawing.name)
        self.product.setToolTip(tr("The pieces make up one product of this name in each size"))
        self.sizes = QListWidget()
        self.sizes.setFlow(QListWidget.Flow.LeftToRight)
        self.sizes.setWrapping(True)
        self.sizes.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.sizes.setAccessibleName(tr("Sizes"))
        self.sizes.itemChanged.connect(self._sizes_changed)
        self.all_sizes = QCheckBox(tr("All sizes"))
        self.all_sizes.setToolTip(tr("Tick every size in the file"))
        self.all_sizes.clicked.connect(self._tick_all_sizes)
        self.as_hides = self.buttons.addButton(tr("These are hides…"), QDialogButtonBox.ButtonRole.ResetRole)
        self.as_hides.clicked.connect(lambda: self.done(AS_HIDES))
        meanings: list[tuple[Meaning, str]] = [(role, tr(text)) for role, text in _ROLES.items()]
        meanings += [(q, tr("Zone: {name}").format(name=level.name)) for q, level in enumerate(self._levels)]
        self.start(drawing, CheckList(tr("Piece"), tr("Quantity"), workspace.units), meanings, pieces=True)
        self.panel.fields.insertRow(0, tr("Product"), self.product)
        self.panel.fields.addRow(tr("Sizes"), self.sizes)
        self.panel.fields.addRow("", self.all_sizes)
        self._show_sizes(False)

    def added_to(self, job: Job) -> Job:
        chosen = [entry for entry in self._listed if self.list.is_ticked(entry.piece.name)]
        return with_pattern(job, self.product.text().strip() or self.drawing.name, chosen)

    def interpret(self, drawing: Drawing, choices: Choices) -> Pattern:
        return find_pieces(drawing, choices)

    def show_reading(self, reading: Pattern) -> None:
        sizes = list(dict.fromkeys(entry.piece.size for entry in reading.pieces if entry.piece.size))
        if len(sizes) > 1 and not self.sizes.count():
            self._offer_sizes(sizes, {entry.piece.size for entry in reading.pieces if entry.sample})
        items = [self.sizes.item(position) for position in range(self.sizes.count())]
        unwanted = {item.text() for item in items if item.checkState() != Qt.CheckState.Checked}
        self._listed = [entry for entry in reading.pieces if entry.piece.size not in unwanted]
        job = Job(
            pieces=tuple(replace(e.piece, id=n) for n, e in enumerate(self._listed)), levels=self._levels
        )
        materials = len({entry.material for entry in self._listed}) > 1
        entries = [
            piece_entry(job, piece, piece.name, _quantity(entry, materials))
            for piece, entry in zip(job.pieces, self._listed, strict=True)
        ]
        self.show_entries(
            entries, [PieceLook(job, PieceKey(p.id)).item() for p in job.pieces], reading.findings
        )

    def summary(self, ticked: int, listed: int) -> str:
        return tr("Pieces to import: {ticked} of {listed}.").format(ticked=ticked, listed=listed)

    def _offer_sizes(self, sizes: list[str], samples: set[str]) -> None:
        for size in sizes:
            item = QListWidgetItem(size)
            item.setCheckState(Qt.CheckState.Checked if size in samples else Qt.CheckState.Unchecked)
            self.sizes.addItem(item)
        self.sizes.setFixedHeight(self.sizes.sizeHintForRow(0) * min(6, 1 + (len(sizes) - 1) // 3) + 8)
        self._show_sizes(True)

    def _show_sizes(self, shown: bool) -> None:
        for control in (self.sizes, self.all_sizes):
            self.panel.fields.setRowVisible(control, shown)

    def _tick_all_sizes(self, ticked: bool) -> None:
        with QSignalBlocker(self.sizes):
            for position in range(self.sizes.count()):
                self.sizes.item(position).setCheckState(
                    Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked
                )
        self._sizes_changed()

    def _sizes_changed(self) -> None:
        if self.reading is not None:
            self.show_reading(self.reading)


def _quantity(entry: PatternPiece, with_material: bool) -> str:
    drawn, mirrored = entry.counts
    text = f"{drawn} + {mirrored}" if mirrored else str(drawn)
    return f"{text} · {entry.material}" if with_material and entry.material else text
