"""Finite elements: beams, harmonic bodies of revolution and full solids."""
