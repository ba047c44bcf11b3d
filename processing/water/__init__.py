"""Layers to a water network, and its results to layers."""
