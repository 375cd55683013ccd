"""Take one hide at a time to the table."""
