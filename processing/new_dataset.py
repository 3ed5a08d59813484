"""An empty dataset."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterEnum

from ..core import models
from ..core.runtime.errors import InputError
from ..core.runtime.language import mark, tr
from .algorithm import Algorithm, Call


def model_parameter(title: str) -> Any:
    return QgsProcessingParameterEnum("MODEL", title, [tr(label) for label in models.LABELS.values()], defaultValue=0)


class NewDataset(Algorithm):
    NAME, TITLE, GROUP, ICON = "newdataset", mark("Empty tables of a model"), "capture", "new"
    HELP = mark(
        "Creates an empty GeoPackage with a table for each class of the model, with its styles and forms inside.\n\n"
        "The Swiss models are always in LV95; the others take the coordinate system that you give.\n\n"
        "It needs only the model and a file name."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(model_parameter(tr("Model")))
        self.add(
            QgsProcessingParameterCrs("CRS", tr("Coordinate system (not for the Swiss models)"), optional=True), True
        )
        self.add_dataset_output()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.exchange.operations import new_dataset

        authority, _, code = call.read("Crs", "CRS").authid().partition(":")
        if call.is_set("CRS") and authority != "EPSG":
            raise InputError(tr("Choose a coordinate system that has an EPSG code."))
        target = call.output()
        new_dataset(target, call.choice("MODEL", models.NAMES), call.job, int(code) if code else None)
        return {"OUTPUT": str(target)}
