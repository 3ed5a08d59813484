"""The buildings that a later calculation lacks, or whose loudest point it lacks, as they came after it was copied."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.store import BATCH
from ..emission.change import NOTICEABLE
from . import calculation_marks as marks
from .arrays import NONE, Array, first_of_each, greatest
from .basis import Basis
from .copies import is_original
from .footprints import BESIDE, Footprints, box_around
from .neighbours import Neighbours, spatial_index
from .points import PointTable
from .stale_levels import of
from .timeline import CURRENT, HORIZONS, Record, Timeline, today


def missing_buildings(timeline: Timeline) -> dict[int, list[str]]:
    """Give the names of those buildings, by the fid of each calculation that holds today or will."""
    return timeline.dataset.remembered(("missing", today()), lambda: _missing_buildings(timeline))


def _missing_buildings(timeline: Timeline) -> dict[int, list[str]]:
    found: dict[int, dict[str, None]] = defaultdict(dict)
    for earlier in timeline.calculations:
        copies = _copies_of(timeline, earlier)
        for later in copies:
            if not timeline.has_ended(later) and (fids := _added_since(timeline, earlier, copies, later)):
                found[later[FID]] |= dict.fromkeys(_lacking(timeline, fids, earlier, later))
    return {fid: list(names) for fid, names in found.items() if names}


def _copies_of(timeline: Timeline, calculation: Record) -> list[Record]:
    """List what we have made for later versions of a current calculation, and for later horizons while it holds."""
    states, state = [CURRENT, *HORIZONS], timeline.state_of(calculation)
    if state not in states:
        return []
    start, copies = timeline.start_of(calculation), []
    if state == CURRENT:
        copies += [one for one in timeline.family_of(calculation) if timeline.start_of(one) > start]
    if timeline.holds(calculation, today()):
        horizons = (one for one in timeline.calculations if timeline.state_of(one) in states[states.index(state) + 1 :])
        copies += [one for one in horizons if timeline.lineage(one)[1:] == timeline.lineage(calculation)[1:]]
    return [one for one in copies if marks.version_in(one[timeline.roles.remark])]


def _added_since(timeline: Timeline, earlier: Record, copies: list[Record], later: Record) -> list[int]:
    """List a calculation's points that were added after its first copy was made, and whose ids a `later` one lacks."""
    dataset = timeline.dataset
    cls = dataset.model.by_name[timeline.roles.points.cls]
    template = (
        "$earlier AND fid > (SELECT min(fid) FROM $table WHERE $copies) AND $original"
        " AND $id NOT IN (SELECT $id FROM $table WHERE $later AND $id NOT NULL)"
    )
    conditions = {"earlier": of(timeline, [earlier]), "copies": of(timeline, copies), "later": of(timeline, [later])}
    where = sql(template, table=cls.name, id=cls.identifier, original=is_original(dataset), **conditions)
    return dataset.fids_where(cls.name, where)


def _lacking(timeline: Timeline, fids: list[int], earlier: Record, later: Record) -> list[str]:
    """Name the buildings at which the added points `fids` matter on the day of a later calculation.

    They do at a new building that has no point then, but stands, and where they are louder than all its points then.
    """
    dataset, basis = timeline.dataset, Basis(timeline.dataset)
    with dataset.job.part(0, 0):
        around = Neighbours(basis).spread(fids) if len(fids) <= BATCH and spatial_index(dataset) else None
        points = PointTable(dataset, around)
    holds = points.are_of(timeline.calculations_holding(timeline.state_of(later), timeline.day_of(later)))
    is_added = np.isin(points.fid, fids) & (points.building != NONE)
    is_known = holds | (points.are_of([earlier]) & ~is_added & ~points.is_generated)
    is_new = is_added & ~greatest(points.site, is_known, is_known, False)
    if timeline.state_of(later) in HORIZONS and not basis.has_footprints:
        # Nothing tells a new house from one that will be pulled down.
        is_new[:] = False
    stood, stands = (_stand(points, is_new, basis, timeline.day_of_footprints(one)) for one in (earlier, later))

    is_louder = np.zeros(len(points), bool)
    for level in (points.day, points.night):
        loudest = greatest(points.site, level, holds & ~np.isnan(level), -np.inf)
        is_louder |= is_added & np.isfinite(loudest) & (level >= loudest + NOTICEABLE)
    # The points of a house that was redrawn for the later calculation no longer stand at it.
    is_louder &= ~_are_redrawn(points, is_louder, basis, *map(timeline.day_of_footprints, (earlier, later)))
    rows = np.flatnonzero(is_louder | (is_new & (stands | ~stood)))
    return points.names(rows[first_of_each(points.site[rows])])


def _are_redrawn(points: PointTable, among: Array, basis: Basis, day: str, later_day: str) -> Array:
    """Tell for some points whether they stand at another footprint on a later day, or at none."""
    found, places = np.zeros(len(points), bool), points.places[among]
    if among.any() and basis.has_footprints:
        then, later = (Footprints(basis, one, box_around(places, BESIDE)) for one in (day, later_day))
        found[among] = then.fid[then.beside(places)] != later.fid[later.beside(places)]
    return found


def _stand(points: PointTable, among: Array, basis: Basis, day: str) -> Array:
    """Tell for some points whether their building has a footprint on a day."""
    footprints = Footprints(basis, day, box_around(points.places[among], BESIDE))
    is_beside = np.zeros(len(points), bool)
    if among.any() and len(footprints):
        is_beside[among] = footprints.beside(points.places[among]) != NONE
    return greatest(points.site, is_beside, among, False)
