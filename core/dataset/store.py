"""Reads a dataset: one GeoPackage that holds one model."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from functools import cached_property
from pathlib import Path
from threading import Lock
from typing import Any, TypeVar
from urllib.parse import quote as url_quote

from .. import models
from ..models.declaration import TID, FeatureClass, Model
from ..models.edition_view import Edition
from ..models.types import Code
from ..runtime.errors import InputError, no_such_file
from ..runtime.job import Job
from ..runtime.language import tr
from ..runtime.scratch import absolute
from .catalogue import Catalogue
from .schema import FID, FORMAT_VERSION, META, OWN_TABLES, STYLES, WORKING_PREFIX
from .sql import Sql, numbers, sql

BATCH = 5000
Row = tuple[Any, ...]
_Open = TypeVar("_Open", bound="Dataset")
_Answer = TypeVar("_Answer")

_FILES_REMEMBERED = 5
_answers: dict[Path, tuple[Any, dict[Hashable, Any]]] = {}
_remembering = Lock()


def is_locked(error: Exception) -> bool:
    return isinstance(error, sqlite3.OperationalError) and "locked" in str(error)


def connect_read_only(path: Path) -> sqlite3.Connection:
    if path.is_file() and path.with_name(f"{path.name}-journal").exists():
        # A writer that was killed leaves this. Only a connection that may write can roll its changes back.
        with suppress(sqlite3.Error), closing(sqlite3.connect(path, timeout=0)) as connection:
            connection.execute("SELECT count(*) FROM sqlite_master").fetchall()
    # An empty authority keeps a Windows share (//server/folder) from being taken for a host name.
    location = absolute(path).as_posix()
    location = location if location.startswith("/") else "/" + location
    address = f"file://{url_quote(location)}?mode=ro"
    connection = sqlite3.connect(address, uri=True, timeout=0)
    try:
        connection.execute("SELECT count(*) FROM sqlite_master")
    except UnicodeDecodeError as error:
        # SQLite's message quotes the damaged bytes, which Python cannot decode.
        raise sqlite3.DatabaseError(error.object.decode(errors="replace")) from error
    except sqlite3.Error as error:
        # In WAL mode SQLite makes two files even to read. Where it may not, a file without a log is read as it lies.
        is_alone = not any(path.with_name(path.name + ending).exists() for ending in ("-wal", "-journal"))
        if is_alone and isinstance(error, sqlite3.OperationalError) and not is_locked(error):
            address += "&immutable=1"
    finally:
        connection.close()
    return sqlite3.connect(address, uri=True)


def is_dataset(path: Path) -> bool:
    """Whether the file is one of ours, of whatever format version."""
    try:
        connection = connect_read_only(path)
    except sqlite3.Error:
        return False
    try:
        return connection.execute("SELECT 1 FROM sqlite_master WHERE name = ?", (META,)).fetchone() is not None
    except sqlite3.Error as error:
        if is_locked(error):
            raise InputError(tr("{file} is locked by another program.").format(file=path.name)) from error
        return False
    finally:
        connection.close()


class Dataset:
    """An open dataset. Use it in a `with` block. Geometries come as GeoPackage blobs; see `blobs`."""

    def __init__(self, path: Path, connection: sqlite3.Connection, job: Job) -> None:
        self.path = path
        self.connection = connection
        self.job = job
        self.is_open = True
        connection.set_progress_handler(job.is_cancelled, 200_000)

    @staticmethod
    def open(path: str | Path, job: Job | None = None) -> Dataset:
        path = Path(path)
        if not path.exists():
            raise no_such_file(path)
        if not (path.is_file() and is_dataset(path)):
            raise InputError(tr("{file} is not a Noise Cadastre dataset.").format(file=path.name))
        dataset = Dataset(path, connect_read_only(path), job or Job())
        try:
            dataset._verify()
        except BaseException:
            dataset.close()
            raise
        return dataset

    def _verify(self) -> None:
        version = self.meta("format_version") or ""
        if not version.isdigit() or int(version) > FORMAT_VERSION:
            message = tr("{file} has format version {found}; this release reads up to {known}. Update the plugin.")
            raise InputError(message.format(file=self.path.name, found=version, known=FORMAT_VERSION))
        for cls in self.model.classes:
            if FID not in self.columns(cls.name):
                message = tr("{file} lacks the table {table}. It was deleted or renamed.")
                raise InputError(message.format(file=self.path.name, table=cls.name))

    def __enter__(self: _Open) -> _Open:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.connection.close()
        self.is_open = False

    def copy_to(self, path: Path) -> None:
        with closing(sqlite3.connect(path)) as copy:
            self.connection.backup(copy, pages=4096, progress=lambda *_: self.job.advance())

    def remembered(self, question: Hashable, answer: Callable[[], _Answer]) -> _Answer:
        """Work out an answer about this file once, and keep it until the file changes. A writer keeps nothing."""
        if self.connection.in_transaction and self.connection.isolation_level is None:
            return answer()
        files = (self.path, self.path.with_name(f"{self.path.name}-wal"))
        stamp = [(s.st_ino, s.st_mtime_ns, s.st_size) for file in files if file.exists() and (s := file.stat()).st_size]
        with _remembering:
            if _answers.get(self.path, (None,))[0] != stamp:
                for path in list(_answers)[:-_FILES_REMEMBERED]:
                    del _answers[path]
                _answers[self.path] = stamp, {}
            known = _answers[self.path][1]
        if question not in known:
            known[question] = answer()
        found: _Answer = known[question]
        return found

    def meta(self, key: str) -> str | None:
        row = self.connection.execute("SELECT value FROM nc_meta WHERE key = ?", (key,)).fetchone()
        return row[0] if row else None

    @cached_property
    def edition(self) -> Edition:
        """The edition that the tables follow."""
        return models.edition(self.meta("model") or "")

    @cached_property
    def catalogue(self) -> Catalogue:
        catalogue = Catalogue(self.meta("catalogue_edition") or "")
        for name, tid, value, text in self.connection.execute("SELECT list, tid, code, labels FROM nc_catalogue"):
            labels = json.loads(text)
            label = labels.get("en") or labels.get("de") or value
            catalogue.lists.setdefault(name, []).append(Code(value, label, tid, labels))
        return catalogue

    @cached_property
    def model(self) -> Model:
        """The declaration, with the codelists of a loaded catalogue."""
        return self.catalogue.applied_to(self.edition)

    @cached_property
    def epsg(self) -> int:
        """0 if the coordinate system is not known."""
        return int(self.meta("epsg") or 0)

    def columns(self, table: str) -> dict[str, str]:
        """The columns that the table really has, with their types."""
        rows = self.connection.execute("SELECT name, type FROM pragma_table_info(?)", (table,))
        return {name: kind.upper() for name, kind in rows}

    def geometry_column(self, table: str) -> str | None:
        return self.model.by_name[table].geometry_column if table in self.model.by_name else None

    def rows_at(self, table: str, columns: Sequence[str], fids: Iterable[int]) -> dict[int, Row]:
        """By fid, in ascending order. A row that does not exist is left out."""
        statement = sql(
            "SELECT $columns FROM $table WHERE rowid IN ($fids) ORDER BY rowid",
            columns=[Sql("rowid"), *columns],
            table=table,
            fids=numbers(fids),
        )
        return {row[0]: row[1:] for row in self.connection.execute(statement)}

    def fids_where(self, table: str, condition: str = "1", parameters: Sequence[Any] = ()) -> list[int]:
        statement = sql("SELECT rowid FROM $table WHERE $condition", table=table, condition=Sql(condition))
        return [fid for (fid,) in self.connection.execute(statement, parameters)]

    def extra_columns(self, cls: FeatureClass, working: bool = False) -> dict[str, str]:
        """The columns that `cls` does not declare; working columns only on request."""
        return {
            name: kind
            for name, kind in self.columns(cls.name).items()
            if name not in (FID, TID, *cls.by_name) and (working or not name.startswith(WORKING_PREFIX))
        }

    def extra_tables(self, model: Model) -> list[str]:
        names = [name for (name,) in self.connection.execute("SELECT table_name FROM gpkg_contents")]
        return [name for name in names if name not in (*model.by_name, *OWN_TABLES) and self.columns(name)]

    def default_styles(self) -> dict[str, str]:
        """By table, the name of the QGIS style that is stored as its default."""
        query = "SELECT f_table_name, styleName FROM layer_styles WHERE useAsDefault"
        return dict(self.connection.execute(query)) if self.columns(STYLES) else {}

    def count(self, table: str, column: str | None = None) -> int:
        """The number of objects, or of those with a value in `column`."""
        statement = sql("SELECT count($what) FROM $table", what=column or Sql("*"), table=table)
        return int(self.connection.execute(statement).fetchone()[0])

    def filled(self, cls: FeatureClass, columns: Sequence[str]) -> list[str]:
        """Those in which any object has a value."""
        head = self.connection.execute(sql("SELECT $all FROM $source LIMIT 1", all=columns, source=self.source(cls)))
        doubtful = [name for name, value in zip(columns, head.fetchone() or [None] * len(columns)) if value is None]
        counts = [sql("count($name)", name=name) for name in doubtful] or [Sql("1")]
        statement = sql("SELECT $counts FROM $source", counts=counts, source=self.source(cls))
        empty = {
            name for name, count in zip(doubtful, self.connection.execute(statement).fetchone() or ()) if not count
        }
        return [name for name in columns if name not in empty]

    def source(self, cls: FeatureClass) -> Sql:
        """The class's table for a FROM clause, with NULL for each declared column that the file lacks."""
        present = self.columns(cls.name)
        columns = [name for name in (FID, TID) if name in present] + [Sql("NULL AS tid")] * (TID not in present)
        for attribute in cls.attributes:
            value = sql("$name", name=attribute.name) if attribute.name in present else Sql("NULL")
            if attribute.year_of in present:
                template = "coalesce(CAST(substr($date, 1, 4) AS INTEGER), $value)"
                value = sql(template, date=attribute.year_of, value=value)
            columns.append(sql("$value AS $name", value=value, name=attribute.name))
        columns += self.extra_columns(cls, working=True)
        return sql("(SELECT $columns FROM $table)", columns=columns, table=cls.name)

    def batches(
        self, cls: FeatureClass, columns: Sequence[str], where: str = "1", parameters: Sequence[Any] = ()
    ) -> Iterator[list[Row]]:
        """Rows in the order of their fid, a few thousand at a time. Moves the job's progress from 0 to 1.

        `where` is a condition written by us; values go into `parameters`. The table's alias is `o`.
        The rows may be updated between two batches.
        """
        for rows in self._with_fids(cls, columns, where, parameters):
            yield [row[:-1] for row in rows]

    def columnar(
        self, cls: FeatureClass, columns: Sequence[str], where: str = "1", parameters: Sequence[Any] = ()
    ) -> Iterator[list[Row]]:
        """Like `batches`, with a tuple for each column."""
        for rows in self._with_fids(cls, columns, where, parameters):
            yield list(zip(*rows))[:-1]

    def _with_fids(
        self, cls: FeatureClass, columns: Sequence[str], where: str, parameters: Sequence[Any]
    ) -> Iterator[list[Row]]:
        statement = sql(
            "SELECT $columns, fid FROM $source o WHERE ($where) AND fid > ? AND fid <= ? ORDER BY fid LIMIT $limit",
            columns=columns,
            source=self.source(cls),
            where=Sql(where),
            limit=BATCH,
        )
        last = self.connection.execute(sql("SELECT max(fid) FROM $table", table=cls.name)).fetchone()[0]
        done = -(2**63)
        while last is not None and (rows := self.connection.execute(statement, (*parameters, done, last)).fetchall()):
            done = rows[-1][-1]
            yield rows
            self.job.advance(done / last if last > 0 else 1.0)

    def objects(self, cls: FeatureClass, where: str = "1", parameters: Sequence[Any] = ()) -> Iterator[dict[str, Any]]:
        """Each object as a dictionary of all its columns, with `fid`, `tid` and the extra ones."""
        columns = [FID, TID, *cls.by_name, *self.extra_columns(cls, working=True)]
        for rows in self.batches(cls, columns, where, parameters):
            for row in rows:
                yield dict(zip(columns, row))
