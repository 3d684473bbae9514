"""How the finite element answer for a shaft changes as its mesh is refined."""
