"""The engineering. Internal: it imports neither QGIS nor Qt, and may change in any release."""
