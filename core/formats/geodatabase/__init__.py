"""Esri File Geodatabases, through GDAL's OpenFileGDB driver."""

DRIVER = "OpenFileGDB"
XY_SCALE = 10_000
"""A geodatabase stores coordinates on a grid; this is ArcGIS's default of 0.1 mm."""
