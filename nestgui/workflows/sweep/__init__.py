"""Sweeps: every method on every job, at each demand and with each seed."""
