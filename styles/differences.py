"""Differences in decibels: blue for quieter, red for louder, by the period that changed more."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory, QgsWkbTypes

from ..core.models.expressions import html_escaped
from ..core.runtime.language import tr
from .levels import line_symbol, point_symbol
from .symbols import symbol

_CHANGE = 'if(abs(coalesce("night_change", 0)) > abs(coalesce("day_change", 0)), "night_change", "day_change")'
_STEPS = (
    (3, "≥ +5 dB", (165, 0, 38)),
    (2, "+3 … +4.9 dB", (230, 80, 50)),
    (1, "+1 … +2.9 dB", (253, 174, 97)),
    (0, "< ±1 dB", (225, 225, 225)),
    (-1, "−1 … −2.9 dB", (171, 217, 233)),
    (-2, "−3 … −4.9 dB", (90, 150, 200)),
    (-3, "≤ −5 dB", (49, 54, 149)),
)


def style_differences(layer: Any) -> None:
    parts = point_symbol if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry else line_symbol
    # Of a stack of floors, the greatest change is drawn on top.
    categories = [
        QgsRendererCategory(step, symbol(parts(colour), 2 * abs(step) + (step > 0)), label)
        for step, label, colour in _STEPS
    ]
    size = "CASE WHEN abs(@change) >= 5 THEN 3 WHEN abs(@change) >= 3 THEN 2 WHEN abs(@change) >= 1 THEN 1 ELSE 0 END"
    renderer = QgsCategorizedSymbolRenderer(
        f"with_variable('change', {_CHANGE}, to_int(if(@change < 0, -1, 1) * {size}))", categories
    )
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    rows = (f'{tr(period)}: [% "{period}_old" %] → [% "{period}_new" %] dB(A)' for period in ("day", "night"))
    layer.setMapTipTemplate("<br>".join((f"[% {html_escaped('id')} %]", *rows)))
