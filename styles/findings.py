"""The look of findings and of doubtful matches. The object beneath stays visible."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCategorizedSymbolRenderer, QgsMarkerSymbol, QgsRendererCategory

from ..core.checks.findings import severity_label
from ..core.models.declaration import Severity
from ..core.models.expressions import html_escaped
from .declaration import MILLIMETRES, Stroke
from .symbols import symbol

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


def style_doubts(layer: Any) -> None:
    """Wide enough to show beside the section that it lies on."""
    layer.renderer().setSymbol(symbol([Stroke((224, 138, 0), 2.4, MILLIMETRES)]))
    layer.setOpacity(0.6)
    layer.setMapTipTemplate(f"[% {html_escaped('reason')} %]<br>[% {html_escaped('candidates')} %]")
    layer.setDisplayExpression('"section"')
