"""Edits to a plan by hand."""
