"""Solving a shaft over a grid of its values."""
