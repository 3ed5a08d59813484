"""Writes into a dataset: fills its tables, and keeps their indexes, counts and extents right."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..models.declaration import Model
from ..runtime.job import Job
from . import schema
from .catalogue import Catalogue
from .schema import FID
from .sql import Sql, insert_rows, sql
from .store import Dataset

Columns = Sequence[Sequence[Any]]
"""The values of some rows, as a list for each column."""


class DatasetWriter(Dataset):
    """Call `finish` when all is written. Get one from `output.new_dataset` or `editor.editing`."""

    def __init__(self, path: Path, job: Job, is_draft: bool = True) -> None:
        # A statement that lists a batch's fids takes half a megabyte, and Python would keep a hundred of them.
        super().__init__(path, sqlite3.connect(path, isolation_level=None, cached_statements=10), job)
        if is_draft:
            # No journal: the file is thrown away unless it gets finished.
            try:
                self.connection.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
            except sqlite3.Error:
                self.close()
                raise
        self._triggers: list[str] = []
        self._changed: set[str] = set()
        self.destination = path
        """Where the file will stand when it is whole."""

    @classmethod
    def create(cls, path: Path, model: Model, job: Job, epsg: int | None = None) -> DatasetWriter:
        epsg = model.epsg if epsg is None else epsg
        schema.create_tables(path, model, epsg)
        return cls.in_new_tables(path, model, job, epsg)

    @classmethod
    def in_new_tables(cls, path: Path, model: Model, job: Job, epsg: int) -> DatasetWriter:
        """For a file that `schema.create_tables` has just made."""
        writer = cls(path, job)
        writer.connection.executescript(schema.OWN_SCHEMA)
        writer._begin()
        schema.migrate(writer.connection, 1)
        for key, value in (("model", model.name), ("epsg", epsg)):
            writer.set_meta(key, str(value))
        return writer

    @classmethod
    def copy(cls, path: Path, original: Dataset, job: Job) -> DatasetWriter:
        original.copy_to(path)
        writer = cls(path, job)
        try:
            writer._begin()
        except BaseException:
            writer.close()
            raise
        return writer

    def hand_over(self) -> list[list[str]]:
        """Close the unfinished draft. With the result, `take_over` goes on with it in another process."""
        self.connection.execute("COMMIT")
        if self.columns("source_faults"):
            self._copy_faults("CREATE TABLE handed.source_faults AS SELECT * FROM temp.source_faults")
        self.close()
        return [self._triggers, sorted(self._changed)]

    @classmethod
    def take_over(cls, path: Path, job: Job, handed: list[list[str]]) -> DatasetWriter:
        writer = cls(path, job)
        try:
            if path.with_suffix(".faults").exists():
                writer._copy_faults("CREATE TEMP TABLE source_faults AS SELECT * FROM handed.source_faults")
            writer._begin()
        except BaseException:
            writer.close()
            raise
        writer._triggers, writer._changed = handed[0], set(handed[1])
        return writer

    def _copy_faults(self, statement: str) -> None:
        self.connection.execute("ATTACH ? AS handed", (str(self.path.with_suffix(".faults")),))
        self.connection.execute("PRAGMA handed.synchronous = OFF")
        self.connection.execute(statement)
        self.connection.execute("DETACH handed")

    def _transact(self, statement: str) -> None:
        self.connection.execute(statement)

    def _begin(self) -> None:
        self._transact("BEGIN IMMEDIATE")
        self.connection.execute("PRAGMA cache_size = -32000")
        # The triggers keep the spatial index row by row, with functions that only GDAL provides.
        query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name NOT LIKE 'gpkg%'"
        for name, definition in self.connection.execute(query).fetchall():
            self._triggers.append(definition)
            self.connection.execute(sql("DROP TRIGGER $name", name=name))

    def set_meta(self, key: str, value: str) -> None:
        self.delete(schema.META, self.fids_where(schema.META, "key = ?", [key]))
        self.insert(schema.META, ("key", "value"), [(key, value)])

    def set_catalogue(self, catalogue: Catalogue) -> None:
        self.set_meta("catalogue_edition", catalogue.edition)
        self.delete(schema.CATALOGUE, self.fids_where(schema.CATALOGUE))
        items = (
            (name, code.tid, code.value, json.dumps(dict(code.official), ensure_ascii=False))
            for name, codes in catalogue.lists.items()
            for code in codes
        )
        self.insert(schema.CATALOGUE, ("list", "tid", "code", "labels"), items)
        for cached in ("catalogue", "model"):
            self.__dict__.pop(cached, None)

    def add_table(self, name: str) -> None:
        """A table for a class that the model lacks. `add_column` gives it columns."""
        template = "CREATE TABLE $name (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, tid TEXT)"
        self.connection.execute(sql(template, name=name))
        self._register(name)

    def _register(self, table: str) -> None:
        self.connection.execute(
            "INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier) VALUES (?, 'attributes', ?)",
            (table, table),
        )

    def add_column(self, table: str, name: str, kind: str = "TEXT") -> None:
        """Does nothing if the table has that column. `kind` is a GeoPackage type such as TEXT or REAL."""
        if name not in self.columns(table):
            statement = sql("ALTER TABLE $table ADD COLUMN $name $kind", table=table, name=name, kind=Sql(kind))
            self.connection.execute(statement)

    def free_name(self, table: str, wanted: str, taken: Iterable[str] = ()) -> str:
        """`wanted`, numbered if the table already has such a column. SQLite ignores letter case."""
        return unused(wanted, [*self.columns(table), *taken])

    def insert(self, table: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> int:
        """Append rows. They get consecutive fids, of which the first is returned."""
        first = self.next_fid(table)
        insert_rows(self.connection, table, columns, rows)
        self._changed.add(table)
        return first

    def next_fid(self, table: str) -> int:
        template = "SELECT coalesce((SELECT seq FROM sqlite_sequence WHERE name = ?), max(rowid), 0) + 1 FROM $table"
        return int(self.connection.execute(sql(template, table=table), (table,)).fetchone()[0])

    def insert_results(self, table: str, columns: Sequence[str], select: Sql) -> None:
        self.connection.execute(sql("INSERT INTO $table ($columns) $rows", table=table, columns=columns, rows=select))
        self._changed.add(table)

    def put(self, table: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        """Write rows that bring their own fid, as their first value. One that is there is changed."""
        marks = [Sql("?")] * (len(columns) + 1)
        template = "INSERT OR REPLACE INTO $table (fid, $columns) VALUES ($marks)"
        self.connection.executemany(sql(template, table=table, columns=columns, marks=marks), rows)

    def put_new(self, table: str, columns: Sequence[str], select: Sql) -> None:
        """Like `put`, for the rows of a SELECT, none of which is there."""
        self.connection.execute(sql("INSERT INTO $table (fid, $all) $rows", table=table, all=columns, rows=select))

    def add(self, table: str, objects: Iterable[Mapping[str, Any]]) -> None:
        """Append objects given as dictionaries by column. A `fid` among the keys is ignored."""
        run: list[list[Any]] = []
        columns: list[str] = []
        for values in objects:
            names = [name for name in values if name != FID]
            if run and (names != columns or len(run) >= 1000):
                self.insert(table, columns, run)
                run = []
            columns = names
            run.append([values[name] for name in names])
        if run:
            self.insert(table, columns, run)

    def update(self, table: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        """Each row holds the new values and then the fid."""
        settings = [sql("$column = ?", column=column) for column in columns]
        statement = sql("UPDATE $table SET $settings WHERE rowid = ?", table=table, settings=settings)
        self.connection.executemany(statement, rows)
        if self.geometry_column(table) in columns:
            self._changed.add(table)

    def replace(self, table: str, columns: Sequence[str], fids: Sequence[int], before: Columns, after: Columns) -> None:
        """Like `update`, for a caller that has read the earlier values."""
        DatasetWriter.update(self, table, columns, zip(*after, fids))

    def delete(self, table: str, fids: Iterable[int]) -> None:
        self.connection.executemany(sql("DELETE FROM $table WHERE rowid = ?", table=table), zip(fids))
        self._changed.add(table)

    def keep(self, table: str, entries: Iterable[tuple[int, str, str, str, Any]]) -> None:
        """Keep values that fit no column: (fid, column, value as written, problem, what the column holds instead).

        An entry is reported until the column is given another value. `checks.kept` names the problems.
        """
        columns = ("class", "object_fid", "attribute", "value", "problem", "stored")
        self.insert(schema.KEPT, columns, ((table, *entry) for entry in entries))

    def faults(self, table: str, entries: Sequence[tuple[int | None, str, str | None, str, str]]) -> None:
        """Note errors in how the source is written: (fid, attribute, value, rule, message).

        The dataset itself does not have them, so the checks report them only while this writer is open.
        """
        if entries:
            self.connection.execute(
                "CREATE TEMP TABLE IF NOT EXISTS source_faults (class, object_fid, attribute, value, rule, message)"
            )
            statement = "INSERT INTO source_faults VALUES (?, ?, ?, ?, ?, ?)"
            self.connection.executemany(statement, ((table, *entry) for entry in entries))

    def commit(self) -> None:
        """Let other readers, such as GDAL, see what has been written."""
        self.connection.execute("COMMIT")
        self.connection.execute("BEGIN")

    def store_style(self, table: str, name: str, qml: str, default: bool) -> None:
        """Store a QGIS style, replacing one of the same name. A default that the user has stored stays the default."""
        self.connection.execute(schema.STYLES_SCHEMA)
        self._register(schema.STYLES)
        self.connection.execute("DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = ?", (table, name))
        query = "SELECT 1 FROM layer_styles WHERE f_table_name = ? AND useAsDefault"
        default = default and not self.connection.execute(query, (table,)).fetchone()
        self.connection.execute(
            "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName,"
            " styleQML, styleSLD, useAsDefault, description, owner) VALUES ('', '', ?, ?, ?, ?, '', ?, '', '')",
            (table, self.model.by_name[table].geometry_column or "", name, qml, default),
        )

    def index_links(self) -> None:
        """Index both ends of every link. The checks and the forms look up parents and children by them."""
        for cls in self.model.classes:
            for column, link in cls.links.items():
                for table, name in ((cls.name, column), (link.parent, link.key)):
                    if name in self.columns(table):
                        template = "CREATE INDEX IF NOT EXISTS $index ON $table ($name) WHERE $name IS NOT NULL"
                        self.connection.execute(sql(template, index=f"{table}__{name}", table=table, name=name))

    def finish(self) -> None:
        """Bring indexes, counts and extents up to date, and close the file."""
        self.index_links()
        for table in sorted(self._changed):
            self.job.advance()
            template = "UPDATE gpkg_ogr_contents SET feature_count = (SELECT count(*) FROM $table) WHERE table_name = ?"
            self.connection.execute(sql(template, table=table), (table,))
            if column := self.geometry_column(table):
                self._index_geometry(table, column)
        for definition in self._triggers:
            self.connection.execute(definition)
        # Once it has begun, a commit is not cancelled.
        self.connection.set_progress_handler(None, 0)
        self._transact("COMMIT")
        self.close()

    def _index_geometry(self, table: str, column: str) -> None:
        from . import spatial_index

        ids, boxes = spatial_index.read_boxes(self.connection, table, column)
        index = f"rtree_{table}_{column}"
        if self.columns(f"{index}_node"):
            spatial_index.fill(self.connection, index, ids, boxes)
        spatial_index.set_extent(self.connection, table, boxes)


def unused(wanted: str, taken: Iterable[str]) -> str:
    used = {name.lower() for name in taken}
    name, number = wanted, 1
    while name.lower() in used:
        number += 1
        name = f"{wanted}_{number}"
    return name
