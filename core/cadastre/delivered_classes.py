"""Which delivered classes have outlived the levels and the use that they came with.

Without zones we cannot derive a class, so it stays as it came. The last four columns of `nc_level_records` have each
class with its levels and its use at that time.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable

from ..dataset.schema import LEVEL_RECORDS
from ..dataset.sql import Sql, joined, literal, sql, with_fids
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..emission.change import NOTICEABLE
from ..models.roles import Grade, Points, roles_of
from . import working_columns as working
from .basis import Basis
from .calculation_marks import OUTLIVED_CLASSES
from .copies import is_original
from .timeline import Timeline

CLASS_RECORD = ("classes", "classed_day", "classed_night", "classed_use")
_UNKNOWN_LEVEL = -99.0
"""In a record, for a class that was in doubt already when it came."""
_LIMIT_STEP = 5
"""In decibels. Every limit value is a multiple of it."""

Levels = tuple[float, float]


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
    if Basis(dataset).gives_every_class:
        return
    template = "SELECT p.classes, p.day, p.night, p.use, p.fid $points WHERE r.classes IS NOT p.classes"
    rows = dataset.connection.execute(sql(template, points=_with_records(dataset, with_fids(fids)))).fetchall()
    dataset.update(LEVEL_RECORDS, CLASS_RECORD, rows)


def keep_classes_in_doubt(dataset: DatasetWriter, fids: Iterable[int]) -> None:
    """Record that the classes of these points came with other levels, which are not known."""
    rows = [(_UNKNOWN_LEVEL, _UNKNOWN_LEVEL, fid) for fid in fids]
    dataset.update(LEVEL_RECORDS, ("classed_day", "classed_night"), rows)


def outlived_classes(dataset: Dataset, among: Sql) -> dict[int, Levels | None]:
    """Find the points without a sensitivity level whose class came with other levels or another use.

    Gives the levels of then, if they are known. A level is another if it differs by enough to matter, or lies on the
    other side of a possible limit.
    """
    from .stale_levels import has_records

    if Basis(dataset).gives_every_class:
        return {}
    if not has_records(dataset):
        return dict.fromkeys(_marked_in_remarks(dataset, among))
    is_other = (
        "round(abs(p.$now - r.$then), 2) >= $noticeable"
        " OR CAST((p.$now - 0.01) / $step AS INTEGER) <> CAST((r.$then - 0.01) / $step AS INTEGER)"
        " OR CAST(p.$now / $step AS INTEGER) <> CAST(r.$then / $step AS INTEGER)"
    )
    tests = (
        sql(is_other, now=now, then=then, noticeable=NOTICEABLE, step=_LIMIT_STEP)
        for now, then in (("day", "classed_day"), ("night", "classed_night"))
    )
    condition = sql(
        "p.sensitivity IS NULL AND (p.use IS NOT r.classed_use OR $is_other)", is_other=joined(tests, " OR ")
    )
    return _with_other_facts(dataset, among, condition)


def _with_other_facts(dataset: Dataset, among: Sql, condition: Sql) -> dict[int, Levels | None]:
    """Find the points whose class is as recorded while their levels or their use are not, and that meet a condition."""
    template = (
        "SELECT p.fid, r.classed_day, r.classed_night $points"
        " WHERE (p.day <> r.classed_day OR p.night <> r.classed_night OR p.use IS NOT r.classed_use)"
        " AND p.classes > 0 AND p.classes = r.classes AND $condition"
    )
    query = sql(template, points=_with_records(dataset, among), condition=condition)
    return {
        fid: None if day == _UNKNOWN_LEVEL else (day, night) for fid, day, night in dataset.connection.execute(query)
    }


def _marked_in_remarks(dataset: Dataset, among: Sql) -> list[int]:
    """Go by what a delivery says in the remarks of its calculations."""
    from .stale_levels import of, with_levels_in

    timeline, found = Timeline(dataset), list[int]()
    for calculation in timeline.calculations:
        if area := OUTLIVED_CLASSES.area_in(calculation[timeline.roles.remark]):
            theirs = sql(
                "$among AND $own AND $original AND $classes > 0",
                among=among,
                own=of(timeline, [calculation]),
                original=is_original(dataset),
                classes=classes_as_number(timeline.roles.points),
            )
            found += with_levels_in(dataset, area, theirs)
    return found


def doubtful_classes(dataset: Dataset) -> set[int]:
    """Find all points whose class may no longer be right, though no update would correct it.

    Those that remember their sensitivity level, as after a merge, are held against that.
    """
    from .stale_levels import has_records

    basis, found = Basis(dataset), set(outlived_classes(dataset, Sql("1")))
    remembers = working.SENSITIVITY in dataset.columns(roles_of(dataset.model).points.cls)
    if basis.gives_every_class or not (remembers and has_records(dataset)):
        return found
    if suspects := _with_other_facts(dataset, Sql("1"), Sql("p.sensitivity NOT NULL")):
        from .points import PointTable
        from .verdicts import Verdicts

        with dataset.job.part(0, 0):
            points = PointTable(dataset, suspects)
        for is_unfitting in Verdicts(points, basis).unfitting_classes():
            found.update(points.fid[is_unfitting].tolist())
    return found
