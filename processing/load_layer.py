"""Appends a layer or a table to a class, or updates its objects."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from ..core.errors import InputError, OutputError
from ..core.language import mark, tr
from .algorithm import Algorithm, Call

if TYPE_CHECKING:
    from ..core.capture.load_layer import Outcome


class LoadLayer(Algorithm):
    NAME, TITLE, GROUP, ICON = "loadlayer", mark("Load a layer or table"), "capture", "import"
    HELP = mark(
        "Appends a layer, a CSV file or an Excel table to a class, or updates the objects that have its ids.\n\n"
        "Columns are matched by name, labels become codes, and geometries are reprojected and made single-part. "
        "A row with a value that the model forbids is not taken; it comes back with the reason. "
        "An empty cell never erases a value.\n\n"
        "It needs a dataset, and a layer or a file. New points in a table need the columns x, y and z."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        any_layer = [QgsProcessing.SourceType.TypeVector]
        self.add(QgsProcessingParameterFeatureSource("SOURCE", tr("Layer to load"), any_layer, optional=True))
        tables = f"CSV, Excel (*.csv *.CSV *.txt *.tsv *.xlsx *.XLSX *.xls *.ods);;{tr('All files')} (*.*)"
        self.add(QgsProcessingParameterFile("FILE", tr("Or a CSV or Excel file"), optional=True, fileFilter=tables))
        self.add(QgsProcessingParameterString("CLASS", tr("Class (recognised if empty)"), optional=True))
        self.add(QgsProcessingParameterBoolean("UPDATE", tr("Update existing objects by id"), False))
        for name, title, headers in (
            ("MAPPING", tr("Columns with other names"), [tr("Column"), tr("Attribute")]),
            ("CONSTANTS", tr("Values for rows that have none"), [tr("Attribute"), tr("Value")]),
        ):
            self.add(QgsProcessingParameterMatrix(name, title, 1, False, headers, optional=True))
        self.add(QgsProcessingParameterString("KEY", tr("Attribute that holds the id"), optional=True), True)
        self.add(QgsProcessingParameterBoolean("GEOMETRY", tr("An update also replaces the geometry"), False), True)
        self.add(QgsProcessingParameterString("SHEET", tr("Sheet of the Excel file"), optional=True), True)
        self.add(QgsProcessingParameterCrs("CRS", tr("Coordinate system of the source"), optional=True), True)
        self.add_copy_output()
        points = QgsProcessing.SourceType.TypeVectorPoint
        self.add(QgsProcessingParameterFeatureSink("REJECTS", tr("Rows not taken"), points, optional=True))
        for name, title in (
            ("ADDED", tr("Objects added")),
            ("UPDATED", tr("Objects updated")),
            ("REJECTED", tr("Number of rows not taken")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, title))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.capture.load_layer import load_layer
        from ..core.dataset.store import is_dataset
        from ..core.formats.tables.source import LayerSource

        source, target = LayerSource.of(_source(call)), call.target()
        authority, _, code = call.read("Crs", "CRS").authid().partition(":")
        if call.is_set("CRS") and authority != "EPSG":
            raise InputError(tr("Choose a coordinate system that has an EPSG code."))
        # QGIS would replace the whole file.
        rejects = call.sink_file("REJECTS").resolve()
        if rejects in (source.path.resolve(), (target or source.path).resolve()) or (
            rejects.is_file() and is_dataset(rejects)
        ):
            text = tr("{file} is an input and is never changed. Choose another name.")
            raise OutputError(text.format(file=rejects.name))
        outcome = load_layer(
            call.path("INPUT"),
            target,
            replace(source, name=call.text("SHEET") or source.name),
            call.text("CLASS"),
            update=call.flag("UPDATE"),
            key=call.text("KEY"),
            mapping=_pairs(call, "MAPPING"),
            constants=_pairs(call, "CONSTANTS"),
            epsg=int(code) if code else None,
            replace_geometry=call.flag("GEOMETRY"),
            job=call.job,
        )
        counts = {"ADDED": outcome.added, "UPDATED": outcome.updated, "REJECTED": len(outcome.rejected)}
        return {"OUTPUT": str(target or call.path("INPUT")), **counts, **_write_rejects(call, outcome)}


def _source(call: Call) -> Any:
    file = call.optional_path("FILE")
    if bool(file) == call.is_set("SOURCE"):
        raise InputError(tr("Give either a layer or a file to load."))
    return file or call.layer_source("SOURCE")


def _pairs(call: Call, name: str) -> dict[str, str]:
    from ..core.formats.values import as_text

    cells = call.read("Matrix", name) if call.is_set(name) else []
    texts = [as_text(cell).strip() if isinstance(cell, (str, int, float)) else "" for cell in cells]
    if len(texts) % 2 and any(texts):
        title = call.algorithm.parameterDefinition(name).description()
        raise InputError(tr("'{parameter}' needs two cells in each row.").format(parameter=title))
    return {first: second for first, second in zip(texts[::2], texts[1::2]) if first}


def _write_rejects(call: Call, outcome: Outcome) -> dict[str, Any]:
    from ..core.dataset import blobs
    from ..core.dataset.writer import unused
    from ..core.formats.values import as_text
    from ..styles.qml import memory_layer

    if not call.is_set("REJECTS"):
        return {}
    names = ["fid", "row", "reason"]
    for name in outcome.fields:
        names.append(unused(name, names))
    fields = QgsFields()
    cells = call.cells_for("REJECTS")
    for name in cells(names[1:]):
        # The way to state a field's type differs between QGIS 3 and 4; a layer's fields do not.
        field = memory_layer("None", {"text": "TEXT"}).fields().at(0)
        field.setName(name)
        fields.append(field)
    crs = QgsCoordinateReferenceSystem(f"EPSG:{outcome.epsg}")
    sink, destination = call.read("Sink", "REJECTS", fields, QgsWkbTypes.Type.Point, crs)
    if not outcome.rejected:
        waiting = call.context.layersToLoadOnCompletion()
        call.context.setLayersToLoadOnCompletion({key: kept for key, kept in waiting.items() if key != destination})
    for row in outcome.rejected:
        feature = QgsFeature(fields)
        feature.setAttributes(
            cells([str(row.number), row.reason, *(as_text(row.values[n]) or None for n in outcome.fields)])
        )
        x, y = blobs.position(row.geometry)
        if x is not None:
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(x, y)))
        if not sink.addFeature(feature):
            raise OutputError(sink.lastError())
    return {"REJECTS": destination}
