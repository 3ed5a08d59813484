"""Lets a version or a calculation follow another, so that work on the later one never changes an earlier day."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ..dataset.editor import batched
from ..dataset.schema import FID, MARK_PREFIX
from ..dataset.spatial_index import boxes_of
from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter
from ..models.attribute_roles import Role
from ..models.declaration import TID, FeatureClass
from ..runtime.errors import InputError
from ..runtime.language import as_caution, tr
from . import calculation_marks as marks
from . import working_columns as working
from .basis import (
    CLOSED_CALCULATIONS,
    CONTINUATIONS,
    COUNTED_CALCULATIONS,
    OWN_AHEAD,
    OWN_LEVELS,
    OWN_SCENE,
    SHARED_CALCULATIONS,
    UNZONED_CALCULATIONS,
    BasisWriter,
)
from .coming_copies import twins_in
from .copies import SUFFIXES, is_original
from .identifiers import NewIds, new_tid
from .level_records import copy_records
from .scene_changes import FARTHEST
from .stale_levels import of
from .timeline import CURRENT, HORIZONS, RULED, Record, Timeline, day_after, today
from .view import shown_day, view_of


def next_id(dataset: DatasetWriter, cls: FeatureClass, like: Record) -> str:
    """Give the next free id for a version or calculation of the same commune."""
    taken = (record[cls.identifier] for record in dataset.objects(cls))
    return NewIds(cls.by_name[cls.identifier], taken, like[cls.column(Role.COMMUNE_NUMBER)]).next()


# Versions


def make_room(
    dataset: DatasetWriter, source: Record, state: str, start: str, key: Any, with_points: bool
) -> str | None:
    """End the versions that a copy of `source` replaces, if it begins in this state on this day.

    `key` is the copy's id, and `with_points` tells whether it gets a calculation of its own.
    Returns the last day of the copy, which is that before a later version begins, or None.
    """
    timeline, job = Timeline(dataset), dataset.job
    if not (states := timeline.states):
        return None
    rivals = _rivals(timeline, source, state)
    if state == timeline.state_of(source):
        for version in (source, *(one for one in rivals if timeline.first_day(one) == start)):
            if timeline.first_day(version) >= start:
                text = tr("The new version must begin after the old one, which is valid from {day}.")
                raise InputError(text.format(day=timeline.first_day(version)))
    for version in (one for one in rivals if timeline.is_valid(one, start)):
        names = {"id": version[timeline.version_key], "name": version[states.name]}
        if timeline.first_day(version) == start:
            _hand_over_calculations(dataset, timeline, version, key, with_points)
            _remove_version(dataset, timeline, version)
            text = tr("The version {id} ({name}) began on the same day, so it is replaced. Undo brings it back.")
            job.warn(text.format(**names))
        else:
            dataset.update(states.cls, [states.valid_until], [(day_after(start, -1), version[FID])])
            job.note(
                tr("The version {id} ({name}) ends on {day}.").format(day=shown_day(day_after(start, -1)), **names)
            )
    later = [one for one in rivals if timeline.first_day(one) > start]
    if not later:
        return None
    following = min(later, key=timeline.first_day)
    text = tr("The version {id} follows on {day}, and does not get the changes that you make to the new one.")
    job.warn(text.format(id=following[timeline.version_key], day=shown_day(timeline.first_day(following))))
    return day_after(timeline.first_day(following), -1)


def _rivals(timeline: Timeline, source: Record, state: str) -> list[Record]:
    """List the owner's versions in a state that stand for the same roads as `source`."""
    first_day = timeline.first_day(source)
    beside = [one for one in timeline.versions if one[FID] != source[FID] and timeline.is_valid(one, first_day)]
    has_all_roads = not any(
        timeline.lineage(one) == timeline.lineage(source) and not timeline.repeats(one, source) for one in beside
    )
    model = timeline.dataset.model.by_name[timeline.states.cls if timeline.states else ""].column(Role.EMISSION_MODEL)
    return [
        one
        for one in timeline.versions
        if (timeline.state_of(one), timeline.owner_of(one)) == (state, timeline.owner_of(source))
        and (
            one[FID] == source[FID] or (has_all_roads and one[model] == source[model]) or timeline.repeats(one, source)
        )
    ]


