"""Which points need a new calculation, as a road or a barrier near them changed after their levels were loaded.

Loading levels records the roads and barriers of their state. Each load of only some points is a run of its own, so a
row of the record holds from one run until another. What changed is found by comparing, whoever made the change.
"""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Iterator, Mapping
from typing import Any

import numpy as np

from ..cadastre.basis import calculations
from ..cadastre.receivers import Receivers
from ..cadastre.rulings import own_points
from ..cadastre.view import RULED, View
from ..cadastre.working_columns import RUN, has_values
from ..dataset import blobs
from ..dataset.schema import SOURCES, SOURCES_COLUMNS
from ..dataset.sql import Sql, numbers, sql
from ..dataset.store import BATCH, Dataset
from ..dataset.writer import DatasetWriter
from ..emission.free_field import FreeField, power
from ..emission.road import each_road
from ..emission.traffic import PERIODS
from ..geometry.segments import Segments
from ..models.attribute_roles import TRAFFIC, Role
from ..models.declaration import TID
from ..models.roles import roles_of
from ..models.types import Boolean, Codelist, Number

NEAR_ROAD, NEAR_BARRIER = 50.0, 100.0
_AUDIBLE, _QUIET = 10.0, 55.0
"""A changed road also counts while its free field is within 10 dB of the point's level by day, or of 55 dB."""
_HEARD = (
    *(role for role in TRAFFIC if role not in (Role.TRAFFIC_YEAR, Role.TRAFFIC_SOURCE)),
    *(Role.EMISSION, Role.MODEL_CORRECTION, Role.K1_FACTOR, Role.GRADIENT, Role.TUNNEL, Role.BRIDGE, Role.TRAM),
)
Source = tuple[Any, ...]
"""A geometry, and a road's powers by day and by night, or None twice for a barrier."""


def _digest(shape: Any, values: Any) -> str:
    course = np.round(blobs.vertices(shape) or [], 2).tolist()
    known = [(name, float(value) if isinstance(value, int) else value) for name, value in values if value is not None]
    return hashlib.sha256(ascii((course, known)).encode()).hexdigest()[:16]


def _sources(view: View) -> Iterator[tuple[str, Source]]:
    dataset, roles = view.dataset, roles_of(view.model)
    lines, barriers = view.model.by_name[roles.traffic.lines], view.model.by_name[roles.barriers]
    heard = {cls.name: [a.name for a in cls.fields if a.role in _HEARD] for cls in view.model.classes}
    for road in each_road(dataset, view.where(lines)):
        values = [(name, road.values_of(cls).get(name)) for cls in road.classes for name in heard[cls.name]]
        shape = road.line[lines.geometry_column or ""]
        yield _digest(shape, values), (shape, *(power(road, period)[0] or 0 for period in PERIODS))
    names = [a.name for a in barriers.fields if isinstance(a.type, (Number, Codelist, Boolean))]
    with dataset.job.part(0, 0):
        for barrier in dataset.objects(barriers, view.where(barriers)):
            shape = barrier[barriers.geometry_column or ""]
            yield _digest(shape, [(name, barrier[name]) for name in names]), (shape, None, None)


def view_of(dataset: Dataset, calculation: Mapping[str, Any]) -> View:
    """The state that a calculation is of, today."""
    view, state = View(dataset), calculation.get(roles_of(dataset.model).state)
    return View(dataset, state) if state in view.present else view


def record(dataset: DatasetWriter, fids: Collection[int]) -> None:
    """These points have just been given their levels."""
    roles = roles_of(dataset.model).points
    key = dataset.model.by_name[roles.cls].links[roles.calculation].key
    dataset.connection.execute(sql("CREATE TABLE IF NOT EXISTS $table ($all)", table=SOURCES, all=Sql(SOURCES_COLUMNS)))
    loaded = np.fromiter(fids, np.int64)
    for calculation in calculations(dataset):
        view = view_of(dataset, calculation)
        theirs = own_points(view, sql("$link = ? AND $day NOT NULL", link=roles.calculation, day=roles.day))
        with_levels = np.array(dataset.fids_where(roles.cls, theirs, [calculation[key]]), np.int64)
        if (is_new := np.isin(with_levels, loaded)).any():
            _record(dataset, view, calculation[TID], with_levels[is_new].tolist(), bool(is_new.all()))


