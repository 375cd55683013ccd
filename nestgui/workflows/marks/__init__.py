"""Changes to the marks of a piece."""
