"""One module for each file format. `readers` and `writers` hold their tables."""
