"""Publishes a dataset in a schema, in one transaction.

The tables of an earlier publication are emptied and filled again, so their rights and the views on them stay.
"""

from __future__ import annotations

from typing import Any

from ...dataset import blobs, shapes
from ...dataset.sql import Sql, literal, sql
from ...dataset.store import Dataset
from ...models.declaration import TID, FeatureClass
from ...models.types import LINE, POINT, POLYGON
from ...runtime.errors import OutputError
from ...runtime.language import tr
from ..losses import count_losses
from ..tables.export import Column, classes_in_turn, columns_of
from . import MARK
from .audience import published
from .database import Database, connected
from .styles import store_styles

# As PostgreSQL's format_type spells them.
_TYPES = {"TEXT": "text", "INTEGER": "bigint", "REAL": "double precision", "BOOLEAN": "boolean", "DATE": "date"}
_SHAPES = {POINT: "Point", LINE: "LineString", POLYGON: "MultiPolygon"}
_ROWS_PER_STATEMENT = 2000
_RELATIONS = """SELECT c.relname::text,
coalesce(obj_description(c.oid, 'pg_class'), '') LIKE $mark AND c.relkind = 'r' AS ours
FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace WHERE n.nspname = $schema"""
_COLUMNS = """SELECT attname::text, format_type(atttypid, atttypmod) FROM pg_attribute
WHERE attrelid = $table::regclass AND attnum > 0 AND NOT attisdropped"""
_FOREIGN_KEYS = """SELECT conname::text FROM pg_constraint WHERE conrelid = $table::regclass AND contype = 'f'
AND conname LIKE 'nc\\_%'"""


def publish(
    dataset: Dataset,
    connection: str,
    schema: str,
    with_internal: bool,
    state: str | None = None,
    day: str | None = None,
) -> None:
    job, model, conditions = dataset.job, dataset.model, published(dataset, state, day, with_internal)
    count_losses(dataset, model, with_extra_columns=False)
    problem = tr("Nothing was published, and any earlier publication in {schema} is unchanged").format(schema=schema)
    with connected(connection, schema, OutputError, problem, job) as database:
        database.execute("SET LOCAL standard_conforming_strings = on; SET LOCAL lock_timeout = '20s'")
        if not database.select("SELECT 1 WHERE to_regtype('geometry') IS NOT NULL"):
            raise OutputError(tr("The database lacks the extension PostGIS. Ask its administrator for it."))
        publication = _Publication(database, schema, dataset)
        publication.clear()
        for cls in classes_in_turn(dataset, model):
            publication.fill(cls, conditions[cls.name])
        publication.add_keys()
        store_styles(database, schema, model)
        job.advance()
        try:
            database.commit()
        except OutputError as error:
            text = tr(
                "The database did not confirm the publication. {schema} has the earlier one or the new one, whole"
            )
            raise OutputError(str(error).replace(problem, text.format(schema=schema))) from None
    job.report_counts()


