"""Find where a hide lies on the table, or say why it does not fit."""
