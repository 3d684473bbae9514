"""What people read of the studies. Matplotlib is imported only when a figure is drawn."""
