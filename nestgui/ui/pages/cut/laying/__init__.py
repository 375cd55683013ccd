"""Say where a hide lies on the table."""