def _hand_over_calculations(
    dataset: DatasetWriter, timeline: Timeline, version: Record, successor: Any, with_points: bool
) -> None:
    """Let the calculations that begin with a version begin with its successor, or earlier ones would hold again."""
    remark, rows = timeline.roles.remark, []
    for calculation in timeline.calculations:
        begins_with_it = timeline.version_of(calculation) == version
        is_replaced = with_points and timeline.belongs_to(calculation, version)
        if begins_with_it and not is_replaced:
            rows.append((marks.with_version(calculation[remark], successor), calculation[FID]))
    dataset.update(timeline.calculation_class.name, [remark], rows)


def _remove_version(dataset: DatasetWriter, timeline: Timeline, version: Record) -> None:
    """Remove a version with its sections. Its calculation stays, so that no level is lost."""
    lines = timeline.roles.traffic.lines
    theirs = sql("$link = ?", link=timeline.version_link)
    dataset.delete(lines, dataset.fids_where(lines, theirs, [version[timeline.version_key]]))
    dataset.delete(timeline.states.cls if timeline.states else "", [version[FID]])


def add_version(dataset: DatasetWriter, version: Record) -> None:
    """Add a version. A current calculation of its year that has begun already keeps its first day."""
    before = Timeline(dataset)
    dataset.add(before.states.cls if before.states else "", [version])
    after = Timeline(dataset)
    for calculation in before.calculations:
        keep_first_day(dataset, after, calculation, before.start_of(calculation))


def keep_first_day(dataset: DatasetWriter, timeline: Timeline, calculation: Record, start: str) -> None:
    """Note the day on which a current calculation with levels has begun, if a later version would now postpone it."""
    version, head, column = timeline.version_of(calculation), timeline.calculation_class, timeline.roles.remark
    has_begun = timeline.state_of(calculation) == CURRENT and start <= today()
    is_postponed = version is not None and timeline.first_day(version) > start and timeline.is_successor(version)
    if not (has_begun and is_postponed and has_levels(timeline, calculation)):
        return
    remark, room = marks.with_start(calculation[column], start) or "", head.by_name[column].room
    if len(remark) > room:
        dataset.job.count(tr("Calculations whose remark was cut, to make room for their first day"))
    dataset.update(head.name, [column], [(remark[:room], calculation[FID])])


# Calculations


def copy_points(dataset: DatasetWriter, source: Record, version: Record) -> None:
    """Give a new version a copy of the calculations that belong to its `source`, with the points but no levels."""
    timeline = Timeline(dataset)
    start, state = timeline.first_day(version), timeline.state_of(source)
    day = min(max(today(), timeline.first_day(source)), timeline.last_day(source))
    if state == timeline.state_of(version):
        day = day_after(start, -1)
    sources = [one for one in timeline.calculations_holding(state, day) if timeline.belongs_to(one, source)]
    if not sources:
        dataset.job.warn(tr("The version has no calculation whose points could be copied."))
        return
    theirs = [one for one in timeline.calculations if timeline.belongs_to(one, version)]
    named = {marks.version_in(one[timeline.roles.remark]) for one in theirs}
    if any(str(one[timeline.version_key]) in named and timeline.first_day(one) == start for one in timeline.versions):
        dataset.job.note(tr("A calculation begins on that day already, so no points are copied."))
        return
    _remove_unused(dataset, timeline, theirs)
    _copy_calculations(dataset, sources, version, day, with_levels=False)


def has_levels(timeline: Timeline, calculation: Record) -> bool:
    """Tell whether any point of a calculation has a level."""
    roles = timeline.roles.points
    template = "SELECT 1 FROM $table WHERE $theirs AND coalesce($levels) NOT NULL"
    query = sql(template, table=roles.cls, theirs=of(timeline, [calculation]), levels=(roles.day, roles.night))
    return timeline.dataset.connection.execute(query).fetchone() is not None


def _remove_unused(dataset: DatasetWriter, timeline: Timeline, calculations: Sequence[Record]) -> None:
    """Remove the calculations that have lost their version before they got any level."""
    table, keys = timeline.roles.points.cls, {str(one[timeline.version_key]) for one in timeline.versions}
    for calculation in calculations:
        named = marks.version_in(calculation[timeline.roles.remark])
        if named and named not in keys and not has_levels(timeline, calculation):
            dataset.delete(table, dataset.fids_where(table, of(timeline, [calculation])))
            dataset.delete(timeline.calculation_class.name, [calculation[FID]])


