"""Layers and tables to and from the works: networks, prices, bills and tasks."""
