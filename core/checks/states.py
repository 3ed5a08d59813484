"""Findings about versions: traffic figures that are too old, and roads that count twice."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import Any

from ..cadastre.calculation_marks import is_partial, version_in
from ..cadastre.timeline import CURRENT, RULED, Record, Timeline, today
from ..cadastre.view import View, shown_day, states_of
from ..dataset.schema import FID
from ..dataset.sql import Sql, sql
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.declaration import Severity
from ..models.roles import roles_of
from ..runtime.language import tr
from .findings import Finding
from .inspection import Inspection, findings_about

ROAD_TWICE = "road-twice"


def check_states(inspection: Inspection) -> Iterator[Finding]:
    """Report the current versions whose traffic figures are older than the update interval."""
    dataset, cls = inspection.dataset, inspection.cls
    if (states := states_of(dataset.model)) is None or cls.name != states.cls:
        return
    view, column = View(dataset, CURRENT), cls.column(Role.TRAFFIC_YEAR)
    text = tr(
        "The traffic figures are from {year}. Those of such roads are to be renewed within {years} years (Zürich "
        "2.3.3)."
    )
    for version in view.versions:
        year, years = (
            version[column] or version[states.year],
            states.update_years.get(version[view.timeline.roles.owner]),
        )
        if years and isinstance(year, int) and int(view.day[:4]) - year > years:
            for row in inspection.rows(sql("o.fid = $fid", fid=version[FID])):
                message = text.format(year=year, years=years)
                yield inspection.finding(Severity.WARNING, "traffic-old", row, column, year, message)


def check_roads_twice(dataset: Dataset) -> Iterator[Finding]:
    """Report versions and calculations that hold beside another of their owner, and sections that lie on another."""
    timeline, by_name = Timeline(dataset), dataset.model.by_name
    if states := timeline.states:
        yield from findings_about(dataset, by_name[states.cls], Severity.WARNING, ROAD_TWICE, _versions(timeline))
        calculations = _calculations(timeline)
        yield from findings_about(dataset, timeline.calculation_class, Severity.WARNING, ROAD_TWICE, calculations)
    lines, found = by_name[timeline.roles.traffic.lines], {}
    if dataset.count(lines.name) > 1:
        from ..cadastre.stale_levels import views_to_come

        for view in views_to_come(dataset):
            found.update(sections_twice(view))
    text = tr("It lies on the section {other}, which holds too. The noise software would count this road twice.")
    entries = [(fid, lines.geometry_column, other, text.format(other=other)) for fid, other in sorted(found.items())]
    yield from findings_about(dataset, lines, Severity.WARNING, ROAD_TWICE, entries)


def _versions(timeline: Timeline) -> Iterator[tuple[Any, ...]]:
    for earlier, later in timeline.overlaps:
        if timeline.repeats(earlier, later):
            text = tr(
                "From {day} the version {other} is valid too, and has the same roads. Only that one counts here, but "
                "other programs count both. End this one the day before."
            )
        elif timeline.are_parts(earlier, later):
            continue
        else:
            text = tr(
                "From {day} the version {other} is valid too, for the same owner, commune and state. Join the two."
            )
        other, until = later[timeline.version_key], timeline.states and timeline.states.valid_until
        yield earlier[FID], until, other, text.format(day=shown_day(timeline.first_day(later)), other=other)


def _calculations(timeline: Timeline) -> Iterator[tuple[Any, ...]]:
    """Report the calculations that hold twice today, in any state."""
    same = tr("The calculation {other} holds too, for the same owner, commune, state and year. Join the two.")
    other_roads = tr(
        "The calculation {other} holds too, for the same owner, commune and state. If one follows the other, give "
        "both the same {name}."
    )
    for state in dict.fromkeys(map(timeline.state_of, timeline.calculations)):
        for first, one in calculations_twice(timeline, state, today()):
            other, text = first[timeline.calculation_key], other_roads if timeline.are_rivals(first, one) else same
            yield one[FID], timeline.year, other, text.format(other=other, name=timeline.roles.roads)


def calculations_twice(timeline: Timeline, state: str, day: str) -> list[tuple[Record, Record]]:
    """Find the calculations that hold beside an earlier one of their owner. Gives each after that one.

    They are of the same year and not named as parts of one version's, or they share some of their roads.
    """
    if state == RULED or not timeline.states:
        return []

    def is_named(calculation: Record) -> bool:
        return bool(version_in(calculation[timeline.roles.remark]) and timeline.version_of(calculation))

    def is_part(calculation: Record, other: Record) -> bool:
        return is_named(calculation) or (is_named(other) and is_partial(calculation[timeline.roles.remark]))

    def are_twice(one: Record, other: Record) -> bool:
        is_same = timeline.lineage(one) == timeline.lineage(other) and timeline.year_of(one) == timeline.year_of(other)
        return timeline.are_rivals(one, other) or (is_same and not (is_part(one, other) and is_part(other, one)))

    by_owner: dict[Any, list[Record]] = defaultdict(list)
    found = []
    for one in timeline.calculations_holding(state, day):
        earlier = by_owner[timeline.owner_of(one)]
        found += [(other, one) for other in earlier if are_twice(other, one)][:1]
        earlier.append(one)
    return found


def points_of_two_calculations(view: View, fids: Collection[int] | None) -> list[int]:
    """Find the points at whose building two such calculations hold, or those among `fids` (whole buildings)."""
    if not (pairs := calculations_twice(view.timeline, view.state, view.day)):
        return []
    from ..cadastre.houses import points_of_both

    return points_of_both(view, pairs, fids)


def sections_twice(view: View) -> dict[int, Any]:
    """Find the sections in a view that repeat an earlier one of another version. Gives by fid the id of that one.

    Within a version the check of its network reports that. The federal model has no versions, and there it is two
    sections with the very same course.
    """
    dataset, timeline = view.dataset, view.timeline
    if view.state and len(view.versions) < 2:
        return {}
    cls = view.model.by_name[roles_of(view.model).traffic.lines]

    def find() -> dict[int, Any]:
        columns = [FID, cls.identifier, timeline.version_link or Sql("NULL"), cls.geometry_column or ""]
        with dataset.job.part(0, 0):
            rows = [row for rows in dataset.batches(cls, columns, view.where(cls)) for row in rows]
        if not view.state:
            first_with: dict[Any, Any] = {}
            repeating = (row for row in rows if row[3] and first_with.setdefault(row[3], row) is not row)
            return {row[0]: first_with[row[3]][1] for row in repeating}
        from ..cadastre.courses import lying_on

        shapes = [row[3] for row in rows]
        pairs = (sorted(pair) for pair in lying_on(shapes, shapes) if rows[pair[0]][2] != rows[pair[1]][2])
        return {rows[later][0]: rows[earlier][1] for earlier, later in pairs}

    return dataset.remembered(("twice", view.state, view.day), find)
