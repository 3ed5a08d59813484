"""Records what a step changes, so that it can be taken back.

The table `nc_undo` has one record for each batch of rows, as compressed JSON with a list for each column.
"""

from __future__ import annotations

import base64
import json
import sqlite3
import zlib
from array import array
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

ADDED, CHANGED, REMOVED = "added", "changed", "removed"
_FEW = 20_000


class Record(NamedTuple):
    kind: str
    table: str
    fids: Sequence[int]
    columns: Sequence[str] = ()
    before: Sequence[Sequence[Any]] = ()
    """Of changed and of removed rows, by column."""
    after: Sequence[Sequence[Any]] = ()
    """Of changed rows, by column."""
    digests: Sequence[int] = ()
    """Of added rows that hold facts. A result or a row of the basis has no edit worth protecting."""


def digest(row: Sequence[Any]) -> int:
    return zlib.crc32(ascii(tuple(row)).encode())


class Journal:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection
        (self.step,) = connection.execute("SELECT coalesce(max(step), 0) + 1 FROM nc_history").fetchone()
        self._fids: dict[str, dict[str, array[int]]] = defaultdict(lambda: defaultdict(lambda: array("q")))

    def write(self, record: Record) -> None:
        if record.fids:
            text = json.dumps(record, separators=(",", ":"), default=_from_bytes, check_circular=False)
            self._connection.execute(
                "INSERT INTO nc_undo (step, record) VALUES (?, ?)", (self.step, zlib.compress(text.encode(), 1))
            )
            self._fids[record.table][record.kind].extend(record.fids)

    def clear(self) -> None:
        """What was written so far is no part of the step."""
        self._connection.execute("DELETE FROM nc_undo WHERE step = ?", (self.step,))
        self._fids.clear()

    @property
    def size(self) -> int:
        """The number of rows written."""
        return sum(len(fids) for kinds in self._fids.values() for fids in kinds.values())

    def fids(self, table: str) -> set[int]:
        """The rows that the step has added, changed or removed."""
        return {fid for fids in self._fids.get(table, {}).values() for fid in fids}

    def has_written(self, table: str) -> bool:
        return table in self._fids

    def few_fids(self, table: str) -> set[int] | None:
        """Like `fids`, but None if they are so many that going through the whole table is as quick."""
        return self.fids(table) if sum(map(len, self._fids.get(table, {}).values())) <= _FEW else None

    def counts(self) -> dict[str, dict[str, int]]:
        """By table and kind. A row that was added and then changed counts as added."""
        counts = {}
        for table, kinds in self._fids.items():
            changed = set(kinds[CHANGED])
            changed.difference_update(kinds[ADDED], kinds[REMOVED])
            counts[table] = {ADDED: len(kinds[ADDED]), CHANGED: len(changed), REMOVED: len(kinds[REMOVED])}
        return counts


def records(connection: sqlite3.Connection, step: int) -> Iterator[Record]:
    """From the last to the first."""
    for (fid,) in connection.execute("SELECT fid FROM nc_undo WHERE step = ? ORDER BY fid DESC", (step,)).fetchall():
        (packed,) = connection.execute("SELECT record FROM nc_undo WHERE fid = ?", (fid,)).fetchone()
        yield Record(*json.loads(zlib.decompress(packed), object_hook=lambda found: base64.b64decode(found["b"])))


def _from_bytes(value: bytes) -> dict[str, str]:
    return {"b": base64.b64encode(value).decode()}
