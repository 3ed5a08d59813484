"""Which ruled level belongs to which point (LSV Art. 37a)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..dataset.sql import Sql, literal, sql
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.declaration import DAY, NIGHT, FeatureClass
from ..models.roles import roles_of
from .same_object import Pairs, read_side
from .view import RULED, View


class Rulings(NamedTuple):
    cls: FeatureClass
    levels: tuple[str, str]
    """Its columns with the ruled levels."""
    total: int
    of_point: dict[int, int]
    """By a point's fid, that of its ruled one."""


def own_points(view: View, among: Sql | None = None) -> Sql:
    """Those in the view, or else `among`, that copy no other."""
    roles = roles_of(view.model).points
    where, generated = (
        among or view.where(view.model.by_name[roles.cls]),
        filter(None, (roles.dominant, roles.building_maximum)),
    )
    template = (
        "($where) AND NOT (coalesce($place, '') IN ($kinds) AND (tid GLOB '*-dom' OR tid GLOB '*-max')"
        " AND substr(tid, 1, length(tid) - 4) IN (SELECT tid FROM $table WHERE tid NOT NULL))"
    )
    return (
        sql(template, where=where, place=roles.place, kinds=map(literal, generated), table=roles.cls)
        if roles.dominant
        else where
    )


def rulings(ruled: Dataset, view: View) -> Rulings:
    """Those of `ruled`, for the points in the view. A federal point's link wins; otherwise id and position tell."""
    roles, current = roles_of(view.model).points, view.dataset
    points = view.model.by_name[roles.cls]
    legal = next((cls for cls in view.model.classes if cls.playing(Role.RULED_LEVEL)), None)
    if legal is None:
        state = View(ruled, RULED)
        where, cls, levels = own_points(state) if RULED in state.present else Sql("0"), points, (roles.day, roles.night)
    else:
        where, cls, levels = (
            Sql("1"),
            legal,
            (legal.column(Role.RULED_LEVEL, DAY), legal.column(Role.RULED_LEVEL, NIGHT)),
        )
    theirs = read_side(ruled, cls, where, lambda _: 0, [cls.identifier or cls.column(Role.NAME_OF_POINT)])
    if not len(theirs.fid):
        return Rulings(cls, levels, 0, {})
    ours = read_side(current, points, own_points(view), lambda _: 0, [points.identifier])
    partner = Pairs(ours, theirs).partner
    found = dict(zip(ours.fid[partner >= 0].tolist(), theirs.fid[partner[partner >= 0]].tolist()))
    for column in (name for name, link in points.links.items() if link.parent == cls.name and ruled is current):
        query = sql(
            "SELECT p.fid, l.fid FROM $points p JOIN $legal l ON l.tid = p.$link",
            points=current.source(points),
            legal=cls.name,
            link=column,
        )
        found.update(current.connection.execute(query))
    return Rulings(cls, levels, int(np.size(theirs.fid)), found)
