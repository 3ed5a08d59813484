"""What the import algorithms have in common, and the export algorithms."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
)

from ..core.runtime.errors import InputError
from ..core.runtime.language import mark, tr
from .algorithm import Algorithm, Call

FEDERAL_EDITIONS = ("V1_3", "V1_2", "V1_1", "draft-2021")
_POINTS = {
    None: mark("All points"),
    "facade": mark("The loudest of each facade"),
    "floor": mark("The loudest of each floor"),
    "vertical": mark("The loudest of each vertical"),
    "dominant": mark("The dominant points and building maxima"),
}


class Checking(Algorithm):
    """An algorithm that checks the data and returns the numbers of errors and warnings."""

    def add_counts(self) -> None:
        self.addOutput(QgsProcessingOutputNumber("ERRORS", tr("Number of errors")))
        self.addOutput(QgsProcessingOutputNumber("WARNINGS", tr("Number of warnings")))

    def add_points(self) -> None:
        kinds = [tr(title) for title in _POINTS.values()]
        self.add(QgsProcessingParameterEnum("POINTS", tr("Points to deliver"), kinds, defaultValue=0))

    def add_edition(self, title: str) -> None:
        self.add(QgsProcessingParameterEnum("EDITION", title, list(FEDERAL_EDITIONS), optional=True))

    def convert(self, call: Call, source: Path | str, target: Path | str, **options: Any) -> dict[str, Any]:
        from ..core.exchange.operations import convert

        catalogue = call.optional_path("CATALOGUE") if self.parameterDefinition("CATALOGUE") else None
        options["points"] = call.choice("POINTS", _POINTS) if self.parameterDefinition("POINTS") else None
        summary = convert(source, target, catalogue=catalogue, job=call.job, **options)
        return {"OUTPUT": str(target), "ERRORS": summary.errors, "WARNINGS": summary.warnings}


class Import(Checking):
    GROUP, ICON = "import", "import"

    def add_folder_input(self, title: str, file_title: str, file_filter: str) -> None:
        """QGIS's chooser offers either folders or files, so there is a parameter for each. INPUT takes both."""
        self.add(QgsProcessingParameterFile("INPUT", title, QgsProcessingParameterFile.Behavior.Folder, optional=True))
        self.add(QgsProcessingParameterFile("FILE", file_title, optional=True, fileFilter=file_filter))

    def add_result(self) -> None:
        self.add_dataset_output()
        self.add_counts()

    def run_call(self, call: Call) -> dict[str, Any]:
        source = (self.parameterDefinition("FILE") and call.optional_path("FILE")) or call.path("INPUT")
        return self.convert(call, source, require_suffix(call.output(), ".gpkg"))


class Export(Checking):
    GROUP, ICON = "export", "export"

    def add_force(self) -> None:
        self.add(QgsProcessingParameterBoolean("FORCE", tr("Export even if the data has errors"), False))
        self.add_counts()

    def export(self, call: Call, target: Path, **options: Any) -> dict[str, Any]:
        return self.convert(call, call.path("INPUT"), target, force=call.flag("FORCE"), **options)


def require_suffix(path: Path, suffix: str) -> Path:
    if path.suffix.lower() != suffix:
        raise InputError(tr("Let the name {file} end in {suffix}.").format(file=path.name, suffix=suffix))
    return path
