"""The optimiser: simulated annealing on layouts whose pieces may overlap, at a price.

docs/methods.md explains it. `method` is the way in; `kernels` holds all that numba compiles.
"""
