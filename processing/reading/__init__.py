"""Layers, tables and rasters, checked and turned into arrays in metres."""
