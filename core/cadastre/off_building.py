"""Which points no longer stand at their building as it is now."""

from __future__ import annotations

import numpy as np

from .arrays import NONE, Array, greatest
from .basis import Basis
from .buildings import footprints_by_day
from .points import PointTable
from .taken import lag_behind
from .timeline import RULED

_COVERED = 100.0
"""In metres. Farther from every footprint, the basis says nothing about a point."""
_LARGEST = 300.0
"""In metres. Points with one EGID that lie farther apart are taken for different houses."""


def off_building(points: PointTable, basis: Basis) -> tuple[Array, Array]:
    """Tell which points stand at none of their building's footprints, and which others lag behind theirs.

    A point whose building the basis lacks is off too, if it was made from a footprint or if others lie around it.
    A ruling stays where it was given, and a past calculation where its buildings were.
    """
    is_off, lags = np.zeros((2, len(points)), bool)
    if not basis.has_footprints:
        return is_off, lags
    timeline, sites = points.timeline, points.sites
    past = [one for one in points.calculations if timeline.has_ended(one) or timeline.state_of(one) == RULED]
    wanted = points.on_building & points.has_position & ~points.is_generated & ~points.are_of(past)
    for rows, footprints in footprints_by_day(sites, basis, wanted, _COVERED):
        lags[rows] = lag_behind(points, rows, footprints, basis)
        places, egids = sites.places[rows], sites.egid[rows]
        known = [egid for (egid,) in basis.footprints(["egid"], footprints.day) if egid]
        has_own = np.isin(egids, known)
        is_off[rows[has_own]] = ~footprints.touches_own(places[has_own], egids[has_own])

        rows, places = rows[~has_own], places[~has_own]
        at_none = footprints.beside(places) == NONE
        rows, places = rows[at_none], places[at_none]
        is_off[rows] = np.not_equal(sites.made_from[rows], None) | footprints.come_near(places, _COVERED)
    return is_off, lags & ~is_off


def scattered(points: PointTable, basis: Basis) -> Array:
    """Tell which points share their EGID with one that lies far away, as with a typing error or a placeholder.

    Those whose EGID has a footprint are left to `off_building`, which tells the wrong ones from the right ones.
    """
    past = [one for one in points.calculations if points.timeline.has_ended(one)]
    wanted = (points.egid != 0) & points.has_position & ~points.is_generated & ~points.are_of(past)
    is_scattered = np.zeros(len(points), bool)
    for axis in (points.x, points.y):
        extent = greatest(points.house, axis, wanted, -np.inf) + greatest(points.house, -axis, wanted, -np.inf)
        is_scattered |= wanted & (extent > _LARGEST)
    if is_scattered.any():
        is_scattered &= ~np.isin(points.egid, [egid for (egid,) in basis.footprints(["egid"]) if egid])
    return is_scattered
