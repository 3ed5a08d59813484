"""Import from and publication to PostGIS. Only a saved connection's name reaches the history, not its password."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDatabaseSchema,
    QgsProcessingParameterProviderConnection,
    QgsProviderRegistry,
)

from ..core.runtime.errors import InputError
from ..core.runtime.language import mark, tr
from .algorithm import Algorithm, Call
from .exchange import Export, Import, require_suffix


def _add_schema(algorithm: Algorithm) -> None:
    algorithm.add(QgsProcessingParameterProviderConnection("CONNECTION", tr("Database connection"), "postgres"))
    algorithm.add(QgsProcessingParameterDatabaseSchema("SCHEMA", tr("Schema"), "CONNECTION"))


def _connection(call: Call) -> str:
    name = call.read("ConnectionName", "CONNECTION")
    saved = QgsProviderRegistry.instance().providerMetadata("postgres").connections(False)
    if name not in saved:
        raise InputError(tr("QGIS has no saved PostgreSQL connection named '{name}'.").format(name=name))
    return "PG:" + str(QgsDataSourceUri(saved[name].uri()).connectionInfo(True))


class ImportPostgis(Import):
    NAME, TITLE = "importpostgis", mark("Import from PostGIS")
    HELP = mark(
        "Reads a schema of a PostGIS database into a dataset, and checks it.\n\n"
        "The schema may be one that ili2db or Model Baker made, or a publication of this plugin. It is not changed.\n\n"
        "It needs a connection that is saved in QGIS with its login."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        _add_schema(self)
        self.add_result()

    def run_call(self, call: Call) -> dict[str, Any]:
        target = require_suffix(call.output(), ".gpkg")
        return self.convert(call, _connection(call), target, schema=call.read("Schema", "SCHEMA"))


class PublishPostgis(Export):
    NAME, TITLE = "publishpostgis", mark("Publish to PostGIS")
    HELP = mark(
        "Writes a cadastre's tables into a schema, with keys, spatial indexes and the official styles as defaults.\n\n"
        "It replaces an earlier publication in one transaction and keeps the rights granted on it. Other tables are "
        "left alone. With errors, nothing is published.\n\n"
        "It needs a connection that is saved in QGIS with its login, and the right to create tables."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        _add_schema(self)
        self.add_view()
        self.add(QgsProcessingParameterBoolean("INTERNAL", tr("Publish Zürich's internal states too"), False))
        self.add_counts()
        self.addOutput(QgsProcessingOutputString("OUTPUT", tr("Schema")))

    def run_call(self, call: Call) -> dict[str, Any]:
        schema = call.read("Schema", "SCHEMA")
        counts = self.convert(
            call,
            call.path("INPUT"),
            _connection(call),
            schema=schema,
            internal=call.flag("INTERNAL"),
            parameters={name: value for name, value in zip(("STATE", "DAY"), call.view()) if value},
        )
        return {**counts, "OUTPUT": schema}
