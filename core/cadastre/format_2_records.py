"""Reads what format 2 recorded when levels were loaded, so that its stale points stay stale.

Its table `nc_sources` has a digest of each road and barrier, which holds from one load until another. The digest says
that something changed, but not by how much.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..dataset.schema import FORMAT_2_SOURCES, MARK_PREFIX
from ..dataset.sql import Sql, sql
from ..models.declaration import TID
from ..models.types import Boolean, Codelist, Number
from .courses import course_in
from .format_2_roads import format_2_digest, format_2_roads
from .scene_changes import Changes
from .timeline import Record
from .view import View
from .working_columns import value_of

_LOAD = f"{MARK_PREFIX}run"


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
    dataset, barriers = view.dataset, view.model.by_name[view.timeline.roles.barriers]
    for _, digest, shape_and_powers in format_2_roads(view):
        yield digest, shape_and_powers
    names = [a.name for a in barriers.fields if isinstance(a.type, (Number, Codelist, Boolean))]
    with dataset.job.part(0, 0):
        for barrier in dataset.objects(barriers, view.where(barriers)):
            shape = barrier[barriers.geometry_column or ""]
            yield format_2_digest(shape, [(name, barrier[name]) for name in names]), (shape, None, None)
