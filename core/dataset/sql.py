"""Composes SQL. Names are always quoted and values always bound, so users' text never becomes SQL."""

from __future__ import annotations

from collections.abc import Iterable
from string import Template


class Sql(str):
    """A piece of SQL written by us, which `sql` inserts as it is."""


def quote(name: str) -> Sql:
    return name if isinstance(name, Sql) else Sql('"' + name.replace('"', '""') + '"')


def literal(value: str) -> Sql:
    return Sql("'" + value.replace("'", "''") + "'")


def numbers(values: Iterable[int]) -> Sql:
    return Sql(",".join(map(str, map(int, values))))


def joined(parts: Iterable[str], separator: str = ", ") -> Sql:
    return Sql(separator.join(map(quote, parts)))


def sql(template: str, **parts: str | float | Iterable[str]) -> Sql:
    """Fill each `$place`: a number as it is, a plain string as a quoted name, a list of them comma-separated."""

    def render(part: str | float | Iterable[str]) -> str:
        if isinstance(part, (int, float)):
            return repr(part)
        return quote(part) if isinstance(part, str) else joined(part)

    return Sql(Template(template).substitute({place: render(part) for place, part in parts.items()}))
