"""The tables of a dataset, derived from a model. docs/architecture.md describes the format."""

from __future__ import annotations

import sqlite3
from pathlib import Path

from ..models.declaration import TID, Model
from ..models.types import LINE, POINT, POLYGON, Boolean, Date, Number, ValueType
from ..runtime.errors import OutputError
from ..runtime.language import tr
from .sql import Sql, sql

FORMAT_VERSION = 3
FID = "fid"
META, CATALOGUE, KEPT, STYLES = "nc_meta", "nc_catalogue", "kept_values", "layer_styles"
YES_NO = "nc_yes_no"
"""The entries of a form's drop-down for a yes/no value, with a column for each language."""
BASIS, HISTORY, COUNTED = "nc_basis", "nc_history", "nc_counted"
_ROW = "fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"
_SHAPE = "west REAL, east REAL, south REAL, north REAL, shape BLOB"
# Format 2. These are not listed in gpkg_contents, so that no GIS offers them as layers or copies them along.
_PRIVATE_TABLES = {
    BASIS: f"{_ROW}, name TEXT UNIQUE, value TEXT",
    "nc_zones": f"{_ROW}, level TEXT, written TEXT, {_SHAPE}",
    "nc_buildings": f"{_ROW}, egid INTEGER, address TEXT, use TEXT, height REAL, ground REAL, storeys INTEGER,"
    f" {_SHAPE}",
    "nc_residents": f"{_ROW}, people REAL, egid INTEGER, {_SHAPE}",
    "nc_communes": f"{_ROW}, number INTEGER, name TEXT, {_SHAPE}",
    "nc_own_levels": f"{_ROW}, calculation TEXT, point TEXT, day REAL, night REAL, UNIQUE (calculation, point)",
    COUNTED: "series TEXT, resident INTEGER, people REAL, number INTEGER, name TEXT,"
    " rooms INTEGER, day INTEGER, night INTEGER, PRIMARY KEY (series, resident)",
    HISTORY: "step INTEGER PRIMARY KEY, time TEXT, name TEXT, parameters TEXT, counts TEXT, changes TEXT",
    "nc_undo": f"{_ROW}, step INTEGER, record BLOB",
}
FORMAT_2_SOURCES = "nc_sources"
"""What format 2 recorded of the roads and barriers when levels were loaded. It is only read."""

# Format 3: what the levels rest on. A record has the fid of its section or point, and a member its digest.
EMISSION_RECORDS, LEVEL_RECORDS, ANALYSIS_RECORDS = "nc_emission_records", "nc_level_records", "nc_analysis_records"
SCENES, SCENE_MEMBERS, LOADS = "nc_scenes", "nc_scene_members", "nc_loads"
FORMER_EMISSIONS, FORMER_LEVELS = "nc_former_emissions", "nc_former_levels"
RECORD_TABLES = {
    EMISSION_RECORDS: (
        "fid INTEGER PRIMARY KEY, day REAL, night REAL, facts_day TEXT, facts_night TEXT, shape BLOB, revised TEXT"
    ),
    LEVEL_RECORDS: (
        "fid INTEGER PRIMARY KEY, day REAL, night REAL, scene_day INTEGER, scene_night INTEGER, place BLOB,"
        " classes INTEGER, classed_day REAL, classed_night REAL, classed_use TEXT"
    ),
    FORMER_EMISSIONS: "fid INTEGER PRIMARY KEY, day REAL, night REAL, basis_day TEXT, basis_night TEXT",
    FORMER_LEVELS: "fid INTEGER PRIMARY KEY, day REAL, night REAL, basis_day INTEGER, basis_night INTEGER",
    ANALYSIS_RECORDS: "fid INTEGER PRIMARY KEY, figures TEXT, classes TEXT",
    SCENES: f"{_ROW}, state TEXT, day TEXT, members BLOB",
    SCENE_MEMBERS: "fid INTEGER PRIMARY KEY, kind TEXT, shape BLOB, facts TEXT",
    LOADS: f"{_ROW}, digest TEXT, scene INTEGER",
}
OWN_TABLES = (FORMAT_2_SOURCES, META, CATALOGUE, KEPT, STYLES, YES_NO, *_PRIVATE_TABLES, *RECORD_TABLES)
WORKING_PREFIX = "work_"
"""Columns that begin with this hold intermediate results, which deliveries leave out."""
MARK_PREFIX = "work_derived_"
"""Working columns that only say which values a derivation wrote."""

