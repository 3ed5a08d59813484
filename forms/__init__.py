"""Attribute forms and edit behaviour. The forms use only QGIS's widgets and expressions, so they need no plugin."""

CLASS_PROPERTY = "noise_cadastre/class"
"""The custom property by which a layer with one of our forms is known, as `model/class`."""
