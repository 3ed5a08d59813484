"""Lets the new points of a house take over what the user or a delivery has said at its earlier points.

A redrawn facade gets new points. A sensitivity level, a use or a main source must not go with the old ones.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..cadastre import working_columns as working
from ..cadastre.arrays import NONE, Array
from ..cadastre.copies import is_original
from ..cadastre.footprints import Footprints
from ..cadastre.other_sources import as_remark, other_source_of
from ..cadastre.points import stated_egid
from ..cadastre.same_object import ELSEWHERE, OTHER_FLOOR, places_of
from ..cadastre.taken import Taken
from ..cadastre.verdicts import YES
from ..dataset.schema import FID
from ..dataset.sql import Sql, literal, sql
from ..dataset.writer import DatasetWriter
from ..models.roles import Points, roles_of
from ..runtime.language import tr

Point = Mapping[str, Any]


def inherit_facts(dataset: DatasetWriter, calculation: Any, first_new: int, footprints: Footprints) -> None:
    """Give each point of a calculation from the fid `first_new` on the facts of its house's nearest earlier point."""
    roles = roles_of(dataset.model).points
    housed = sql(
        "$link = $key AND coalesce($place, '') NOT IN ($off) AND $original",
        link=roles.calculation,
        key=literal(str(calculation)),
        place=roles.place,
        off=map(literal, roles.off_building),
        original=is_original(dataset),
    )
    earlier, new = (
        dataset.fids_where(
            roles.cls, sql("$housed AND fid $side $first", housed=housed, side=Sql(side), first=first_new)
        )
        for side in ("<", ">=")
    )
    if not (earlier and new):
        return
    earlier_by_house, changes = _by_house(dataset, earlier, footprints), defaultdict(list)
    for (footprint, egid), fids in _by_house(dataset, new, footprints).items():
        if (footprint, egid) not in earlier_by_house:
            continue
        dataset.job.advance()
        house = _House(dataset, earlier_by_house[footprint, egid], egid)
        for point in _read(dataset, fids):
            if facts := house.facts_for(point):
                changes[tuple(facts)].append((*facts.values(), point[FID]))
    for columns, rows in changes.items():
        for name in columns:
            dataset.add_column(roles.cls, name)
        dataset.update(roles.cls, columns, rows)
    text = tr("New points that take over what was set at the earlier points of their building")
    dataset.job.tally(text, sum(map(len, changes.values())))


def _by_house(dataset: DatasetWriter, fids: list[int], footprints: Footprints) -> dict[tuple[int, int], list[int]]:
    """Gather some points by the footprint that has their EGID, or else that they stand at, or else by their EGID.

    A key is the footprint's position or NONE, and the house's EGID or 0.
    """
    roles = roles_of(dataset.model).points
    rows = dataset.rows_at(roles.cls, [roles.egid, dataset.geometry_column(roles.cls) or ""], fids)
    egids = np.array([stated_egid(egid) for egid, _ in rows.values()], np.int64)
    at = footprints.with_egids(egids)
    at = np.where(at == NONE, footprints.beside(places_of([shape for _, shape in rows.values()])), at)
    found = defaultdict(list)
    for fid, footprint, egid in zip(rows, at.tolist(), np.where(at == NONE, egids, footprints.egid[at]).tolist()):
        if footprint != NONE or egid:
            found[footprint, egid].append(fid)
    return found


def _read(dataset: DatasetWriter, fids: list[int]) -> list[Point]:
    table = roles_of(dataset.model).points.cls
    columns = list(dataset.columns(table))
    return [dict(zip(columns, row)) for row in dataset.rows_at(table, columns, fids).values()]


class _House:
    """The earlier points at one footprint. Those that have another EGID were of a building that is gone."""

    def __init__(self, dataset: DatasetWriter, fids: list[int], egid: int) -> None:
        self._roles = roles = roles_of(dataset.model).points
        self._shape = dataset.geometry_column(roles.cls) or ""

        def is_of_this_house(point: Point) -> bool:
            taken = Taken.read(point.get(working.FOOTPRINT_MARK))
            egids = {stated_egid(point.get(roles.egid)), stated_egid(taken.egid) if taken else 0} - {0}
            return not egid or not egids or egid in egids

        self._points = [point for point in _read(dataset, fids) if is_of_this_house(point)]
        self._places = places_of([point[self._shape] for point in self._points])

    def facts_for(self, new: Point) -> dict[str, Any]:
        """Give the values that a new point takes over, by column."""
        if not self._points:
            return {}
        roles, (place,) = self._roles, places_of([new[self._shape]])
        gaps = np.nan_to_num(np.hypot(*(self._places[:, :2] - place[:2]).T), nan=np.inf)
        is_on_its_floor = (np.abs(self._places[:, 2] - place[2]) <= OTHER_FLOOR) | (self._places[:, 2] == 0)
        nearest = int(np.lexsort((gaps, ~is_on_its_floor))[0])
        old = self._points[nearest]

        facts = _of_the_building(roles, old) | _not_from_the_footprint(roles, old, new)
        # A use is that of one room. Farther away it counts only if the whole floor has it.
        is_same_room = is_on_its_floor[nearest] and (gaps[nearest] <= ELSEWHERE or self._has_one_use(is_on_its_floor))
        if not is_same_room:
            facts.pop(roles.use, None)
        if roles.remark:
            keeps_its_use = is_same_room and facts.get(roles.use, new[roles.use]) == old[roles.use]
            facts |= _federal_remarks(roles, old, keeps_its_use)
        return {name: value for name, value in facts.items() if value not in (None, new.get(name))}

    def _has_one_use(self, among: Array) -> bool:
        roles = self._roles
        points = (point for point, counts in zip(self._points, among) if counts)
        return len({(one[roles.use], one.get(working.EXACT_USE), one.get(roles.remark)) for one in points}) == 1


def _of_the_building(roles: Points, old: Point) -> dict[str, Any]:
    """Read what no footprint says: the sensitivity level, the planning value, the main source and the roads.

    A main source comes as a fact, which stays until levels of the own roads decide anew.
    """
    names = (
        working.SET_SENSITIVITY,
        working.PLANNING_APPLIES,
        roles.main_source,
        roles.roads,
    )
    facts = {name: old[name] for name in names if name in old}
    applies = roles.classes.planning_value_applies
    if applies and applies in map(old.get, roles.classes.columns) and not old.get(working.PLANNING_MARK):
        facts[working.PLANNING_APPLIES] = YES
    return facts


def _not_from_the_footprint(roles: Points, old: Point, new: Point) -> dict[str, Any]:
    """Read the EGID, the address and the use, unless the footprint has got a value for them that is new."""
    taken, facts = Taken.read(old.get(working.FOOTPRINT_MARK)), {}
    for at, name in enumerate((roles.egid, roles.address, roles.use)):
        has_none = new[name] in (None, roles.unassessed.get(name))
        if has_none or (taken is not None and taken[at] == new[name]):
            facts[name] = old[name]
    return facts


def _federal_remarks(roles: Points, old: Point, keeps_its_use: bool) -> dict[str, Any]:
    """Read what the federal model has no attribute for, and says in a remark or a working column."""
    facts, sentences, remark = {}, [], str(old.get(roles.remark) or "")
    if keeps_its_use:
        facts[working.EXACT_USE] = old.get(working.EXACT_USE)
        sentences += [one for one in (*roles.exact_use_remarks.values(), roles.day_only_remark) if one in remark]
    if source := other_source_of(old.get(working.OTHER_SOURCE), remark):
        sentences.append(as_remark(source))
    return {**facts, roles.remark: " ".join(sentences) or None}
