"""The controls of the projector."""
