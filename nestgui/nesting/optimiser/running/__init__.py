"""How the search is run: its stages, its threads and its budget."""
