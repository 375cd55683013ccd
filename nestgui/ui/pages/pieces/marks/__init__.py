"""Add, select, move and remove the marks of a piece, and change their roles."""
