"""Of several calculations or rulings for one building, the latest whose year has come holds."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..dataset.schema import FID
from ..dataset.sql import Sql, literal, sql
from .arrays import NONE, Array, greatest, groups, numbered, objects
from .points import PointTable
from .timeline import RULED, Record, Timeline
from .working_columns import value_of

_NEVER = -(10**9)
_STARTS = 10_000
"""More than twice the number of days on which calculations begin."""


def rank_of_year(year: Array, day: str) -> Array:
    """Rank years, so that the greatest is the latest that has come, or else the first that will."""
    return np.where(year <= int(day[:4]), year, -year)


def replaced(place: Array, roads: Array, rank: Array, among: Array) -> Array:
    """Tell which rows `among` have one of a higher rank for the same place and the same roads.

    A calculation of other roads replaces nothing, as it may not include them. Roads that are not stated (NONE) are
    taken for the same.
    """
    of_place = greatest(place, rank, among, _NEVER)
    of_same_roads = greatest(groups(place, roads), rank, among, _NEVER)
    of_unstated_roads = greatest(place, rank, among & (roads == NONE), _NEVER)
    return among & (rank < np.where(roads == NONE, of_place, np.maximum(of_same_roads, of_unstated_roads)))


def replaced_points(points: PointTable, holding: Sequence[Record], day: str) -> Array:
    """Tell which points of the `holding` calculations have a later one at their building, or else at their position."""
    timeline = points.timeline
    if not may_replace(timeline, holding):
        return np.zeros(len(points), bool)
    years = np.array([*map(timeline.year_of, points.calculations), 0])
    # The year of a state's calculation may be its horizon, which need not have come.
    if not timeline.states or timeline.state_of(holding[0]) == RULED:
        years = rank_of_year(years, day)
    else:
        # One that only stands in for the time before it begins replaces none that has begun.
        has_begun = [*(timeline.start_of(one) <= day for one in points.calculations), True]
        years = np.where(has_begun, years, -years)
    if timeline.state_of(holding[0]) == RULED:
        years = years * _STARTS + _ranks_of_starts(points, day)
    if timeline.roles.roads:
        roads = numbered(objects([*(one[timeline.roles.roads] for one in points.calculations), None]))
        roads = roads[points.calculation]
    else:
        roads = numbered(points[points.roles.roads])
    return replaced(points.site, roads, years[points.calculation], points.are_of(holding))


def _ranks_of_starts(points: PointTable, day: str) -> Array:
    """Rank the calculations by their first days as `rank_of_year` does by years, for two rulings of one year."""
    starts = list(map(points.timeline.start_of, points.calculations))
    order = {start: at for at, start in enumerate(sorted(set(starts)), 1)}
    return np.array([*(order[start] if start <= day else -order[start] for start in starts), 0])


def may_replace(timeline: Timeline, holding: Sequence[Record]) -> bool:
    """Tell whether any two of the calculations are of the same roads and of different years or first days."""
    kinds = {(one.get(timeline.roles.roads), timeline.year_of(one), timeline.start_of(one)) for one in holding}
    return len(kinds) > len({roads for roads, _, _ in kinds})


def replaced_fids(timeline: Timeline, holding: Sequence[Record], day: str) -> list[int]:
    """List the points of the `holding` calculations that a later one replaces."""
    if not may_replace(timeline, holding):
        return []

    def find() -> list[int]:
        with timeline.dataset.job.part(0, 0):
            points = PointTable(timeline.dataset, possible_rivals(timeline, holding))
        return list(points.fid[replaced_points(points, holding, day)].tolist())

    return timeline.dataset.remembered(("replaced", day, *(one[FID] for one in holding)), find)


def possible_rivals(timeline: Timeline, holding: Sequence[Record]) -> list[int]:
    """List the points that are worth reading. If all have an EGID, it is those whose EGID is in two calculations."""
    dataset, roles = timeline.dataset, timeline.roles.points
    keys = [literal(str(one[timeline.calculation_key])) for one in holding]
    theirs = sql("$link IN ($keys)", link=roles.calculation, keys=keys)
    egid = sql(
        "CASE WHEN $place IN ($off) THEN -1 WHEN typeof($egid) = 'integer' THEN max($egid, 0) ELSE 0 END",
        place=roles.place,
        off=map(literal, roles.off_building),
        egid=value_of(dataset, roles.cls, roles.egid),
    )
    template = "SELECT $egid FROM $table WHERE $theirs GROUP BY 1 HAVING $egid = 0 OR min($link) <> max($link)"
    query = sql(template, egid=egid, table=roles.cls, theirs=theirs, link=roles.calculation)
    shared = [number for (number,) in dataset.connection.execute(query)]
    if not shared:
        return []
    if 0 not in shared:
        theirs = sql("$theirs AND $egid IN ($shared)", theirs=theirs, egid=egid, shared=map(Sql, shared))
    return dataset.fids_where(roles.cls, theirs)
