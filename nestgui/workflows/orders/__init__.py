"""From an order file to the quantities of a job."""

from nestgui.workflows.orders.matching import Order, match_order, match_sheet, with_order

__all__ = ["Order", "match_order", "match_sheet", "with_order"]
