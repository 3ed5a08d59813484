"""Each building's main source of noise, by the 3 dB rule (Zürich 4.3.5)."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import numpy as np

from ..cadastre.arrays import NONE, each, greatest
from ..cadastre.basis import OWN_LEVELS, Basis
from ..cadastre.other_sources import other_source_of
from ..cadastre.points import PointTable
from ..cadastre.working_columns import MAIN_SOURCE_MARK, OTHER_SOURCE
from ..dataset.rounding import half_up
from ..models.declaration import TID
from ..models.roles import Use, roles_of
from ..runtime.job import Job
from ..runtime.language import tr

MARGIN = 3.0


def main_sources(points: PointTable, basis: Basis, log: Job) -> dict[str, Any]:
    """A building that cannot be decided loses an earlier verdict of ours, and keeps any other."""
    column = points.roles.main_source
    given = [at for at, row in enumerate(points.calculations) if basis.origin(OWN_LEVELS, row[TID])]
    if not (column and given):
        return {}
    sources = np.where(points[column] == points[MAIN_SOURCE_MARK], None, points[column])
    marks = np.full(len(points), None, object)
    for at in given:
        calculation, rows = points.calculations[at], points.calculation == at
        verdicts = _verdicts(points, basis, rows & (points.building != NONE) & ~points.is_generated, calculation[TID])
        own, other = (rows & np.isin(points.house, verdicts[verdict]) for verdict in (True, False))
        sources[own] = marks[own] = calculation[roles_of(basis.dataset.model).owner]
        other_owner = basis.get("OTHER_OWNER", calculation[TID])
        sources[other] = marks[other] = _owners_of(points, other, other_owner, basis.other_owners(calculation[TID]))
        text = tr("Buildings whose main source is the own roads: {own}; other roads: {other}.")
        log.note(text.format(own=len(verdicts[True]), other=len(verdicts[False])))
        nameless = rows & points.on_building & (points.building == NONE) & ~points.is_generated
        log.count(tr("Points that name no building, and so get no main source"), int(nameless.sum()))
        log.count(
            tr("Buildings not decided, as their loudest point lacks a total or an own level"), len(verdicts[None])
        )
        text = tr("Buildings whose main source is left empty, as no other owner was given; their residents count")
        log.count(text, 0 if other_owner else len(verdicts[False]))
    return {column: sources, MAIN_SOURCE_MARK: marks}


def _owners_of(points: PointTable, rows: Any, usual: Any, named: dict[str, str]) -> Any:
    """Give some points the owner that was `named` for a point of their house, by its id, or else the usual one."""
    if not named:
        return usual
    found = points.dataset.rows_at(points.cls.name, [points.cls.identifier], points.fid[rows].tolist())
    houses = points.house[rows].tolist()
    ids = (found[fid][0] for fid in points.fid[rows].tolist())
    by_house = {house: named[name] for house, name in zip(houses, ids) if name in named}
    return [by_house.get(house, usual) for house in houses]


def _verdicts(points: PointTable, basis: Basis, rows: Any, calculation: str) -> dict[bool | None, list[int]]:
    """The houses by verdict. It falls at the loudest point: by night if anyone lives there, and otherwise by day."""
    at_night = greatest(points.house, points.has_use(Use.DWELLING), rows, False)
    total = np.where(at_night, points.night, points.day)
    loudest = np.flatnonzero(rows & (total == greatest(points.house, total, rows & ~np.isnan(total), -np.inf)))
    own = basis.own_levels(points.roles, calculation, points.fid[loudest])
    gaps: dict[int, list[float | None]] = defaultdict(list)
    for fid, house, period, level in zip(*(a[loudest].tolist() for a in (points.fid, points.house, at_night, total))):
        if fid in own:
            gaps[house].append(None if own[fid][period] is None else level - own[fid][period])
    verdicts: dict[bool | None, list[int]] = defaultdict(list)
    for house in np.unique(points.house[rows]).tolist():
        known = [gap for gap in gaps[house] if gap is not None]
        is_decided = known and len(known) == len(gaps[house])
        verdicts[half_up(round(min(known), 6), 1) <= MARGIN if is_decided else None].append(house)
    return verdicts


def other_sources(points: PointTable, owner_column: str) -> Any:
    """For each point, the main source of its building if one is recorded that is not the calculation's owner."""
    if points.roles.main_source:
        owners = np.array([*(calculation[owner_column] for calculation in points.calculations), None], object)
        recorded = points[points.roles.main_source]
        differs = np.not_equal(recorded, None) & (recorded != "") & (recorded != owners[points.calculation])
    else:
        recorded = each(other_source_of, points[OTHER_SOURCE], points[points.roles.remark])
        differs = np.not_equal(recorded, None)
    rows = np.where(differs, np.arange(len(points)), NONE)
    # The decision is the building's, even if only one of its points records it.
    rows = np.where(points.building != NONE, greatest(points.house, rows, ~points.is_generated, NONE), rows)
    return np.where(rows != NONE, recorded[rows], None)
