"""Yield, cost, remnants and the leather that an order needs."""
