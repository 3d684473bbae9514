"""The textbook solution: closed formulas, equilibrium and the force method."""
