"""Check a shaft calculation."""
