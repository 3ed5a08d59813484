"""Keeps edits that a user has saved at the points of a later version from changing an earlier day."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

from ..dataset.schema import FID
from ..dataset.writer import DatasetWriter
from ..runtime.language import tr
from .succession import Continuation, opening_version
from .timeline import Timeline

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
