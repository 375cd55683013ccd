"""Bring in patterns, hides, orders and parts of other jobs, each through a preview.

Every function asks for files unless it is given some, and makes one undo step of each file.
"""

from nestgui.ui.importing.commands import import_hides, import_order, import_pieces, take_from_job

__all__ = ["import_hides", "import_order", "import_pieces", "take_from_job"]
