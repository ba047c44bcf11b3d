"""Dimensioned drawings of the works, from the figures of their design."""
