"""The figures of a Swiss cadastre, as they are stored."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple

from ..dataset.schema import COUNTED
from ..dataset.sql import Sql, joined, literal, numbers, sql
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.declaration import TID
from ..models.roles import Grade, Points, Roles, roles_of
from . import working_columns as working
from .basis import DOMINANT, ESTIMATE, RESIDENTS, Basis, calculations
from .series import knows_communes


class People(NamedTuple):
    year: Any
    above_limit: tuple[float, ...]
    """For each of the class's columns."""


class Status(NamedTuple):
    roads: int
    roads_without_levels: int
    calculations: int
    points: int
    """Without the generated ones, like all that follow."""
    buildings: int
    with_levels: int
    grades: Counter[int | None]
    """The points by the worse of their classes."""
    people: list[People]
    """For each series of analyses, the earliest first."""
    unassessed_people: float
    has_zones: bool
    has_residents: bool
    lacks_dominant: bool
    estimate: str = ""
    """Says so, if the residents are estimated."""
    roads_without_traffic: int = 0
    roads_without_gradient: int = 0


def unassessed(roles: Points) -> Sql:
    """The condition for a point that lacks a level or a class. The official maps draw none of these."""
    tests = [sql("$level IS NULL", level=level) for level in (roles.day, roles.night)]
    no_level = literal(roles.classes.no_level or "")
    tests += [sql("coalesce($name, '') IN ('', $none)", name=name, none=no_level) for name in roles.classes.columns]
    return Sql(" OR ".join(tests))


def has_any(dataset: Dataset, table: str, condition: Sql, fids: Iterable[int] | None = None) -> bool:
    among = Sql("1") if fids is None else sql("fid IN ($fids)", fids=numbers(fids))
    source = dataset.source(dataset.model.by_name[table])
    statement = sql(
        "SELECT 1 FROM $source WHERE $among AND ($condition)", source=source, among=among, condition=condition
    )
    return dataset.connection.execute(statement).fetchone() is not None


def status_of(dataset: Dataset) -> Status:
    roles, basis, execute = roles_of(dataset.model), Basis(dataset), dataset.connection.execute
    points, by_name, known = roles.points, dataset.model.by_name, calculations(dataset)
    template = "SELECT count(*), count(*) - count($day + $night) FROM $source"
    day, night = roles.traffic.levels
    roads, lacking = execute(
        sql(template, day=day, night=night, source=dataset.source(by_name[roles.traffic.lines]))
    ).fetchone()
    source, origin = dataset.source(by_name[points.cls]), working.value_of(dataset, points.cls, working.ORIGIN)
    template = "SELECT count(*), count($day + $night), $classes FROM $source WHERE $origin IS NULL GROUP BY $classes"
    statement = sql(
        template, day=points.day, night=points.night, classes=points.classes.columns, source=source, origin=origin
    )
    grades: Counter[int | None] = Counter()
    with_levels = 0
    for number, levels, *codes in execute(statement).fetchall():
        grades[max((points.classes.grades[code] for code in codes if code in points.classes.grades), default=None)] += (
            number
        )
        with_levels += levels
    key = working.building_key(dataset, points)
    (buildings,) = execute(sql("SELECT count(DISTINCT $key) FROM $table", key=key, table=points.cls)).fetchone()
    return Status(
        roads,
        lacking,
        len(known),
        sum(grades.values()),
        buildings,
        with_levels,
        grades,
        _people(dataset, roles),
        _unassessed_people(dataset),
        basis.gives_sensitivity,
        bool(basis.origin(RESIDENTS)) and knows_communes(basis),
        bool(points.dominant) and not basis.keeps(DOMINANT),
        basis.get(ESTIMATE) or "",
        *(_roads_lacking(dataset, wanted) for wanted in ((Role.DAILY, Role.VEHICLES, Role.COUNT), (Role.GRADIENT,))),
    )


def _roads_lacking(dataset: Dataset, wanted: Iterable[Role]) -> int:
    """Those that have no value in any of these roles, on the line or in its input data."""
    lines, tests = dataset.model.by_name[roles_of(dataset.model).traffic.lines], []
    for cls, link in ((lines, TID), *((child, name) for child, name, _ in dataset.model.children_of(lines.name))):
        if filled := [sql("$name NOT NULL", name=a.name) for role in wanted for a in cls.playing(role)]:
            template = "$any" if cls is lines else "tid IN (SELECT $link FROM $source WHERE $link NOT NULL AND ($any))"
            tests.append(sql(template, link=link, source=dataset.source(cls), any=joined(filled, " OR ")))
    statement = sql(
        "SELECT count(*) FROM $source WHERE NOT ($any)", source=dataset.source(lines), any=joined(tests, " OR ")
    )
    return int(dataset.connection.execute(statement).fetchone()[0])


def without_levels(roles: Roles) -> Sql:
    """The condition for a section that still waits for the noise software."""
    return joined((sql("$level IS NULL", level=level) for level in roles.traffic.levels), " AND ")


def above_limit(status: Status) -> int:
    return status.grades[Grade.ABOVE_LIMIT] + status.grades[Grade.ALARM]


def _people(dataset: Dataset, roles: Roles) -> list[People]:
    analysis = roles.analysis
    sums = [Sql(" + ".join(sql("total($name)", name=name) for name in names)) for names in analysis.above_limit]
    source = dataset.source(dataset.model.by_name[analysis.cls])
    template = "SELECT $year, $sums FROM $source GROUP BY $series ORDER BY $year"
    statement = sql(template, year=analysis.key[-1], sums=sums, source=source, series=analysis.key[1:])
    return [People(year, tuple(figures)) for year, *figures in dataset.connection.execute(statement)]


def _unassessed_people(dataset: Dataset) -> float:
    """Those without a point or a class, in the series that leaves the fewest."""
    from .headcount import Rooms

    query = "SELECT total(people * (rooms = ? OR rooms >= ? AND max(day, night) < 0)) FROM nc_counted GROUP BY series"
    rows = (
        dataset.connection.execute(query, (Rooms.NO_POINT.value, Rooms.SENSITIVE.value))
        if dataset.columns(COUNTED)
        else ()
    )
    return float(min((people for (people,) in rows), default=0))
