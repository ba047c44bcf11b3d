"""Least-cost sizing of a pressure network from a catalogue."""
