"""Orders in spreadsheets."""
