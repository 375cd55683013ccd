"""Find how a hide lies on the table, from points or from its outline."""
