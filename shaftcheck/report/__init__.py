"""What people read: text, plots, documents and their translations."""
