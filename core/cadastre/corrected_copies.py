"""Finds the levels that a later calculation has only copied, when their originals are corrected."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from ..dataset.editor import batched
from ..dataset.schema import LEVEL_RECORDS
from ..dataset.sql import Sql, literal, sql
from ..emission.change import NOTICEABLE
from .copies import is_original
from .stale_levels import of
from .timeline import RULED, Record, Timeline


def copies_left_behind(timeline: Timeline, arrived: Sql) -> list[int]:
    """Find the points of later calculations that still have a level which was just replaced in an earlier one.

    `arrived` selects the points `p` that have new levels, with their records `r` from before. A copy has the id of its
    original, and the same record.
    """
    if not (timeline.states and (later := _later_calculations(timeline))):
        return []
    dataset, roles = timeline.dataset, timeline.roles.points
    cls = dataset.model.by_name[roles.cls]
    template = (
        "SELECT p.link, p.name, CASE WHEN abs(p.day - r.day) >= $least THEN r.day END, r.scene_day,"
        " CASE WHEN abs(p.night - r.night) >= $least THEN r.night END, r.scene_night $arrived AND r.fid NOT NULL"
    )
    replaced: dict[Any, dict[Any, list[Any]]] = defaultdict(dict)
    for key, name, *record in dataset.connection.execute(sql(template, least=NOTICEABLE - 1e-9, arrived=arrived)):
        if key in later and name is not None:
            replaced[key][name] = record

    found = []
    for key, records in replaced.items():
        for names in batched(list(records)):
            query = sql(
                "SELECT p.fid, p.name, p.day, r.scene_day, p.night, r.scene_night FROM (SELECT fid, $id AS name,"
                " $day AS day, $night AS night FROM $source WHERE $theirs AND $id IN ($names) AND $original) p"
                " JOIN $records r ON r.fid = p.fid",
                id=cls.identifier,
                day=roles.day,
                night=roles.night,
                source=dataset.source(cls),
                theirs=of(timeline, later[key]),
                names=[literal(str(name)) for name in names],
                original=is_original(dataset),
                records=LEVEL_RECORDS,
            )
            rows = dataset.connection.execute(query)
            found += [fid for fid, name, *record in rows if _share_a_level(record, records[name])]
    return found


def _later_calculations(timeline: Timeline) -> dict[Any, list[Record]]:
    """Give by key the calculations that follow one in its owner, commune and state. A ruling is followed by none."""
    found = {}
    for calculation in timeline.calculations:
        later = timeline.later_than(calculation)
        if later and timeline.state_of(calculation) != RULED:
            found[calculation[timeline.calculation_key]] = later
    return found


def _share_a_level(one: list[Any], other: list[Any]) -> bool:
    """Tell whether two records have the same level, resting on the same scene, by day or by night."""
    return any(one[at] is not None and one[at : at + 2] == other[at : at + 2] for at in (0, 2))
