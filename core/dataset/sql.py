"""Composes SQL. Names are always quoted and values always bound, so users' text never becomes SQL."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import chain, islice
from sqlite3 import Connection
from string import Template
from typing import Any


class Sql(str):
    """A piece of SQL written by us, which `sql` inserts as it is."""


def quote(name: str) -> Sql:
    return name if isinstance(name, Sql) else Sql('"' + name.replace('"', '""') + '"')


def literal(value: str) -> Sql:
    return Sql("'" + value.replace("'", "''") + "'")


def numbers(values: Iterable[int]) -> Sql:
    return Sql(",".join(map(str, map(int, values))))


def with_fids(fids: Iterable[int] | None) -> Sql:
    """Give the condition for the rows with these fids. None stands for all rows."""
    return Sql("1" if fids is None else f"fid IN ({numbers(fids)})")


def joined(parts: Iterable[str], separator: str = ", ") -> Sql:
    return Sql(separator.join(map(quote, parts)))


def sql(template: str, **parts: str | float | Iterable[str]) -> Sql:
    """Fill each `$place`: a number as it is, a plain string as a quoted name, a list of them comma-separated."""

    def render(part: str | float | Iterable[str]) -> str:
        if isinstance(part, (int, float)):
            return repr(part)
        return quote(part) if isinstance(part, str) else joined(part)

    return Sql(Template(template).substitute({place: render(part) for place, part in parts.items()}))


def insert_rows(connection: Connection, table: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """Many rows to a statement take half the time. Every build of SQLite allows 999 parameters."""
    one, remaining, size = Sql(f"({','.join('?' * len(columns))})"), iter(rows), max(1, 999 // len(columns))
    single, many = (
        sql(
            "INSERT INTO $table ($columns) VALUES $rows",
            table=table,
            columns=columns,
            rows=Sql(",".join([one] * count)),
        )
        for count in (1, size)
    )
    while len(some := list(islice(remaining, size))) == size:
        connection.execute(many, list(chain.from_iterable(some)))
    connection.executemany(single, some)
