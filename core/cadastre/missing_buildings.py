"""The buildings that a later calculation lacks, or whose loudest point it lacks, as they came after it was copied."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ..dataset.schema import FID
from ..dataset.sql import sql, with_fids
from ..models.roles import Use
from . import calculation_marks as marks
from .arrays import NONE, Array, first_of_each, greatest, groups, numbered
from .basis import Basis
from .copies import is_original
from .footprints import BESIDE, Footprints, box_around
from .neighbours import at_their_buildings
from .points import PointTable
from .same_object import read_side, same_points
from .stale_levels import of
from .timeline import CURRENT, HORIZONS, Record, Timeline, today


class Missing(NamedTuple):
    """What one calculation lacks."""

    names: list[str]
    """Of the buildings."""
    fids: set[int]
    """Of the points that those have in its place."""


def missing_buildings(timeline: Timeline) -> dict[int, Missing]:
    """Find what is missing, by the fid of each calculation that holds today or will."""
    return timeline.dataset.remembered(("missing", today()), lambda: _missing_buildings(timeline))


def _missing_buildings(timeline: Timeline) -> dict[int, Missing]:
    found: dict[int, Missing] = defaultdict(lambda: Missing([], set()))
    for earlier in timeline.calculations:
        copies = _copies_of(timeline, earlier)
        for later in copies:
            if not timeline.has_ended(later) and (fids := _added_since(timeline, earlier, copies, later)):
                lacking, known = _lacking(timeline, fids, earlier, later), found[later[FID]]
                known.names.extend(name for name in lacking.names if name not in known.names)
                known.fids.update(lacking.fids)
    return {fid: missing for fid, missing in found.items() if missing.names}


def _copies_of(timeline: Timeline, calculation: Record) -> list[Record]:
    """List the calculations of later versions and horizons that we have copied, or that got their points later."""
    copies, start = timeline.horizons_after(calculation), timeline.start_of(calculation)
    if timeline.state_of(calculation) == CURRENT:
        copies += timeline.later_than(calculation)
    if not copies:
        return []
    first = _first_point(timeline, [one for one in timeline.family_of(calculation) if timeline.start_of(one) <= start])
    return [
        one for one in copies if marks.version_in(one[timeline.roles.remark]) or _first_point(timeline, [one]) > first
    ]


def _first_point(timeline: Timeline, calculations: list[Record]) -> int:
    """Give the lowest fid among the points of some calculations, or 0. It tells the order in which they were made."""
    query = sql(
        "SELECT min(fid) FROM $table WHERE $theirs", table=timeline.roles.points.cls, theirs=of(timeline, calculations)
    )
    return timeline.dataset.connection.execute(query).fetchone()[0] or 0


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


def _lacking(timeline: Timeline, fids: list[int], earlier: Record, later: Record) -> Missing:
    """Find the buildings at which the added points `fids` matter on the day of a later calculation.

    They do at a new building that has no point then, but stands, and where they may be the worst of a known one.
    """
    dataset, basis = timeline.dataset, Basis(timeline.dataset)
    with dataset.job.part(0, 0):
        points = PointTable(dataset, at_their_buildings(basis, fids))
    holding = timeline.calculations_holding(timeline.state_of(later), timeline.day_of(later))
    holds, days = points.are_of(holding) & ~points.is_generated, list(map(timeline.day_of_footprints, (earlier, later)))
    is_added = np.isin(points.fid, fids) & (points.building != NONE)
    is_older = points.are_of([earlier]) & ~is_added & ~points.is_generated
    has_later, has_older = (greatest(points.site, rows, rows, False) for rows in (holds, is_older))

    is_new = is_added & ~has_later & ~has_older
    if timeline.state_of(later) in HORIZONS and not basis.has_footprints:
        # Nothing tells a new house from one that will be pulled down.
        is_new[:] = False
    stood, stands = (_stand(points, is_new, basis, day) for day in days)
    is_worst = is_added & has_later & _outdo(points, is_older)
    is_worst &= ~_are_redrawn(points, is_worst, basis, *days) & ~_are_repeated(points, is_worst, holds)

    is_lacking = is_worst | (is_new & (stands | ~stood))
    rows = np.flatnonzero(is_lacking)
    in_its_place = holds & greatest(points.site, is_lacking, is_lacking, False)
    return Missing(points.names(rows[first_of_each(points.site[rows])]), set(points.fid[in_its_place].tolist()))


def _outdo(points: PointTable, others: Array) -> Array:
    """Tell which points are louder, by day or by night, than all `others` of their building that have their use."""
    rooms, found = groups(points.site, numbered(points[points.roles.use])), np.zeros(len(points), bool)
    for level in (points.day, points.night):
        found |= level > greatest(rooms, level, others & ~np.isnan(level), -np.inf)
    return found & ~points.has_use(Use.NOT_SENSITIVE)


def _are_repeated(points: PointTable, among: Array, others: Array) -> Array:
    """Tell for some points whether one of the `others` is the same point, whatever its id."""
    beside = others & greatest(points.site, among, among, False)
    with points.dataset.job.part(0, 0):
        ours, theirs = (
            read_side(points.dataset, points.cls, with_fids(points.fid[rows].tolist()), lambda _: 0)
            for rows in (among, beside)
        )
    return np.isin(points.fid, ours.fid[same_points(ours, theirs) != NONE])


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
