"""Cutting machines as named profiles."""
