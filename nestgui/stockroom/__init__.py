"""Hides that outlive a job: one SQLite file."""
