"""Which delivered results have outlived the levels that they came with.

Without zones or residents we cannot derive a class or an analysis, so these stay as they came. The last four columns of
`nc_level_records` have each class with its levels and its use at that time. The table
`nc_analysis_records` has the figures of each analysis with a digest of the classes at that time.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Collection

from ..dataset.schema import ANALYSIS_RECORDS, FID, LEVEL_RECORDS
from ..dataset.sql import Sql, joined, literal, numbers, sql
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..emission.change import NOTICEABLE
from ..models.roles import Grade, Points, roles_of
from . import working_columns as working
from .analyses import calculation_behind
from .basis import RESIDENTS, Basis
from .copies import SUFFIXES
from .other_sources import has_other_source
from .timeline import Timeline

CLASS_RECORD = ("classes", "classed_day", "classed_night", "classed_use")
_LIMIT_STEP = 5
"""In decibels. Every limit value is a multiple of it."""


def classes_as_number(roles: Points, least: Grade = Grade.WITHIN) -> Sql:
    """Give the SQL for a number with a digit for each class of a point. It is 0 if none has at least this grade."""
    grades = {code: grade for code, grade in roles.classes.grades.items() if grade >= least}
    digits = []
    for at, column in enumerate(roles.classes.columns):
        cases = (sql("WHEN $code THEN $n", code=literal(c), n=(int(g) + 1) * 10**at) for c, g in grades.items())
        digits.append(sql("(CASE $column $cases ELSE 0 END)", column=column, cases=joined(cases, " ")))
    return joined(digits, " + ")


def _with_records(dataset: Dataset, among: Sql) -> Sql:
    """Give the FROM for some points `p`, with their records `r`. `among` may call the points `o`."""
    roles = roles_of(dataset.model).points
    template = (
        "FROM (SELECT fid, $classes AS classes, $day AS day, $night AS night, $use AS use, $level AS sensitivity"
        " FROM $source o WHERE $among) p CROSS JOIN $records r ON r.fid = p.fid"
    )
    return sql(
        template,
        classes=classes_as_number(roles),
        day=roles.day,
        night=roles.night,
        use=roles.use,
        level=working.value_of(dataset, roles.cls, working.SENSITIVITY),
        source=dataset.source(dataset.model.by_name[roles.cls]),
        among=among,
        records=LEVEL_RECORDS,
    )


def record_classes(dataset: DatasetWriter, fids: Collection[int] | None = None) -> None:
    """Record the levels of the points whose class is new, or of those among `fids`."""
    if Basis(dataset).gives_sensitivity:
        return
    among = Sql("1") if fids is None else sql("fid IN ($fids)", fids=numbers(fids))
    template = "SELECT p.classes, p.day, p.night, p.use, p.fid $points WHERE r.classes IS NOT p.classes"
    rows = dataset.connection.execute(sql(template, points=_with_records(dataset, among))).fetchall()
    dataset.update(LEVEL_RECORDS, CLASS_RECORD, rows)


def outlived_classes(dataset: Dataset, among: Sql) -> dict[int, tuple[float, float]]:
    """Find the points whose class came with other levels or another use, and give the levels of then.

    A level is another if it differs by enough to matter, or lies on the other side of a possible limit.
    """
    if not dataset.columns(LEVEL_RECORDS) or Basis(dataset).gives_sensitivity:
        return {}
    is_other = (
        "round(abs(p.$now - r.$then), 2) >= $noticeable"
        " OR CAST((p.$now - 0.01) / $step AS INTEGER) <> CAST((r.$then - 0.01) / $step AS INTEGER)"
        " OR CAST(p.$now / $step AS INTEGER) <> CAST(r.$then / $step AS INTEGER)"
    )
    tests = (
        sql(is_other, now=now, then=then, noticeable=NOTICEABLE, step=_LIMIT_STEP)
        for now, then in (("day", "classed_day"), ("night", "classed_night"))
    )
    template = (
        "SELECT p.fid, r.classed_day, r.classed_night $points"
        " WHERE (p.day <> r.classed_day OR p.night <> r.classed_night OR p.use <> r.classed_use)"
        " AND p.sensitivity IS NULL AND p.classes > 0 AND p.classes = r.classes"
        " AND (p.use <> r.classed_use OR $is_other)"
    )
    query = sql(template, points=_with_records(dataset, among), is_other=joined(tests, " OR "))
    return {fid: (day, night) for fid, day, night in dataset.connection.execute(query)}


def _delivered_analyses(dataset: Dataset) -> dict[int, tuple[str, str]]:
    """Give the figures of each analysis that the basis does not derive, and a digest of its points' classes."""
    roles, basis = roles_of(dataset.model), Basis(dataset)
    with dataset.job.part(0, 0):
        analyses = list(dataset.objects(dataset.model.by_name[roles.analysis.cls]))
    if basis.origin(RESIDENTS):
        analyses = [one for one in analyses if not one.get(working.ORIGIN)]
    # A federal analysis names no calculation. Beside our own, it is a neighbour's.
    if not analyses or (basis.origin(RESIDENTS) and not roles.commune):
        return {}
    timeline = Timeline(dataset)
    query = sql(
        "SELECT $link, $classes AS classes, $is_others, count(*), sum(fid) FROM $source"
        " WHERE classes > 0 AND coalesce(substr(tid, -4), '') NOT IN ($suffixes) GROUP BY 1, 2, 3",
        is_others=_counts_for_another_owner(timeline),
        link=roles.points.calculation,
        classes=classes_as_number(roles.points, Grade.ABOVE_PLANNING),
        source=dataset.source(dataset.model.by_name[roles.points.cls]),
        suffixes=map(literal, SUFFIXES),
    )
    counts, found = dataset.connection.execute(query).fetchall(), {}
    for analysis in analyses:
        theirs = counts
        if roles.commune:
            calculation = calculation_behind(analysis, timeline, basis)
            if calculation is None or calculation[roles.commune[0]] not in (None, analysis[roles.commune[0]]):
                continue
            theirs = [row for row in counts if row[0] == calculation[timeline.calculation_key]]
        figures = json.dumps([analysis[name] for name in roles.analysis.figures], default=repr)
        found[analysis[FID]] = figures, hashlib.sha256(repr([row[1:] for row in theirs]).encode()).hexdigest()[:16]
    return found


