"""Lets a delivery say which of its levels and results are in doubt: at the top of its log, and in its own remarks."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from .. import models
from ..cadastre.basis import Box, calculations
from ..cadastre.calculation_marks import (
    OUTLIVED_ANALYSIS,
    OUTLIVED_CLASSES,
    STALE_LEVELS,
    AreaMark,
    stale_from,
    with_doubts,
    without_doubts,
)
from ..cadastre.delivered_classes import doubtful_classes, keep_classes_in_doubt
from ..cadastre.marking import areas_of, mark_as_disputed, write_remarks
from ..cadastre.stale_emissions import record_emissions, stale_emissions
from ..cadastre.timeline import Timeline, today
from ..cadastre.view import View
from ..checks.cautions import of_counts, of_versions_and_calculations
from ..checks.gaps import points_of_incomplete_buildings
from ..checks.outdated_versions import outdated_versions, points_near_unfollowed_changes
from ..checks.outlived import doubtful_analyses
from ..checks.rival_points import may_have_overruled_levels
from ..checks.stale import STALE_EMISSION, STALE_LEVEL, may_have_stale_levels, stale_from_today
from ..checks.states import points_of_two_calculations
from ..dataset.editor import batched
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..emission import marks
from ..models.attribute_roles import Role
from ..models.declaration import TID
from ..models.roles import roles_of
from ..runtime.language import tr


class Doubts(NamedTuple):
    """The object ids of the points that go into a conversion."""

    stale: set[str]
    classes: set[str]
    """Those whose class may no longer be right."""


def mark_delivery(copy: DatasetWriter) -> None:
    """Warn of the stale levels, and mark all that is in doubt in a copy that is about to be delivered."""
    if copy.model.name not in models.SWISS:
        return
    stale, coming = _warn_and_mark_sections(copy, None)
    _mark_calculations(copy, stale, doubtful_classes(copy), _with_outlived_analyses(copy), coming)
    copy.commit()


def mark_for_conversion(copy: DatasetWriter, view: View | None) -> Doubts:
    """Warn of the stale levels of a view that is about to be converted, and mark them.

    The classes are not marked yet, as the conversion may derive them anew.
    """
    if copy.model.name not in models.SWISS:
        return Doubts(set(), set())
    (stale, _), classes = _warn_and_mark_sections(copy, view), doubtful_classes(copy)
    if view:
        _mark_overruling(copy, view)
    _mark_calculations(copy, stale, (), ())
    copy.commit()
    return Doubts(_tids_of(copy, stale), _tids_of(copy, classes))


def record_converted(dataset: DatasetWriter, doubts: Doubts) -> None:
    """Record what the levels and classes of a converted dataset rest on. What was in doubt stays so."""
    if dataset.model.name not in models.SWISS:
        return
    from ..cadastre.level_records import record_levels, rest_on
    from ..cadastre.stale_levels import ARRIVED_STALE

    with dataset.job.part(0, 0):
        record_emissions(dataset)
        record_levels(dataset)
        stale = _fids_of(dataset, doubts.stale)
        rest_on(dataset, stale, ARRIVED_STALE)
        keep_classes_in_doubt(dataset, _fids_of(dataset, doubts.classes))
        if doubts.classes:
            _mark_calculations(dataset, stale, doubtful_classes(dataset), ())


def record_imported(dataset: DatasetWriter) -> None:
    """Record what the levels of a new dataset rest on. What its remarks put in doubt stays so."""
    if dataset.model.name in models.SWISS:
        from ..cadastre.arrivals import record_arrivals

        with dataset.job.part(0, 0):
            record_arrivals(dataset)


def _warn_and_mark_sections(copy: DatasetWriter, view: View | None) -> tuple[Collection[int], dict[int, str]]:
    """Count what is stale in a view, or in the whole cadastre, and mark its sections.

    Returns its stale points, and those that a version to come will make stale, each with its first day.
    """
    timeline = Timeline(copy)
    lines = copy.model.by_name[timeline.roles.traffic.lines]
    sections = stale_emissions(copy, view.where(lines) if view else "1")
    points: Collection[int] = ()
    if may_have_stale_levels(timeline):
        from ..cadastre.stale_levels import stale_levels, stale_on_their_day

        points = stale_levels(view) if view else stale_on_their_day(copy)
    coming = {}
    if view is None and len(timeline.versions) > 1:
        coming = {fid: day for fid, (_, day) in stale_from_today(timeline)[1].items() if fid not in points}
    counts = {STALE_LEVEL: len(points) + len(coming), STALE_EMISSION: len(sections)}
    if view:
        # The result of a conversion cannot show these.
        counts |= of_versions_and_calculations(view)
    for line in of_counts(counts):
        copy.job.warn(line)
    _mark_sections(copy, {one.section.fid: one.section.remark for one in sections})
    return _with_outdated_versions(timeline, view, points, coming)


def _with_outdated_versions(
    timeline: Timeline, view: View | None, stale: Collection[int], coming: dict[int, str]
) -> tuple[Collection[int], dict[int, str]]:
    """Add the points that would hear a change which their version lacks, as a delivery can only call them stale."""
    if not outdated_versions(timeline):
        return stale, coming
    if view:
        return {*stale, *points_near_unfollowed_changes(view)}, coming
    from ..cadastre.stale_levels import views_to_come

    stale, coming = set(stale), dict(coming)
    for one in views_to_come(timeline.dataset):
        for fid in points_near_unfollowed_changes(one) - stale:
            if one.day > today():
                coming[fid] = min(one.day, coming.get(fid, one.day))
            else:
                stale.add(fid)
    return stale, {fid: day for fid, day in coming.items() if fid not in stale}


def _mark_sections(copy: DatasetWriter, remarks: dict[int, Any]) -> None:
    """Zürich ZB12: a stale level is not fit for permits."""
    traffic = roles_of(copy.model).traffic
    cls = copy.model.by_name[traffic.lines]
    room = cls.by_name[traffic.remark].room
    write_remarks(copy, cls, traffic.remark, {fid: marks.marked_stale(remark, room) for fid, remark in remarks.items()})
    if column := cls.column(Role.LEVELS_FIT):
        fit = [fid for fid, (code,) in copy.rows_at(cls.name, [column], remarks).items() if code == "Ja"]
        copy.update(cls.name, [column], [("Nein", fid) for fid in fit])
        if fit:
            text = tr("Sections that are delivered with {name} = Nein, as their levels are stale: {count}.")
            copy.job.warn(text.format(name=column, count=len(fit)))


def _mark_overruling(copy: DatasetWriter, view: View) -> None:
    """Say in the remarks where levels are at odds with another calculation's, as the target cannot tell that."""
    if not may_have_overruled_levels(view.timeline):
        return
    from ..cadastre.overruled import overruling_points

    fids = {*overruling_points(view), *points_of_two_calculations(view, None), *points_of_incomplete_buildings(view)}
    mark_as_disputed(copy, fids)


