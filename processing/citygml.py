"""Import and export of CityGML."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFile, QgsProcessingParameterFileDestination

from ..core.runtime.language import mark, tr
from .algorithm import Call
from .exchange import Export, Import, require_suffix


class ImportCityGml(Import):
    NAME, TITLE = "importcitygml", mark("Import CityGML")
    HELP = mark(
        "Reads CityGML 2.0 or 1.0 with the Noise ADE into a dataset, and checks it.\n\n"
        "Measures are converted to the model's units, and a building becomes its outline with base and height. "
        "Generic attributes become extra columns. What is not kept, such as textures, is counted in the log.\n\n"
        "It needs only the file. Links to other files are not followed."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            QgsProcessingParameterFile("INPUT", tr("CityGML file"), fileFilter="CityGML (*.gml *.GML *.xml *.zip)")
        )
        self.add_result()


class ExportCityGml(Export):
    NAME, TITLE = "exportcitygml", mark("Export CityGML")
    HELP = mark(
        "Writes a dataset as CityGML 2.0 with the Noise ADE, with buildings as blocks (LOD1).\n\n"
        "With errors, nothing is written unless you force it. Extra columns become generic attributes.\n\n"
        "It needs a dataset of the CityGML model. Convert a dataset of another model first."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_force()
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("CityGML file"), "CityGML (*.gml)"))

    def run_call(self, call: Call) -> dict[str, Any]:
        return self.export(call, require_suffix(call.output(), ".gml"))
