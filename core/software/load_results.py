"""Takes the noise software's levels into the cadastre, and says what looks wrong in them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ..assessment.basis_layers import Source
from ..assessment.facade_points import new_point, taken_ids
from ..assessment.inherited_facts import inherit_facts
from ..cadastre.arrays import Array
from ..cadastre.basis import Basis
from ..cadastre.footprints import Footprints
from ..cadastre.level_records import rest_on
from ..cadastre.loads import EmissionLoad, LevelLoad
from ..cadastre.same_object import OTHER_FLOOR, pairs_within
from ..cadastre.same_run import complete_run
from ..cadastre.stale_emissions import sections_of
from ..cadastre.stale_levels import PASSED_OVER, WAS_MOVED, Reason
from ..cadastre.timeline import Timeline, today
from ..cadastre.view import View, view_of
from ..cadastre.working_columns import BUILDING, FACADE
from ..capture.cells import parameter_value
from ..capture.columns import fields_like
from ..capture.homes import HOME, Homes, view_to_load
from ..capture.named_states import warn_of_other_times
from ..capture.parents import warn_if_ended
from ..capture.table import Table
from ..dataset.sql import literal, sql, with_fids
from ..dataset.store import BATCH
from ..dataset.writer import DatasetWriter
from ..emission import marks
from ..formats.tables.source import LayerSource
from ..models.attribute_roles import Role
from ..models.roles import roles_of
from ..models.types import LINE, Date
from ..results.steps import Step, Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from . import result_table as tables
from .matched_results import MatchedResults
from .plausibility import Suspect, suspects
from .result_matching import id_candidates, targets_of

_LISTED = 10
_BESIDE_NEW = 5.0
"""In metres, the usual spacing. An old point this near to a new one, on its floor, has been passed over."""


@dataclass
class Outcome:
    of_points: bool = True
    by_id: int = 0
    by_position: int = 0
    added: int = 0
    rejected: list[tuple[int, str]] = field(default_factory=list)
    """The number of each row that was not taken, and why."""
    suspects: list[Suspect] = field(default_factory=list)
    epsg: int = 0


def load_results(
    dataset_path: str | Path,
    target_path: Target,
    source: Source,
    *,
    of_points: bool | None = None,
    id_field: str | None = None,
    day_field: str | None = None,
    night_field: str | None = None,
    parent: str | None = None,
    add_points: bool = True,
    preview: bool = False,
    state: str | None = None,
    day: str | None = None,
    job: Job | None = None,
) -> Outcome:
    """Load rating levels, or emission levels if `of_points` is False. By default the table tells which it has.

    Rows that we exported go back to their own calculation or version. Others go to `parent`, or else to what holds in
    the `state` on the `day`. With `preview`, the log is the same and nothing is changed.
    """
    job, layer, day = job or Job(), LayerSource.of(source), parameter_value("DAY", Date(), day)
    given = {"SOURCE": layer, "ID_FIELD": id_field, "DAY_FIELD": day_field, "NIGHT_FIELD": night_field}
    given |= {"PARENT": parent, "STATE": state, "DAY": day}
    with step("loadresults", dataset_path, None if preview else target_path, job, given, [layer.path]) as current:
        table = tables.open_results(layer, current.dataset, (id_field, day_field, night_field))
        fields = tables.level_fields(table, of_points, day_field, night_field)
        if of_points is None:
            of_points = _is_of_points(current, table, fields)
        chosen = state, day
        if not parent:
            state, day = view_to_load(Timeline(current.dataset), table, of_points, state, day)
        view = View(current.dataset, state, day).require_state()
        homes = Homes(view, table, of_points, parent, day)
        homes.warn_if_not_as_chosen(*chosen)
        loading = _Loading(current.dataset, view, table, homes, of_points)
        with job.part(0, 0.4):
            loading.match(fields, id_field, add_points)
        if state is None:
            loading.say_if_ambiguous()
        with job.part(0.4, 0.8):
            loading.judge()
        keys = loading.write()
        warn_of_other_times(Timeline(current.dataset), table, keys, of_points)
        if preview:
            job.report_counts()
            current.discard()
    if preview:
        job.note(tr("This was a preview. Nothing was changed."))
    return loading.outcome


def _is_of_points(current: Step, table: Table, fields: list[str]) -> bool:
    """Tell by the table's geometry, or else by the names of its levels, or else by its ids."""
    if table.kind or fields[0] in fields_like(table, f"{tables.RATING[0]} {tables.EMISSION[0]}"):
        return table.kind != LINE and fields[0] not in fields_like(table, tables.EMISSION[0])
    dataset, roles, rows, found = current.dataset, roles_of(current.dataset.model), tables.sample(table), []
    for cls in (dataset.model.by_name[name] for name in (roles.points.cls, roles.traffic.lines)):
        known = {
            name for (name,) in dataset.connection.execute(sql("SELECT $id FROM $t", id=cls.identifier, t=cls.name))
        }
        found.append(bool(id_candidates(rows, [name for name in table.fields if name not in fields], known)))
    if all(found):
        raise InputError(
            tr("{layer} fits both the points and the sections. Say which it is for.").format(layer=table.name)
        )
    return not found[1]


