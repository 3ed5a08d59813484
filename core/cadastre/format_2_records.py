"""Reads what format 2 recorded when levels were loaded, so that its stale points stay stale.

Its table `nc_sources` has a digest of each road and barrier, which holds from one load until another. The digest says
that something changed, but not by how much.
"""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from ..dataset import blobs
from ..dataset.schema import FID, FORMAT_2_SOURCES, MARK_PREFIX
from ..dataset.sql import Sql, sql
from ..dataset.store import Dataset
from ..emission.free_field import power
from ..emission.road import Road, each_road
from ..emission.traffic import PERIODS
from ..models.attribute_roles import Role
from ..models.declaration import TID
from ..models.types import Boolean, Codelist, Number
from .courses import course_in
from .timeline import RULED, Record, Timeline
from .view import View, view_of
from .working_columns import value_of

if TYPE_CHECKING:
    from .scene_changes import Changes

_LOAD = f"{MARK_PREFIX}run"
_HEARD = (
    *(Role.DAILY, Role.VEHICLES, Role.NOISY_SHARE, Role.COUNT, Role.ROAD_TYPE, Role.SPEED, Role.LORRY_SPEED),
    *(Role.BUS_SPEED, Role.PAVEMENT_CORRECTION, Role.PAVEMENT_CODE, Role.EMISSION, Role.MODEL_CORRECTION),
    *(Role.K1_FACTOR, Role.GRADIENT, Role.TUNNEL, Role.BRIDGE, Role.TRAM),
)


def format_2_changes(view: View, calculation: Record) -> Iterator[tuple[Changes, Sql]]:
    """Give for each load of a calculation what has changed since, and the SQL condition for its points."""
    from .scene_changes import Changes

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


def format_2_sections(dataset: Dataset) -> set[int]:
    """Find the sections whose facts have changed since rating levels were last loaded, but not their own levels."""
    if not dataset.columns(FORMAT_2_SOURCES):
        return set()
    timeline, changed, unchanged = Timeline(dataset), set(), set()
    query = "SELECT digest, shape, day, night FROM nc_sources WHERE calculation = ? AND until IS NULL"
    for calculation in timeline.calculations:
        rows = dataset.connection.execute(query, (calculation[TID],)).fetchall()
        if not rows or timeline.state_of(calculation) == RULED:
            continue
        digests, powers = {row[0] for row in rows}, {row[1:] for row in rows}
        for road, digest, shape_and_powers in _roads(view_of(timeline, calculation)):
            has_levels = all(road.number(Role.EMISSION, period) is not None for period in PERIODS)
            if digest in digests:
                unchanged.add(road.line[FID])
            elif has_levels and shape_and_powers in powers:
                changed.add(road.line[FID])
    return changed - unchanged


def _roads(view: View) -> Iterator[tuple[Road, str, tuple[Any, ...]]]:
    """Give each road with what format 2 would record of it: its digest, and its shape with its sound powers."""
    lines = view.model.by_name[view.timeline.roles.traffic.lines]
    heard = {cls.name: [a.name for a in cls.fields if a.role in _HEARD] for cls in view.model.classes}
    for road in each_road(view.dataset, view.where(lines)):
        values = [(name, road.values_of(cls).get(name)) for cls in road.classes for name in heard[cls.name]]
        shape = road.line[lines.geometry_column or ""]
        yield road, _digest(shape, values), (shape, *(power(road, period)[0] or 0 for period in PERIODS))


def _sources(view: View) -> Iterator[tuple[str, tuple[Any, ...]]]:
    """Give each road and barrier as format 2 would record it."""
    dataset, barriers = view.dataset, view.model.by_name[view.timeline.roles.barriers]
    for _, digest, shape_and_powers in _roads(view):
        yield digest, shape_and_powers
    names = [a.name for a in barriers.fields if isinstance(a.type, (Number, Codelist, Boolean))]
    with dataset.job.part(0, 0):
        for barrier in dataset.objects(barriers, view.where(barriers)):
            shape = barrier[barriers.geometry_column or ""]
            yield _digest(shape, [(name, barrier[name]) for name in names]), (shape, None, None)


def _digest(shape: Any, values: Iterable[tuple[str, Any]]) -> str:
    course = np.round(blobs.vertices(shape) or [], 2).tolist()
    known = [(name, float(value) if isinstance(value, int) else value) for name, value in values if value is not None]
    return hashlib.sha256(ascii((course, known)).encode()).hexdigest()[:16]
