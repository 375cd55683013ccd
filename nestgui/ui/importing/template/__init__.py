"""Trace paper or card templates, and pictures of patterns, as pieces."""

from nestgui.ui.importing.template.command import import_templates
from nestgui.workflows.templates import Picture

__all__ = ["Picture", "import_templates"]
