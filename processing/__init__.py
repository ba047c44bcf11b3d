"""The QGIS edge: reads layers into arrays, calls the engineering, writes and styles results."""
