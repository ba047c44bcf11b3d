"""Drawings and maps as files: PDF, SVG, DXF, PNG and print layouts."""
