"""Finds where mains should run."""
