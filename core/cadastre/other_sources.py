"""Which points record another owner's roads as their building's main source."""

from __future__ import annotations

import re
from typing import Any

from ..dataset.sql import Sql, literal, sql
from ..dataset.store import Dataset
from ..models.roles import roles_of
from .timeline import Record
from .working_columns import OTHER_SOURCE, value_of

_LABEL = "Hauptlärmquelle: "
_IN_REMARK = re.compile(rf"{_LABEL}(\w+)\.")


def as_remark(source: Any) -> str:
    """Word a main source for the remark of a federal point, which has no attribute for it."""
    return f"{_LABEL}{source}."


def other_source_of(handed: Any, remark: Any) -> Any:
    """Read a federal point's main source from the working column of a conversion, or else from its remark."""
    found = _IN_REMARK.search(str(remark or ""))
    return handed or (found[1] if found else None)


def has_other_source(dataset: Dataset, calculation: Record) -> Sql:
    """Give the SQL condition that a point of this calculation records another owner as its main source."""
    roles = roles_of(dataset.model)
    points = roles.points
    if points.main_source:
        owner = literal(str(calculation[roles.owner] or ""))
        return sql("coalesce($source, '') NOT IN ('', $owner)", source=points.main_source, owner=owner)
    handed = value_of(dataset, points.cls, OTHER_SOURCE)
    return sql(
        "($handed NOT NULL OR instr($remark, $label))", handed=handed, remark=points.remark, label=literal(_LABEL)
    )
