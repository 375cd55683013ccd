"""The page's commands that bring in, copy and remove pieces and products."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from nestgui.language import tr
from nestgui.ui.importing import import_hides, import_order, import_pieces, take_from_job
from nestgui.ui.importing.template import import_templates
from nestgui.ui.pages.page import Page
from nestgui.ui.pages.pieces.editor import Editor
from nestgui.ui.pages.pieces.join_dialog import join_pieces
from nestgui.ui.pages.pieces.order_table import OrderTable
from nestgui.ui.pages.pieces.piece_table import PieceTable
from nestgui.ui.widgets.controls import make_action
from nestgui.ui.workspace import Workspace
from nestgui.workflows import piece_edits


class Commands:
    def __init__(
        self, page: Page, editor: Editor, order: OrderTable, table: PieceTable, draw: Callable[[], None]
    ) -> None:
        self._page, self._editor, self._order, self._table = page, editor, order, table

        def importing(function: Callable[[QWidget, Workspace], object]) -> Callable[[], object]:
            return lambda: function(page, page.workspace)

        self.pattern = make_action(
            page,
            tr("&Import a pattern…"),
            importing(import_pieces),
            "Ctrl+I",
            "import",
            tr("From a pattern file"),
        )
        self.order_file = make_action(
            page,
            tr("Import an or&der…"),
            importing(import_order),
            "Ctrl+Shift+O",
            "order",
            tr("From CSV or XLSX"),
        )
        self.hides = make_action(
            page, tr("Import hides from D&XF or SVG…"), importing(import_hides), "", "hides"
        )
        self.take = make_action(page, tr("&Take from another job…"), importing(take_from_job), "", "open")
        self.draw = make_action(page, tr("Draw a piece"), draw, "Ins", "add")
        self.photo = make_action(
            page, tr("&From a photo of a template…"), importing(import_templates), "Ctrl+T", "photo"
        )
        self.join = make_action(table, tr("Join two pieces…"), self._join, "Ctrl+J", "join-pages")
        self.copy = make_action(table, tr("Duplicate the pieces"), self._copy, "Ctrl+D", "duplicate")
        self.remove = make_action(table, tr("Remove the pieces"), self._remove, "Del", "remove")
        self.product = make_action(
            table, tr("New product of the selected pieces"), self._add_product, "Ctrl+G", "add"
        )
        self.drop = make_action(order, tr("Remove the products"), self._remove_products, "Del", "remove")
        for action in (self.remove, self.drop):
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)

    def show_state(self) -> None:
        count = len(self._table.selected)
        for action in (self.copy, self.remove, self.product):
            action.setEnabled(count > 0)
        self.join.setEnabled(count == 2)
        self.drop.setEnabled(bool(self._order.selected))

    def _join(self) -> None:
        join_pieces(self._page, self._editor, self._page.workspace.units, self._table.selected)

    def _copy(self) -> None:
        self._editor.commit(
            tr("Duplicate the pieces"), piece_edits.with_copies(self._editor.job, self._table.selected)
        )

    def _remove(self) -> None:
        self._editor.commit(
            tr("Remove the pieces"), piece_edits.without_pieces(self._editor.job, set(self._table.selected))
        )

    def _add_product(self) -> None:
        self._editor.commit(
            tr("Add a product"), piece_edits.with_new_product(self._editor.job, self._table.selected)
        )
        self._order.setFocus()

    def _remove_products(self) -> None:
        self._editor.commit(
            tr("Remove the products"), piece_edits.without_products(self._editor.job, self._order.selected)
        )