def _counts_for_another_owner(timeline: Timeline) -> Sql:
    """Give the SQL condition that a point's main source is not its calculation's owner. The federal model has none."""
    if not timeline.roles.points.main_source:
        return Sql("NULL")
    tests = (
        sql(
            "($link = $key AND $other)",
            link=timeline.roles.points.calculation,
            key=literal(str(one[timeline.calculation_key])),
            other=has_other_source(timeline.dataset, one),
        )
        for one in timeline.calculations
    )
    return joined(tests, " OR ") or Sql("NULL")


def record_analyses(dataset: DatasetWriter) -> None:
    """Record the classes for each delivered analysis whose figures are new."""
    now = _delivered_analyses(dataset)
    then = dataset.rows_at(ANALYSIS_RECORDS, ["figures"], now)
    new = [(fid, figures, digest) for fid, (figures, digest) in now.items() if then.get(fid) != (figures,)]
    dataset.put(ANALYSIS_RECORDS, ("figures", "classes"), new)


def outlived_analyses(dataset: Dataset) -> list[int]:
    """Find the delivered analyses whose points have other classes than when their figures came."""
    if not (dataset.columns(ANALYSIS_RECORDS) and dataset.count(ANALYSIS_RECORDS)):
        return []
    now = _delivered_analyses(dataset)
    then = dataset.rows_at(ANALYSIS_RECORDS, ("figures", "classes"), now)
    return [fid for fid, (figures, digest) in then.items() if figures == now[fid][0] and digest != now[fid][1]]
