"""Plane geometry that knows nothing of leather."""
