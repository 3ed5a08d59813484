"""The figures of a Swiss cadastre, as they are stored."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from ..cadastre import working_columns as working
from ..cadastre.basis import DOMINANT, ESTIMATE, RESIDENTS, Basis
from ..cadastre.view import View
from ..dataset.schema import COUNTED
from ..dataset.sql import Sql, joined, literal, numbers, sql
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.declaration import TID
from ..models.roles import Grade, Points, Roles, roles_of
from .people import analysed, people_above_limit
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
    state: str = ""
    day: str = ""
    states: Sequence[str] = ()
    """All that the dataset has."""
    left_out: Mapping[str, int] = MappingProxyType({})
    to_recalculate: int = 0
    """The points near a road or a barrier that changed after their levels were loaded."""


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


def status_of(dataset: Dataset, state: str | None = None, day: str | None = None) -> Status:
    from .recalculation import outdated

    roles, basis, execute = roles_of(dataset.model), Basis(dataset), dataset.connection.execute
    points, by_name, view = roles.points, dataset.model.by_name, View(dataset, state, day)

    def shown(table: str) -> Sql:
        return sql(
            "(SELECT * FROM $source WHERE $where)",
            source=dataset.source(by_name[table]),
            where=view.where(by_name[table]),
        )

    template = "SELECT count(*), count(*) - count($day + $night) FROM $source"
    by_day, by_night = roles.traffic.levels
    roads, lacking = execute(sql(template, day=by_day, night=by_night, source=shown(roles.traffic.lines))).fetchone()
    origin = working.value_of(dataset, points.cls, working.ORIGIN)
    template = "SELECT count(*), count($day + $night), $classes FROM $source WHERE $origin IS NULL GROUP BY $classes"
    statement = sql(
        template,
        day=points.day,
        night=points.night,
        classes=points.classes.columns,
        source=shown(points.cls),
        origin=origin,
    )
    grades: Counter[int | None] = Counter()
    with_levels = 0
    for number, levels, *codes in execute(statement).fetchall():
        grades[max((points.classes.grades[code] for code in codes if code in points.classes.grades), default=None)] += (
            number
        )
        with_levels += levels
    template = "SELECT count(DISTINCT $key) FROM $table WHERE $where"
    key, where = working.building_key(dataset, points), view.where(by_name[points.cls])
    (buildings,) = execute(sql(template, key=key, table=points.cls, where=where)).fetchone()
    (known,) = execute(
        sql("SELECT count(*) FROM $shown", shown=shown(by_name[points.cls].links[points.calculation].parent))
    ).fetchone()
    return Status(
        roads,
        lacking,
        known,
        sum(grades.values()),
        buildings,
        with_levels,
        grades,
        _people(view, basis),
        _unassessed_people(dataset),
        basis.gives_sensitivity,
        bool(basis.origin(RESIDENTS)) and knows_communes(basis),
        bool(points.dominant) and not basis.keeps(DOMINANT),
        basis.get(ESTIMATE) or "",
        _roads_lacking(view, (Role.DAILY, Role.VEHICLES, Role.COUNT)),
        _roads_lacking(view, (Role.GRADIENT,)),
        view.state,
        view.day,
        view.present,
        view.left_out(),
        len(outdated(view)),
    )


def _roads_lacking(view: View, wanted: Iterable[Role]) -> int:
    """Those that have no value in any of these roles, on the line or in its input data."""
    dataset = view.dataset
    lines, tests = dataset.model.by_name[roles_of(dataset.model).traffic.lines], []
    for cls, link in ((lines, TID), *((child, name) for child, name, _ in dataset.model.children_of(lines.name))):
        if filled := [sql("$name NOT NULL", name=a.name) for role in wanted for a in cls.playing(role)]:
            template = "$any" if cls is lines else "tid IN (SELECT $link FROM $source WHERE $link NOT NULL AND ($any))"
            tests.append(sql(template, link=link, source=dataset.source(cls), any=joined(filled, " OR ")))
    statement = sql(
        "SELECT count(*) FROM $source WHERE NOT ($any) AND $shown",
        source=dataset.source(lines),
        shown=view.where(lines),
        any=joined(tests, " OR "),
    )
    return int(dataset.connection.execute(statement).fetchone()[0])


def without_levels(roles: Roles) -> Sql:
    """The condition for a section that still waits for the noise software."""
    return joined((sql("$level IS NULL", level=level) for level in roles.traffic.levels), " AND ")


def above_limit(status: Status) -> int:
    return status.grades[Grade.ABOVE_LIMIT] + status.grades[Grade.ALARM]


def _people(view: View, basis: Basis) -> list[People]:
    """A state that shares its year with another has no analysis of its own."""
    if (found := analysed(view)) or not any(view.hidden.values()) or not basis.origin(RESIDENTS):
        return [People(*series) for series in found]
    return [People(view.state_caption, figures) for figures in [people_above_limit(view)] if figures]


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
