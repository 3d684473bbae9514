"""The functions behind `import shaftcheck`: they read values as typed and wrap the results."""
