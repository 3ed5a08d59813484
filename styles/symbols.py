"""Builds QGIS symbols from their declaration."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsSimpleFillSymbolLayer,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
)

from .declaration import BLACK, Colour, EndMarkers, Fill, Marker, Part, Stroke


def symbol(parts: Sequence[Part], level: int = 0) -> Any:
    """A higher `level` draws later. The lower parts of a symbol, such as a casing, lie below all top parts."""
    kinds = {Marker: QgsMarkerSymbol, Fill: QgsFillSymbol}
    result = kinds.get(type(parts[0]), QgsLineSymbol)()
    # Passed to the constructor, the layers would stay Python's to delete.
    result.deleteSymbolLayer(0)
    for position, part in enumerate(parts, 1):
        for layer in _layers(part):
            layer.setRenderingPass(level + 1 if position == len(parts) else 0)
            result.appendSymbolLayer(layer)
    return result


def _colour(colour: Colour, opacity: float = 1) -> str:
    return ",".join(map(str, (*colour, round(255 * opacity))))


def _layers(part: Part) -> list[Any]:
    # Given by their QML names, the properties mean the same in every QGIS version.
    if isinstance(part, EndMarkers):
        ends = [QgsMarkerLineSymbolLayer.create({"placement": end}) for end in ("firstvertex", "lastvertex")]
        for end in ends:
            end.setSubSymbol(symbol([part.marker]))
        return ends
    if isinstance(part, Stroke):
        line = {"line_color": _colour(part.colour), "line_width": str(part.width), "line_width_unit": part.unit}
        # With any other cap, wide dashes close their gaps.
        return [
            QgsSimpleLineSymbolLayer.create(
                {**line, "line_style": part.dashes, "capstyle": "flat", "joinstyle": "round"}
            )
        ]
    if isinstance(part, Marker):
        marker = {"name": part.shape, "color": _colour(part.colour), "size": str(part.size), "size_unit": part.unit}
        outline = Stroke(BLACK, part.outline, part.unit) if part.outline else None
        return [QgsSimpleMarkerSymbolLayer.create({**marker, **_outline(outline)})]
    fill = {"color": _colour(part.colour or BLACK, part.opacity), "style": "solid" if part.colour else "no"}
    return [QgsSimpleFillSymbolLayer.create({**fill, **_outline(part.outline)})]


def _outline(stroke: Stroke | None) -> dict[str, str]:
    if stroke is None:
        return {"outline_style": "no"}
    return {
        "outline_color": _colour(stroke.colour),
        "outline_width": str(stroke.width),
        "outline_width_unit": stroke.unit,
    }
