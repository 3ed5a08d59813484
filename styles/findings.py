"""The look of a findings layer: rings, so that the object inside stays visible."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCategorizedSymbolRenderer, QgsMarkerSymbol, QgsRendererCategory

from ..core.checks.findings import severity_label
from ..core.models.declaration import Severity
from ..core.models.expressions import html_escaped

COLOURS = {Severity.ERROR: "#d0021b", Severity.WARNING: "#e08a00"}


def style_findings(layer: Any) -> None:
    categories = []
    for (severity, colour), size in zip(COLOURS.items(), ("5", "4")):
        ring = {"name": "circle", "color": "0,0,0,0", "outline_color": colour, "outline_width": "0.6", "size": size}
        categories.append(
            QgsRendererCategory(severity.value, QgsMarkerSymbol.createSimple(ring), severity_label(severity))
        )
    layer.setRenderer(QgsCategorizedSymbolRenderer("severity", categories))
    layer.setMapTipTemplate(f"[% {html_escaped('message')} %]")
    layer.setDisplayExpression('"message"')
