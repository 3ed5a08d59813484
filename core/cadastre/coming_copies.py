"""Lets the facts that are corrected at a point reach its copies in the versions to come, and in the horizons."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from ..dataset.sql import literal, sql
from ..dataset.writer import DatasetWriter
from ..runtime.language import tr
from .copies import is_original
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
    identifier = dataset.model.by_name[roles.cls].identifier
    facts = (roles.use, roles.egid, roles.address, roles.main_source, SET_SENSITIVITY)
    wanted = [one for one in corrections if one.column in facts]
    points = dataset.rows_at(roles.cls, [roles.calculation, identifier], {one.fid for one in wanted})
    ids_by_change = defaultdict(list)
    for fid, *change in wanted:
        key, name = points[fid]
        if key in coming:
            ids_by_change[(key, *change)].append(literal(str(name)))

    passed: set[int] = set()
    for (key, column, before, after), ids in ids_by_change.items():
        template = "$theirs AND $id IN ($ids) AND $column IS ? AND $original"
        theirs = of(timeline, coming[key])
        where = sql(template, theirs=theirs, id=identifier, ids=ids, column=column, original=is_original(dataset))
        fids = dataset.fids_where(roles.cls, where, [before])
        dataset.update(roles.cls, [column], [(after, fid) for fid in fids])
        passed.update(fids)
    dataset.job.tally(tr("Points of versions to come and of horizons that get this correction too"), len(passed))
    return bool(passed)


def _coming_calculations(timeline: Timeline) -> dict[Any, list[Record]]:
    """Give by the key of each calculation that has not ended those that will follow it, and those of its horizons."""
    found = {}
    for calculation in timeline.calculations:
        start = max(today(), timeline.start_of(calculation))
        coming = [one for one in timeline.family_of(calculation) if timeline.start_of(one) > start]
        coming += [one for one in timeline.horizons_after(calculation) if not timeline.has_ended(one)]
        if coming and timeline.state_of(calculation) != RULED and not timeline.has_ended(calculation):
            found[calculation[timeline.calculation_key]] = coming
    return found
