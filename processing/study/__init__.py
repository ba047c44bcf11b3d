"""Reads and writes the GeoPackage of a study, and the documents beside it."""