def opening_version(timeline: Timeline, calculation: Record, day: str) -> Record | None:
    """Find the version that has followed another since the calculation began, and holds on this day.

    It may be another owner's, if its roads are near. While there is one, the calculation's levels serve for two
    versions.
    """
    state, start = timeline.state_of(calculation), timeline.start_of(calculation)
    if state == RULED or not timeline.holds(calculation, day):
        return None
    later = [one for one in timeline.versions_holding(state, day) if timeline.first_day(one) > start]
    for version in sorted(later, key=timeline.first_day, reverse=True):
        is_own = timeline.belongs_to(calculation, version)
        if timeline.is_successor(version) and (is_own or _are_near(timeline, calculation, version)):
            return version
    return None


def versions_without_future(timeline: Timeline, state: str, day: str) -> list[Record]:
    """List the current versions near a horizon's points, whose owners have no roads in that horizon."""
    if state not in HORIZONS:
        return []
    owners = set(map(timeline.owner_of, timeline.versions_holding(state, day)))
    lacking = [one for one in timeline.versions_holding(CURRENT, day) if timeline.owner_of(one) not in owners]
    calculations = timeline.calculations_holding(state, day)
    return [
        one for one in lacking if timeline.shapes_of(one) and any(_are_near(timeline, c, one) for c in calculations)
    ]


def _are_near(timeline: Timeline, calculation: Record, version: Record) -> bool:
    """Tell whether any section of a version comes near the box around a calculation's points."""
    dataset = timeline.dataset
    cls, low, high = dataset.model.by_name[timeline.roles.points.cls], np.full(4, np.inf), np.full(4, -np.inf)
    with dataset.job.part(0, 0):
        for (shapes,) in dataset.columnar(cls, [cls.geometry_column or ""], of(timeline, [calculation])):
            boxes = boxes_of(shapes)
            low, high = np.fmin(low, np.fmin.reduce(boxes)), np.fmax(high, np.fmax.reduce(boxes))
    west, east, south, north = boxes_of(timeline.shapes_of(version)).T
    gap = np.maximum.reduce([west - high[1], low[0] - east, south - high[3], low[2] - north])
    return bool((gap <= FARTHEST).any())


class Continuation:
    """Gives a calculation that serves for an earlier version too a copy of its own, before a step changes its
    points.
    """

    def __init__(self, dataset: DatasetWriter) -> None:
        self._dataset = dataset
        self._calculations: dict[int, Record] = {}
        self.points: dict[int, int] = {}
        """The fid of each copy, by that of its original."""

    def of(self, calculation: Record, day: str | None = None) -> Record:
        """Give the calculation to change for a day, by default the one that it stands for."""
        if calculation[FID] in self._calculations:
            return self._calculations[calculation[FID]]
        dataset, timeline = self._dataset, Timeline(self._dataset)
        day, key = day or timeline.day_of(calculation), timeline.calculation_key
        self._calculations[calculation[FID]] = calculation
        if version := opening_version(timeline, calculation, day):
            # A partial calculation that has come with the version, or since, serves for no earlier one.
            first_day, beside = timeline.first_day(version), timeline.holding_beside(calculation, day)
            parts = [one for one in beside if timeline.start_of(one) < first_day]
            copies = _copy_calculations(dataset, parts, version, first_day, with_levels=True)
            for part, (copy, fids) in zip(parts, copies):
                self._calculations[part[FID]] = self._calculations[copy[FID]] = copy
                self.points |= fids
                _give_back_its_year(dataset, timeline, part, version)
                text = tr("The calculation {new} continues {old} from {day}. Earlier days keep the levels of {old}.")
                dataset.job.note(text.format(new=copy[key], old=part[key], day=shown_day(timeline.first_day(version))))
        elif renewed := _renewed_horizon(timeline, calculation):
            dataset.update(timeline.calculation_class.name, list(renewed), [(*renewed.values(), calculation[FID])])
            self._calculations[calculation[FID]] = {**calculation, **renewed}
            text = tr("The calculation {id} is now of the year {year}, like its version.")
            dataset.job.note(text.format(id=calculation[key], year=renewed[timeline.year]))
        elif timeline.has_ended(calculation):
            text = as_caution(tr("The calculation {id} holds only until {day}, so nothing changes for today."))
            dataset.job.warn(text.format(id=calculation[key], day=shown_day(timeline.day_of(calculation))))
        return self._calculations[calculation[FID]]

    def into_ruling(self, calculation: Record, later: Record) -> list[int]:
        """Let the points of a ruling stand for those of a later one, which gets copies of those that it lacks.

        Returns the originals of these copies.
        """
        dataset, timeline = self._dataset, Timeline(self._dataset)
        table = timeline.roles.points.cls
        own = sql("$own AND $original", own=of(timeline, [calculation]), original=is_original(dataset))
        fids = set(dataset.fids_where(table, own))
        self.points |= (twins := twins_in(timeline, fids, later))
        lacking, first = sorted(fids - twins.keys()), dataset.next_fid(table)
        dataset.add(table, _copied_points(dataset, timeline, lacking, later, with_levels=True))
        self.points |= (copies := {fid: first + at for at, fid in enumerate(lacking)})
        copy_records(dataset, copies)
        _say_ruled_anew(timeline, calculation, later)
        return lacking

    def of_ruling(self, calculation: Record, version: Record, day: str) -> Record:
        """Copy a ruling, with its levels, for a later version."""
        timeline = Timeline(self._dataset)
        ((copy, fids),) = _copy_calculations(self._dataset, [calculation], version, day, with_levels=True)
        self.points |= fids
        _give_back_its_year(self._dataset, timeline, calculation, version)
        _say_ruled_anew(timeline, calculation, copy)
        return copy


