"""Each file here is a step, and its name is the algorithm's id."""
