"""Chooses which pipes of a network that exists to double or replace, and which to lay."""
