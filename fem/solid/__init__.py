"""Linear elasticity in three dimensions."""
