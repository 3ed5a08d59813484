"""Reads what format 2 recorded when levels were loaded, so that its stale points stay stale.

Its table `nc_sources` has a digest of each road and barrier, which holds from one load until another. The digest says
that something changed, but not by how much.
"""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from ..dataset import blobs
from ..dataset.schema import FORMAT_2_SOURCES, MARK_PREFIX
from ..dataset.sql import Sql, sql
from ..emission.free_field import power
from ..emission.road import each_road
from ..emission.traffic import PERIODS
from ..models.attribute_roles import Role
from ..models.declaration import TID
from ..models.types import Boolean, Codelist, Number
from .courses import course_in
from .scene_changes import Changes
from .timeline import Record
from .view import View
from .working_columns import value_of

_LOAD = f"{MARK_PREFIX}run"
_HEARD = (
    *(Role.DAILY, Role.VEHICLES, Role.NOISY_SHARE, Role.COUNT, Role.ROAD_TYPE, Role.SPEED, Role.LORRY_SPEED),
    *(Role.BUS_SPEED, Role.PAVEMENT_CORRECTION, Role.PAVEMENT_CODE, Role.EMISSION, Role.MODEL_CORRECTION),
    *(Role.K1_FACTOR, Role.GRADIENT, Role.TUNNEL, Role.BRIDGE, Role.TRAM),
)


def format_2_changes(view: View, calculation: Record) -> Iterator[tuple[Changes, Sql]]:
    """Give for each load of a calculation what has changed since, and the SQL condition for its points."""
    dataset = view.dataset
    if not dataset.columns(FORMAT_2_SOURCES) or view.day != view.timeline.day_of(calculation):
        return
    query = "SELECT digest, since, until, shape, day, night FROM nc_sources WHERE calculation = ?"
    rows = dataset.connection.execute(query, (calculation[TID],)).fetchall()
    if not rows:
        return
    now = dataset.remembered(("format 2", view.state, view.day), lambda: dict(_sources(view)))
    column = value_of(dataset, view.timeline.roles.points.cls, _LOAD)
    for load in {0, *(row[1] for row in rows), *(row[2] for row in rows if row[2])}:
        then = {row[0]: row[3:] for row in rows if row[0] and row[1] <= load < (row[2] or 2**31)}
        changes, both = Changes(), {**then, **now}
        for shape, day, night in (both[digest] for digest in then.keys() ^ now.keys()):
            if (course := course_in(shape)) and day is None:
                changes.barriers.append(course)
            elif course:
                changes.altered.append((course, (max(day, 1.0), max(night, 1.0))))
        yield changes, sql("coalesce($column, 0) = $load", column=column, load=load)


def _sources(view: View) -> Iterator[tuple[str, tuple[Any, ...]]]:
    """Give each road and barrier as format 2 would record it."""
    dataset, roles = view.dataset, view.timeline.roles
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


def _digest(shape: Any, values: Iterable[tuple[str, Any]]) -> str:
    course = np.round(blobs.vertices(shape) or [], 2).tolist()
    known = [(name, float(value) if isinstance(value, int) else value) for name, value in values if value is not None]
    return hashlib.sha256(ascii((course, known)).encode()).hexdigest()[:16]
