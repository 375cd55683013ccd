"""One module for each command, named after it, with a function `command`. `app` holds their table.

All are imported for `--help`, so each imports numpy, shapely and the rest inside its function.
"""
