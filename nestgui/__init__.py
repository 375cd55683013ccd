"""Nest pattern pieces on leather hides."""