def _with_outlived_analyses(dataset: Dataset) -> set[int]:
    """Give the fids of the calculations whose analysis may no longer be right."""
    return {one[FID] for behind in doubtful_analyses(dataset).values() for one in behind}


def _mark_calculations(
    copy: DatasetWriter,
    stale: Collection[int],
    classes: Collection[int],
    analyses: Collection[int],
    coming: Mapping[int, str] | None = None,
) -> None:
    """Let each calculation's remark say what is in doubt, and nothing else. It gets back any sentence that it lost.

    `stale` and `classes` have the fids of points, and `analyses` those of calculations. `coming` has the points that
    will become stale, each with its day.
    """
    timeline = Timeline(copy)
    head, column = timeline.calculation_class, timeline.roles.remark
    areas = {STALE_LEVELS: areas_of(timeline, stale), OUTLIVED_CLASSES: areas_of(timeline, classes)}
    areas |= _areas_to_come(timeline, stale, coming or {})
    stored, remarks = {one[FID]: one[column] for one in calculations(copy)}, {}
    for calculation in timeline.calculations:
        remark, key = calculation[column], calculation[timeline.calculation_key]
        full = [mark.full(*found[key]) for mark, found in areas.items() if key in found]
        short = [mark.short for mark, found in areas.items() if key in found]
        last = [OUTLIVED_ANALYSIS] if calculation[FID] in analyses else []
        had_doubts = without_doubts(remark) != (str(remark or "").strip() or None)
        if full or last or had_doubts or remark != stored[calculation[FID]]:
            marked = with_doubts(remark, full + last)
            has_room = len(marked or "") <= head.by_name[column].room
            remarks[calculation[FID]] = marked if has_room else with_doubts(remark, short + last)
    write_remarks(copy, head, column, remarks)


def _areas_to_come(
    timeline: Timeline, stale: Collection[int], coming: Mapping[int, str]
) -> dict[AreaMark, dict[Any, tuple[int, Box]]]:
    """Give each calculation with points that will become stale the mark of the first such day.

    Its area has the points that are `stale` already too.
    """
    if not coming:
        return {}
    whole, found = areas_of(timeline, [*stale, *coming]), {}
    for day in sorted(set(coming.values())):
        keys = areas_of(timeline, [fid for fid, first in coming.items() if first == day])
        found[stale_from(day)] = {key: whole.pop(key) for key in keys if key in whole}
    return found


def _tids_of(dataset: Dataset, fids: Collection[int]) -> set[str]:
    table = roles_of(dataset.model).points.cls
    return {tid for some in batched(fids) for (tid,) in dataset.rows_at(table, [TID], some).values()}


def _fids_of(dataset: Dataset, tids: Collection[str]) -> list[int]:
    if not tids:
        return []
    query = sql("SELECT fid, tid FROM $table", table=roles_of(dataset.model).points.cls)
    return [fid for fid, tid in dataset.connection.execute(query) if tid in tids]
