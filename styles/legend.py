"""Which of a style's rows a legend shows: each class once, without its variants by scale."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayerLegendUtils, QgsProject, QgsRuleBasedRenderer


def entries(layer: Any, scale: float | None = None) -> list[int]:
    items = layer.renderer().legendSymbolItems()
    if not isinstance(layer.renderer(), QgsRuleBasedRenderer):
        return list(range(len(items)))
    keys = {rule.ruleKey() for rule in layer.renderer().rootRule().children() if rule.isScaleOK(scale or 0)}
    return [at for at, item in enumerate(items) if item.ruleKey() in keys]


def tidy_legend(layer: Any) -> None:
    """In the project's layer tree, if the layer is there."""
    if (node := QgsProject.instance().layerTreeRoot().findLayer(layer.id())) is None:
        return
    if len(shown := entries(layer)) < len(layer.renderer().legendSymbolItems()):
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, shown)
    else:
        node.removeCustomProperty("legend/node-order")
    layer.legend().itemsChanged.emit()
