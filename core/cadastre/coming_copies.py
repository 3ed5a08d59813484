"""Lets the facts that are corrected at a point reach its copies in the versions to come, and in the horizons."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from ..dataset.sql import sql, with_fids
from ..dataset.writer import DatasetWriter
from ..models.roles import roles_of
from ..runtime.language import tr
from .arrays import NONE
from .basis import Basis
from .copies import is_original
from .neighbours import at_their_buildings
from .same_object import read_side, same_points
from .stale_levels import of
from .timeline import RULED, Record, Timeline, today
from .working_columns import SET_SENSITIVITY


class Correction(NamedTuple):
    fid: int
    column: str
    before: Any
    after: Any


def pass_on_corrections(dataset: DatasetWriter, corrections: Iterable[Correction]) -> bool:
    """Repeat corrections at each copy that still has the value from before. Tells whether there was any.

    Levels are not passed on, as those of a later version may rest on other roads; see `corrected_copies`.
    """
    timeline = Timeline(dataset)
    if not (timeline.states and (coming := _coming_calculations(timeline))):
        return False
    roles = timeline.roles.points
    facts = (roles.use, roles.egid, roles.address, roles.main_source, SET_SENSITIVITY)
    wanted = [one for one in corrections if one.column in facts]
    links = dataset.rows_at(roles.cls, [roles.calculation], {one.fid for one in wanted})
    passed: set[int] = set()
    for key in coming.keys() & {key for (key,) in links.values()}:
        own = [one for one in wanted if links[one.fid] == (key,)]
        for calculation in coming[key]:
            passed |= _repeat(dataset, own, twins_in(timeline, {one.fid for one in own}, calculation))
    dataset.job.tally(tr("Points of versions to come and of horizons that get this correction too"), len(passed))
    return bool(passed)


def twins_in(timeline: Timeline, fids: set[int], calculation: Record) -> dict[int, int]:
    """Give by the fids of some points those of the same points in another calculation."""
    dataset = timeline.dataset
    cls = dataset.model.by_name[timeline.roles.points.cls]
    around = at_their_buildings(Basis(dataset), fids)
    theirs = sql(
        "$near AND $own AND $original",
        near=with_fids(around),
        own=of(timeline, [calculation]),
        original=is_original(dataset),
    )
    with dataset.job.part(0, 0):
        ours, others = (
            read_side(dataset, cls, where, lambda _: 0, [cls.identifier]) for where in (with_fids(fids), theirs)
        )
    # The EGID may be what was corrected.
    partner = same_points(ours._replace(egid=np.zeros_like(ours.egid)), others)
    return dict(zip(ours.fid[partner != NONE].tolist(), others.fid[partner[partner != NONE]].tolist()))


def _repeat(dataset: DatasetWriter, corrections: list[Correction], twins: dict[int, int]) -> set[int]:
    """Correct the twins that have the value from before. Returns their fids."""
    table, changed = roles_of(dataset.model).points.cls, set[int]()
    for column in {one.column for one in corrections}:
        stored = dataset.rows_at(table, [column], twins.values())
        due = [
            one for one in corrections if one.column == column and stored.get(twins.get(one.fid, 0)) == (one.before,)
        ]
        dataset.update(table, [column], [(one.after, twins[one.fid]) for one in due])
        changed.update(twins[one.fid] for one in due)
    return changed


def _coming_calculations(timeline: Timeline) -> dict[Any, list[Record]]:
    """Give by the key of each calculation that has not ended those that will follow it, and those of its horizons."""
    found = {}
    for calculation in timeline.calculations:
        coming = [one for one in timeline.later_than(calculation) if timeline.start_of(one) > today()]
        coming += [one for one in timeline.horizons_after(calculation) if not timeline.has_ended(one)]
        if coming and timeline.state_of(calculation) != RULED and not timeline.has_ended(calculation):
            found[calculation[timeline.calculation_key]] = coming
    return found
