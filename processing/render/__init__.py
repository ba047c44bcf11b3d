"""Turns drawings, maps and the note into files."""
