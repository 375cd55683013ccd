"""SVG, plain or packed."""