class _Loading:
    def __init__(self, dataset: DatasetWriter, view: View, table: Table, homes: Homes, of_points: bool) -> None:
        self._dataset, self._view, self._homes, self._job = dataset, view, homes, dataset.job
        roles = view.timeline.roles
        self.outcome = Outcome(of_points, epsg=dataset.epsg)
        self._cls = dataset.model.by_name[roles.points.cls if of_points else roles.traffic.lines]
        self._columns = (roles.points.day, roles.points.night) if of_points else roles.traffic.levels
        with self._job.part(0, 0):
            self._targets = targets_of(view, homes, of_points)
        self._matched = MatchedResults(view, table, homes, self._targets, of_points)
        self._levels = np.full((len(self._targets.fid), 2), np.nan)
        """What the table gives each target."""
        self._passed_over = np.empty(0, int)

    def match(self, fields: list[str], id_field: str | None, add_points: bool) -> None:
        """Decide what becomes of each row, and say so."""
        matched, outcome, job = self._matched, self.outcome, self._job
        matched.match(fields, id_field, add_points)
        results, is_taken = matched.results, matched.target >= 0
        self._levels[matched.target[is_taken]] = results.levels[is_taken]
        outcome.by_id = len(np.unique(matched.target[is_taken & matched.is_named]))
        outcome.by_position = len(np.unique(matched.target[is_taken & ~matched.is_named]))
        outcome.added = len(matched.new_levels)
        outcome.rejected = [(int(results.numbers[at]), reason) for at, reason in sorted(results.problems.items())]
        del matched.results

        text = tr("Matched by id: {ids}. By position: {places}. New points: {added}. Rows not taken: {rejected}.")
        counts = {"ids": outcome.by_id, "places": outcome.by_position, "added": outcome.added}
        (job.warn if outcome.rejected else job.note)(text.format(rejected=len(outcome.rejected), **counts))
        for number, reason in outcome.rejected[:_LISTED]:
            job.warn(tr("Row {number}: {reason}").format(number=number, reason=reason))
        if self._homes.by_text or len(self._homes.all) > 1:
            for at in self._homes_in_use():
                home, count = self._homes.all[at], self._is_given(at).sum() + (matched.new_homes == at).sum()
                state = self._view.timeline.state_of(self._homes.record(home))
                job.note(tr("Levels for {id}: {count}.").format(id=f"{home.key} {state}".strip(), count=count))

    def _is_given(self, home: int) -> Array:
        return (self._targets.home == home) & ~np.isnan(self._levels).all(axis=1)

    def _homes_in_use(self) -> list[int]:
        given = self._targets.home[~np.isnan(self._levels).all(axis=1)]
        return sorted({*np.unique(given).tolist(), *self._matched.new_homes.tolist()})

    def say_if_ambiguous(self) -> None:
        """Warn if the table does not say which state it is of, and another state waits for levels with the same ids."""
        homes, given = self._homes, np.flatnonzero(~np.isnan(self._levels).all(axis=1))
        if not (homes.is_assumed and homes.link and len(self._view.present) > 1 and len(given)):
            return
        query = sql(
            "SELECT $link FROM $table WHERE $id = ? AND $link NOT IN ($keys) AND $day IS NULL",
            link=homes.link,
            table=self._cls.name,
            id=self._cls.identifier,
            keys=[literal(str(home.key)) for home in homes.all],
            day=self._columns[0],
        )
        if others := [str(key) for (key,) in self._dataset.connection.execute(query, (self._targets.ids[given[0]],))]:
            text = tr(
                "The table has no column {column}, so its levels go to {state}. {others} has the same ids and waits "
                "for levels; if they are meant for that, undo this and name it."
            )
            self._job.warn(text.format(column=HOME, state=self._view.state, others=", ".join(others)))

    def judge(self) -> None:
        """Name what got no level, and what looks wrong."""
        for home in self._homes_in_use() or [0][: len(self._homes.all)]:
            self.outcome.suspects += self._suspects_in(home)
        targets, passed_over = self._targets, self._find_passed_over()
        self._passed_over = targets.fid[passed_over]
        names = [str(targets.ids[at]) for at in passed_over]
        reason = tr(Reason.PASSED_OVER.value)
        self.outcome.suspects += [Suspect(name, reason, targets.places[at]) for name, at in zip(names, passed_over)]
        if names:
            text = tr(
                "Points that keep an old level, though the results have new points beside them: {count}, such as "
                "{examples}. Delete them, or confirm their levels."
            )
            self._job.warn(text.format(count=len(names), examples=", ".join(names[:5])))

    def _suspects_in(self, home: int) -> Iterator[Suspect]:
        targets, matched, rows = self._targets, self._matched, np.flatnonzero(self._targets.home == home)
        levels, is_new = self._levels[rows], matched.new_homes == home
        # A table of a few corrections leaves the others as they are.
        is_due = np.isnan(targets.levels[rows]).any(axis=1) | matched.in_table[rows]
        is_due |= 2 * self._is_given(home).sum() > len(rows)
        lacking = np.append(is_due & np.isnan(levels).any(axis=1), np.isnan(matched.new_levels[is_new]).any(axis=1))
        names = [targets.ids[at] for at in rows.tolist()]
        names += [f"{x:.1f}/{y:.1f}" for x, y, _ in matched.new.places[is_new].tolist()]
        view = None
        if self.outcome.of_points:
            meant = self._homes.all[home]
            view = view_of(self._view.timeline, self._homes.record(meant), meant.day)
        places = np.concatenate([targets.places[rows], matched.new.places[is_new]])
        return suspects(names, places, np.concatenate([levels, matched.new_levels[is_new]]), lacking, view, self._job)

    def _find_passed_over(self) -> list[int]:
        """List the targets that have a level and get no new one, though a new point of their calculation is beside
        them.
        """
        targets, matched = self._targets, self._matched
        left = np.flatnonzero(np.isnan(self._levels).all(axis=1) & ~np.isnan(targets.levels).all(axis=1))
        old, new = pairs_within(targets.places[left], matched.new.places, _BESIDE_NEW)
        is_on_its_floor = np.abs(targets.places[left[old], 2] - matched.new.places[new, 2]) <= OTHER_FLOOR
        return list(np.unique(left[old[is_on_its_floor & (targets.home[left[old]] == matched.new_homes[new])]]))

    def write(self) -> list[Any]:
        """Write the levels, and record what they rest on. Returns the keys of their calculations or versions."""
        for at in self._homes_in_use():
            self._homes.warn_if_early(self._homes.all[at])
        if self.outcome.of_points:
            return self._write_points()
        self._write_sections()
        for home in (self._homes.all[at] for at in self._homes_in_use()):
            if self._homes.link and self._view.day >= today():
                warn_if_ended(self._view.timeline, self._homes.record(home))
        return [self._homes.all[at].key for at in self._homes_in_use()]

    def _write_sections(self) -> None:
        is_whole = ~np.isnan(self._levels).any(axis=1)
        emissions = EmissionLoad(self._dataset)
        self._write_levels(self._targets.fid)
        marked = self._marks(self._targets.fid[is_whole].tolist())
        renewed = emissions.finish(self._targets.fid[is_whole].tolist(), self._matched.exported_facts())
        self._clear_marks({fid: text for fid, text in marked.items() if fid in renewed})
        if renewed and (exports := self._matched.exports_of_sections()):
            complete_run(self._dataset, exports, sections_of(self._dataset, with_fids(renewed)))

    def _write_points(self) -> list[Any]:
        is_whole = ~np.isnan(self._levels).any(axis=1)
        load, homes = LevelLoad(self._dataset), self._homes.all
        keys = {at: load.key_for(homes[at].key, homes[at].day) for at in self._homes_in_use()}
        fids = np.array(list(map(load.point, self._targets.fid.tolist())), np.int64)
        self._write_levels(fids)
        first = self._dataset.next_fid(self._cls.name)
        self._add_points(keys)
        exports = {
            key: self._homes.exports[homes[at].key] for at, key in keys.items() if homes[at].key in self._homes.exports
        }
        load.finish([*fids[is_whole].tolist(), *range(first, self._dataset.next_fid(self._cls.name))], exports)
        rest_on(self._dataset, map(load.point, self._passed_over.tolist()), PASSED_OVER)
        if moved := self._matched.moved_since_export():
            rest_on(self._dataset, map(load.point, moved), WAS_MOVED)
            text = tr("Points that were moved since their export, so that their new levels are stale already: {count}.")
            self._job.warn(text.format(count=len(moved)))
        return list(keys.values())

    def _write_levels(self, fids: Array) -> None:
        """Write the levels that the table gives. One that it lacks stays as it is."""
        given = ~np.isnan(self._levels)
        for has in ((True, True), (True, False), (False, True)):
            rows, names = (given == has).all(axis=1), [name for name, is_given in zip(self._columns, has) if is_given]
            for some in np.array_split(np.flatnonzero(rows), 1 + rows.sum() // BATCH):
                levels = self._levels[some][:, list(has)].T.tolist()
                self._dataset.update(self._cls.name, names, zip(*levels, fids[some].tolist()))

    def _add_points(self, keys: dict[int, Any]) -> None:
        dataset, matched, roles = self._dataset, self._matched, roles_of(self._dataset.model).points
        if not self.outcome.added:
            return
        dataset.add_column(roles.cls, BUILDING)
        dataset.add_column(roles.cls, FACADE, "INTEGER")
        taken, points = {at: taken_ids(dataset, key) for at, key in keys.items()}, []
        new = zip(*matched.new, matched.new_levels.tolist(), matched.new_homes.tolist(), matched.new_egids.tolist())
        for place, building, facade, floor, both, home, egid in new:
            storey = None if np.isnan(floor) else int(floor)
            point = new_point(dataset, roles, keys[home], building, place.tolist(), storey, int(facade), taken[home])
            if egid and not point.get(roles.egid):
                point |= {roles.egid: egid, roles.place: roles.facade}
            points.append({**point, **{name: None if np.isnan(one) else one for name, one in zip(self._columns, both)}})
        first_new = dataset.next_fid(roles.cls)
        dataset.add(roles.cls, points)
        timeline = Timeline(dataset)
        for calculation in timeline.calculations:
            if calculation[timeline.calculation_key] in keys.values():
                footprints = Footprints(Basis(dataset), timeline.day_of_footprints(calculation))
                inherit_facts(dataset, calculation[timeline.calculation_key], first_new, footprints)

    def _marks(self, fids: list[int]) -> dict[int, str]:
        """Read the remarks that say what a projection did to the levels of these sections."""
        remarks = self._dataset.rows_at(self._cls.name, [roles_of(self._dataset.model).traffic.remark], fids)
        return {fid: text for fid, (text,) in remarks.items() if marks.mark_in(text)}

    def _clear_marks(self, marked: dict[int, str]) -> None:
        """A level that was projected, or marked as out of date, no longer is."""
        dataset, remark = self._dataset, roles_of(self._dataset.model).traffic.remark
        dataset.update(self._cls.name, [remark], [(marks.unmarked(text), fid) for fid, text in marked.items()])
        if column := self._cls.column(Role.LEVELS_FIT):
            text = tr("Sections that were out of date and still have {name} = Nein").format(name=column)
            self._job.count(text, sum(map(marks.is_outdated, marked.values())))
