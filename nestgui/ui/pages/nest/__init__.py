"""The Nest page."""
