"""Puts the chapters of a study together into one note."""
