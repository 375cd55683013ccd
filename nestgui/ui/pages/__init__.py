"""The window's pages."""

import importlib
from pathlib import Path

from nestgui.ui.pages.page import Page

_ORDER = ("hides", "pieces", "nest", "compare")


def page_types() -> list[type[Page]]:
    """The class `<Name>Page` in each `<name>/page.py`, in the order of the work."""
    present = [name for name in _ORDER if (Path(__file__).parent / name / "page.py").exists()]
    return [
        getattr(importlib.import_module(f"{__name__}.{name}.page"), f"{name.title()}Page") for name in present
    ]
