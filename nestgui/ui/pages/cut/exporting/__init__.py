"""Export a plan, and mark its hides as cut."""