def _record(dataset: DatasetWriter, view: View, calculation: str, fids: list[int], is_whole: bool) -> None:
    table, now = roles_of(dataset.model).points.cls, dict(_sources(view))
    if is_whole:
        dataset.delete(SOURCES, dataset.fids_where(SOURCES, "calculation = ?", [calculation]))
    query = "SELECT fid, digest, since, until FROM nc_sources WHERE calculation = ?"
    rows = dataset.connection.execute(query, (calculation,)).fetchall()
    held = {digest: fid for fid, digest, _, until in rows if until is None}
    # The row with an empty digest says that there was a load, even one without any road.
    now[""] = (None, None, None)
    run = max((max(since, until or 0) for *_, since, until in rows), default=0) + bool(rows and set(held) != set(now))
    dataset.update(SOURCES, ["until"], [(run, fid) for digest, fid in held.items() if digest not in now])
    new = ((calculation, digest, run, *source) for digest, source in now.items() if digest not in held)
    dataset.insert(SOURCES, ("calculation", "digest", "since", "shape", "day", "night"), new)
    if run or has_values(dataset, table, RUN):
        dataset.add_column(table, RUN, "INTEGER")
        dataset.update(table, [RUN], ((run or None, fid) for fid in fids))


def outdated(view: View) -> list[int]:
    """The fids of the points in the view that need a new calculation. A ruling needs none."""
    dataset, roles, found = view.dataset, roles_of(view.model).points, list[int]()
    link = view.model.by_name[roles.cls].links[roles.calculation]
    if not dataset.columns(SOURCES) or view.state == RULED:
        return found
    now = dict(_sources(view))
    for calculation in view.shown(link.parent) if view.state else calculations(dataset):
        query = "SELECT fid, digest, since, until FROM nc_sources WHERE calculation = ?"
        rows = dataset.connection.execute(query, (calculation[TID],)).fetchall()
        if not rows or ({row[1] for row in rows} - {""} == set(now) and not any(row[2] or row[3] for row in rows)):
            continue
        with dataset.job.part(0, 0):
            points = Receivers(dataset, view, calculation[link.key])
            usable = points.has_position & ~np.isnan(points.levels[:, 0])
            for run in np.unique(points.run[usable]).tolist():
                then = {digest: fid for fid, digest, since, until in rows if digest and since <= run < (until or 2**31)}
                gone = numbers([fid for digest, fid in then.items() if digest not in now])
                changed = [source for digest, source in now.items() if digest not in then]
                changed += dataset.connection.execute(
                    sql("SELECT shape, day, night FROM nc_sources WHERE fid IN ($fids)", fids=gone)
                )
                theirs = np.flatnonzero(usable & (points.run == run))
                is_near = _is_near(changed, points.places[theirs], points.levels[theirs, 0], dataset)
                found += points.fid[theirs[is_near]].tolist()
    return sorted(found)


def _is_near(changed: list[Source], places: Any, levels: Any, dataset: Dataset) -> Any:
    is_near = np.zeros(len(places), bool)
    drawn = [
        (course, day, night) for shape, day, night in changed if (course := blobs.vertices(shape)) and len(course) > 1
    ]
    if roads := [source for source in drawn if source[1] is not None]:
        field = FreeField([course for course, *_ in roads], [powers for _, *powers in roads], False)
        is_near = field.at(places, dataset.job)[:, 0] >= 10 ** ((np.maximum(levels, _QUIET) - _AUDIBLE) / 10)
    for is_road, reach in ((True, NEAR_ROAD), (False, NEAR_BARRIER)):
        if courses := [course for course, day, _ in drawn if (day is not None) == is_road]:
            segments, rest = Segments(courses, reach), np.flatnonzero(~is_near)
            for start in range(0, len(rest), BATCH):
                some = rest[start : start + BATCH]
                is_near[some[segments.near(places[some, :2])[0]]] = True
    return is_near
