"""Uses, zones, sources and norms, read for a demand forecast."""
