"""Layers to a main under surge, and its envelope to layers."""
