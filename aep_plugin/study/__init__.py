"""A whole study in one file: its layers, the decisions made on them, and its update."""
