"""Joins lines into a network, lays it on the ground, and shares that ground among its parts."""
