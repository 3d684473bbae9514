"""Comparisons and studies across the solvers: numbers in, numbers out."""
