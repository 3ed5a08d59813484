"""Checks an object that is not stored yet, such as one in a form, by the conditions that validation runs."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing
from dataclasses import replace
from typing import Any, NamedTuple

from ..dataset.sql import Sql, sql
from ..models.declaration import FeatureClass, Severity
from ..runtime.language import tr
from .values import judge

_COLUMN = re.compile(r'(parent\.)?"([^"]+)"')


class Objection(NamedTuple):
    attribute: str
    severity: Severity
    rule: str
    text: str


def objections(cls: FeatureClass, values: Mapping[str, Any], parent: Mapping[str, Any]) -> Iterator[Objection]:
    """Without those about links and ids, which need the other objects."""
    needs = list({attribute.required_when: None for attribute in cls.fields if attribute.required_when})
    conditions = [*needs, *(rule.broken_when for rule in cls.rules)]
    holds = dict(zip(conditions, _evaluate(conditions, values, parent)))
    for attribute in (a for a in cls.fields if a.name not in cls.links):
        if (value := values.get(attribute.name)) is not None:
            faults = judge(replace(attribute, external=attribute.caption), value)
            yield from (Objection(attribute.name, *fault) for fault in faults)
        elif attribute.mandatory or holds.get(attribute.required_when):
            text = tr("{attribute} is mandatory and has no value.").format(attribute=attribute.caption)
            yield Objection(attribute.name, Severity.ERROR, "mandatory", text)
    broken = (rule for rule in cls.rules if holds[rule.broken_when])
    yield from (Objection(rule.attribute, rule.severity, rule.id, tr(rule.message)) for rule in broken)


def _evaluate(conditions: list[str], values: Mapping[str, Any], parent: Mapping[str, Any]) -> list[Any]:
    given: list[Any] = []

    def bound(match: re.Match[str]) -> str:
        value = (parent if match[1] else values).get(match[2])
        given.append(value if isinstance(value, (int, float)) and abs(value) < 2**63 else value and str(value))
        return "?"

    tests = [Sql(_COLUMN.sub(bound, condition)) for condition in conditions]
    with closing(sqlite3.connect(":memory:")) as connection:
        return list(connection.execute(sql("SELECT $tests", tests=tests), given).fetchone()) if tests else []
