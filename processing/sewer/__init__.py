"""Between the layers of a sewer and its engineering."""
