"""The figures of a Swiss cadastre in one state on one day, as they are stored."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ..cadastre import working_columns as working
from ..cadastre.basis import DOMINANT, ESTIMATE, RESIDENTS, Basis
from ..cadastre.view import View
from ..dataset.schema import FID
from ..dataset.sql import Sql, joined, literal, sql, with_fids
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.declaration import TID
from ..models.roles import Grade, Points, Roles, roles_of
from .people import People, people_by_year, unassessed_people
from .series import knows_communes


class Staleness(NamedTuple):
    emissions: int = 0
    """The sections whose levels are stale."""
    scalable: int = 0
    """Those of them at which only the counts changed."""
    levels: int = 0
    """The points whose levels are stale."""
    versions: int = 0
    """The versions that lack a change of the roads which they continue."""


class Status(NamedTuple):
    state: str
    day: str
    states: Sequence[str]
    """All that the dataset has."""
    left_out: Mapping[str, int]

    roads: int
    roads_without_levels: int
    roads_without_traffic: int
    roads_without_gradient: int

    calculations: int
    points: int
    """Without the generated ones, like all that follow."""
    buildings: int
    with_levels: int
    stale: Staleness

    grades: Counter[int | None]
    """The points by the worse of their classes."""
    people: list[People]
    """For each series of analyses, the earliest first."""
    unassessed_people: float
    estimate: str
    """Says so, if the residents are estimated."""
    has_zones: bool
    has_residents: bool
    lacks_dominant: bool

    @property
    def to_recalculate(self) -> int:
        return self.stale.levels


def unassessed(roles: Points) -> Sql:
    """Give the condition for a point that lacks a level or a class. The official maps draw none of these."""
    tests = [sql("$level IS NULL", level=level) for level in (roles.day, roles.night)]
    no_level = literal(roles.classes.no_level or "")
    tests += [sql("coalesce($name, '') IN ('', $none)", name=name, none=no_level) for name in roles.classes.columns]
    return Sql(" OR ".join(tests))


def without_levels(roles: Roles) -> Sql:
    """Give the condition for a section that still waits for the noise software."""
    return joined((sql("$level IS NULL", level=level) for level in roles.traffic.levels), " AND ")


def has_any(dataset: Dataset, table: str, condition: Sql, fids: Iterable[int] | None = None) -> bool:
    among = with_fids(fids)
    source = dataset.source(dataset.model.by_name[table])
    statement = sql(
        "SELECT 1 FROM $source WHERE $among AND ($condition)", source=source, among=among, condition=condition
    )
    return dataset.connection.execute(statement).fetchone() is not None


def above_limit(status: Status) -> int:
    return status.grades[Grade.ABOVE_LIMIT] + status.grades[Grade.ALARM]


def staleness_of(view: View) -> Staleness:
    """Count what is stale in a view."""
    from ..cadastre.copied_roads import unfollowed_changes
    from ..cadastre.stale_emissions import stale_emissions
    from ..cadastre.stale_levels import stale_levels

    sections = stale_emissions(view.dataset, view.where(view.model.by_name[view.timeline.roles.traffic.lines]))
    outdated = unfollowed_changes(view.timeline)
    return Staleness(
        emissions=len(sections),
        scalable=sum(one.can_be_scaled for one in sections),
        levels=len(stale_levels(view)),
        versions=sum(one[FID] in outdated for one in view.versions),
    )


def status_of(dataset: Dataset, state: str | None = None, day: str | None = None) -> Status:
    roles, basis, view = roles_of(dataset.model), Basis(dataset), View(dataset, state, day)
    lines = dataset.model.by_name[roles.traffic.lines]
    by_day, by_night = roles.traffic.levels
    template = "SELECT count(*), count(*) - count($day + $night) FROM $source WHERE $shown"
    query = sql(template, day=by_day, night=by_night, source=dataset.source(lines), shown=view.where(lines))
    roads, roads_without_levels = dataset.connection.execute(query).fetchone()
    grades, with_levels = _points_by_grade(view, basis)
    return Status(
        state=view.state,
        day=view.day,
        states=view.present,
        left_out=view.left_out(),
        roads=roads,
        roads_without_levels=roads_without_levels,
        roads_without_traffic=_roads_lacking(view, (Role.DAILY, Role.VEHICLES, Role.COUNT)),
        roads_without_gradient=_roads_lacking(view, (Role.GRADIENT,)),
        calculations=len(view.calculations),
        points=sum(grades.values()),
        buildings=_buildings(view),
        with_levels=with_levels,
        stale=staleness_of(view),
        grades=grades,
        people=people_by_year(view),
        unassessed_people=unassessed_people(view),
        estimate=basis.get(ESTIMATE) or "",
        has_zones=basis.gives_sensitivity,
        has_residents=bool(basis.origin(RESIDENTS)) and knows_communes(basis),
        lacks_dominant=bool(roles.points.dominant) and not basis.keeps(DOMINANT),
    )


def _points_by_grade(view: View, basis: Basis) -> tuple[Counter[int | None], int]:
    """Count the points by the worse of the classes that apply to them, and those that have levels."""
    from ..cadastre.verdicts import applicable_codes

    dataset, roles = view.dataset, view.timeline.roles.points
    room: list[str] = []
    if roles.exact_uses:
        room = [roles.use, working.value_of(dataset, roles.cls, working.EXACT_USE), roles.remark]
    query = sql(
        "SELECT count(*), count(nullif($day + $night, 0)), $key FROM $source WHERE $shown GROUP BY $key",
        day=roles.day,
        night=roles.night,
        key=[*roles.classes.columns, *room],
        source=dataset.source(view.model.by_name[roles.cls]),
        shown=view.originals,
    )
    grades: Counter[int | None] = Counter()
    with_levels, size, known = 0, len(roles.classes.columns), roles.classes.grades
    for count, levels, *key in dataset.connection.execute(query).fetchall():
        codes = applicable_codes(roles, tuple(key[:size]), key[size:], basis.practice) if room else key
        grades[max((known[code] for code in codes if code and code in known), default=None)] += count
        with_levels += levels
    return grades, with_levels


def _buildings(view: View) -> int:
    """Count the buildings. Where every point has an EGID, the points need not be read for that."""
    dataset, roles = view.dataset, view.timeline.roles.points
    cls = view.model.by_name[roles.cls]
    query = sql(
        "SELECT count(*), min(typeof(egid) = 'integer' AND egid > 0) FROM (SELECT DISTINCT $egid AS egid FROM $source"
        " WHERE coalesce($place, '') NOT IN ($off) AND ($shown))",
        egid=roles.egid,
        source=dataset.source(cls),
        place=roles.place,
        off=map(literal, roles.off_building),
        shown=view.where(cls),
    )
    count, all_have_one = dataset.connection.execute(query).fetchone()
    if all_have_one or not count:
        return int(count)
    from ..cadastre.houses import houses_in

    return len(houses_in(view))


def _roads_lacking(view: View, wanted: Iterable[Role]) -> int:
    """Count the roads that have no value in any of these roles, on the line or in its input data."""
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
