"""The steps that a dataset has gone through, and taking back the last."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple

from ..models.declaration import TID
from ..runtime.errors import InputError
from ..runtime.language import mark, tr
from .editor import DatasetEditor
from .journal import ADDED, CHANGED, REMOVED, Record, digest, records
from .schema import BASIS, HISTORY, RECORD_TABLES
from .sql import Sql, joined, sql
from .store import Dataset

MAX_ENTRIES = 1000
MAX_UNDOS, MAX_UNDO_BYTES = 20, 50 * 2**20
"""The last step can be undone whatever its size."""
TITLES = {
    "facadepoints": mark("Facade points"),
    "loadlayer": mark("Load a layer or table"),
    "drape": mark("Heights from terrain"),
    "takeroads": mark("Take roads from a layer"),
    "assigntraffic": mark("Traffic from a table or layer"),
    "setsections": mark("Set values for sections"),
    "cutbygradient": mark("Cut where the gradient changes"),
    "newversion": mark("New version"),
    "assess": mark("Assess limit values"),
    "dominantpoints": mark("Dominant points"),
    "mainsource": mark("Main source"),
    "affectedpersons": mark("Affected persons"),
    "projecttraffic": mark("Project traffic"),
    "loadcatalogue": mark("Load the official catalogue"),
    "confirmlevels": mark("Confirm stale levels"),
    "scalelevels": mark("Scale stale emission levels"),
    "update": mark("Update results"),
    "edit": mark("Saved edits"),
}


class Entry(NamedTuple):
    number: int
    time: str
    """ISO 8601, with the offset from UTC."""
    step: str
    """The name of its algorithm, or `edit`."""
    parameters: dict[str, Any]
    counts: dict[str, dict[str, int]]
    """By class, the objects added, changed and removed."""
    changes: list[str]
    """What became of the results, in the language of that moment."""
    can_undo: bool

    @property
    def title(self) -> str:
        return tr(TITLES.get(self.step, self.step))

    def lines(self) -> list[str]:
        counted = tr("{table}: {added} added, {changed} changed, {removed} removed.")
        return [
            f"{self.number}  {shown_time(self.time)}  {self.title}",
            *(f"    {name} = {value}" for name, value in self.parameters.items()),
            *(f"    {counted.format(table=table, **numbers)}" for table, numbers in self.counts.items()),
            *(f"    {change}" for change in self.changes),
        ]


def now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")


def shown_time(time: str) -> str:
    return time[:16].replace("T", " ")


def entries(dataset: Dataset, limit: int = MAX_ENTRIES) -> list[Entry]:
    """The last `limit` of them, the oldest first."""
    if not dataset.columns(HISTORY):
        return []
    query = (
        "SELECT step, time, name, parameters, counts, changes, step IN (SELECT step FROM nc_undo)"
        " FROM nc_history ORDER BY step DESC LIMIT ?"
    )
    return [
        Entry(number, time, name, json.loads(given), json.loads(counts), json.loads(changes), bool(can_undo))
        for number, time, name, given, counts, changes, can_undo in dataset.connection.execute(query, (limit,))
    ][::-1]


def add_entry(editor: DatasetEditor, name: str, parameters: Mapping[str, Any], changes: Sequence[str]) -> None:
    connection, step = editor.connection, editor.journal.step
    counts = {table: numbers for table, numbers in editor.journal.counts().items() if table in editor.model.by_name}
    given = {key: value for key, value in parameters.items() if value not in (None, {})}
    texts = (json.dumps(part, default=str) for part in (given, counts, changes))
    connection.execute("INSERT INTO nc_history VALUES (?, ?, ?, ?, ?, ?)", (step, now(), name, *texts))
    connection.execute("DELETE FROM nc_history WHERE step <= ?", (step - MAX_ENTRIES,))
    sizes = connection.execute("SELECT step, sum(length(record)) FROM nc_undo GROUP BY step ORDER BY step DESC")
    total = 0
    for position, (earlier, size) in enumerate(sizes.fetchall()):
        total += size
        if position >= MAX_UNDOS or (position and total > MAX_UNDO_BYTES):
            connection.execute("DELETE FROM nc_undo WHERE step <= ?", (earlier,))
            break


def take_back(editor: DatasetEditor) -> Entry:
    """Raises if that would overwrite or strand what was edited since. A row that was deleted since stays deleted."""
    entry = next(iter(entries(editor, 1)), None)
    if entry is None:
        raise InputError(tr("{file} has no step to undo.").format(file=editor.path.name))
    if not entry.can_undo:
        raise InputError(tr("'{step}' is too far back to be undone.").format(step=entry.title))
    orphans = set(_orphans(editor))
    for record in records(editor.connection, entry.number):
        editor.job.advance()
        if lacking := [name for name in record.columns if name not in editor.columns(record.table)]:
            text = tr("'{step}' cannot be undone, as the column {table}.{column} was removed since.")
            raise InputError(text.format(step=entry.title, table=record.table, column=lacking[0]))
        for fid in _REVERTERS[record.kind](editor, record):
            # A later record of what a level or a version rests on is no edit of the user's.
            if record.table not in (*RECORD_TABLES, BASIS):
                raise _in_the_way(editor, entry, record.table, fid)
    for table, fid in set(_orphans(editor)) - orphans:
        raise _in_the_way(editor, entry, table, fid)
    editor.connection.execute("DELETE FROM nc_undo WHERE step = ?", (entry.number,))
    editor.connection.execute("DELETE FROM nc_history WHERE step = ?", (entry.number,))
    return entry


def _remove_added(editor: DatasetEditor, record: Record) -> Iterator[int]:
    """Each reverter yields the fids that are in its way."""
    if record.digests:
        later = [name for name in editor.columns(record.table) if name not in record.columns]
        expected, size = dict(zip(record.fids, record.digests)), len(record.columns)
        for fid, row in editor.rows_at(record.table, [*record.columns, *later], record.fids).items():
            if digest(row[:size]) != expected[fid] or any(value is not None for value in row[size:]):
                yield fid
    statement = sql("DELETE FROM $table WHERE rowid = ?", table=record.table)
    editor.connection.executemany(statement, zip(record.fids))
    editor.note_moved(record.table, record.fids)


def _restore_changed(editor: DatasetEditor, record: Record) -> Iterator[int]:
    if not record.columns:
        return
    # SQLite compares, as it may have stored a value as another type than it was given.
    as_left = joined((sql("$name IS ?", name=name) for name in record.columns), " AND ")
    as_before = sql("SELECT 1 FROM $table WHERE NOT ($same) AND rowid = ?", table=record.table, same=as_left)
    settings = [sql("$name = ?", name=name) for name in record.columns]
    statement = sql("UPDATE $table SET $new WHERE $same AND rowid = ?", table=record.table, new=settings, same=as_left)
    done = editor.connection.executemany(statement, zip(*record.before, *record.after, record.fids)).rowcount
    if done < len(record.fids):
        rows = zip(*record.before, record.fids)
        yield from (row[-1] for row in rows if editor.connection.execute(as_before, row).fetchone())
    if editor.geometry_column(record.table) in record.columns:
        editor.note_moved(record.table, record.fids)


def _restore_removed(editor: DatasetEditor, record: Record) -> Iterator[int]:
    yield from editor.rows_at(record.table, [], record.fids)
    marks = [Sql("?")] * len(record.columns)
    statement = sql(
        "INSERT OR REPLACE INTO $table ($names) VALUES ($marks)", table=record.table, names=record.columns, marks=marks
    )
    editor.connection.executemany(statement, zip(*record.before))
    editor.note_moved(record.table, record.fids)


_REVERTERS = {ADDED: _remove_added, CHANGED: _restore_changed, REMOVED: _restore_removed}


def _orphans(dataset: Dataset) -> Iterator[tuple[str, int]]:
    """Objects whose parent is not there."""
    for cls in dataset.model.classes:
        for column, link in cls.links.items():
            query = sql(
                "SELECT fid FROM $source WHERE $column NOT IN (SELECT $key FROM $parent WHERE $key NOT NULL)"
                " AND $column NOT NULL",
                source=dataset.source(cls),
                column=column,
                key=link.key,
                parent=dataset.source(dataset.model.by_name[link.parent]),
            )
            yield from ((cls.name, fid) for (fid,) in dataset.connection.execute(query))


def _in_the_way(dataset: Dataset, entry: Entry, table: str, fid: int) -> InputError:
    cls = dataset.model.by_name.get(table)
    names = dataset.rows_at(table, [cls.identifier or TID], [fid])[fid] if cls else ()
    text = tr("'{step}' cannot be undone, as {table} {id} was edited since. Nothing was changed.")
    return InputError(text.format(step=entry.title, table=table, id=next(filter(None, names), f"#{fid}")))
