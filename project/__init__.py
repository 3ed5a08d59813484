"""A dataset inside QGIS: the styles and forms in its file, its layers in a project, and its printed map."""