OWN_SCHEMA = """
CREATE TABLE nc_meta (key TEXT PRIMARY KEY, value TEXT);
CREATE TABLE nc_catalogue (list TEXT, tid TEXT, code TEXT, labels TEXT);
CREATE TABLE kept_values (
    fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
    class TEXT, object_fid INTEGER, attribute TEXT, value TEXT, problem TEXT, stored BLOB);
INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES ('kept_values', 'attributes', 'kept_values');
CREATE TABLE nc_yes_no (
    fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, value BOOLEAN, en TEXT, de TEXT, fr TEXT, it TEXT);
INSERT INTO nc_yes_no VALUES (1, 0, 'no', 'nein', 'non', 'no'), (2, 1, 'yes', 'ja', 'oui', 'sì');
INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES ('nc_yes_no', 'attributes', 'nc_yes_no');
"""
# The table in which QGIS looks for a layer's default style and form.
STYLES_SCHEMA = """
CREATE TABLE IF NOT EXISTS layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256),
    f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30), update_time DATETIME)
"""


def migrate(connection: sqlite3.Connection, version: int) -> None:
    """Bring a dataset of the format `version` to the current one, inside the caller's transaction."""
    for introduced, tables in ((2, _PRIVATE_TABLES), (3, RECORD_TABLES)):
        if version >= introduced:
            continue
        for table, columns in tables.items():
            connection.execute(sql("CREATE TABLE IF NOT EXISTS $table ($columns)", table=table, columns=Sql(columns)))
        connection.execute("INSERT OR REPLACE INTO nc_meta VALUES ('format_version', ?)", (str(introduced),))


def column_type(kind: ValueType) -> str:
    """Text columns have no width, so that no program cuts a value that is too long before it is reported."""
    if isinstance(kind, Number):
        return "INTEGER" if kind.is_integer else "REAL"
    return "BOOLEAN" if isinstance(kind, Boolean) else "DATE" if isinstance(kind, Date) else "TEXT"


def ogr_type(column: str) -> tuple[int, int]:
    """OGR's field type and subtype for a GeoPackage column type."""
    from ..runtime.gdal_access import ogr

    whole = dict.fromkeys(("INTEGER", "INT", "MEDIUMINT", "SMALLINT", "TINYINT"), ogr.OFTInteger64)
    types = {**whole, "REAL": ogr.OFTReal, "DOUBLE": ogr.OFTReal, "FLOAT": ogr.OFTReal, "DATE": ogr.OFTDate}
    if column == "BOOLEAN":
        return ogr.OFTInteger, ogr.OFSTBoolean
    return types.get(column, ogr.OFTString), ogr.OFSTNone


def ogr_geometry_type(kind: str, has_z: bool) -> int:
    from ..runtime.gdal_access import ogr

    flat = {POINT: ogr.wkbPoint, LINE: ogr.wkbLineString, POLYGON: ogr.wkbMultiPolygon}[kind]
    return int(ogr.GT_SetZ(flat) if has_z else flat)


def create_tables(path: Path, model: Model, epsg: int) -> None:
    """GDAL lays out the file, so that it is a GeoPackage by construction."""
    from ..runtime.gdal_access import ogr, reporting, spatial_reference

    with reporting(OutputError, tr("{file} could not be created").format(file=path.name)):
        file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        file.StartTransaction()
        reference = spatial_reference(epsg)
        for cls in model.classes:
            if cls.geometry:
                kind = ogr_geometry_type(cls.geometry.kind, cls.geometry.has_z)
                layer = file.CreateLayer(cls.name, reference, kind, [f"GEOMETRY_NAME={cls.geometry_column}"])
            else:
                layer = file.CreateLayer(cls.name, None, ogr.wkbNone)
            for name, column in [(TID, "TEXT"), *((a.name, column_type(a.type)) for a in cls.fields)]:
                field_type, subtype = ogr_type(column)
                field = ogr.FieldDefn(name, field_type)
                field.SetSubType(subtype)
                layer.CreateField(field)
        file.CommitTransaction()
        del layer, file
