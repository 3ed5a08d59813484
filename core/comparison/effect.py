"""What a change means for the buildings and their residents."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..cadastre.arrays import NONE, greatest
from ..cadastre.basis import Basis
from ..cadastre.buildings import Identity, pair_buildings
from ..cadastre.houses import holding_points, houses_of
from ..cadastre.points import PointTable
from ..cadastre.same_object import Pairs, read_side
from ..cadastre.verdicts import Verdicts
from ..cadastre.view import View
from ..dataset.editor import batched
from ..dataset.sql import Sql
from ..models.roles import roles_of
from ..results.people import people_above_limit
from .changes import rows_of

NOTICEABLE = 1.0
"""In decibels."""


class Building(NamedTuple):
    name: str
    day: float | None
    night: float | None
    grade: int | None
    """The worst of its points."""


class Effect(NamedTuple):
    buildings: int
    """In both."""
    only_old: int
    only_new: int
    louder: list[tuple[float, Building, Building]]
    """With the difference, the greatest first. So is `quieter`."""
    quieter: list[tuple[float, Building, Building]]
    grades: Counter[tuple[int | None, int | None]]
    """The buildings that went from one class to another."""
    people: tuple[tuple[float, ...] | None, ...]
    """Above the immission limit, before and after."""


def _buildings(view: View) -> tuple[list[Identity], list[Building]]:
    """Read the buildings of a view, each with what tells it in another."""
    with view.dataset.job.part(0, 0):
        points = PointTable(view.dataset)
    holds = holding_points(view, points)
    grades = Verdicts(points, Basis(view.dataset)).column(lambda one: NONE if one.grade is None else one.grade, np.int8)
    loudest = [greatest(points.site, side, holds & ~np.isnan(side), -np.inf) for side in (points.day, points.night)]
    worst = greatest(points.site, grades, holds, NONE)

    identities, buildings = [], []
    for house, (row, *_) in houses_of(points, holds):
        day, night = (float(side[row]) if side[row] > -np.inf else None for side in loudest)
        name = house.name or "{:.0f}/{:.0f}".format(*house.centre)
        identities.append(house.identity)
        buildings.append(Building(name, day, night, None if worst[row] == NONE else int(worst[row])))
    return identities, buildings


def effect(old: View, new: View) -> Effect:
    """A building is as loud as its loudest point. It has changed as much as the period that changed more."""
    (known_before, before), (known_after, after) = _buildings(old), _buildings(new)
    pairs = [(before[one], after[other]) for one, other in pair_buildings(known_before, known_after)]
    gaps = [
        (
            max(
                (round(b - a, 1) for a, b in zip(one[1:3], other[1:3]) if a is not None and b is not None),
                key=abs,
                default=0,
            ),
            one,
            other,
        )
        for one, other in pairs
    ]
    return Effect(
        len(pairs),
        len(before) - len(pairs),
        len(after) - len(pairs),
        sorted((gap for gap in gaps if gap[0] >= NOTICEABLE), key=lambda gap: -gap[0]),
        sorted((gap for gap in gaps if gap[0] <= -NOTICEABLE), key=lambda gap: gap[0]),
        Counter((one.grade, other.grade) for one, other in pairs if one.grade != other.grade),
        tuple(map(people_above_limit, (old, new))),
    )


def level_differences(old: View, new: View, of_points: bool) -> Iterator[tuple[bytes | None, list[Any]]]:
    """For each point or section that both have: its name, and by day and by night the two levels and their
    difference.
    """
    roles = roles_of(new.model)
    table, levels = (
        (roles.points.cls, (roles.points.day, roles.points.night))
        if of_points
        else (roles.traffic.lines, roles.traffic.levels)
    )
    cls = new.model.by_name[table]
    where = [view.originals if of_points else Sql(view.where(cls)) for view in (old, new)]
    pairs = Pairs(
        *(read_side(view.dataset, cls, only, lambda _: 0, [cls.identifier]) for view, only in zip((old, new), where))
    )
    for batch in batched(np.flatnonzero(pairs.partner >= 0)):
        before = rows_of(old.dataset, cls, levels, pairs.old.fid[batch].tolist())
        columns = (cls.geometry_column or "", cls.identifier, *levels)
        for was, (geometry, name, *now) in zip(
            before, rows_of(new.dataset, cls, columns, pairs.new.fid[pairs.partner[batch]].tolist())
        ):
            values = [name]
            for a, b in zip(was, now):
                values += (
                    [a, b, round(b - a, 1)]
                    if isinstance(a, (int, float)) and isinstance(b, (int, float))
                    else [None] * 3
                )
            yield geometry, values
