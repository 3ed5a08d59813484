"""The look of points and sections that have no levels or no class yet, which the official maps do not tell."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCategorizedSymbolRenderer, QgsMapLayer, QgsRendererCategory, QgsSingleSymbolRenderer

from ..core.models.expressions import column
from ..core.models.roles import Roles
from ..core.runtime.language import tr
from .declaration import MILLIMETRES, Marker, Stroke
from .rendering import STYLE_PROPERTY
from .symbols import symbol

_PROPERTY = "noise_cadastre/unassessed"


def style_unassessed(layer: Any, roles: Roles) -> None:
    """Squares, which no class has."""
    kinds = ((1, (255, 255, 255), tr("Without levels")), (0, (90, 160, 255), tr("Without a class")))
    categories = [
        QgsRendererCategory(value, symbol([Marker(colour, 1.6, MILLIMETRES, 0.25, "square")]), label)
        for value, colour, label in kinds
    ]
    lacks_level = f"if({column(roles.points.day)} IS NULL OR {column(roles.points.night)} IS NULL, 1, 0)"
    layer.setRenderer(QgsCategorizedSymbolRenderer(lacks_level, categories))
    layer.setScaleBasedVisibility(False)
    layer.setLabelsEnabled(False)
    layer.removeCustomProperty(STYLE_PROPERTY)
    layer.setCustomProperty(_PROPERTY, "yes")


def style_without_levels(layer: Any, _roles: Roles) -> None:
    """A band beneath the line. It only shows: editing, snapping and forms stay with the sections' own layer."""
    layer.setRenderer(QgsSingleSymbolRenderer(symbol([Stroke((150, 200, 255), 2.2, MILLIMETRES)])))
    layer.setScaleBasedVisibility(False)
    layer.setReadOnly(True)
    layer.setFlags(QgsMapLayer.LayerFlag.Removable)
    layer.removeCustomProperty(STYLE_PROPERTY)
    layer.setCustomProperty(_PROPERTY, "yes")


def is_unassessed_layer(layer: Any) -> bool:
    return bool(layer.customProperty(_PROPERTY))