def _say_ruled_anew(timeline: Timeline, old: Record, new: Record) -> None:
    text = tr("The buildings that get other levels are ruled anew in the calculation {new}. {old} stays as it is.")
    timeline.dataset.job.note(text.format(new=new[timeline.calculation_key], old=old[timeline.calculation_key]))


def _give_back_its_year(dataset: DatasetWriter, timeline: Timeline, calculation: Record, successor: Record) -> None:
    """Take a later version's year from a calculation that a user has given it, now that its copy has it."""
    year, _ = (BasisWriter(dataset).get(SHARED_CALCULATIONS) or {}).get(calculation[TID], (0, None))
    years_of_successor = (timeline.year_of(successor), int(timeline.first_day(successor)[:4]))
    if 0 < year < timeline.year_of(calculation) and timeline.year_of(calculation) in years_of_successor:
        dataset.update(timeline.calculation_class.name, [timeline.year], [(year, calculation[FID])])
        text = tr("The calculation {id} gets its year {year} back, as its copy has the new one.")
        dataset.job.note(text.format(id=calculation[timeline.calculation_key], year=year))


def _renewed_horizon(timeline: Timeline, calculation: Record) -> dict[str, Any]:
    """Give the new year and name of a calculation whose version was replaced on its first day by another horizon."""
    version = timeline.version_of(calculation)
    if timeline.state_of(calculation) not in HORIZONS or not version or not timeline.belongs_to(calculation, version):
        return {}
    old, new, name = (
        timeline.year_of(calculation),
        timeline.year_of(version),
        timeline.calculation_class.column(Role.NAME),
    )
    if not new or new == old or timeline.has_ended(calculation):
        return {}
    return {timeline.year: new, name: calculation[name] and str(calculation[name]).replace(str(old), str(new))}


def _copy_calculations(
    dataset: DatasetWriter, sources: Sequence[Record], version: Record, day: str, with_levels: bool
) -> list[tuple[Record, dict[int, int]]]:
    """Copy calculations that hold together, with the points that hold on `day`, for a version.

    Returns each copy, and its points' new fids.
    """
    timeline = Timeline(dataset)
    cls, points = dataset.model.by_name[timeline.roles.points.cls], []
    # All points are chosen first, as the first copy ends the other sources.
    for source in sources:
        where = sql(
            "$theirs AND $shown", theirs=of(timeline, [source]), shown=view_of(timeline, source, day).where(cls)
        )
        if not with_levels:
            where = sql("$where AND $original", where=where, original=is_original(dataset))
        points.append(sorted(dataset.fids_where(cls.name, where)))
    # The copies go on holding together only if they are of one year.
    year = {timeline.year: max(sources, key=timeline.year_of)[timeline.year]}
    return [
        _copy_calculation(dataset, timeline, {**source, **year}, version, fids, with_levels)
        for source, fids in zip(sources, points)
    ]


