"""Writes the sample town as styled files."""
