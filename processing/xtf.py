"""Import and export of INTERLIS transfers, and loading the official catalogue."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterFile, QgsProcessingParameterFileDestination

from ..core.runtime.language import mark, tr
from .algorithm import Call
from .exchange import FEDERAL_EDITIONS, Export, Import, require_suffix


class ImportXtf(Import):
    NAME, TITLE = "importxtf", mark("Import XTF")
    HELP = mark(
        "Reads an INTERLIS 2.3 transfer of the federal model (V1_3, V1_2, V1_1 or the 2021 draft), of a canton's "
        "extension of it, or of the Zürich model into a dataset, and checks it.\n\n"
        "Nothing is dropped: invalid values are stored and reported, and attributes that the model lacks become "
        "extra columns. LV03 is transformed to LV95.\n\n"
        "It needs only the transfer. A catalogue is built in; an official one, given here or embedded in the "
        "transfer, takes its place."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        kinds = f"INTERLIS (*.xtf *.XTF *.xml *.zip);;{tr('All files')} (*.*)"
        self.add(QgsProcessingParameterFile("INPUT", tr("Transfer"), fileFilter=kinds))
        self.add_catalogue()
        self.add_result()


class ExportXtf(Export):
    NAME, TITLE = "exportxtf", mark("Export XTF")
    HELP = mark(
        "Writes a federal or Zürich dataset as an INTERLIS 2.3 transfer.\n\n"
        "The data is checked against the chosen edition first; with errors, nothing is written unless you force it. "
        "What the edition cannot hold is counted in the log. A Zürich transfer gets its unofficial model (.ili) "
        "beside it.\n\n"
        "It needs a dataset without errors."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_edition(tr("Edition of the federal model (default: V1_3)"))
        self.add(QgsProcessingParameterBoolean("WRITE_CATALOGUE", tr("Write the catalogue beside the transfer"), False))
        self.add_catalogue()
        self.add_points()
        self.add_force()
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Transfer"), "INTERLIS (*.xtf)"))

    def run_call(self, call: Call) -> dict[str, Any]:
        edition = call.choice("EDITION", FEDERAL_EDITIONS)
        target = require_suffix(call.output(), ".xtf")
        return self.export(call, target, edition=edition, write_catalogue=call.flag("WRITE_CATALOGUE"))


class LoadCatalogue(Import):
    NAME, TITLE = "loadcatalogue", mark("Load the official catalogue")
    HELP = mark(
        "Keeps the official catalogue in a federal dataset.\n\n"
        "The catalogue's ids, codes and labels take the place of the built-in ones, and references that were kept "
        "as they came are turned into its codes.\n\n"
        "It needs the catalogue as the XML file that BAFU publishes with the model."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        title = tr("Official catalogue of the federal model")
        self.add(QgsProcessingParameterFile("CATALOGUE", title, fileFilter="XML (*.xml *.XML *.xtf)"))
        self.add_copy_output()
        self.add_counts()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.exchange.operations import load_catalogue

        source, target = call.path("INPUT"), call.target()
        if target:
            return self.convert(call, source, require_suffix(target, ".gpkg"))
        summary = load_catalogue(source, call.path("CATALOGUE"), call.job)
        return {"OUTPUT": str(source), "ERRORS": summary.errors, "WARNINGS": summary.warnings}
