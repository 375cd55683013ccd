"""Show what an order file asks for, and the rows that were not understood."""

from pathlib import Path

from PySide6.QtWidgets import QDialogButtonBox, QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from nestgui.language import tr
from nestgui.model import Job
from nestgui.ui.importing.dialog import ImportDialog
from nestgui.ui.widgets.item_models import RIGHT_ALIGNED
from nestgui.ui.widgets.text import number
from nestgui.ui.workspace import Workspace
from nestgui.workflows.orders import Order, with_order


class OrderDialog(ImportDialog):
    def __init__(self, parent: QWidget, workspace: Workspace, path: Path, order: Order) -> None:
        super().__init__(parent, workspace, tr("Import an order"), path)
        self._order, self._adding, job = order, False, workspace.document.job
        self.table = QTreeWidget()
        self.table.setRootIsDecorated(False)
        self.table.setAccessibleName(tr("Order"))
        self.table.setHeaderLabels([tr("Product or piece"), tr("Size"), tr("In the job"), tr("In the file")])
        self.table.header().setStretchLastSection(False)
        self.table.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        rows = [(p.name, p.size, p.quantity, order.products[n]) for n, p in enumerate(job.products)]
        rows += [(piece.name, piece.size, piece.demand, order.pieces[piece.id]) for piece in job.pieces]
        for name, size, before, after in (entry for entry in rows if any(entry[2:])):
            item = QTreeWidgetItem(self.table, [name, size, number(before), number(after)])
            for column in (2, 3):
                for cells in (item, self.table.headerItem()):
                    cells.setTextAlignment(column, RIGHT_ALIGNED)
        self.import_button.setText(tr("Replace the order"))
        self.import_button.setToolTip(
            tr("What the file does not name is no longer ordered, and nothing counts as cut")
        )
        self.add_button = self.buttons.addButton(
            tr("Add to the order"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.add_button.clicked.connect(self._add)
        for button in (self.import_button, self.add_button):
            button.setEnabled(order.rows > 0)
        self.arrange(self.table, 720, 440)
        if order.faults:
            text = tr(
                "⚠ Rows that are not understood and will be left out: {faults}. Rows understood: {rows}."
            )
            self.cancel_button.setDefault(True)  # Leaving rows out takes more than a habitual Enter.
        else:
            text = tr("Rows understood: {rows}.")
        self.headline.setText(text.format(faults=len(order.faults), rows=order.rows))
        self.show_notes(order.faults + order.notes)

    def added_to(self, job: Job) -> Job:
        return with_order(job, self._order, add=self._adding)

    def _add(self) -> None:
        self._adding = True
        self.accept()
