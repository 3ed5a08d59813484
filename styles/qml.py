"""Styles as QML text, made on stand-in layers so that no dataset has to be opened."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any
from urllib.parse import quote

from qgis.core import QgsMapLayer, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ..core import models
from ..core.dataset.schema import FID, column_type
from ..core.models.declaration import TID, FeatureClass
from ..core.models.types import LINE, POINT, POLYGON
from .binding import Binding
from .declaration import Style
from .rendering import render_with

_GEOMETRIES = {POINT: "Point", LINE: "LineString", POLYGON: "MultiPolygon"}
_FIELD_TYPES = {"INTEGER": "int8", "REAL": "double", "BOOLEAN": "boolean", "DATE": "date"}
_CATEGORY = QgsMapLayer.StyleCategory
MAP_STYLE = (
    _CATEGORY.Symbology | _CATEGORY.Labeling | _CATEGORY.MapTips | _CATEGORY.Rendering | _CATEGORY.CustomProperties
)
"""What a QML file sets. Loading one leaves a layer's form alone."""


def memory_layer(geometry: str, columns: Mapping[str, str], name: str = "") -> Any:
    """`columns` has a GeoPackage type for each name."""
    fields = "".join(
        f"&field={quote(column)}:{_FIELD_TYPES.get(kind, 'string(0)')}" for column, kind in columns.items()
    )
    return QgsVectorLayer(f"{geometry}?crs=EPSG:2056{fields}", name, "memory")


def stand_in(cls: FeatureClass | None, extras: Mapping[str, str] | None = None) -> Any:
    """An empty layer with the fields of the class's table, or one for commune boundaries."""
    if cls is None:
        return memory_layer(_GEOMETRIES[POLYGON], {})
    columns = {FID: "INTEGER", TID: "TEXT", **{attribute.name: column_type(attribute.type) for attribute in cls.fields}}
    return memory_layer(
        _GEOMETRIES[cls.geometry.kind] if cls.geometry else "None", {**columns, **(extras or {})}, cls.name
    )


def as_qml(layer: Any, categories: Any = _CATEGORY.AllStyleCategories) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document, QgsReadWriteContext(), categories)
    return str(document.toString())


def style_file(style: Style) -> str:
    cls = models.model(style.model).by_name[style.cls] if style.cls else None
    layer = stand_in(cls)
    render_with(layer, style, Binding.for_dataset(cls))
    return as_qml(layer, MAP_STYLE)
