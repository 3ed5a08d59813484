"""What the panel's stage 'Roads and traffic' does."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer, QgsWkbTypes

from ..core.cadastre.view import View
from ..core.capture.usual import usual_values
from ..core.dataset.store import Dataset
from ..core.emission.road import roads_of
from ..core.models.attribute_roles import Role
from ..core.models.declaration import TID, FeatureClass
from ..core.models.roles import roles_of
from ..core.runtime.language import tr
from ..forms.own_layers import class_of, file_of
from ..project.layers import chosen_view, extent_of, layers_of
from .messages import offer
from .running import Runner, algorithm_named
from .step_dialog import advanced
from .values_dialog import ValuesDialog
from .visiting import layer_to_edit


def _selection(layer: Any) -> Any:
    return QgsProcessingFeatureSourceDefinition(layer.id(), True) if layer and layer.selectedFeatureCount() else None


class RoadWork(Runner):
    @property
    def _lines(self) -> FeatureClass:
        return self._model.by_name[roles_of(self._model).traffic.lines]

    def _layer(self) -> Any:
        layers = layers_of(QgsProject.instance(), self._path)
        return next((layer for layer in layers if class_of(layer) == self._lines.name), None)

    def _selected(self) -> tuple[dict[str, Any], str]:
        """The parameter for the selected sections, and words for a title."""
        layer = self._layer()
        if not (selection := _selection(layer)):
            return {}, ""
        return {"SECTIONS": selection}, " – " + tr("Selected sections: {count}").format(
            count=layer.selectedFeatureCount()
        )

    def draw_road(self) -> None:
        if layer_to_edit(self._iface, self._path, self._lines.name) is not None:
            self._iface.actionAddFeature().trigger()

    def take_roads(self) -> None:
        layers = [self._iface.activeLayer(), *QgsProject.instance().mapLayers().values()]
        lines = QgsWkbTypes.GeometryType.LineGeometry
        others = [
            o
            for o in layers
            if isinstance(o, QgsVectorLayer) and o.geometryType() == lines and file_of(o) != self._path
        ]
        roads = next(filter(None, map(_selection, others)), None) or next((other.id() for other in others), None)
        with Dataset.open(self._path) as dataset:
            column, was_empty = self._lines.column(Role.EMISSION_MODEL), not dataset.count(self._lines.name)
            lacks_model = bool(column) and column not in usual_values(dataset, self._lines)
        asked, more = ["ROADS", *["EMISSION_MODEL"] * lacks_model], advanced(algorithm_named("takeroads"))
        if given := self._ask(
            "takeroads", tr("Take roads from a layer"), {"ROADS": roads}, asked, more, remembers=False
        ):
            self._run("takeroads", given, self._zoom if was_empty else None)

    def _zoom(self, _results: Any) -> None:
        project, canvas = QgsProject.instance(), self._iface.mapCanvas()
        if extent := extent_of(list(filter(None, [self._layer()])), project.crs(), project):
            canvas.setExtent(extent)
            canvas.refresh()

    def assign_traffic(self) -> None:
        values, scope = self._selected()
        # The federal input data needs both the daily and the hourly traffic.
        values |= {"COMPLETE": bool(roles_of(self._model).traffic.inputs), "DOUBTS": "TEMPORARY_OUTPUT"}
        asked = ("FILE", "SOURCE", "BY", "COMPLETE", "ADD_DIRECTIONS")
        more = ("MAPPING", *advanced(algorithm_named("assigntraffic")))
        if given := self._ask("assigntraffic", tr("Traffic from a table or layer") + scope, values, asked, more):
            self._run("assigntraffic", given)

    def set_values(self) -> None:
        self._set(tr("Set values for sections"), only_missing=False)

    def fill_in(self) -> None:
        self._set(tr("Fill in what is missing"), only_missing=True)

    def _set(self, title: str, only_missing: bool) -> None:
        values, scope = self._selected()
        tids = {feature[TID] for feature in self._layer().getSelectedFeatures()} if values else None
        with Dataset.open(self._path) as dataset:
            shown = View(dataset, *chosen_view(QgsProject.instance(), self._path)).where(self._lines)
            roads = [road for road in roads_of(dataset, shown) if tids is None or road.line[TID] in tids]
        dialog = ValuesDialog(self._iface.mainWindow(), title + scope, roads, only_missing)
        if dialog.exec():
            self._run("setsections", {"VERSION": self._in_view().get("VERSION"), **values, **dialog.parameters()})
        dialog.deleteLater()

    def drape(self) -> None:
        if given := self._ask(
            "drape", tr("Heights from terrain"), {}, ("DEM", "GRADIENT", "REPLACE"), ("POINT_HEIGHT",)
        ):
            self._run("drape", given, partial(self._offer_cuts, given))

    def _offer_cuts(self, given: Mapping[str, Any], results: Mapping[str, Any]) -> None:
        if results["DRAPED"]:
            text = tr("A section should have one gradient. Cut those that run over a crest or through a dip.")
            offer(
                self._iface,
                text,
                tr("Cut where the gradient changes") + "…",
                partial(self.cut_by_gradient, given["DEM"]),
            )

    def cut_by_gradient(self, terrain: Any = None) -> None:
        values, scope = self._selected()
        title, asked = tr("Cut where the gradient changes") + scope, ("CHANGE", "SHORTEST", "DEM")
        if given := self._ask("cutbygradient", title, {**values, "DEM": terrain}, asked, ("VERSION",)):
            self._run("cutbygradient", given)
