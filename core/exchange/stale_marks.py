"""Lets a delivery say which of its levels are stale: at the top of its log, and in its own remarks."""

from __future__ import annotations

import math
import sys
from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import Any

from .. import models
from ..cadastre import calculation_marks
from ..cadastre.stale_emissions import stale_emissions
from ..cadastre.timeline import Timeline
from ..cadastre.view import View
from ..checks.stale import STALE_EMISSION, STALE_LEVEL, may_have_stale_levels, stale_from_today
from ..dataset import blobs
from ..dataset.editor import batched
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..emission import marks
from ..models.attribute_roles import Role
from ..models.declaration import TID, FeatureClass
from ..models.roles import roles_of
from ..runtime.language import tr


def mark_stale(copy: DatasetWriter, view: View | None = None) -> set[str]:
    """Warn of the stale levels, and mark them in a copy that is about to be delivered or converted.

    With a view, only that is delivered. Returns the object ids of the stale points.
    """
    if copy.model.name not in models.SWISS:
        return set()
    timeline = Timeline(copy)
    lines = copy.model.by_name[timeline.roles.traffic.lines]
    sections = stale_emissions(copy, view.where(lines) if view else "1")
    points: Collection[int] = ()
    if may_have_stale_levels(timeline):
        from ..cadastre.stale_levels import stale_levels, stale_on_their_day

        points = stale_levels(view) if view else stale_on_their_day(copy)
    coming = stale_from_today(timeline)[1] if view is None and len(timeline.versions) > 1 else ()
    if sections or points or coming:
        from ..checks.cautions import of_counts

        for line in of_counts({STALE_LEVEL: len({*points, *coming}), STALE_EMISSION: len(sections)}):
            copy.job.warn(line)
    _mark_sections(copy, {one.section.fid: one.section.remark for one in sections})
    tids = _mark_calculations(copy, timeline, points)
    copy.commit()
    return tids


def _mark_sections(copy: DatasetWriter, remarks: dict[int, Any]) -> None:
    """Zürich ZB12: a stale level is not fit for permits."""
    traffic = roles_of(copy.model).traffic
    cls = copy.model.by_name[traffic.lines]
    room = _room(cls, traffic.remark)
    _write_remarks(
        copy, cls, traffic.remark, {fid: marks.marked_stale(remark, room) for fid, remark in remarks.items()}
    )
    if column := cls.column(Role.LEVELS_FIT):
        fit = [fid for fid, (code,) in copy.rows_at(cls.name, [column], remarks).items() if code == "Ja"]
        copy.update(cls.name, [column], [("Nein", fid) for fid in fit])
        if fit:
            text = tr("Sections that are delivered with {name} = Nein, as their levels are stale: {count}.")
            copy.job.warn(text.format(name=column, count=len(fit)))


def _mark_calculations(copy: DatasetWriter, timeline: Timeline, fids: Collection[int]) -> set[str]:
    """Say in each calculation's remark how many of its levels are stale, and where. Returns the points' object ids."""
    roles, head, places, tids = timeline.roles, timeline.calculation_class, defaultdict(list), set()
    columns = [TID, roles.points.calculation, copy.geometry_column(roles.points.cls) or ""]
    for some in batched(fids):
        for tid, key, shape in copy.rows_at(roles.points.cls, columns, some).values():
            tids.add(tid)
            if (place := blobs.position(shape))[0] is not None:
                places[key].append(place)
    room, remarks = _room(head, roles.remark), {}
    for calculation in timeline.calculations:
        remark, stale = calculation[roles.remark], places.get(calculation[timeline.calculation_key], [])
        if not (stale or calculation_marks.stale_area(remark)):
            continue
        area = None
        if stale:
            xs, ys = zip(*stale)
            area = math.floor(min(xs)), math.ceil(max(xs)), math.floor(min(ys)), math.ceil(max(ys))
        remarks[calculation[FID]] = calculation_marks.with_stale_area(remark, len(stale), area, room)
    _write_remarks(copy, head, roles.remark, remarks)
    return tids


def _room(cls: FeatureClass, column: str) -> int:
    return getattr(cls.by_name[column].type, "length", 0) or sys.maxsize


def _write_remarks(copy: DatasetWriter, cls: FeatureClass, column: str, remarks: Mapping[int, str | None]) -> None:
    """Write marked remarks. One that the mark has made too long loses its end, as the mark matters more."""
    room = _room(cls, column)
    copy.update(cls.name, [column], [(text and text[:room], fid) for fid, text in remarks.items()])
    if cut := sum(len(text or "") > room for text in remarks.values()):
        text = tr("{table}: remarks that lose their end in this output, to say that levels are stale: {count}.")
        copy.job.warn(text.format(table=cls.name, count=cut))


def record_imported(dataset: DatasetWriter) -> None:
    """Record what the levels of a new dataset rest on. What its remarks call stale stays so."""
    if dataset.model.name in models.SWISS:
        from ..cadastre.arrivals import record_arrivals

        with dataset.job.part(0, 0):
            record_arrivals(dataset)


def record_converted(dataset: DatasetWriter, stale: Collection[str]) -> None:
    """Record what the levels of a converted or merged dataset rest on. The points with these object ids stay stale."""
    if dataset.model.name not in models.SWISS:
        return
    from ..cadastre.arrivals import record_emissions, record_levels, rest_on
    from ..cadastre.stale_levels import ARRIVED_STALE

    with dataset.job.part(0, 0):
        record_emissions(dataset)
        record_levels(dataset)
        rest_on(dataset, _fids_of(dataset, stale), ARRIVED_STALE)


def _fids_of(dataset: Dataset, tids: Collection[str]) -> list[int]:
    query = sql("SELECT fid, tid FROM $table", table=roles_of(dataset.model).points.cls)
    return [fid for fid, tid in dataset.connection.execute(query) if tid in tids] if tids else []
