"""Takes the noise software's levels into the cadastre, and says what looks wrong in them."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ..assessment.basis_layers import Source
from ..assessment.facade_points import new_point
from ..cadastre.points import each
from ..cadastre.receivers import Receivers
from ..cadastre.same_object import places_of
from ..cadastre.view import View
from ..cadastre.working_columns import BUILDING, FACADE
from ..capture.parents import chosen_parent
from ..capture.table import Table
from ..dataset.rounding import half_up
from ..dataset.sql import sql
from ..dataset.store import BATCH
from ..emission import marks
from ..formats.tables.source import LayerSource, field_named
from ..models.attribute_roles import Role
from ..models.roles import roles_of
from ..models.types import LINE
from ..results import recalculation
from ..results.steps import Step, Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import mark, tr
from . import result_table as tables
from .plausibility import Suspect, suspects
from .result_matching import Housed, Targets, by_position, housed, id_candidates, lie_elsewhere

_LISTED = 10
_NO_MATCH, _REPEATED = mark("It matches nothing in the cadastre."), mark("Several rows give it different levels.")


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
    job: Job | None = None,
) -> Outcome:
    """Load rating levels, or emission levels if `of_points` is False. By default the table tells which it has.

    `parent` names the calculation or the version. With `preview`, the log is the same and nothing is changed.
    """
    job, layer = job or Job(), LayerSource.of(source)
    given = {
        "SOURCE": layer,
        "ID_FIELD": id_field,
        "DAY_FIELD": day_field,
        "NIGHT_FIELD": night_field,
        "PARENT": parent,
    }
    with step("loadresults", dataset_path, None if preview else target_path, job, given, [layer.path]) as current:
        table = tables.open_results(layer, current.dataset, (id_field, day_field, night_field))
        fields = tables.level_fields(table, of_points, day_field, night_field)
        if of_points is None:
            of_points = _is_of_points(current, table, fields)
        loading = _Loading(current, table, of_points, parent)
        with job.part(0, 0.4):
            loading.match(fields, id_field, add_points)
        with job.part(0.4, 0.8):
            loading.judge()
        if preview:
            job.report_counts()
            current.discard()
        else:
            loading.write()
    if preview:
        job.note(tr("This was a preview. Nothing was changed."))
    return loading.outcome


def _is_of_points(current: Step, table: Table, fields: list[str]) -> bool:
    if table.kind or fields[0] in tables.fields_like(table, f"{tables.RATING[0]} {tables.EMISSION[0]}"):
        return table.kind != LINE and fields[0] not in tables.fields_like(table, tables.EMISSION[0])
    dataset, roles, rows, found = current.dataset, roles_of(current.dataset.model), tables.sample(table), []
    for cls in (dataset.model.by_name[name] for name in (roles.points.cls, roles.traffic.lines)):
        known = {
            name: 0 for (name,) in dataset.connection.execute(sql("SELECT $id FROM $t", id=cls.identifier, t=cls.name))
        }
        found.append(bool(id_candidates(rows, [name for name in table.fields if name not in fields], known)))
    if all(found):
        raise InputError(
            tr("{layer} fits both the points and the sections. Say which it is for.").format(layer=table.name)
        )
    return not found[1]


class _Loading:
    def __init__(self, current: Step, table: Table, of_points: bool, parent: str | None) -> None:
        self._dataset, self._basis, self._table, self._job = current.dataset, current.basis, table, current.dataset.job
        dataset, roles = current.dataset, roles_of(current.dataset.model)
        self.outcome = Outcome(of_points, epsg=dataset.epsg)
        self._cls = cls = dataset.model.by_name[roles.points.cls if of_points else roles.traffic.lines]
        self._columns = (roles.points.day, roles.points.night) if of_points else roles.traffic.levels
        link = roles.points.calculation if of_points else next(iter(cls.links), "") * bool(roles.traffic.states)
        self._parent = chosen_parent(dataset, cls.name, link, parent) if link else {}
        self._key = self._parent[cls.links[link].key] if link else None
        with self._job.part(0, 0):
            if of_points:
                points = Receivers(dataset, View(dataset), self._key)
                self._targets = Targets(points.fid, points.ids, points.places, points.levels)
            else:
                where = (sql("$link = ?", link=link), [self._key]) if link else ("1", [])
                names = ["fid", cls.identifier, cls.geometry_column or "", *(sql("$a + 0", a=a) for a in self._columns)]
                rows = [row for rows in dataset.batches(cls, names, *where) for row in rows]
                fids, ids, shapes, *levels = zip(*rows) if rows else [()] * 5
                self._targets = Targets(np.array(fids, int), ids, places_of(shapes), np.array(levels, float).T)
        self._new = Housed(np.empty((0, 3)), [], np.empty(0), np.empty(0))
        self._new_levels = np.empty((0, 2))

    def _id_field(self, fields: list[str], known: dict[Any, int]) -> str | None:
        """By its values. Numbers that the software gave can look like ours, which their positions then show."""
        rows, found = tables.sample(self._table), {}
        for name, share in id_candidates(rows, [f for f in self._table.fields if f not in fields], known).items():
            some = tables.Results(self._table, self._dataset, fields, name, known, rows)
            named = np.array(some.named)
            if 2 * lie_elsewhere(some.places, named, self._targets).sum() <= (named >= 0).sum():
                found[name] = (share, some.named)
        self._job.forget_counts()
        best = [name for name in found if found[name][0] == max(share for share, _ in found.values())]
        if any(found[name][1] != found[best[0]][1] for name in best):
            text = tr("{layer}: several columns could hold the ids: {fields}. Say which does.")
            raise tables.UnclearColumns(text.format(layer=self._table.name, fields=", ".join(best)), self._table.fields)
        return next(iter(best), None)

    def match(self, fields: list[str], id_field: str | None, add_points: bool) -> None:
        job, table, targets, outcome = self._job, self._table, self._targets, self.outcome
        known = targets.by_id()
        id_field = field_named(table, id_field) if id_field else self._id_field(fields, known)
        self._results = results = tables.Results(table, self._dataset, fields, id_field, known)
        if not id_field and not results.has_positions:
            text = tr("{layer} has no column with ids of this cadastre, and no positions. Its columns are: {fields}.")
            raise InputError(text.format(layer=table.name, fields=", ".join(table.fields)))
        text = tr("{layer}: ids from {id}, levels from {day} and {night}.")
        job.note(text.format(layer=table.name, id=id_field or "–", day=fields[0], night=fields[1]))
        if results.is_european:
            job.warn(tr("These look like levels by the EU's method and periods, which are not Swiss rating levels."))
        known.clear()
        self._rows = rows = np.array(results.named)
        self._in_table = np.isin(np.arange(len(targets.fid)), rows)
        self._read_levels()
        self._refuse(
            lie_elsewhere(results.places, rows, targets) & outcome.of_points if len(targets.fid) else rows > 0,
            tr("It lies elsewhere than the point with its id."),
        )
        is_named, rest = rows >= 0, np.flatnonzero((rows < 0) & ~np.isnan(results.places[:, 0]))
        is_new = np.zeros(len(rows), bool)
        if len(rest):
            found = housed(results.places[rest], results.floors[rest], self._basis) if outcome.of_points else None
            free = ~np.isin(np.arange(len(targets.fid)), rows)
            rows[rest] = by_position(found.places if found else results.places[rest], targets, free, outcome.of_points)
            if found and add_points:
                is_new[rest] = self._choose_new(found, rest)
        self._refuse((rows < 0) & ~is_new & ~np.isnan(results.levels).all(axis=1), tr(_NO_MATCH))
        order = np.flatnonzero(rows >= 0)[np.argsort(rows[rows >= 0], kind="stable")]
        levels = np.nan_to_num(results.levels[order])
        differs = (np.diff(rows[order]) == 0) & np.diff(levels, axis=0).any(axis=1)
        self._refuse(np.isin(rows, rows[order[1:][differs]]), tr(_REPEATED))
        rows[list(results.problems)] = -1
        rows[np.isnan(results.levels).all(axis=1)] = -1
        outcome.by_id, outcome.by_position = (
            len(np.unique(rows[(rows >= 0) & some])) for some in (is_named, ~is_named)
        )
        outcome.rejected = [(int(results.numbers[at]), reason) for at, reason in sorted(results.problems.items())]

    def _refuse(self, rows: Any, reason: str) -> None:
        for at in np.flatnonzero(rows).tolist():
            self._results.problems.setdefault(at, reason)

    def _read_levels(self) -> None:
        """No road is heard below 0 dB. At a point, 0 itself is what an empty cell of a shapefile becomes."""
        levels, highest = self._results.levels, getattr(self._cls.by_name[self._columns[0]].type, "maximum", 120)
        is_none = (levels < 0) | (levels >= 999) | ((levels == 0) & self.outcome.of_points)
        self._job.count(tr("Values that stand for no level, such as -99, and are not stored"), int(is_none.sum()))
        levels[is_none] = np.nan
        given = ~np.isnan(levels)
        levels[given] = each(lambda level: half_up(level, 1), levels[given], kind=float)
        self._refuse((levels > highest).any(axis=1), tr("A level is above {high}.").format(high=highest))

    def _choose_new(self, found: Housed, rest: Any) -> Any:
        """Those that matched nothing and have a level and an altitude, unless one stands in their very place."""
        results = self._results
        is_new = (
            (self._rows[rest] < 0)
            & ~np.isnan(results.levels[rest]).all(axis=1)
            & ~np.isin(rest, list(results.problems))
        )
        self._refuse(
            np.isin(np.arange(len(results)), rest[is_new & (found.places[:, 2] == 0)]), tr("Its height is not known.")
        )
        is_new &= found.places[:, 2] != 0
        everyone = np.ones(len(self._targets.fid), bool)
        is_new[is_new] = by_position(found.places[is_new], self._targets, everyone, True) < 0
        _, stack, sizes = np.unique(found.places[is_new].round(2), axis=0, return_inverse=True, return_counts=True)
        is_new[is_new] = sizes[stack.ravel()] == 1
        buildings = [building for building, is_taken in zip(found.buildings, is_new) if is_taken]
        self._new = Housed(found.places[is_new], buildings, found.facades[is_new], found.floors[is_new])
        self._new_levels, self.outcome.added = results.levels[rest[is_new]], len(buildings)
        self._job.count(
            tr("New points beside no footprint of the basis, which become free-field points"), buildings.count(None)
        )
        return is_new

    def judge(self) -> None:
        job, outcome, targets, rows = self._job, self.outcome, self._targets, self._rows
        text = tr("Matched by id: {ids}. By position: {places}. New points: {added}. Rows not taken: {rejected}.")
        counts = {"ids": outcome.by_id, "places": outcome.by_position, "added": outcome.added}
        (job.warn if outcome.rejected else job.note)(text.format(rejected=len(outcome.rejected), **counts))
        for number, reason in outcome.rejected[:_LISTED]:
            job.warn(tr("Row {number}: {reason}").format(number=number, reason=reason))
        self._levels = levels = np.full((len(targets.fid), 2), np.nan)
        levels[rows[rows >= 0]] = self._results.levels[rows >= 0]
        del self._results
        # A table of a few corrections leaves the others as they are.
        is_due = np.isnan(targets.levels).any(axis=1) | self._in_table
        is_due |= 2 * (rows >= 0).sum() > len(levels)
        lacking = np.append(is_due & np.isnan(levels).any(axis=1), np.isnan(self._new_levels).any(axis=1))
        names = [*targets.ids, *(f"{x:.1f}/{y:.1f}" for x, y, _ in self._new.places.tolist())]
        view = recalculation.view_of(self._dataset, self._parent) if outcome.of_points else None
        places = np.concatenate([targets.places, self._new.places])
        outcome.suspects = list(suspects(names, places, np.concatenate([levels, self._new_levels]), lacking, view, job))

    def write(self) -> None:
        dataset, table, fids, levels = self._dataset, self._cls.name, self._targets.fid, self._levels
        given = ~np.isnan(levels)
        for has in ((True, True), (True, False), (False, True)):
            rows, names = (given == has).all(axis=1), [name for name, is_given in zip(self._columns, has) if is_given]
            for some in np.array_split(np.flatnonzero(rows), 1 + rows.sum() // BATCH):
                dataset.update(table, names, zip(*levels[some][:, list(has)].T.tolist(), fids[some].tolist()))
        whole = fids[given.all(axis=1)]
        if not self.outcome.of_points:
            self._clear_marks(whole.tolist())
            return
        first, roles = dataset.next_fid(table), roles_of(dataset.model).points
        if self.outcome.added:
            dataset.add_column(table, BUILDING)
            dataset.add_column(table, FACADE, "INTEGER")
        taken, new = set(self._targets.ids if self.outcome.added else ()), []
        for place, building, facade, floor, both in zip(*self._new, self._new_levels.tolist()):
            storey = None if np.isnan(floor) else int(floor)
            point = new_point(dataset, roles, self._key, building, place.tolist(), storey, int(facade), taken)
            new.append({**point, **{name: None if np.isnan(one) else one for name, one in zip(self._columns, both)}})
        dataset.add(table, new)
        recalculation.record(dataset, np.append(whole, np.arange(first, dataset.next_fid(table))))

    def _clear_marks(self, fids: list[int]) -> None:
        """A level that was marked as out of date no longer is."""
        dataset, table, remark = self._dataset, self._cls.name, roles_of(self._dataset.model).traffic.remark
        marked = {fid: text for fid, (text,) in dataset.rows_at(table, [remark], fids).items() if marks.mark_in(text)}
        dataset.update(table, [remark], [(marks.unmarked(text), fid) for fid, text in marked.items()])
        if (column := self._cls.column(Role.LEVELS_FIT)) and (unfit := sum(map(marks.is_outdated, marked.values()))):
            self._job.count(
                tr("Sections that were out of date and still have {name} = Nein").format(name=column), unfit
            )
