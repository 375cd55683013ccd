"""The order: each product and how many of it."""

from dataclasses import replace
from typing import Any

from nestgui.language import tr
from nestgui.model import Product
from nestgui.ui.pages.pieces.cells import NOTHING, Column
from nestgui.ui.pages.pieces.editor import Editor
from nestgui.ui.pages.pieces.grid import Grid
from nestgui.ui.units import Units
from nestgui.ui.widgets.text import number
from nestgui.workflows.piece_edits import with_products_changed

_ROW_HEIGHT = 24
_MOST_ROWS = 5


def count_text(count: int) -> str:
    return number(count) if count else NOTHING


class OrderTable(Grid[int]):
    """A row is a product's position in the job."""

    def __init__(self, editor: Editor, units: Units) -> None:
        self._editor = editor
        product = self._product
        columns = [
            Column[int](
                tr("Product"),
                tr("Order files go by this name"),
                lambda row: product(row).name,
                lambda row: product(row).name,
                self._rename,
            ),
            Column[int](
                tr("Size"),
                tr("Each size is a product of its own"),
                lambda row: product(row).size,
                lambda row: product(row).size,
                lambda rows, size: self._set(tr("Change the size"), rows, size=size.strip()),
            ),
            Column[int](
                tr("Ordered"),
                tr("How many of this product to cut. Type to change it."),
                lambda row: f"{number(product(row).quantity)} ×",
                lambda row: product(row).quantity,
                lambda rows, quantity: self._set(tr("Change the order"), rows, quantity=quantity),
                figure=True,
                bold=True,
            ),
            Column[int](
                tr("Pieces each"), tr("In one product"), lambda row: count_text(self._count(row)), figure=True
            ),
            Column[int](
                tr("Pieces in all"),
                tr("For all that are ordered"),
                lambda row: count_text(self._count(row) * product(row).quantity),
                figure=True,
            ),
            Column[int](
                tr("Area in all"),
                tr("For all that are ordered"),
                lambda row: units.area(self._area(row)),
                figure=True,
            ),
        ]
        super().__init__(tr("Order"), columns, _ROW_HEIGHT)

    def refresh(self) -> None:
        count = len(self._editor.job.products)
        self.setColumnHidden(1, not any(product.size for product in self._editor.job.products))
        self.show_rows(list(range(count)))
        rows = min(count, _MOST_ROWS + 0.5)  # Half a row shows that there are more.
        self.setFixedHeight(self.horizontalHeader().sizeHint().height() + round(rows * _ROW_HEIGHT) + 4)
        self.setVisible(count > 0)

    def _product(self, row: int) -> Product:
        return self._editor.job.products[row]

    def _count(self, row: int) -> int:
        return sum(
            part.count * len(self._editor.job.keys(part.piece_id)) for part in self._product(row).parts
        )

    def _area(self, row: int) -> float:
        job, product = self._editor.job, self._product(row)
        each = sum(
            part.count * job.piece(key).area for part in product.parts for key in job.keys(part.piece_id)
        )
        return each * product.quantity

    def _rename(self, rows: list[int], name: str) -> None:
        if name.strip():
            self._set(tr("Rename products"), rows, name=name.strip())

    def _set(self, description: str, rows: list[int], **fields: Any) -> None:
        job = with_products_changed(self._editor.job, rows, lambda product: replace(product, **fields))
        self._editor.commit(description, job)
