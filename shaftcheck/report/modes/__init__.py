"""What people read of natural frequencies and critical speeds."""
