"""The screening's layers, in blues and violets that no official map uses for a class."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsRendererRange,
    QgsWkbTypes,
)

from ..core.models.declaration import Severity
from ..core.models.expressions import html_escaped
from ..core.runtime.language import mark, tr
from .declaration import MILLIMETRES, Fill, Stroke
from .findings import COLOURS
from .levels import point_symbol
from .symbols import symbol

_LIMITS = (
    ("PW", mark("The planning value can be exceeded"), (120, 170, 220)),
    ("IGW", mark("The immission limit can be exceeded"), (110, 60, 160)),
)
_SHADES = ((237, 248, 251), (191, 211, 230), (158, 188, 218), (140, 150, 198), (136, 86, 167), (129, 15, 124))


def style_limits(layer: Any) -> None:
    is_area = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
    categories = [
        QgsRendererCategory(
            code, symbol([Fill(colour, 0.3) if is_area else Stroke(colour, 1.2, MILLIMETRES)], at), tr(label)
        )
        for at, (code, label, colour) in enumerate(_LIMITS)
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("limit", categories))
    layer.renderer().setUsingSymbolLevels(True)
    layer.setMapTipTemplate(tr("This is a screening without obstacles, not a rating level."))


def style_free_field(layer: Any) -> None:
    edges = (-100, 50, 55, 60, 65, 70, 200)
    labels = ("≤ 50", *(f"{low} … {low + 5}" for low in edges[1:-2]), "> 70")
    ranges = [
        QgsRendererRange(low, high, symbol(point_symbol(colour), at), f"{label} dB(A), {tr('day')}")
        for at, (low, high, colour, label) in enumerate(zip(edges, edges[1:], _SHADES, labels))
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer("free_day", ranges))
    layer.renderer().setUsingSymbolLevels(True)
    note = tr("This is a screening without obstacles, not a rating level.")
    layer.setMapTipTemplate(f'[% "free_day" %] / [% "free_night" %] dB(A)<br>{note}')


def style_suspects(layer: Any) -> None:
    ring = {"name": "circle", "color": "0,0,0,0", "outline_width": "0.6", "size": "4"}
    layer.renderer().setSymbol(QgsMarkerSymbol.createSimple({**ring, "outline_color": COLOURS[Severity.WARNING]}))
    layer.setMapTipTemplate(f"[% {html_escaped('id')} %]<br>[% {html_escaped('reason')} %]")
