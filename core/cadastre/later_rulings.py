"""Gives a later ruling its own calculation when its levels are loaded, so that the earlier ruling stays as it was."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..dataset.schema import FID
from ..dataset.writer import DatasetWriter
from . import calculation_marks as marks
from .points import PointTable
from .stale_levels import of
from .succession import has_levels
from .timeline import RULED, Record, Timeline


def version_without_ruling(timeline: Timeline, calculation: Record, day: str) -> Record | None:
    """Find the ruled version that holds on a day, is later than this ruling, and has no calculation of its own yet.

    A ruling without any level is still being made, and is followed by none.
    """
    if timeline.state_of(calculation) != RULED or not has_levels(timeline, calculation):
        return None
    rulings = [one for one in timeline.calculations if timeline.lineage(one) == timeline.lineage(calculation)]
    latest = max(map(timeline.start_of, rulings))
    for version in timeline.versions_holding(RULED, day):
        is_later = timeline.first_day(version) > latest and timeline.year_of(version) >= timeline.year_of(calculation)
        if is_later and timeline.belongs_to(calculation, version):
            return version
    return None


def ruling_of_later_version(timeline: Timeline, calculation: Record, day: str) -> Record | None:
    """Find the ruling that we have made for the ruled version of a day, if that is later than this one."""
    if timeline.state_of(calculation) != RULED or not has_levels(timeline, calculation):
        return None
    holding = timeline.versions_holding(RULED, day)
    for later in timeline.later_than(calculation):
        if marks.version_in(later[timeline.roles.remark]) and timeline.version_of(later) in holding:
            return later
    return None


def keep_only_new_rulings(dataset: DatasetWriter, calculation: Record, copies: Mapping[int, int]) -> None:
    """Remove from a ruling the copied buildings whose levels are as before, as these keep their earlier ruling.

    `copies` has the fid of each point that has just been copied by that of its original.
    """
    timeline = Timeline(dataset)
    roles = timeline.roles.points
    with dataset.job.part(0, 0):
        points = PointTable(dataset, dataset.fids_where(roles.cls, of(timeline, [calculation])))
    earlier = {
        copies[fid]: levels for fid, levels in dataset.rows_at(roles.cls, (roles.day, roles.night), copies).items()
    }
    levels = zip(points.fid.tolist(), points[roles.day], points[roles.night])
    is_new = np.array([earlier.get(fid) != (day, night) for fid, day, night in levels], bool)
    dataset.delete(roles.cls, points.fid[~np.isin(points.site, points.site[is_new])].tolist())
    if not is_new.any():
        dataset.delete(timeline.calculation_class.name, [calculation[FID]])
