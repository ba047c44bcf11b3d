"""Profiles, plans and the calculation note, as plain data."""
