"""What people read about a checked shaft."""
