"""Change a plan by hand."""
