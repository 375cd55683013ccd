"""Compile the kernels once, and keep them."""
