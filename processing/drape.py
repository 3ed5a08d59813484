"""Heights and gradients from a terrain model."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
)

from ..core.runtime.language import mark, tr
from .algorithm import Algorithm, Call


class Drape(Algorithm):
    NAME, TITLE, GROUP = "drape", mark("Heights from terrain"), "capture"
    HELP = mark(
        "Gives road and track axes their heights from a terrain model, and the gradient from those heights.\n\n"
        "The gradient runs from the first vertex to the last. Bridges, tunnels, the top edges of barriers and "
        "surveyed heights are left alone. So is an object on a cell without data, which the log names.\n\n"
        "It needs a dataset and a raster with heights in metres."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add(QgsProcessingParameterRasterLayer("DEM", tr("Terrain model")))
        self.add(QgsProcessingParameterBoolean("GRADIENT", tr("Compute the gradient"), True))
        self.add(QgsProcessingParameterBoolean("REPLACE", tr("Replace heights that are not marked as surveyed"), False))
        title, real = (
            tr("Height above the terrain of points that have none [m]"),
            QgsProcessingParameterNumber.Type.Double,
        )
        self.add(QgsProcessingParameterNumber("POINT_HEIGHT", title, real, optional=True, minValue=0))
        self.add_copy_output()
        self.addOutput(QgsProcessingOutputNumber("DRAPED", tr("Objects updated")))
        self.addOutput(QgsProcessingOutputNumber("NO_DATA", tr("Objects on cells without data")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.capture.drape import drape

        terrain, target = call.raster_source("DEM"), call.target()
        if terrain is None:
            raise QgsProcessingException(self.invalidRasterError(call.parameters, "DEM"))
        outcome = drape(
            call.path("INPUT"),
            target,
            terrain,
            replace=call.flag("REPLACE"),
            gradient=call.flag("GRADIENT"),
            point_height=call.number("POINT_HEIGHT"),
            job=call.job,
        )
        return {
            "OUTPUT": str(target or call.path("INPUT")),
            "DRAPED": outcome.draped,
            "NO_DATA": len(outcome.without_data),
        }
