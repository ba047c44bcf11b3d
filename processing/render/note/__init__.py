"""Lays the note out as PDF and ODT."""
