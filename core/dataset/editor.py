"""Changes a dataset in one transaction, and records every change in its journal."""

from __future__ import annotations

import sqlite3
import time
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from ..runtime.errors import OutputError
from ..runtime.job import Job
from ..runtime.language import tr
from ..runtime.scratch import absolute
from . import schema
from .journal import ADDED, CHANGED, REMOVED, Journal, Record, digest
from .output import complete, staged_dataset
from .sql import Sql, sql
from .store import BATCH, Dataset, Row, is_locked
from .writer import Columns, DatasetWriter

PATIENCE = 20.0
"""Seconds to wait for another program's lock."""
_MENDABLE = 40_000
"""For more objects than this, packing the spatial index anew is quicker."""


class DatasetEditor(DatasetWriter):
    """Get one from `editing`. Closed without `finish`, it leaves the file as it was."""

    def __init__(self, path: Path, job: Job, is_draft: bool) -> None:
        super().__init__(path, job, is_draft)
        self._moved: dict[str, set[int] | None] = defaultdict(set)
        """By table, the rows whose geometry came, went or changed; None if they are many."""
        self.has_new_columns = False
        try:
            self._begin()
            self.found_version = int(self.meta("format_version") or 0)
            schema.migrate(self.connection, self.found_version)
            self.journal = Journal(self.connection)
        except BaseException:
            self.close()
            raise

    def _transact(self, statement: str) -> None:
        """SQLite's own waiting cannot be cancelled."""
        end = time.monotonic() + PATIENCE
        while True:
            self.job.advance()
            try:
                self.connection.execute(statement)
                return
            except sqlite3.OperationalError as error:
                if not is_locked(error) or time.monotonic() > end:
                    raise
            time.sleep(0.02)

    def _begin(self) -> None:
        self.connection.execute("PRAGMA busy_timeout = 0")
        super()._begin()

    def add_column(self, table: str, name: str, kind: str = "TEXT") -> None:
        self.has_new_columns |= name not in self.columns(table)
        super().add_column(table, name, kind)

    def insert(self, table: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> int:
        first = super().insert(table, columns, rows)
        self._note_added(table, range(first, self.next_fid(table)), has_facts=table in self.model.by_name)
        return first

    def insert_results(self, table: str, columns: Sequence[str], select: Sql) -> None:
        first = self.next_fid(table)
        super().insert_results(table, columns, select)
        self._note_added(table, range(first, self.next_fid(table)), has_facts=False)

    def put(self, table: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        for batch in batched(rows):
            latest = {row[0]: tuple(row[1:]) for row in batch}
            before = self.rows_at(table, columns, latest)
            new = [fid for fid in latest if fid not in before]
            super().put(table, columns, [(fid, *latest[fid]) for fid in new])
            self.journal.write(Record(ADDED, table, new))
            if new and self.geometry_column(table) in columns:
                self.note_moved(table, new)
            self._write_differing(table, columns, before, latest)

    def put_new(self, table: str, columns: Sequence[str], select: Sql) -> None:
        for rows in batched(self.connection.execute(sql("SELECT fid FROM ($rows)", rows=select)).fetchall()):
            self.journal.write(Record(ADDED, table, [fid for (fid,) in rows]))
        super().put_new(table, columns, select)

    def _note_added(self, table: str, added: Iterable[int], has_facts: bool) -> None:
        columns = list(self.columns(table)) if has_facts else []
        for fids in batched(added):
            digests = [digest(row) for row in self.rows_at(table, columns, fids).values()] if has_facts else []
            self.journal.write(Record(ADDED, table, fids, columns, digests=digests))
            self.note_moved(table, fids)

    def update(self, table: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        """Only the rows that differ are written."""
        for batch in batched(rows):
            latest = {row[-1]: tuple(row[:-1]) for row in batch}
            self._write_differing(table, columns, self.rows_at(table, columns, list(latest)), latest)

    def _write_differing(
        self, table: str, columns: Sequence[str], before: Mapping[int, Row], latest: Mapping[int, Row]
    ) -> None:
        fids = [fid for fid, row in before.items() if row != latest[fid]]
        old, new = (list(zip(*map(side.__getitem__, fids))) for side in (before, latest))
        self.replace(table, *_differing(columns, fids, old, new))

    def replace(self, table: str, columns: Sequence[str], fids: Sequence[int], before: Columns, after: Columns) -> None:
        if not fids:
            return
        super().replace(table, columns, fids, before, after)
        self.journal.write(Record(CHANGED, table, fids, columns, before, after))
        if self.geometry_column(table) in columns:
            self.note_moved(table, fids)

    def delete(self, table: str, fids: Iterable[int]) -> None:
        columns = list(self.columns(table))
        columns += ["rowid"] * (schema.FID not in columns)
        for batch in batched(fids):
            before = self.rows_at(table, columns, batch)
            super().delete(table, batch)
            self.journal.write(Record(REMOVED, table, list(before), columns, list(zip(*before.values()))))
            self.note_moved(table, batch)

    def note_edits(self, table: str, fids: Collection[int], earlier: Mapping[int, Mapping[str, Any]]) -> None:
        """Make what another program has just saved part of this step. `earlier` has those rows that existed before."""
        columns = list(self.columns(table))
        now = self.rows_at(table, columns, sorted(fids))
        was = {fid: tuple(map(row.get, columns)) for fid, row in earlier.items()}
        gone = [fid for fid in was if fid not in now]
        self.journal.write(Record(REMOVED, table, gone, columns, list(zip(*map(was.__getitem__, gone)))))
        changed = [fid for fid in now if was.get(fid, now[fid]) != now[fid]]
        before, after = (list(zip(*map(side.__getitem__, changed))) for side in (was, now))
        names, *sides = _differing(columns, changed, before, after)
        self.journal.write(Record(CHANGED, table, sides[0], names, *sides[1:]))
        added = [fid for fid in now if fid not in was]
        self.journal.write(Record(ADDED, table, added, columns, digests=[digest(now[fid]) for fid in added]))

    def note_moved(self, table: str, fids: Iterable[int]) -> None:
        self._changed.add(table)
        if (moved := self._moved[table]) is not None:
            moved.update(fids)
            self._moved[table] = moved if len(moved) <= _MENDABLE else None

    def _index_geometry(self, table: str, column: str) -> None:
        from . import spatial_index

        if (moved := self._moved[table]) is None:
            super()._index_geometry(table, column)
        elif moved:
            shapes: dict[int, Row] = self.rows_at(table, [column], sorted(moved))
            spatial_index.mend(self, table, column, {fid: shapes.get(fid, (None,))[0] for fid in moved})


def _differing(columns: Sequence[str], fids: Sequence[int], before: Columns, after: Columns) -> tuple[Any, ...]:
    """The same without the columns in which nothing changes."""
    kept = [at for at in range(len(before)) if before[at] != after[at]]
    return [columns[at] for at in kept], fids, [before[at] for at in kept], [after[at] for at in kept]


def batched(items: Iterable[Any]) -> Iterator[list[Any]]:
    remaining = iter(items)
    while batch := list(islice(remaining, BATCH)):
        yield batch


@contextmanager
def editing(source: Path, target: Path | None, job: Job, inputs: Iterable[Path] = ()) -> Iterator[DatasetEditor]:
    """The dataset `source` to change, or a copy of it that appears at `target`.

    Nothing is kept unless the block ends without an error. If the block closes the editor, nothing is kept either.
    """
    if target is not None:
        with Dataset.open(source, job) as original, staged_dataset(target, job, (source, *inputs)) as draft:
            original.copy_to(draft)
            with DatasetEditor(draft, job, is_draft=True) as editor:
                yield editor
                complete(editor, target)
        return
    Dataset.open(source, job).close()
    try:
        with DatasetEditor(absolute(source), job, is_draft=False) as editor:
            yield editor
            if editor.is_open:
                if editor.has_new_columns:
                    job.on_dataset(editor)
                editor.finish()
            job.report_counts()
    except (OSError, sqlite3.Error) as error:
        job.advance()
        if is_locked(error):
            text = tr("{file} is locked by another program. Nothing was changed; try again when that is done.")
        else:
            text = tr("{file} could not be changed ({cause}). It is as it was before.")
        raise OutputError(text.format(file=source.name, cause=error)) from error
