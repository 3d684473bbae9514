"""The shaft itself, its results, units and errors: what every solver shares."""
