"""Attribute forms and edit behaviour. Those stored in a dataset use only QGIS's widgets, so they need no plugin."""

CLASS_PROPERTY = "noise_cadastre/class"
"""The custom property by which a layer with one of our forms is known, as `model/class`."""
