"""The search for matched sets, which move between hides and the pool only whole.

The kernels move single pieces between the hides that they are given, so here they are given one hide at a
time, with the pieces of a chosen number of each set.
"""
