"""Where a later calculation replaces the higher levels of one that may be of other roads.

The later one holds all the same, as after a fusion of communes. But two neighbours may each have calculated a house on
their border with their own roads, and only the user knows which is its main source.
"""

from __future__ import annotations

from collections.abc import Hashable

import numpy as np

from ..dataset.schema import FID
from ..dataset.sql import sql
from ..emission.change import NOTICEABLE
from ..models.declaration import TID
from .arrays import NONE, Array, first_of_each, greatest, groups, numbered, objects
from .basis import MERGED_FROM, Basis
from .calculation_marks import OVERRULING_LEVELS
from .latest import may_replace, possible_rivals, replaced_points
from .points import PointTable
from .stale_levels import of, with_levels_in
from .timeline import RULED, Record
from .view import View


def overruling_points(view: View) -> dict[int, str]:
    """Find the buildings at which that happens. Gives the fid of the loudest point that holds, with their names."""
    if view.state == RULED or not may_replace(view.timeline, view.calculations):
        return {}
    roads = _roads_of_calculations(view)
    if len(set(roads.values()) - {None}) < 2:
        return {}
    return view.dataset.remembered(("overruled", view.state, view.day), lambda: _overruling_points(view, roads))


def marked_as_overruling(view: View) -> list[int]:
    """Find the points in the areas of which a conversion has said so, as it left the other calculation's out."""
    found: list[int] = []
    for calculation in view.calculations:
        if area := OVERRULING_LEVELS.area_in(calculation[view.timeline.roles.remark]):
            theirs = sql("$shown AND $own", shown=view.originals, own=of(view.timeline, [calculation]))
            found += with_levels_in(view.dataset, area, theirs)
    return found


def _roads_of_calculations(view: View) -> dict[int, Hashable]:
    """Give by fid what is equal for the calculations that are known to be of the same roads.

    It is None for one whose roads have ended. The federal model has no versions, so only a merge tells them apart.
    """
    timeline, valid = view.timeline, view.versions
    if not timeline.states:
        sources = Basis(view.dataset).get(MERGED_FROM) or {}
        return {one[FID]: sources.get(one[TID]) for one in view.calculations}

    def roads_of(calculation: Record) -> Hashable:
        if not any(timeline.belongs_to(calculation, version) for version in timeline.versions):
            return timeline.owner_of(calculation)
        return tuple(version[FID] for version in valid if timeline.belongs_to(calculation, version)) or None

    return {one[FID]: roads_of(one) for one in view.calculations}


def _overruling_points(view: View, roads_of: dict[int, Hashable]) -> dict[int, str]:
    with view.dataset.job.part(0, 0):
        points = PointTable(view.dataset, possible_rivals(view.timeline, view.calculations))
    keys = (roads_of.get(one[FID]) for one in points.calculations)
    roads = numbered(objects([*(None if key is None else repr(key) for key in keys), None]))[points.calculation]
    own = points.are_of(view.calculations) & ~points.is_generated
    is_replaced = own & replaced_points(points, view.calculations, view.day)
    holds = own & ~is_replaced

    has_successor = greatest(groups(points.site, roads), holds, holds, False)
    is_rival = is_replaced & (roads != NONE) & ~has_successor
    if not view.timeline.states:
        is_unstated = np.equal(points[points.roles.roads], None)
        is_rival &= greatest(points.site, is_unstated, own, False)
    was_louder = [_is_louder(points, level, is_rival, holds) for level in (points.day, points.night)]
    rows = np.flatnonzero(holds & np.logical_or(*was_louder))
    rows = rows[first_of_each(points.site[rows], -np.nan_to_num(points.day[rows]))]
    return dict(zip(points.fid[rows].tolist(), points.names(rows)))


def _is_louder(points: PointTable, level: Array, some: Array, others: Array) -> Array:
    """Tell for each point whether at its building `some` points have a noticeably higher level than the `others`."""
    highest, highest_other = (greatest(points.site, level, rows & ~np.isnan(level), 0) for rows in (some, others))
    return highest >= highest_other + NOTICEABLE
