"""Import and export of File Geodatabases."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFile, QgsProcessingParameterFileDestination

from ..core.runtime.language import mark, tr
from .algorithm import Call
from .exchange import Export, Import, require_suffix


class ImportGeodatabase(Import):
    NAME, TITLE = "importgdb", mark("Import File Geodatabase")
    HELP = mark(
        "Reads an Esri File Geodatabase into a dataset, and checks it.\n\n"
        "The model and its classes are recognised by the names of the tables and fields. Invalid values are stored "
        "and reported; fields that the model lacks become extra columns.\n\n"
        "It needs the .gdb folder, or a zip with it."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_folder_input(tr("Geodatabase (.gdb folder)"), tr("Or a zip file"), "Zip (*.zip *.ZIP)")
        self.add_result()


class ExportGeodatabase(Export):
    NAME, TITLE = "exportgdb", mark("Export File Geodatabase")
    HELP = mark(
        "Writes a dataset as an Esri File Geodatabase with domains, aliases and relationship classes.\n\n"
        "With errors, nothing is written unless you force it. With a template, the data goes into a copy of it, "
        "under its names and codes; the log counts what the template lacks.\n\n"
        "It needs a dataset without errors, and GDAL 3.6 or later."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        folder = QgsProcessingParameterFile.Behavior.Folder
        self.add(QgsProcessingParameterFile("TEMPLATE", tr("Template geodatabase"), folder, optional=True))
        self.add_points()
        self.add_force()
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Geodatabase"), "File Geodatabase (*.gdb)"))

    def run_call(self, call: Call) -> dict[str, Any]:
        return self.export(call, require_suffix(call.output(), ".gdb"), template=call.optional_path("TEMPLATE"))
