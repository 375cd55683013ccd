"""The sheets of a pattern as they were understood, and the tools that put that right."""
