"""Copies a class into a layer that GDAL writes. The copying itself is GDAL's, driven by one SELECT."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ...dataset.schema import column_type
from ...dataset.sql import Sql, sql
from ...dataset.store import Dataset
from ...models.declaration import TID, Attribute, FeatureClass, Model
from ...models.types import Boolean, Codelist, Date, Number, Text
from ...runtime.errors import OutputError
from ...runtime.gdal_access import gdal, reporting, translate
from ...runtime.language import tr

# Few enough for Cancel to answer within a second.
_ROWS_PER_CALL = 20_000
_UNFIT = 1e15
_BYTES = "max(length(CAST($c AS BLOB)))"
# Two figures for each column: a text's characters and bytes, or the greatest magnitude (_UNFIT for a wrong type).
_MEASURES = {
    "TEXT": ("max(length($c))", _BYTES),
    "REAL": ("max(CASE WHEN $c BETWEEN -1e15 AND 1e15 THEN abs($c) WHEN $c NOT NULL THEN 1e15 END)", "0"),
    "INTEGER": ("max(CASE WHEN typeof($c) = 'integer' THEN abs($c * 1.0) WHEN $c NOT NULL THEN 1e15 END)", "0"),
    "BOOLEAN": ("max(CASE WHEN $c NOT IN (0, 1) THEN 1e15 END)", "0"),
    "DATE": ("max(CASE WHEN $c IS NOT date($c, '+0 days') THEN 1e15 END)", "0"),
}


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    """TEXT, INTEGER, REAL, BOOLEAN or DATE."""
    value: Sql
    attribute: Attribute | None = None
    characters: int = 0
    """The length of the longest text."""
    bytes: int = 0
    largest: float = 0
    """The greatest magnitude of a number."""


def columns_of(dataset: Dataset, cls: FeatureClass, is_valid: bool = False) -> list[Column]:
    """The id, the attributes and the extra columns, with what a format needs to know to size its fields.

    In data that `is_valid`, an attribute whose type bounds its size is not measured.
    """
    stored = dataset.model.by_name[cls.name].by_name
    extras = {name: kind for name, kind in dataset.extra_columns(cls).items() if name not in stored}
    for name in (name for name, kind in extras.items() if kind == "DATETIME" and dataset.count(cls.name, name)):
        text = tr("{table}.{column} holds dates with a time and is written as text, which keeps the time and its zone.")
        dataset.job.warn(text.format(table=cls.name, column=name))
    declared = [(a.name, column_type(a.type), a) for a in cls.fields]
    wanted = [(TID, "TEXT", None), *declared, *((name, _plain(kind), None) for name, kind in extras.items())]
    templates = [
        part for _, kind, a in wanted for part in (("0", "0") if is_valid and _is_bounded(a) else _MEASURES[kind])
    ]
    names = [name for name, *_ in wanted for _ in range(2)]
    measures = [sql(template, c=name) for template, name in zip(templates, names)]
    sizes = dataset.connection.execute(
        sql("SELECT $all FROM $source", all=measures, source=dataset.source(cls))
    ).fetchone()
    columns = []
    for (name, kind, attribute), size, size_in_bytes in zip(wanted, sizes[::2], sizes[1::2]):
        value = sql("$name", name=name)
        if kind == "TEXT":
            columns.append(Column(name, kind, value, attribute, size or 0, size_in_bytes or 0))
        elif (size or 0) >= _UNFIT:
            # Only a forced export gets here. As text, the value stays what it is.
            text = tr("{table}.{column} holds values of another type and is written as text.")
            dataset.job.warn(text.format(table=cls.name, column=name))
            longest = dataset.connection.execute(
                sql("SELECT $size FROM $source", size=sql(_BYTES, c=name), source=dataset.source(cls))
            ).fetchone()[0]
            columns.append(Column(name, "TEXT", sql("CAST($name AS TEXT)", name=name), attribute, longest, longest))
        else:
            decimals = attribute.type.decimals if attribute and isinstance(attribute.type, Number) else None
            if kind == "REAL" and decimals is not None:
                # The nudge makes halves go up, as they do in a transfer.
                value = sql("round($c * $scale + 1e-7) / $scale", c=name, scale=10.0**decimals)
            columns.append(Column(name, kind, value, attribute, largest=size or 0))
    return columns


def _is_bounded(attribute: Attribute | None) -> bool:
    kind = attribute.type if attribute else None
    if isinstance(kind, Number):
        return None not in (kind.minimum, kind.maximum)
    return (
        bool(kind.length)
        if isinstance(kind, Text)
        else bool(kind.codes)
        if isinstance(kind, Codelist)
        else isinstance(kind, (Boolean, Date))
    )


def _plain(kind: str) -> str:
    if kind in ("BOOLEAN", "DATE"):
        return kind
    return (
        "INTEGER"
        if "INT" in kind and "POINT" not in kind
        else "REAL"
        if kind in ("REAL", "DOUBLE", "FLOAT")
        else "TEXT"
    )


def classes_in_turn(dataset: Dataset, model: Model) -> Iterator[FeatureClass]:
    """Each class, with the job's progress narrowed to its share of the objects."""
    sizes = [dataset.count(cls.name) for cls in model.classes]
    total = sum(sizes) or 1
    for position, cls in enumerate(model.classes):
        done = sum(sizes[:position])
        with dataset.job.part(done / total, (done + sizes[position]) / total):
            yield cls


def copy_rows(dataset: Dataset, cls: FeatureClass, target: Any, layer: str, values: Mapping[str, Sql]) -> None:
    """Append the class to `layer` of the open GDAL dataset `target`. `values` has an expression for each field."""
    selected = [sql("$value AS $field", value=value, field=field) for field, value in values.items()]
    if cls.geometry_column:
        selected.append(sql("$name AS nc__geometry", name=cls.geometry_column))
    query = sql("SELECT fid FROM $table WHERE fid >= ? ORDER BY fid LIMIT 1 OFFSET ?", table=cls.name)
    first, last = dataset.connection.execute(sql("SELECT min(fid), max(fid) FROM $table", table=cls.name)).fetchone()
    problem = tr("{table} could not be written").format(table=cls.name)
    start = first
    while start is not None:
        following = dataset.connection.execute(query, (start, _ROWS_PER_CALL)).fetchone()
        end = following[0] if following else last + 1
        statement = sql(
            "SELECT $selected FROM $source WHERE fid >= $start AND fid < $end ORDER BY fid",
            selected=selected,
            source=dataset.source(cls),
            start=start,
            end=end,
        )
        with reporting(OutputError, problem, dataset.job):
            source = gdal.OpenEx(str(dataset.path), gdal.OF_VECTOR, ["GPKG"])
            arguments = ["-append", "-update", "-unsetFid", "-nln", layer, "-sql", statement]
            succeeded = translate(target, source, arguments)
            del source
        if not succeeded:
            raise OutputError(f"{problem}.")
        dataset.job.advance((end - first) / (last + 1 - first))
        start = end if following else None
