"""A new state of the traffic from an existing one, by compound growth (Zürich annex 2)."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..cadastre.copied_roads import inherit_origins, open_origins, unfollowed_changes
from ..cadastre.stale_emissions import stale_emissions
from ..cadastre.succession import add_version, copy_points, make_room, next_id
from ..cadastre.timeline import Timeline, today
from ..cadastre.traffic_years import years_of_counts
from ..cadastre.view import View, shown_day
from ..capture.parents import chosen_parent
from ..dataset.rounding import half_up
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter, unused
from ..emission import marks
from ..emission.levels import growth as level_growth
from ..emission.road import Road, roads_of
from ..emission.traffic import PERIODS, flow, includes_trams
from ..models.attribute_roles import Role
from ..models.declaration import TID, FeatureClass
from ..models.roles import States, Traffic, roles_of
from ..models.swiss import PER_DAY, PER_HOUR
from ..models.types import Number
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import as_caution, tr


def project_traffic(
    source: str | Path,
    target: Target,
    year: int,
    growth: float = 1.0,
    *,
    from_year: int | None = None,
    version: str | None = None,
    state: str = "Planungshorizont",
    new_id: str | None = None,
    scale_levels: bool = False,
    with_points: bool = False,
    job: Job | None = None,
) -> None:
    """`growth` is in per cent a year. `from_year` takes the place of the year that the data states.

    The Zürich model gets a further version, made from `version`. The federal model holds one state, which
    is changed. With `target`, all this happens in a copy; with None, in place.
    `scale_levels` lets the emission levels grow with the traffic. `with_points` is as in `new_version`.
    """
    job = job or Job()
    if not -100 < growth <= 100:
        raise InputError(tr("The growth must be between -100 and 100 per cent a year."))
    given = {
        "YEAR": year,
        "GROWTH": growth,
        "FROM_YEAR": from_year,
        "VERSION": version,
        "STATE": state,
        "NEW_ID": new_id,
        "SCALE_LEVELS": scale_levels or None,
    }
    with step("projecttraffic", source, target, job, given) as current:
        dataset = current.dataset
        traffic = roles_of(dataset.model).traffic
        projection = _Projection(dataset, traffic, year, 1 + growth / 100, from_year, scale_levels)
        if traffic.states:
            projection.add_state(traffic.states, version, state, new_id, with_points)
        else:
            projection.in_place()
        if projection.start_years:
            years = ", ".join(map(str, sorted(projection.start_years)))
            job.note(tr("The counts grow from the year that the data or you give them: {years}.").format(years=years))
        if projection.scaled:
            text = tr(
                "The traffic and the emission levels of {count} lines are projected to {year}. Calculate the "
                "immissions again."
            )
            job.note(text.format(count=projection.scaled, year=year))
        if projection.outdated or not projection.scaled:
            text = tr(
                "The traffic of {count} lines is projected to {year}. Their emission levels are now out of date and "
                "are marked so; calculate them, and the immissions, again."
            )
            job.warn(text.format(count=projection.outdated, year=year))


class _Projection:
    def __init__(
        self, dataset: DatasetWriter, traffic: Traffic, year: int, rate: float, from_year: int | None, scales: bool
    ) -> None:
        self._dataset, self._traffic, self._year, self._rate, self._from_year = dataset, traffic, year, rate, from_year
        self._scales, self.scaled, self.outdated = scales, 0, 0
        self.start_years: set[int] = set()
        self._stale = {one.section.fid: one for one in stale_emissions(dataset)}

    def _grown(self, cls: FeatureClass, row: Mapping[str, Any], stated_year: Any) -> dict[str, Any]:
        """Counts grow; shares and speeds do not."""
        start = self._from_year or stated_year
        if not isinstance(start, int) or abs(self._year - start) > 200:
            message = tr("{table} {id} states no usable year for its traffic. Give the year to start from.")
            raise InputError(message.format(table=cls.name, id=row[TID]))
        self.start_years.add(start)
        grown = {}
        for attribute in cls.fields:
            kind, count = attribute.type, row[attribute.name]
            if isinstance(kind, Number) and kind.unit in (PER_HOUR, PER_DAY) and isinstance(count, (int, float)):
                value = half_up(count * self._rate ** (self._year - start), kind.decimals or 0)
                grown[attribute.name] = int(value) if kind.is_integer and value < 2**53 else value
        return grown

    def _levels(self, old: Road, new: Road) -> dict[str, Any]:
        """What changes on the line besides its traffic: its levels, or else the marks that they are out of date."""
        remark, levels = old.line[self._traffic.remark], {}
        # A stale level must first catch up with the traffic that the projection starts from.
        stale = self._stale.get(old.line[FID])
        lags = [change.by_counts or 0 for change in stale.changes] if stale else [0, 0]
        if self._scales and not includes_trams(old) and (stale is None or stale.can_be_scaled):
            for period, name, lag in zip(PERIODS, self._traffic.levels, lags):
                level, gain = old.number(Role.EMISSION, period), _gain(old, new, period)
                if level is not None and gain is not None:
                    levels[name] = half_up(level + lag + gain, 1)
        is_scaled = len(levels) == len(PERIODS)
        self.scaled, self.outdated = self.scaled + is_scaled, self.outdated + (not is_scaled)
        text = marks.marked(remark, self._year, is_scaled)
        if len(text) > old.cls.by_name[self._traffic.remark].room:
            self._dataset.job.count(tr("Lines whose remark has no room to say what became of their levels"))
            text = remark
        unfit = dict.fromkeys(filter(None, [old.cls.column(Role.LEVELS_FIT)]), "Nein")
        return {self._traffic.remark: text, **(levels if is_scaled else unfit)}

    def in_place(self) -> None:
        dataset, before = self._dataset, roads_of(self._dataset)
        for table, column in self._traffic.years.items():
            cls = dataset.model.by_name[table]
            for row in dataset.objects(cls):
                self._update(table, row, {**self._grown(cls, row, row[column]), column: self._year})
        for old, new in zip(before, roads_of(dataset)):
            if old.inputs:
                self._update(self._traffic.lines, old.line, self._levels(old, new))
            else:
                dataset.job.count(tr("Lines without input data, which have no traffic to project"))

        self._date_calculations()

    def _date_calculations(self) -> None:
        """Give the federal calculations the year of the projection, unless one replaces another by its year."""
        view = View(self._dataset)
        timeline = view.timeline
        if view.left_out():
            text = tr(
                "The calculations keep their years, as some replace others. Set the year of those that you renew."
            )
            self._dataset.job.warn(text)
            return
        for calculation in timeline.calculations:
            self._update(timeline.calculation_class.name, calculation, {timeline.year: self._year})

    def _update(self, table: str, row: Mapping[str, Any], changes: dict[str, Any]) -> None:
        self._dataset.update(table, list(changes), [(*changes.values(), row[FID])])

    def add_state(self, states: States, version: str | None, state: str, new_id: str | None, with_points: bool) -> None:
        dataset = self._dataset
        lines, head = dataset.model.by_name[self._traffic.lines], dataset.model.by_name[states.cls]
        ((column, link),) = lines.links.items()
        old, code = chosen_parent(dataset, lines.name, column, version), View(dataset, state).state
        suffix, year_column = f"_{code[0]}{self._year}", head.column(Role.TRAFFIC_YEAR)
        is_numbered = (
            str(old[link.key])[:-3] == str(old[head.column(Role.COMMUNE_NUMBER)]) and str(old[link.key]).isdecimal()
        )
        key = new_id or (next_id(dataset, head, old) if is_numbered else head.derived_id(old[link.key], suffix))
        timeline = Timeline(dataset)
        if timeline.last_day(old) < today():
            text = tr("The version {id} ended on {day}. The projection starts from its traffic, not from today's.")
            dataset.job.warn(as_caution(text.format(id=old[link.key], day=shown_day(timeline.last_day(old)))))
        outdated = unfollowed_changes(timeline)
        for other in timeline.versions:
            is_same = other[TID] == f"{old[TID]}{suffix}" and timeline.first_day(other) >= today()
            is_same = is_same and other[FID] not in outdated
            if is_same or other[link.key] == new_id:
                raise InputError(tr("The dataset already has this state ({id}).").format(id=other[link.key]))
        # The same year may be projected again on a later day.
        key = unused(key, (str(other[link.key]) for other in timeline.versions))
        own_suffix = unused(f"{old[TID]}{suffix}", (str(one[TID]) for one in timeline.versions))[len(str(old[TID])) :]
        years = years_of_counts(timeline, old)
        changes = {
            states.state: code,
            states.year: self._year,
            year_column: self._year,
            states.name: f"{code} {self._year}",
        }
        origins = open_origins(timeline, old)
        last_day = make_room(dataset, old, code, today(), key, with_points)
        validity = {states.valid_from: today(), states.valid_until: last_day}
        ids = {TID: f"{old[TID]}{own_suffix}", link.key: key, FID: dataset.next_fid(head.name)}
        new = {**old, **ids, **changes, **validity}
        add_version(dataset, new)
        copies = []
        for road in roads_of(dataset, sql("$link = ?", link=column), (old[link.key],)):
            line = {**road.line, **self._grown(lines, road.line, years[road.line[FID]])}
            ids = {TID: f"{line[TID]}{own_suffix}", lines.identifier: lines.derived_id(line[lines.identifier], suffix)}
            copies.append({**line, **self._levels(road, Road(dataset.model, line, new)), **ids, column: key})
        dataset.add(lines.name, copies)
        inherit_origins(dataset, new, origins)
        if with_points:
            copy_points(dataset, old, new)


def _gain(old: Road, new: Road, period: str) -> float | None:
    """Give what a level gains by the growth of its traffic; None if that cannot be told."""
    before, after = flow(old, period), flow(new, period)
    if not (before and after):
        return None
    if before == after:
        return 0
    is_driven_on = min(before.vehicles, after.vehicles) > 0
    return level_growth(before.vehicles, after.vehicles, old.number(Role.K1_FACTOR) or 1) if is_driven_on else None
