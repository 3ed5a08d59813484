"""Checks each value against its attribute. SQL finds the suspects in one pass; `judge` has the last word."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import date
from functools import lru_cache, partial
from typing import Any, NamedTuple

from ..dataset.rounding import half_up
from ..dataset.sql import Sql, literal, sql
from ..models.declaration import Attribute, Severity
from ..models.types import Boolean, Codelist, Date, Number, Text
from ..runtime.language import tr
from . import kept
from .findings import Finding
from .inspection import HEAD, Inspection, shown

NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
# Neither a control character nor, in UTF-8, the start of U+FFFE or U+FFFF.
_HARMLESS = bytes(byte for byte in range(32, 256) if byte != 0xEF)
_LINE_BREAK = re.compile("[\t\n\r]")
ISO_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")


class Fault(NamedTuple):
    severity: Severity
    rule: str
    text: str


def check_values(inspection: Inspection) -> Iterator[Finding]:
    texts = [attribute.name for attribute in inspection.cls.fields if isinstance(attribute.type, Text)]
    odd = inspection.with_bytes_beyond(texts, _HARMLESS)
    tests = [
        (attribute, condition, report)
        for attribute in inspection.cls.attributes
        for condition, report in (
            (_missing(inspection, attribute), _absent),
            (_suspect(attribute, attribute.name in odd), _unfit),
        )
        if condition
    ]
    for (attribute, condition, report), met in zip(tests, inspection.met([test[1] for test in tests])):
        if met:
            yield from report(inspection, attribute, condition)


def _missing(inspection: Inspection, attribute: Attribute) -> str:
    empty = sql("(o.$name IS NULL OR o.$name = '')", name=attribute.name)
    if attribute.required_when:
        return f"{empty} AND ({inspection.condition(attribute.required_when)})"
    return empty if attribute.mandatory else ""


def _absent(inspection: Inspection, attribute: Attribute, condition: str) -> Iterator[Finding]:
    name = attribute.transfer_name
    if attribute.mandatory:
        text = tr("{attribute} is mandatory and has no value.").format(attribute=name)
    else:
        text = tr("{attribute} has no value; it is mandatory given what else is filled in.").format(attribute=name)
    for row in inspection.rows(f"{condition} AND NOT {kept.explains_empty(inspection, attribute)}"):
        yield inspection.finding(Severity.ERROR, "mandatory", row, name, None, text)


def _unfit(inspection: Inspection, attribute: Attribute, condition: str) -> Iterator[Finding]:
    verdict = lru_cache(10_000)(partial(judge, attribute))
    for row in inspection.rows(condition, [sql("o.$name", name=attribute.name)]):
        for fault in verdict(row[HEAD]):
            yield inspection.finding(fault.severity, fault.rule, row, attribute.transfer_name, row[HEAD], fault.text)


def _suspect(attribute: Attribute, has_odd_bytes: bool) -> str:
    """True for every value with a fault, and for few others."""
    kind, column = attribute.type, sql("o.$name", name=attribute.name)
    if isinstance(kind, Number):
        low = -1e300 if kind.minimum is None else kind.minimum
        high = 1e300 if kind.maximum is None else kind.maximum
        low, high = kind.plausible or (low, high)
        outside = sql("$c NOT BETWEEN $low AND $high", c=column, low=low, high=high)
        if kind.decimals is None:
            return outside
        finer = "typeof($c) = 'real'" if kind.is_integer else "abs($c * $scale - round($c * $scale)) > 1e-6"
        template = f"$c NOT NULL AND ($outside OR {finer})"
        return sql(template, outside=outside, c=column, scale=10**kind.decimals)
    if isinstance(kind, Text) and kind.pattern:
        return sql("$c <> ''", c=column)
    if isinstance(kind, Text):
        # A text has at least as many bytes as characters, and every blob sorts after every text.
        template = "$c NOT NULL AND (length(CAST($c AS BLOB)) > $length OR $c >= x''"
        template += " OR $c GLOB '*[^ -~]*' OR instr(CAST($c AS BLOB), x'00'))" if has_odd_bytes else ")"
        return sql(template, c=column, length=kind.length or 2**31)
    if isinstance(kind, Codelist):
        return sql(
            "$c NOT NULL AND $c NOT IN ($codes)", c=column, codes=[literal(value) for value in ("", *kind.by_value)]
        )
    if isinstance(kind, Boolean):
        return sql("$c NOT IN (0, 1)", c=column)
    if isinstance(kind, Date):
        template = "$c NOT NULL AND ($c IS NOT date($c, '+0 days') OR $c NOT BETWEEN $low AND $high)"
        return sql(template, c=column, low=literal(kind.earliest), high=literal(kind.latest))
    return Sql("")


def judge(attribute: Attribute, value: Any) -> list[Fault]:
    """The faults of a stored value that is not empty."""
    kind, name = attribute.type, attribute.transfer_name

    def fault(rule: str, text: str, severity: Severity = Severity.ERROR, **more: Any) -> list[Fault]:
        return [Fault(severity, rule, text.format(attribute=name, value=shown(value), **more))]

    if not _is_of_type(attribute, value):
        return [Fault(Severity.ERROR, "type", kept.wrong_type(attribute, value))]
    out_of_range = tr("{attribute} is {value}, allowed is {low} to {high}.")
    if isinstance(kind, Number):
        rounded = value if kind.decimals is None else half_up(value, kind.decimals)
        low = float("-inf") if kind.minimum is None else kind.minimum
        high = float("inf") if kind.maximum is None else kind.maximum
        if rounded < low and kind.maximum is None:
            return fault("range", tr("{attribute} is {value}, allowed is {low} or more."), low=kind.show(low))
        if not low <= rounded <= high:
            return fault("range", out_of_range, low=kind.show(low), high=kind.show(high))
        faults = []
        if kind.plausible and not kind.plausible[0] <= rounded <= kind.plausible[1]:
            text = tr("{attribute} is {value}, expected is {low} to {high}.")
            faults += fault("plausible", text, Severity.WARNING, low=kind.plausible[0], high=kind.plausible[1])
        if abs(rounded - value) > 1e-9:
            text = tr("{attribute} is {value}; a delivery rounds it to {rounded}.")
            faults += fault("decimals", text, Severity.WARNING, rounded=kind.show(rounded))
        return faults
    if isinstance(kind, Date) and not kind.earliest <= value <= kind.latest:
        return fault("range", out_of_range, low=kind.earliest, high=kind.latest)
    if isinstance(kind, Codelist) and value not in kind.allowed:
        if not kind.codes:
            text = tr("{attribute} refers to {value}, which cannot be checked until the official catalogue is loaded.")
            return fault("code-unverified", text, Severity.WARNING)
        return [Fault(Severity.ERROR, "code", kept.unknown_code(attribute, value))]
    if isinstance(kind, Text):
        faults = []
        # INTERLIS tools count UTF-16 units, so an emoji is two characters.
        length = len(value.encode("utf-16-le")) // 2
        if kind.length and length > kind.length:
            text = tr("{attribute} has {length} characters, allowed are {limit}.")
            faults += fault("length", text, length=length, limit=kind.length)
        if not kind.multiline and _LINE_BREAK.search(value):
            faults += fault("line-break", tr("{attribute} contains a line break or a tab. Put it on one line."))
        if kind.pattern and not re.fullmatch(kind.pattern, value):
            text = tr("{attribute} is {value}, which does not have the form of {example}.")
            faults += fault("pattern", text, example=kind.example)
        if found := NOT_XML.search(value):
            text = tr("{attribute} contains the control character {character}, which XML cannot hold. Remove it.")
            faults += fault("character", text, character=f"U+{ord(found[0]):04X}")
        return faults
    return []


def _is_of_type(attribute: Attribute, value: Any) -> bool:
    kind = attribute.type
    if isinstance(kind, Number):
        return isinstance(value, (int, float)) and abs(value) < 1e300
    if isinstance(kind, Boolean):
        return value in (0, 1)
    if isinstance(kind, Date):
        try:
            return bool(ISO_DATE.fullmatch(value) and date.fromisoformat(value))
        except (TypeError, ValueError):
            return False
    return isinstance(value, str)
