"""The canvas, its tools, and how hides and pieces are drawn on it."""
