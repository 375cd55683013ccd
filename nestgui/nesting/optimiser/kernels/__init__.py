"""The optimiser's inner loops, compiled by numba. They run without the interpreter lock."""