class _Publication:
    def __init__(self, database: Database, schema: str, dataset: Dataset) -> None:
        self._database, self._schema, self._dataset, self._model = database, schema, dataset, dataset.model

    def _named(self, table: str) -> Sql:
        return sql("$schema.$table", schema=self._schema, table=table)

    def clear(self) -> None:
        database, schema = self._database, self._schema
        # Two publications into one schema take turns.
        database.select(sql("SELECT pg_advisory_xact_lock(hashtext($key))::text", key=literal(MARK + schema)))
        if not database.select(sql("SELECT 1 FROM pg_namespace WHERE nspname = $schema", schema=literal(schema))):
            database.execute(sql("CREATE SCHEMA $schema", schema=schema))
        present = dict(database.select(sql(_RELATIONS, mark=literal(f"{MARK}%"), schema=literal(schema))))
        if others := [name for name in self._model.by_name if name in present and not present[name]]:
            text = tr("{schema} has tables that Noise Cadastre did not make: {tables}. Choose another schema.")
            raise OutputError(text.format(schema=schema, tables=", ".join(others)))
        ours = [name for name, is_ours in present.items() if is_ours]
        for table in ours:
            for (key,) in database.select(sql(_FOREIGN_KEYS, table=literal(self._named(table)))):
                database.execute(sql("ALTER TABLE $table DROP CONSTRAINT $key", table=self._named(table), key=key))
        for table in ours:
            template = "TRUNCATE $table" if table in self._model.by_name else "DROP TABLE $table"
            database.execute(sql(template, table=self._named(table)))

    def _shape_table(self, cls: FeatureClass, types: dict[str, str]) -> None:
        database, table = self._database, self._named(cls.name)
        is_new = not database.select(sql("SELECT 1 WHERE to_regclass($table) IS NOT NULL", table=literal(table)))
        if is_new:
            database.execute(sql("CREATE TABLE $table (fid bigint PRIMARY KEY)", table=table))
            database.execute(sql("COMMENT ON TABLE $table IS $mark", table=table, mark=literal(MARK)))
        present = dict(database.select(sql(_COLUMNS, table=literal(table))))
        if others := sorted(present.keys() - {"fid", *types}):
            text = tr("{table} has columns that the model lacks, whose values would be lost: {columns}.")
            raise OutputError(text.format(table=cls.name, columns=", ".join(others)))
        for name, kind in types.items():
            if present.get(name, "").rpartition(".")[2] != kind:
                change = "ALTER $name TYPE $kind USING NULL" if name in present else "ADD $name $kind"
                database.execute(sql("ALTER TABLE $table " + change, table=table, name=name, kind=Sql(kind)))
        if is_new:
            keys = {link.key for _, _, link in self._model.children_of(cls.name)}
            for key in sorted({TID, *keys}):
                database.execute(sql("ALTER TABLE $table ADD UNIQUE ($key)", table=table, key=key))
            for column in cls.links:
                database.execute(sql("CREATE INDEX ON $table ($column)", table=table, column=column))
            if cls.geometry_column:
                database.execute(
                    sql("CREATE INDEX ON $table USING gist ($shape)", table=table, shape=cls.geometry_column)
                )

    def fill(self, cls: FeatureClass, where: Sql) -> None:
        dataset, table = self._dataset, self._named(cls.name)
        columns = [
            column for column in columns_of(dataset, cls, is_valid=True) if column.attribute or column.name == TID
        ]
        types = {column.name: _TYPES[column.type] for column in columns}
        if cls.geometry and cls.geometry_column:
            srid = f",{dataset.epsg}" if dataset.epsg else ""
            types[cls.geometry_column] = f"geometry({_SHAPES[cls.geometry.kind]}{'Z' * cls.geometry.has_z}{srid})"
            columns.append(Column(cls.geometry_column, "GEOMETRY", sql("$name", name=cls.geometry_column)))
        self._shape_table(cls, types)
        selected = [Sql("fid"), *(column.value for column in columns)]
        query = sql(
            "SELECT $all FROM $source WHERE $where ORDER BY fid", all=selected, source=dataset.source(cls), where=where
        )
        cursor, total, done = dataset.connection.execute(query), dataset.count(cls.name), 0
        while rows := cursor.fetchmany(_ROWS_PER_STATEMENT):
            fids, *given = zip(*rows)
            written = [self._literals(cls, column, found) for column, found in zip(columns, given)]
            tuples = Sql(",".join(f"({','.join(row)})" for row in zip(map(str, fids), *written)))
            self._database.execute(
                sql("INSERT INTO $table (fid, $names) VALUES $rows", table=table, names=list(types), rows=tuples)
            )
            done += len(rows)
            dataset.job.advance(done / total)
        self._database.execute(sql("ANALYZE $table", table=table))

    def _literals(self, cls: FeatureClass, column: Column, found: Any) -> list[str]:
        def written(value: Any) -> str:
            if column.type != "GEOMETRY":
                return literal(repr(value) if isinstance(value, float) else str(value))
            return f"ST_SetSRID('{blobs.wkb(self._plain(cls, value)).hex()}'::geometry, {self._dataset.epsg})"

        # An empty text is no value, as in every other format.
        known = {value: "NULL" if value in (None, "") else written(value) for value in set(found)}
        return list(map(known.__getitem__, found))

    def _plain(self, cls: FeatureClass, blob: bytes) -> bytes:
        """Another program may have stored it with arcs, M values or in parts."""
        if blobs.point_vertex(blob) or cls.geometry is None:
            return blob
        return shapes.conform(blobs.to_ogr(blob), cls.geometry, self._dataset.epsg).blob or blob

    def add_keys(self) -> None:
        for cls in self._model.classes:
            for column, link in cls.links.items():
                template = "ALTER TABLE $table ADD CONSTRAINT $name FOREIGN KEY ($column) REFERENCES $parent ($key)"
                parts = {"table": self._named(cls.name), "parent": self._named(link.parent)}
                self._database.execute(sql(template, name=f"nc_{column}", column=column, key=link.key, **parts))
