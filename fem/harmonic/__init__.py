"""Three-dimensional elasticity of a body of revolution, from a mesh of its meridian section alone."""

from fem.harmonic.shaft import can_solve, solve_shaft

__all__ = ["can_solve", "solve_shaft"]
