"""Finds the objects of one class that meet a condition, and words findings about them."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any

from ..dataset import blobs
from ..dataset.editor import batched
from ..dataset.sql import Sql, joined, numbers, sql
from ..dataset.store import Dataset, Row
from ..models.declaration import TID, FeatureClass, Model, Severity
from .findings import Finding

_PARENT_COLUMN = re.compile(r'parent\."([^"]+)"')
HEAD = 4
"""A row begins with fid, tid, identifier and geometry; what a check asks for follows."""


class Inspection:
    def __init__(
        self, dataset: Dataset, model: Model, cls: FeatureClass, transfer: bool, fids: Collection[int] | None
    ) -> None:
        self.dataset, self.model, self.cls = dataset, model, cls
        self.transfer = transfer
        """Judge the data as the transfer that it was read from, not as something an export may still mend."""
        self.source = dataset.source(cls)
        self.selection = Sql("1")
        if fids is not None:
            self.selection = sql("o.fid IN ($fids)", fids=numbers(fids))

    def condition(self, text: str) -> Sql:
        """A declared condition as SQL over the alias `o`."""
        return Sql(_PARENT_COLUMN.sub(lambda match: self._of_parent(match[1]), text))

    def _of_parent(self, name: str) -> Sql:
        column, link = next(iter(self.cls.links.items()))
        parent = self.dataset.source(self.model.by_name[link.parent])
        template = "(SELECT p.$name FROM $parent p WHERE p.$key = o.$column)"
        return sql(template, name=name, parent=parent, key=link.key, column=column)

    def _geometry(self) -> Sql:
        """An object without a geometry is shown where its parent is."""
        if self.cls.geometry_column:
            return sql("o.$name", name=self.cls.geometry_column)
        link = next(iter(self.cls.links.values()), None)
        column = link and self.model.by_name[link.parent].geometry_column
        return self._of_parent(column) if column else Sql("NULL")

    def rows(self, where: str, values: Sequence[str] = (), join: str = "") -> Iterator[Row]:
        head = [Sql("o.fid"), Sql("o.tid"), sql("o.$name", name=self.cls.identifier or TID), self._geometry()]
        statement = sql(
            "SELECT $columns FROM $source o $join WHERE $selection AND ($where) ORDER BY o.fid",
            columns=[*head, *values],
            source=self.source,
            join=Sql(join),
            selection=self.selection,
            where=Sql(where),
        )
        cursor = self.dataset.connection.execute(statement)
        while batch := cursor.fetchmany(5000):
            self.dataset.job.advance()
            yield from batch

    def met(self, conditions: Sequence[str]) -> list[bool]:
        """Which conditions any object meets, in one pass over the table."""
        if not conditions:
            return []
        wrapped = [Sql(f"({condition})") for condition in conditions]
        statement = sql(
            "SELECT $flags FROM $source o WHERE $selection AND ($any)",
            flags=[sql("max($condition)", condition=condition) for condition in wrapped],
            source=self.source,
            selection=self.selection,
            any=joined(wrapped, " OR "),
        )
        return [bool(flag) for flag in self.dataset.connection.execute(statement).fetchone()]

    def concatenated(self, columns: Sequence[str]) -> Iterator[Row]:
        """For some thousand objects at a time: their number, and each column's values joined into one bytes object.

        Searching these is many times faster than having SQLite or Python look at each value.
        """
        statement = sql(
            "SELECT max(fid), count(*), $joined FROM"
            " (SELECT fid, $columns FROM $source o WHERE $selection AND fid > ? ORDER BY fid LIMIT 20000)",
            joined=[sql("coalesce(CAST(group_concat($name, '') AS BLOB), x'')", name=name) for name in columns],
            columns=columns,
            source=self.source,
            selection=self.selection,
        )
        last = -(2**63)
        while columns and (row := self.dataset.connection.execute(statement, (last,)).fetchone())[1]:
            last = row[0]
            yield row[1:]

    def with_bytes_beyond(self, columns: Sequence[str], usual: bytes) -> set[str]:
        """The columns in which some value has a byte that is not among `usual`."""
        chunks = self.concatenated(columns)
        return {name for chunk in chunks for name, data in zip(columns, chunk[1:]) if data.translate(None, usual)}

    def finding(self, severity: Severity, rule: str, row: Row, attribute: str | None, value: Any, text: str) -> Finding:
        fid, tid, name, geometry = row[:HEAD]
        x, y = blobs.position(geometry)
        cls = self.cls.transfer_name
        message = f"{cls} {shown(name or tid or f'#{fid}')}: {text}"
        return Finding(severity, rule, cls, plain(tid), attribute, plain(value), message, x, y, fid)


def findings_about(
    dataset: Dataset, cls: FeatureClass, severity: Severity, rule: str, entries: Iterable[Any], among: str = "1"
) -> Iterator[Finding]:
    """Word findings about objects that are known already, and meet the condition `among`.

    Each entry is a fid, an attribute, its value and the message.
    """
    for batch in batched(entries):
        some = Inspection(dataset, dataset.model, cls, False, {entry[0] for entry in batch})
        rows = {row[0]: row for row in some.rows(among)}
        yield from (some.finding(severity, rule, rows[fid], *rest) for fid, *rest in batch if fid in rows)


def plain(value: Any) -> str | None:
    if value is None or type(value) is str:
        return value
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def shown(value: Any) -> str:
    """A value inside a message: on one line, and cut if it is long."""
    text = plain(value) or ""
    if not text.isprintable():
        text = "".join(character if character.isprintable() else repr(character)[1:-1] for character in text)
    return text if len(text) <= 60 else text[:59] + "…"
