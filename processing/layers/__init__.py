"""Reads layers into tables, and writes tables as layers."""
