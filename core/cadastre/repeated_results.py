"""Recognises results that another calculation has already, as when one state's table is loaded into another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection
from typing import Any

from ..dataset.editor import batched
from ..dataset.schema import LEVEL_RECORDS
from ..dataset.sql import sql
from ..dataset.store import Dataset
from ..models.roles import roles_of
from .copies import is_original
from .timeline import RULED, Timeline


def scenes_of_same_results(dataset: Dataset, key: Any, fids: Collection[int]) -> dict[int, list[int]]:
    """Group some points of a calculation by the scene that their levels rest on in another.

    That one must have the same levels under all their ids. If none does, the result is empty.
    """
    timeline = Timeline(dataset)
    others = [one for one in timeline.calculations if timeline.state_of(one) != RULED]
    others = [one[timeline.calculation_key] for one in others if one[timeline.calculation_key] != key]
    if not (fids and others):
        return {}
    roles = timeline.roles.points
    columns = (dataset.model.by_name[roles.cls].identifier, roles.day, roles.night)
    ours = {fid: row for some in batched(fids) for fid, row in dataset.rows_at(roles.cls, columns, some).items()}
    template = "SELECT DISTINCT $link FROM $table WHERE ($columns) = (?, ?, ?)"
    query = sql(template, link=roles.calculation, table=roles.cls, columns=columns)
    for (other,) in dataset.connection.execute(query, next(iter(ours.values()))).fetchall():
        scenes = _scenes_by_result(dataset, other) if other in others else {}
        if all(row in scenes for row in ours.values()):
            found = defaultdict(list)
            for fid, row in ours.items():
                found[scenes[row]].append(fid)
            return found
    return {}


def _scenes_by_result(dataset: Dataset, key: Any) -> dict[tuple[Any, ...], int]:
    """Give what the recorded levels of a calculation rest on, by each point's id and levels."""
    roles = roles_of(dataset.model).points
    query = sql(
        "SELECT p.name, r.day, r.night, r.scene_day FROM (SELECT fid, $id AS name FROM $table WHERE $link = ?"
        " AND $original) p JOIN $records r ON r.fid = p.fid WHERE r.scene_day NOT NULL",
        id=dataset.model.by_name[roles.cls].identifier,
        table=roles.cls,
        link=roles.calculation,
        original=is_original(dataset),
        records=LEVEL_RECORDS,
    )
    return {row[:3]: row[3] for row in dataset.connection.execute(query, (key,))}
