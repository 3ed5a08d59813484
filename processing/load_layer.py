"""Appends a layer or a table to a class, or updates its objects."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterString,
)

from ..core.runtime.errors import InputError
from ..core.runtime.language import mark, tr
from .algorithm import Algorithm, Call
from .sinks import guard_sink, write_features
from .table_input import add_pairs, add_table, pairs, table_source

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
        add_table(self)
        self.add(QgsProcessingParameterString("CLASS", tr("Class (recognised if empty)"), optional=True))
        self.add(QgsProcessingParameterBoolean("UPDATE", tr("Update existing objects by id"), False))
        add_pairs(self, "MAPPING", tr("Columns with other names"), tr("Column"), tr("Attribute"))
        add_pairs(self, "CONSTANTS", tr("Values for rows that have none"))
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

        source, target = table_source(call), call.target()
        authority, _, code = call.read("Crs", "CRS").authid().partition(":")
        if call.is_set("CRS") and authority != "EPSG":
            raise InputError(tr("Choose a coordinate system that has an EPSG code."))
        guard_sink(call, "REJECTS", source.path, target)
        outcome = load_layer(
            call.path("INPUT"),
            target,
            replace(source, name=call.text("SHEET") or source.name),
            call.text("CLASS"),
            update=call.flag("UPDATE"),
            key=call.text("KEY"),
            mapping=pairs(call, "MAPPING"),
            constants=pairs(call, "CONSTANTS"),
            epsg=int(code) if code else None,
            replace_geometry=call.flag("GEOMETRY"),
            job=call.job,
        )
        counts = {"ADDED": outcome.added, "UPDATED": outcome.updated, "REJECTED": len(outcome.rejected)}
        return {"OUTPUT": str(target or call.path("INPUT")), **counts, **_write_rejects(call, outcome)}


def _write_rejects(call: Call, outcome: Outcome) -> dict[str, Any]:
    from ..core.dataset import blobs
    from ..core.dataset.writer import unused
    from ..core.formats.values import as_text

    names = ["fid", "row", "reason"]
    for name in outcome.fields:
        names.append(unused(name, names))
    rows = (
        (
            blobs.plan_point(outcome.epsg, *blobs.position(row.geometry)),
            [str(row.number), row.reason, *(as_text(row.values[name]) or None for name in outcome.fields)],
        )
        for row in outcome.rejected
    )
    return write_features(call, "REJECTS", "Point", dict.fromkeys(names[1:], "TEXT"), outcome.epsg, rows)
