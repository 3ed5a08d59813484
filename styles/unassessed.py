"""The look of points that have no levels or no class yet, and that the official maps therefore leave out."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory

from ..core.language import tr
from ..core.models.expressions import column
from ..core.models.roles import Points
from .declaration import MILLIMETRES, Marker
from .rendering import STYLE_PROPERTY
from .symbols import symbol

_PROPERTY = "noise_cadastre/unassessed"


def style_unassessed(layer: Any, roles: Points) -> None:
    """Squares, which no class has."""
    kinds = ((1, (255, 255, 255), tr("Without levels")), (0, (90, 160, 255), tr("Without a class")))
    categories = [
        QgsRendererCategory(value, symbol([Marker(colour, 1.6, MILLIMETRES, 0.25, "square")]), label)
        for value, colour, label in kinds
    ]
    lacks_level = f"if({column(roles.day)} IS NULL OR {column(roles.night)} IS NULL, 1, 0)"
    layer.setRenderer(QgsCategorizedSymbolRenderer(lacks_level, categories))
    layer.setScaleBasedVisibility(False)
    layer.setLabelsEnabled(False)
    layer.removeCustomProperty(STYLE_PROPERTY)
    layer.setCustomProperty(_PROPERTY, "yes")


def is_unassessed_layer(layer: Any) -> bool:
    return bool(layer.customProperty(_PROPERTY))
