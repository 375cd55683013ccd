"""The phases of the search, one to a module, each with its own constants."""
