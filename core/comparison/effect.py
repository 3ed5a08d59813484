"""What a change means for the buildings and their residents."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..cadastre import working_columns as working
from ..cadastre.rulings import own_points
from ..cadastre.same_object import Pairs, read_side
from ..cadastre.view import View
from ..dataset.editor import batched
from ..dataset.sql import Sql, joined, literal, sql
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


def _buildings(view: View) -> dict[Any, Building]:
    dataset, roles = view.dataset, roles_of(view.model).points
    cls, classes = view.model.by_name[roles.cls], roles.classes
    cases = joined(
        (sql("WHEN $code THEN $grade", code=literal(c), grade=int(g)) for c, g in classes.grades.items()), " "
    )
    grades = [sql("max(CASE $name $cases END)", name=name, cases=cases) for name in classes.columns]
    # A delivery has no working columns, so the address goes before the footprint.
    key = sql(
        "coalesce(nullif($egid, 0), nullif($address, ''), $other)",
        egid=roles.egid,
        address=roles.address,
        other=working.value_of(dataset, roles.cls, working.BUILDING),
    )
    template = (
        "SELECT $key, max($address), max($day + 0), max($night + 0), $grades FROM $source"
        " WHERE ($where) AND coalesce($place, '') NOT IN ($off) AND $key NOT NULL GROUP BY 1"
    )
    parts: dict[str, Any] = {"address": roles.address, "day": roles.day, "night": roles.night, "place": roles.place}
    query = sql(
        template,
        key=key,
        grades=grades,
        source=dataset.source(cls),
        where=view.where(cls),
        off=map(literal, roles.off_building),
        **parts,
    )
    return {
        key: Building(
            address or f"EGID {key}" if isinstance(key, int) else address or key,
            day,
            night,
            max((g for g in found if g is not None), default=None),
        )
        for key, address, day, night, *found in dataset.connection.execute(query)
    }


def effect(old: View, new: View) -> Effect:
    """A building is as loud as its loudest point. It has changed as much as the period that changed more."""
    before, after = _buildings(old), _buildings(new)
    pairs = [(before[key], after[key]) for key in before if key in after]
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
    where = [own_points(view) if of_points else Sql(view.where(cls)) for view in (old, new)]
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
