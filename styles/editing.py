"""Shows where sections end while their layer is edited."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsRuleBasedRenderer

from ..core.runtime.language import tr
from .declaration import MILLIMETRES, EndMarkers, Marker
from .symbols import symbol

_KEY = "noise_cadastre_section_ends"
_FARTHEST = 25_000


def show_ends(layer: Any, is_shown: bool) -> None:
    """A style of the user's that has no rules is left alone."""
    if not isinstance(layer.renderer(), QgsRuleBasedRenderer):
        return
    root = layer.renderer().rootRule()
    if earlier := root.findRuleByKey(_KEY):
        # After removeChild, PyQt would write to the freed rule.
        root.takeChild(earlier)
    if is_shown:
        ends = symbol([EndMarkers(Marker((255, 255, 255), 1.8, MILLIMETRES, outline=0.3))], level=250)
        rule = QgsRuleBasedRenderer.Rule(ends, 0, _FARTHEST, "", tr("Section ends"))
        rule.setRuleKey(_KEY)
        root.appendChild(rule)
    layer.triggerRepaint()
    layer.legendChanged.emit()
