"""This subject's chapters of the calculation note."""
