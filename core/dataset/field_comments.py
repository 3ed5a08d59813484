"""Comments on columns, in the GeoPackage's schema extension. QGIS shows them as tooltips, from GDAL 3.7 on."""

from __future__ import annotations

from .writer import DatasetWriter

_TABLES = {
    "gpkg_data_columns": (
        "CREATE TABLE gpkg_data_columns (table_name TEXT NOT NULL, column_name TEXT NOT NULL, name TEXT, title TEXT,"
        " description TEXT, mime_type TEXT, constraint_name TEXT,"
        " CONSTRAINT pk_gdc PRIMARY KEY (table_name, column_name), CONSTRAINT gdc_tn UNIQUE (table_name, name))"
    ),
    "gpkg_data_column_constraints": (
        "CREATE TABLE gpkg_data_column_constraints (constraint_name TEXT NOT NULL, constraint_type TEXT NOT NULL,"
        " value TEXT, min NUMERIC, min_is_inclusive BOOLEAN, max NUMERIC, max_is_inclusive BOOLEAN, description TEXT,"
        " CONSTRAINT gdcc_ntv UNIQUE (constraint_name, constraint_type, value))"
    ),
}
_EXTENSION = "http://www.geopackage.org/spec121/#extension_schema"


def store_attribute_numbers(dataset: DatasetWriter) -> None:
    """Each attribute's number in its specification. A comment that is already there stays."""
    for table, definition in _TABLES.items():
        if not dataset.columns(table):
            dataset.connection.execute(definition)
            statement = "INSERT INTO gpkg_extensions VALUES (?, NULL, 'gpkg_schema', ?, 'read-write')"
            dataset.connection.execute(statement, (table, _EXTENSION))
    for cls in dataset.model.classes:
        present = dataset.columns(cls.name)
        dataset.connection.executemany(
            "INSERT OR IGNORE INTO gpkg_data_columns (table_name, column_name, description) VALUES (?, ?, ?)",
            [(cls.name, a.name, a.number) for a in cls.fields if a.number and a.name in present],
        )
