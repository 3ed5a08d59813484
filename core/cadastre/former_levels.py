"""Remembers the level that a section or point had before, as one that is put back rests on what it did then.

A table has one former level for each period, with what it rested on. It is the last that rested on something else
than its successor, so that a second typing mistake does not displace it.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from ..dataset.editor import batched
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter

Levels = Sequence[Any]
"""The levels by day and by night, and then what each rests on. Further values may follow."""
_COLUMNS = ("day", "night", "basis_day", "basis_night")
_NONE = (None,) * 4


def former_levels(dataset: Dataset, table: str, fids: Collection[int]) -> dict[int, Levels]:
    """Read those of some sections or points."""
    if not (dataset.columns(table) and dataset.count(table)):
        return {}
    return {fid: row for some in batched(fids) for fid, row in dataset.rows_at(table, _COLUMNS, some).items()}


def basis_of(level: Any, period: int, known: Levels | None) -> Any:
    """Give what a level rests on if it is the `known` one, and otherwise None. `period` is 0 by day, 1 by night."""
    if known is None or level is None or level != known[period]:
        return None
    return known[2 + period]


def put_records(
    dataset: DatasetWriter, tables: tuple[str, str], columns: Sequence[str], rows: Iterable[Sequence[Any]]
) -> None:
    """Write records, each with its fid first. `tables` has theirs, and that of the former levels."""
    records, formers = tables
    for some in batched(rows):
        after = {row[0]: row[1:] for row in some}
        _remember_levels(dataset, formers, dataset.rows_at(records, columns[: len(_COLUMNS)], after), after)
        dataset.put(records, columns, some)


def _remember_levels(
    dataset: DatasetWriter, table: str, before: Mapping[int, Levels], after: Mapping[int, Levels]
) -> None:
    """Remember the levels that are replaced as some records change. Both have them by fid."""
    formers, rows = former_levels(dataset, table, before), []
    for fid in before.keys() & after.keys():
        old, new, former = before[fid], after[fid], list(formers.get(fid, _NONE))
        for level, basis in ((0, 2), (1, 3)):
            if old[level] not in (None, new[level]) and old[basis] != new[basis]:
                former[level], former[basis] = old[level], old[basis]
        if tuple(former) != formers.get(fid, _NONE):
            rows.append((fid, *former))
    dataset.put(table, _COLUMNS, rows)
