"""The sample village in a project."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..core.runtime.language import tr
from ..styles.declaration import Fill, Stroke
from ..styles.symbols import symbol
from .layers import open_table


def add_surroundings(project: Any, path: Path, group: Any) -> Any:
    """Add the village's buildings and zones below the cadastre's layers. Returns the buildings."""

    def add(table: str, title: str, fill: Fill | None = None, visible: bool = True) -> Any:
        layer = open_table(path, table, title)
        if fill:
            layer.renderer().setSymbol(symbol([fill]))
        group.addLayer(project.addMapLayer(layer, False)).setItemVisibilityChecked(visible)
        return layer

    buildings = add("buildings", tr("Buildings"), Fill((205, 205, 205), outline=Stroke((120, 120, 120), 0.5)))
    add("zones", tr("Sensitivity zones"), Fill((255, 240, 200), 0.5, Stroke((170, 140, 60), 0.7)), visible=False)
    return buildings
