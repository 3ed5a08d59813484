"""Copies a schema into a GeoPackage, which is then read like any other: ili2db's, a publication of ours, or plain."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from ...dataset.sql import literal, sql
from ...runtime.errors import InputError
from ...runtime.gdal_access import ogr
from ...runtime.job import Job
from ...runtime.language import tr
from . import MARK
from .database import Database, connected

_TABLES = """SELECT c.relname::text, obj_description(c.oid, 'pg_class')
FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
WHERE n.nspname = $schema AND c.relkind IN ('r', 'p', 'v', 'm') AND NOT c.relispartition
AND NOT EXISTS (SELECT 1 FROM pg_depend d WHERE d.objid = c.oid AND d.deptype = 'e') ORDER BY c.oid"""


def copy_schema(connection: str, schema: str, target: Path, job: Job) -> None:
    problem = tr("The schema {schema} could not be read").format(schema=schema)
    with connected(connection, schema, InputError, problem, job) as database:
        database.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
        comments = dict(database.select(sql(_TABLES, schema=literal(schema))))
        # Beside a publication, others may keep views and tables of their own.
        tables = [name for name, comment in comments.items() if (comment or "").startswith(MARK)] or list(comments)
        if not tables:
            raise InputError(tr("The database has no schema {schema}, or that has no tables.").format(schema=schema))
        # Without the right to read a table, GDAL would pass it over.
        for table in tables:
            database.select(sql("SELECT 1 FROM $schema.$table LIMIT 0", schema=schema, table=table))
        counts = {}
        copy = None
        try:
            with database.guarded():
                copy = ogr.GetDriverByName("GPKG").CreateDataSource(str(target))
            for at, table in enumerate(tables):
                with job.part(at / len(tables), (at + 1) / len(tables)):
                    counts[table] = _copy_table(database, schema, table, copy, job)
        finally:
            copy = None
    with closing(sqlite3.connect(target)) as written:
        for table, count in counts.items():
            if written.execute(sql("SELECT count(*) FROM $table", table=table)).fetchone()[0] != count:
                raise InputError(f"{problem} ({table}).")


def _copy_table(database: Database, schema: str, table: str, copy: Any, job: Job) -> int:
    """Feature by feature, as ogr2ogr would end the transaction. Returns the number of rows that it should have."""
    ((total,),) = database.select(sql("SELECT count(*) FROM $schema.$table", schema=schema, table=table))
    source = layer = written = None
    try:
        with database.guarded():
            source = database.source.GetLayerByName(f"{schema}.{table}")
            shapes = source.GetLayerDefn().GetGeomFieldCount()
            options = ["SPATIAL_INDEX=NO", f"FID={source.GetFIDColumn() or 'nc__fid'}"]
            options += [f"GEOMETRY_NAME={source.GetGeometryColumn()}"] * bool(shapes)
            layer = copy.CreateLayer(table, source.GetSpatialRef(), source.GetGeomType(), options)
            for field in source.schema:
                plain = ogr.FieldDefn(field.GetName(), field.GetType())
                plain.SetSubType(field.GetSubType())
                layer.CreateField(plain)
            further = [source.GetLayerDefn().GetGeomFieldDefn(at).GetName() for at in range(1, shapes)]
            for name in further:
                layer.CreateField(ogr.FieldDefn(name, ogr.OFTString))
            copy.StartTransaction()
            order = list(range(len(source.schema)))
            for done, feature in enumerate(source):
                written = ogr.Feature(layer.GetLayerDefn())
                written.SetFromWithMap(feature, True, order)
                written.SetGeometry(feature.GetGeometryRef())
                written.SetFID(feature.GetFID() if source.GetFIDColumn() else ogr.NullFID)
                for name in further:
                    written[name] = (shape := feature.GetGeomFieldRef(name)) and shape.ExportToIsoWkt()
                layer.CreateFeature(written)
                if done % 1000 == 0:
                    job.advance(done / max(total, 1))
            copy.CommitTransaction()
    finally:
        source = layer = written = None
    return int(total)
