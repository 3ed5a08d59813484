"""What the panel prints: the map that the screen shows, extracts, and the list for remediation."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsSettings,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from .. import styles
from ..core.runtime.language import tr
from ..forms.own_layers import file_of
from ..processing.algorithm import Call
from ..styles.apply import current_style
from .messages import warn
from .running import Runner, algorithm_named
from .waiting import waiting

_OFFICE = "noise_cadastre/office"
_SHEET = ("PAPER", "PORTRAIT", "LABELS", "SERIES", "SCALE", "OFFICE")


def office() -> str:
    """The last that the user typed. The federal model names none."""
    return str(QgsSettings().value(_OFFICE, "") or "")


def remember_office(name: str) -> None:
    QgsSettings().setValue(_OFFICE, name)


def _visible() -> list[Any]:
    return [layer for layer in QgsProject.instance().layerTreeRoot().checkedLayers() if layer.isSpatial()]


def background_layer(path: Path, only_rasters: bool = False) -> Any:
    """The lowest visible layer that is not the cadastre's."""
    others = [layer for layer in _visible() if file_of(layer) != path and layer.providerType() != "memory"]
    return next((layer for layer in reversed(others) if isinstance(layer, QgsRasterLayer) or not only_rasters), None)


def _open(results: Mapping[str, Any]) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(results["OUTPUT"]))


class Printing(Runner):
    def _beside(self, ending: str) -> str:
        return str(self._path.with_name(self._path.stem + ending))

    def _office(self) -> dict[str, str | None]:
        return {"OFFICE": None if self._in_view() else office()}

    def _ask_for_map(self, title: str, asked: tuple[str, ...]) -> dict[str, Any] | None:
        canvas, background = self._iface.mapCanvas(), background_layer(self._path)
        names = [name for layer in _visible() if file_of(layer) == self._path and (name := current_style(layer))]
        usual = {
            styles.for_period(styles.of_class(s.model, s.cls or "")[0].id, p)
            for s in map(styles.style, names)
            for p in ("day", "night")
        }
        period = next((n.rpartition("_")[2] for n in names if n.endswith(("_day", "_night"))), "day")
        screen = {
            "EXTENT": QgsReferencedRectangle(canvas.extent(), canvas.mapSettings().destinationCrs()),
            "PERIOD": int(period == "night"),
            "STYLE": next((1 + list(styles.TITLES).index(name) for name in names if name not in usual), 0),
        }
        values = {"BACKGROUND": background and background.id(), "OUTPUT": self._beside(".pdf"), **self._office()}
        given = self._ask("exportmap", title, values, asked, ("TITLE", "BACKGROUND", "TEMPLATE", "DPI"))
        if given and given["OFFICE"]:
            remember_office(given["OFFICE"])
        return given and {**given, **screen}

    def print_map(self) -> None:
        if given := self._ask_for_map(tr("Print the map"), (*_SHEET, "OUTPUT")):
            self._run("exportmap", given, _open)

    def design_map(self) -> None:
        from ..processing.maps import request_of
        from ..project.printed_map import map_layout

        if not (given := self._ask_for_map(tr("Open in the layout designer"), _SHEET)):
            return
        project, context = QgsProject.instance(), QgsProcessingContext()
        context.setProject(project)
        with waiting(self._iface, tr("Open in the layout designer")) as log:
            call = Call(algorithm_named("exportmap"), given, context, log)
            layout, layers = map_layout(self._path, request_of(call, self._path), project, call.job)
        title, number = layout.name(), 1
        while project.layoutManager().layoutByName(layout.name()):
            layout.setName(f"{title} ({(number := number + 1)})")
        group = project.layerTreeRoot().addGroup(f"{tr('For the layout')}: {layout.name()}")
        for layer in layers:
            group.addLayer(layer)
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
        project.layoutManager().addLayout(layout)
        warn(self._iface, log.warnings, 10)
        self._iface.openLayoutDesigner(layout)

    def print_extracts(self) -> None:
        layer, lines = self._iface.activeLayer(), QgsWkbTypes.GeometryType.LineGeometry
        is_selected = (
            isinstance(layer, QgsVectorLayer) and layer.selectedFeatureCount() and layer.geometryType() != lines
        )
        background = background_layer(self._path, only_rasters=True)
        values = {
            "SELECTED": QgsProcessingFeatureSourceDefinition(layer.id(), True) if is_selected else None,
            "OVER_LIMIT": not is_selected,
            "BACKGROUND": background and background.id(),
            "OUTPUT": self._beside(f"-{tr('Extract')}.pdf"),
            **self._office(),
        }
        asked = ("SELECTED", "OVER_LIMIT", "LANGUAGE", "OFFICE", "OUTPUT")
        if given := self._ask("extract", tr("Print extracts"), values, asked, ("BACKGROUND",), remembers=False):
            self._run("extract", given, _open)

    def list_exceedances(self) -> None:
        title = tr("List the buildings over the limits")
        if given := self._ask("listexceedances", title, {"OUTPUT": self._beside(".xlsx")}, ("OUTPUT",), ()):
            self._run("listexceedances", given, _open)
