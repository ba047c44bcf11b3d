"""EPANET and SWMM files."""
