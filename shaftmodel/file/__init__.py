"""Reading the shaft file: text → tables → `Shaft`."""
