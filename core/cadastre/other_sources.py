"""Which points record another owner's roads as their building's main source."""

from __future__ import annotations

import re
from typing import Any

from ..dataset.sql import Sql, literal, sql
from .timeline import Timeline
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


def has_other_source(timeline: Timeline) -> Sql:
    """Give the SQL condition that a point records another owner than its calculation's as its main source.

    `results.main_source.other_sources` says the same of points in memory, and widens it to their buildings.
    """
    dataset, points = timeline.dataset, timeline.roles.points
    if not points.main_source:
        handed = value_of(dataset, points.cls, OTHER_SOURCE)
        template = "($handed NOT NULL OR coalesce(instr($remark, $label), 0))"
        return sql(template, handed=handed, remark=points.remark, label=literal(_LABEL))
    template = (
        "(coalesce($source, '') <> '' AND (coalesce($link, ''), $source) NOT IN"
        " (SELECT coalesce($key, ''), coalesce($owner, '') FROM $calculations))"
    )
    return sql(
        template,
        source=points.main_source,
        link=points.calculation,
        key=timeline.calculation_key,
        owner=timeline.roles.owner,
        calculations=dataset.source(timeline.calculation_class),
    )
