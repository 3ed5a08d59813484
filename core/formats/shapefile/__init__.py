"""Shapefiles, in a folder or a zip: one for each class, and a DBF table for a class without geometry."""

DRIVER = "ESRI Shapefile"
