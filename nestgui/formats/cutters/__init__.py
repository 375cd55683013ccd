"""Files for cutting machines, one for each hide."""
