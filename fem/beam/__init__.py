"""The exact Timoshenko beam element, with six unknowns a node."""

from fem.beam.solver import solve

__all__ = ["solve"]
