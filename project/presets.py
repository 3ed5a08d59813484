"""Lets a new section or point belong to the state and day that are shown."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsExpressionContextUtils

from ..core.cadastre.identifiers import LONGEST_NUMBER
from ..core.cadastre.view import View
from ..core.dataset.sql import sql
from ..core.models.attribute_roles import Role
from ..core.models.declaration import FeatureClass
from ..forms import CLASS_PROPERTY
from ..forms.widgets import LAST_NUMBER, SHOWN_PARENT


def preset_parent(layer: Any, view: View, cls: FeatureClass) -> None:
    """Preset the only version or calculation that is shown. The last object's is not reused while any is hidden."""
    if not layer.customProperty(CLASS_PROPERTY):
        return
    for column, link in cls.links.items():
        if link.parent not in view.records:
            continue
        shown, has_hidden = view.shown(link.parent), bool(view.hidden.get(link.parent))
        key = shown[0][link.key] if has_hidden and len(shown) == 1 else ""
        QgsExpressionContextUtils.setLayerVariable(layer, SHOWN_PARENT, key)
        config, index = layer.editFormConfig(), layer.fields().indexOf(column)
        if config.reuseLastValue(index) == has_hidden:
            config.setReuseLastValue(index, not has_hidden)
            layer.setEditFormConfig(config)


def preset_number(layer: Any, view: View, cls: FeatureClass) -> None:
    """Let the next numbered id follow those that the layer's filter hides, as QGIS holds it against them too."""
    if not ((column := cls.column(Role.NUMBERED_ID)) and layer.subsetString()):
        return
    template = "SELECT max(CAST($id AS INTEGER)) FROM $table WHERE $id NOT GLOB '*[^0-9]*' AND length($id) <= $digits"
    query = sql(template, id=column, table=cls.name, digits=LONGEST_NUMBER)
    (highest,) = view.dataset.connection.execute(query).fetchone()
    QgsExpressionContextUtils.setLayerVariable(layer, LAST_NUMBER, highest or 0)