def _copy_calculation(
    dataset: DatasetWriter, timeline: Timeline, source: Record, version: Record, fids: list[int], with_levels: bool
) -> tuple[Record, dict[int, int]]:
    """Copy a calculation with some of its points."""
    roles, head, states = timeline.roles, timeline.calculation_class, timeline.states
    changes: dict[str, Any] = {TID: new_tid(), head.identifier: next_id(dataset, head, source)}
    if states and (timeline.owner_of(source)[0] == timeline.owner_of(version)[0] or not with_levels):
        changes |= {roles.state: timeline.state_of(version), timeline.year: version[timeline.year]}
        changes[head.column(Role.NAME)] = (
            source[head.column(Role.NAME)] if with_levels else str(version[states.name])[:100]
        )
    elif timeline.state_of(source) == CURRENT:
        changes[timeline.year] = max(timeline.year_of(source), int(timeline.first_day(version)[:4]))
    remark = marks.without_doubts(marks.with_partial(marks.with_start(source[roles.remark], None), False))
    remark = marks.with_version(remark, version[timeline.version_key]) or ""
    if len(remark) > (room := head.by_name[roles.remark].room):
        dataset.job.count(tr("Copied calculations whose remark was cut, to make room for the name of their version"))
    copy = {**source, **changes, roles.remark: remark[:room], FID: dataset.next_fid(head.name)}

    first = dataset.next_fid(roles.points.cls)
    dataset.add(head.name, [copy])
    dataset.add(roles.points.cls, _copied_points(dataset, timeline, fids, copy, with_levels))
    copies = {fid: first + at for at, fid in enumerate(fids)}
    basis = BasisWriter(dataset)
    # The main sources come along, and rest on what they did.
    basis.set(OWN_SCENE, basis.get(OWN_SCENE, source[TID]), copy[TID])
    basis.list_like(UNZONED_CALCULATIONS, source[TID], copy[TID])
    if with_levels:
        copy_records(dataset, copies)
        _copy_basis(basis, source[TID], copy[TID])
    return copy, copies


def _copied_points(
    dataset: DatasetWriter, timeline: Timeline, fids: list[int], calculation: Record, with_levels: bool
) -> Iterator[Mapping[str, Any]]:
    """Without its levels, a point keeps its main source as a fact, until own levels decide anew."""
    roles, key = timeline.roles.points, calculation[timeline.calculation_key]
    columns = list(dataset.columns(roles.cls))
    changes: dict[str, Any] = {roles.calculation: key}
    if not with_levels:
        results = [roles.day, roles.night, roles.day_night, working.EXCEEDANCE, *working.MAXIMUM_OF.values()]
        results += [name for name in columns if name.startswith(MARK_PREFIX) and name != working.FOOTPRINT_MARK]
        changes |= {name: None for name in results if name in columns} | dict(roles.unassessed)

    def renamed(tid: Any) -> str:
        """A generated point goes on naming its original."""
        ending = next((ending for ending in SUFFIXES if str(tid).endswith(ending)), "")
        stem = f"{calculation[TID]} {str(tid).removesuffix(ending)}"
        return f"u{hashlib.sha256(stem.encode()).hexdigest()[:24]}{ending}" if tid else new_tid()

    for some in batched(fids):
        dataset.job.advance()
        for row in dataset.rows_at(roles.cls, columns, some).values():
            point = {**dict(zip(columns, row)), **changes}
            point[TID] = renamed(point[TID])
            if point.get(working.ORIGIN):
                point[working.ORIGIN] = renamed(point[working.ORIGIN])
            yield point


def _copy_basis(basis: BasisWriter, old: str, new: str) -> None:
    """Give a copied calculation what the basis has for its original."""
    for name in (OWN_LEVELS.name, OWN_AHEAD, "OTHER_OWNER"):
        basis.set(name, basis.get(name, old), new)
    columns = [name for name in basis.dataset.columns(OWN_LEVELS.table) if name not in (FID, "calculation")]
    query = sql("SELECT ?, $all FROM nc_own_levels WHERE calculation = ?", all=columns)
    rows = basis.dataset.connection.execute(query, (new, old)).fetchall()
    basis.dataset.insert(OWN_LEVELS.table, ("calculation", *columns), rows)
    basis.set(CONTINUATIONS, {**(basis.get(CONTINUATIONS) or {}), new: old})
    basis.list_like(COUNTED_CALCULATIONS, old, new)
    basis.list_like(CLOSED_CALCULATIONS, old, new)
