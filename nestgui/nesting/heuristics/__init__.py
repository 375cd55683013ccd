"""The paper's two heuristics, and the legal regions that they choose from."""
