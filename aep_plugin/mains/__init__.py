"""Transmission mains and pumping stations."""
