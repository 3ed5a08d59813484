"""Which sensitivity level applies at a place.

A level that the user has set for a point wins over the zones, and these over the fallback level. Where zones overlap
or meet, the stricter counts.
"""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np

from ..runtime.job import Job
from ..runtime.language import tr
from .arrays import Array, each, groups, nothing, objects
from .basis import PUBLISHED, ZONES, Basis
from .limit_values import LEVELS, read_level
from .working_columns import value_of

_NO_ZONE = len(LEVELS)


class Sensitivity(NamedTuple):
    levels: Array
    """One of LEVELS, or None."""
    is_decided: Array
    """Whether the basis or the user says anything about the place, if only that it has no level."""
    published: Array
    """When the zone that gives the level was published; None if it does not say, or no zone gives it."""


def sensitivity_at(
    basis: Basis,
    places: Array,
    set_levels: Array = None,
    log: Job | None = None,
    counted: Array = None,
    is_unzoned: Array = False,
) -> Sensitivity:
    """Decide the level of each place. `log` gets the remarks, on the places that are `counted`.

    `is_unzoned` tells the places in a commune that the zones do not cover. Nothing is decided there outside a zone.
    """
    log = log or Job()
    counted = np.ones(len(places), bool) if counted is None else counted
    set_levels = nothing(len(places)) if set_levels is None else set_levels
    levels, published = _of_zones(basis, places, counted, log)
    is_set = each(lambda value: value not in (None, ""), set_levels, kind=bool)
    is_open = is_unzoned & np.equal(levels, None)
    if fallback := basis.get("FALLBACK_LEVEL"):
        outside = np.equal(levels, None) & ~is_set & ~is_open
        levels[outside] = fallback
        log.count(tr("Points in no zone, which were given the fallback level"), int((outside & counted).sum()))
    if is_set.any():
        levels[is_set] = each(lambda value: read_level(value) or None, set_levels[is_set])
        published = np.where(is_set, None, published)
    log.tally(tr("Points with a sensitivity level that was set for them"), int((is_set & counted).sum()))
    return Sensitivity(levels, is_set | (~is_open & basis.gives_sensitivity), published)


def are_in_zones(basis: Basis, places: Array) -> Array:
    """Tell for each place whether a zone gives it a level."""
    return np.not_equal(_of_zones(basis, places, np.ones(len(places), bool), Job())[0], None)


def _of_zones(basis: Basis, places: Array, counted: Array, log: Job) -> tuple[Array, Array]:
    """Find the level and the date of the strictest zone at each place."""
    ranks, published = np.full(len(places), _NO_ZONE, np.int8), nothing(len(places))
    placed = np.flatnonzero(np.abs(places[:, :2]).sum(axis=1) < 1e12)
    if basis.origin(ZONES) and len(placed):
        from ..geometry.planar import PointCloud, stored_area

        # The floors of a house stand at one position.
        stacks = groups(places[placed, 1], places[placed, 0])
        firsts = np.empty(stacks.max() + 1, np.int64)
        firsts[stacks] = placed
        cloud, floors = PointCloud(places[firsts, 0], places[firsts, 1]), np.bincount(stacks, counted[placed])
        found, dates = np.full(len(firsts), _NO_ZONE, np.int8), np.full(len(firsts), None, object)
        unread: Counter[str] = Counter()
        columns = ("level", "written", value_of(basis.dataset, ZONES.table, PUBLISHED), "shape")
        for level, written, date, shape in basis.rows(ZONES, columns, cloud.box):
            basis.dataset.job.advance()
            inside = cloud.inside(stored_area(shape))
            if level is None:
                unread[written] += int(floors[inside].sum())
            elif level in LEVELS:
                stricter = inside[found[inside] > LEVELS.index(level)]
                found[stricter], dates[stricter] = LEVELS.index(level), date
        ranks[placed] = found[stacks]
        if not np.equal(dates, None).all():
            published = np.full(len(places), None, object)
            published[placed] = dates[stacks]
        if unread:
            text = tr("Zones with these levels cannot be read and do not count (points in brackets): {names}.")
            log.warn(text.format(names=", ".join(f"'{name}' ({count})" for name, count in unread.most_common(20))))
    return objects([*LEVELS, None])[ranks], published
