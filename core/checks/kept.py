"""Findings about what a reader could not store: values that fit no column, and faults of the source file."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from ..dataset.sql import Sql, literal, sql
from ..dataset.store import Dataset
from ..models.declaration import Attribute, Severity
from ..models.types import Boolean, Codelist, Date, Link, Number
from ..runtime.language import mark, tr
from .findings import Finding
from .inspection import HEAD, Inspection, shown

AMBIGUOUS = mark(
    "{attribute} is {value}, which can be read in two ways. "
    "Write numbers without a thousands separator and dates as 2019-10-25."
)
# The problems that `DatasetWriter.keep` takes: (severity, rule, message). "type" and "code" are worded below.
_PROBLEMS = {
    "type": (Severity.ERROR, "type", ""),
    "code": (Severity.ERROR, "code", ""),
    "ambiguous": (Severity.ERROR, "type", AMBIGUOUS),
    "geometry": (
        Severity.ERROR,
        "geometry",
        mark("{attribute} is not one geometry of the right kind. What was read is in the table kept_values."),
    ),
    "unit": (Severity.ERROR, "unit", mark("{attribute} is {value}, in a unit that is not known. Convert it.")),
    "rounded": (Severity.WARNING, "decimals", mark("{attribute} was {value} and is stored as a whole number.")),
    "calendar": (Severity.WARNING, "calendar", mark("{attribute} is {value}, a day that does not exist.")),
    "repeated": (
        Severity.WARNING,
        "repeated-attribute",
        mark("{attribute} was given again, as {value}. The first value counts."),
    ),
    "no-reference": (Severity.ERROR, "mandatory", mark("{attribute} is present but refers to no code.")),
    "empty-reference": (Severity.WARNING, "mandatory", mark("{attribute} is present but refers to no code.")),
}


def wrong_type(attribute: Attribute, value: Any) -> str:
    texts: dict[type, str] = {
        Number: mark("{attribute} is {value}, which is not a number."),
        Boolean: mark("{attribute} is {value}, which is neither true nor false."),
        Date: mark("{attribute} is {value}, which is not a date such as 2019-10-25."),
        Codelist: mark("{attribute} is {value}, which is not written as a code of its list."),
        Link: mark("{attribute} is {value}, which is not written as a link."),
    }
    text = texts.get(type(attribute.type), mark("{attribute} is {value}, which is not plain text."))
    return tr(text).format(attribute=attribute.transfer_name, value=shown(value))


def unknown_code(attribute: Attribute, value: Any) -> str:
    kind = attribute.type
    codes = list(kind.by_value) if isinstance(kind, Codelist) else []
    text = tr("{attribute} is {value}, allowed are {codes}.").format(
        attribute=attribute.transfer_name, value=shown(value), codes=", ".join(codes[:7]) + ", …" * (len(codes) > 7)
    )
    if isinstance(kind, Codelist) and kind.unlabelled:
        text += " " + tr("So are {low} to {high}.").format(low=kind.unlabelled[0], high=kind.unlabelled[-1])
    if isinstance(kind, Codelist) and kind.catalogue:
        text += " " + tr("If the reference is right, load the official catalogue.")
    return text


def explains_empty(inspection: Inspection, attribute: Attribute) -> Sql:
    """True where a kept value already accounts for the empty column, so that it is reported once."""
    problems = [p for p, (severity, *_) in _PROBLEMS.items() if inspection.transfer or severity is Severity.ERROR]
    return sql(
        "o.fid IN (SELECT object_fid FROM kept_values WHERE class = $table AND attribute = $name"
        " AND stored IS NULL AND problem IN ($problems))",
        table=literal(inspection.cls.name),
        name=literal(attribute.name),
        problems=[literal(problem) for problem in problems if problem != "repeated"],
    )


def check_kept(inspection: Inspection) -> Iterator[Finding]:
    query = "SELECT DISTINCT attribute FROM kept_values WHERE class = ?"
    for (name,) in inspection.dataset.connection.execute(query, (inspection.cls.name,)).fetchall():
        if name in inspection.cls.by_name:
            yield from _kept_of(inspection, inspection.cls.by_name[name])


def _kept_of(inspection: Inspection, attribute: Attribute) -> Iterator[Finding]:
    @lru_cache(10_000)
    def worded(problem: str, value: str) -> tuple[Severity, str, str]:
        severity, rule, text = _PROBLEMS.get(problem, _PROBLEMS["type"])
        if text:
            return severity, rule, tr(text).format(attribute=attribute.transfer_name, value=shown(value))
        return severity, rule, (unknown_code if rule == "code" else wrong_type)(attribute, value)

    where = sql(
        "k.class = $table AND k.attribute = $attribute AND o.$column IS k.stored",
        table=literal(inspection.cls.name),
        attribute=literal(attribute.name),
        column=attribute.name,
    )
    join = "JOIN kept_values k ON k.object_fid = o.fid"
    for row in inspection.rows(where, [Sql("k.problem"), Sql("k.value")], join):
        severity, rule, text = worded(*row[HEAD:])
        yield inspection.finding(severity, rule, row, attribute.transfer_name, row[-1], text)


def has_source_faults(dataset: Dataset) -> bool:
    return bool(dataset.columns("source_faults"))


def check_source(inspection: Inspection) -> Iterator[Finding]:
    if has_source_faults(inspection.dataset):
        values = [Sql(f"s.{name}") for name in ("rule", "attribute", "value", "message")]
        where = sql("s.class = $table", table=literal(inspection.cls.name))
        for row in inspection.rows(where, values, "JOIN source_faults s ON s.object_fid = o.fid"):
            rule, attribute, value, message = row[HEAD:]
            yield inspection.finding(Severity.ERROR, rule, row, attribute or None, value, message)


def check_file(dataset: Dataset) -> Iterator[Finding]:
    """The faults of the source that belong to no object of the model."""
    if has_source_faults(dataset):
        query = "SELECT class, attribute, value, rule, message FROM source_faults WHERE object_fid IS NULL"
        for cls, attribute, value, rule, message in dataset.connection.execute(query):
            yield Finding(Severity.ERROR, rule, cls, None, attribute or None, value, message)
