"""A second window that throws a plan onto the table."""
