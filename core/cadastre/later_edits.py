"""Keeps edits that a user has saved at the points of a later version from changing an earlier day, and lets
corrections reach the versions to come.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import Any

from ..dataset.schema import FID
from ..dataset.sql import literal, sql
from ..dataset.writer import DatasetWriter
from ..runtime.language import tr
from .copies import is_original
from .stale_levels import of
from .succession import Continuation, opening_version
from .timeline import RULED, Timeline, today
from .working_columns import SET_SENSITIVITY

Rows = Mapping[int, Mapping[str, Any]]


def keep_from_earlier_days(
    dataset: DatasetWriter, fids: Collection[int], earlier: Rows | None, day: str | None
) -> bool:
    """Move the edits to a copy of their calculation, if that serves for an earlier version too. Tells whether it did.

    `fids` are the points that were added, changed or deleted, and `earlier` has them as they were. The user was looking
    at `day`, by default at the one that the calculation stands for.
    """
    timeline = Timeline(dataset)
    if len(timeline.versions) < 2:
        return False
    roles, key = timeline.roles.points, timeline.calculation_key
    links = {fid: link for fid, (link,) in dataset.rows_at(roles.cls, [roles.calculation], fids).items()}
    links |= {fid: row[roles.calculation] for fid, row in (earlier or {}).items()}
    edited = [one for one in timeline.calculations if one[key] in set(links.values())]
    shared = [one for one in edited if opening_version(timeline, one, day or timeline.day_of(one))]
    if not shared:
        return False
    if earlier is None:
        dataset.job.warn(tr("So many points were edited at once that the edits count for the earlier version too."))
        return False

    continuation = Continuation(dataset)
    for calculation in shared:
        continuation.of(calculation, day)
    keys = {one[key] for one in shared}
    _restore(dataset, roles.cls, [fid for fid, link in links.items() if link in keys], earlier)
    return True


def _restore(dataset: DatasetWriter, table: str, fids: Collection[int], earlier: Rows) -> None:
    """Put some rows back as they were, under their fids."""
    columns = [name for name in next(iter(earlier.values()), ()) if name != FID]
    present = dataset.rows_at(table, [FID], fids)
    dataset.delete(table, [fid for fid in present if fid not in earlier])
    rows = [(fid, *map(earlier[fid].get, columns)) for fid in sorted(fids) if fid in earlier]
    if rows:
        dataset.put(table, columns, rows)


def pass_on_corrections(dataset: DatasetWriter, edited: Rows, earlier: Rows) -> bool:
    """Repeat corrected facts at the copies of some points in the versions to come. Tells whether there were any.

    Both have the points by fid: as they were saved, and as they were before. A copy follows only while it has the value
    from before.
    """
    timeline = Timeline(dataset)
    if not (coming := [one for one in timeline.calculations if timeline.states and timeline.start_of(one) > today()]):
        return False
    roles = timeline.roles.points
    identifier = dataset.model.by_name[roles.cls].identifier
    facts = [roles.use, roles.egid, roles.address, roles.main_source, SET_SENSITIVITY]
    calculations = {one[timeline.calculation_key]: one for one in timeline.calculations}
    corrections: dict[tuple[Any, str, Any, Any], list[Any]] = defaultdict(list)
    for fid in edited.keys() & earlier.keys():
        old, new = earlier[fid], edited[fid]
        for name in facts:
            if old.get(name) != new.get(name) and old[roles.calculation] in calculations:
                corrections[old[roles.calculation], name, old.get(name), new[name]].append(old[identifier])

    passed: set[int] = set()
    for (key, name, before, value), ids in corrections.items():
        own = calculations[key]
        later = [
            one for one in coming if one in timeline.family_of(own) and timeline.start_of(one) > timeline.start_of(own)
        ]
        where = sql(
            "$theirs AND $id IN ($ids) AND $name IS ? AND $original",
            theirs=of(timeline, later),
            id=identifier,
            ids=[literal(str(one)) for one in ids],
            name=name,
            original=is_original(dataset),
        )
        fids = dataset.fids_where(roles.cls, where, [before]) if timeline.state_of(own) != RULED else []
        dataset.update(roles.cls, [name], [(value, fid) for fid in fids])
        passed.update(fids)
    if passed:
        dataset.job.note(
            tr("Points of versions to come that get this correction too: {count}.").format(count=len(passed))
        )
    return bool(passed)
