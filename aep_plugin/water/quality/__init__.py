"""The age of the water and its chlorine, through a run over time."""
