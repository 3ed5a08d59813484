"""Labels with the levels, for a printed map."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPalLayerSettings, QgsProperty, QgsVectorLayerSimpleLabeling

from ..core.models.declaration import FeatureClass, Model
from ..core.models.expressions import column
from ..core.models.roles import roles_of
from .rendering import STYLE_PROPERTY, label_settings


def label_levels(layer: Any, model: Model, cls: FeatureClass, period: str) -> None:
    """Of the period, or both where the map has none. In a stack of floors, the loudest gets the room."""
    roles = roles_of(model)
    levels = {roles.points.cls: (roles.points.day, roles.points.night), roles.traffic.lines: roles.traffic.levels}
    if cls.name not in levels or layer.labelsEnabled():
        return
    names = levels[cls.name][period == "night" : 1 if period == "day" else 2]
    settings = label_settings(" || '/' || ".join(f"format_number({column(name)}, 1, 'C')" for name in names), cls, 7)
    if cls.name == roles.points.cls:
        settings.dist = 2
    # Zürich's official style draws one point of a stack, which need not be the loudest.
    if cls.name == roles.points.cls and layer.customProperty(STYLE_PROPERTY) != "zurich_points":
        others = f"overlay_intersects(@layer, {column(names[0])})"
        is_loudest = f"{column(names[0])} >= coalesce(array_max({others}), 0)"
        properties = settings.dataDefinedProperties()
        properties.setProperty(QgsPalLayerSettings.Property.Show, QgsProperty.fromExpression(is_loudest))
        properties.setProperty(
            QgsPalLayerSettings.Property.Priority, QgsProperty.fromExpression(f"({column(names[0])} - 30) / 5")
        )
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
