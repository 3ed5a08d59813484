"""Parameters for a table that is a layer or a file, and for pairs of names and values."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterMatrix,
)

from ..core.runtime.errors import InputError
from ..core.runtime.language import tr
from .algorithm import Call

if TYPE_CHECKING:
    from ..core.formats.tables.source import LayerSource


def add_table(algorithm: Any) -> None:
    any_layer = [QgsProcessing.SourceType.TypeVector]
    algorithm.add(QgsProcessingParameterFeatureSource("SOURCE", tr("Layer to load"), any_layer, optional=True))
    tables = f"CSV, Excel (*.csv *.CSV *.txt *.tsv *.xlsx *.XLSX *.xls *.ods);;{tr('All files')} (*.*)"
    algorithm.add(QgsProcessingParameterFile("FILE", tr("Or a CSV or Excel file"), optional=True, fileFilter=tables))


def table_source(call: Call) -> LayerSource:
    from ..core.formats.tables.source import LayerSource

    file = call.optional_path("FILE")
    if bool(file) == call.is_set("SOURCE"):
        raise InputError(tr("Give either a layer or a file to load."))
    return LayerSource.of(file or call.layer_source("SOURCE") or "")


def add_pairs(algorithm: Any, name: str, title: str, first: str = "", second: str = "", advanced: bool = False) -> None:
    headers = [first or tr("Attribute"), second or tr("Value")]
    algorithm.add(QgsProcessingParameterMatrix(name, title, 1, False, headers, optional=True), advanced)


def pairs(call: Call, name: str) -> dict[str, str]:
    from ..core.formats.values import as_text

    cells = call.read("Matrix", name) if call.is_set(name) else []
    texts = [as_text(cell).strip() if isinstance(cell, (str, int, float)) else "" for cell in cells]
    if len(texts) % 2 and any(texts):
        title = call.algorithm.parameterDefinition(name).description()
        raise InputError(tr("'{parameter}' needs two cells in each row.").format(parameter=title))
    return {first: second for first, second in zip(texts[::2], texts[1::2]) if first}
