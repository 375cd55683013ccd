"""Trace paper or card templates, and pictures of patterns, as pieces."""
