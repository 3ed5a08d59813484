"""The buildings that have points of several road owners in one state (Zürich 4.3.5)."""

from __future__ import annotations

import numpy as np

from .arrays import NONE, Array, greatest, numbered, objects
from .latest import replaced_points
from .points import PointTable
from .timeline import RULED, Record, Timeline, today


def with_several_owners(timeline: Timeline) -> list[list[Record]]:
    """List for each state the calculations that hold today, if they are of several owners. Rulings do not compete."""
    states = dict.fromkeys(map(timeline.state_of, timeline.calculations))
    holding = (timeline.calculations_holding(state, today()) for state in states if state != RULED)
    return [found for found in holding if len(set(map(timeline.owner_of, found))) > 1]


def shared_buildings(points: PointTable) -> list[Array]:
    """Give the rows of each such building, its generated points included."""
    timeline, found = points.timeline, []
    owners = objects([*(str(timeline.owner_of(one)) for one in points.calculations), None])
    owner = numbered(owners)[points.calculation]
    for calculations in with_several_owners(timeline):
        among = points.are_of(calculations) & (points.building != NONE)
        among &= ~replaced_points(points, calculations, today())
        is_shared = greatest(points.site, owner, among, NONE) != -greatest(points.site, -owner, among, -(2**30))
        rows = np.flatnonzero(among & is_shared)
        rows = rows[np.argsort(points.building[rows], kind="stable")]
        if len(rows):
            found += np.split(rows, np.unique(points.building[rows], return_index=True)[1][1:])
    return found
