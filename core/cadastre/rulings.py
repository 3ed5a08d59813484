"""Which ruled level belongs to which point (LSV Art. 37a). Of several rulings for a building the last is in force."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..dataset.sql import Sql, sql
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.declaration import DAY, NIGHT, FeatureClass, Model
from ..models.roles import roles_of
from .arrays import NONE, each, groups, numbered, objects
from .basis import Basis
from .buildings import Sites, buildings_of
from .latest import rank_of_year, replaced
from .points import stated_egid
from .same_object import Side, places_of, read_side, same_points, unmatched_neighbours
from .timeline import RULED
from .view import View


class Rulings(NamedTuple):
    cls: FeatureClass
    levels: tuple[str, str]
    """Its columns with the ruled levels."""
    total: int
    """The ruled points that are in force."""
    of_point: dict[int, int]
    """By a point's fid, that of its ruled one."""
    left_behind: Sequence[int] = ()
    """The ruled points of the buildings whose ruling matches no point, though one without a ruling is beside them."""


def legal_class(model: Model) -> FeatureClass | None:
    """Find the class of the ruled points, if the model has one and does not keep them as a state."""
    return next((cls for cls in model.classes if cls.playing(Role.RULED_LEVEL)), None)


def rulings(ruled: Dataset, view: View) -> Rulings:
    """Pair the rulings of `ruled` with the points in the view.

    A point has the ruling that is the same object. A federal point's link wins, unless a later ruling is in its place.
    """
    roles = roles_of(view.model).points
    points, legal = view.model.by_name[roles.cls], legal_class(view.model)
    if legal is None:
        state = View(ruled, RULED, view.day)
        cls, levels, in_force = points, (roles.day, roles.night), state.originals
        if RULED not in state.present:
            return Rulings(cls, levels, 0, {})
    else:
        cls, levels = legal, (legal.column(Role.RULED_LEVEL, DAY), legal.column(Role.RULED_LEVEL, NIGHT))
        if not ruled.count(legal.name):
            return Rulings(cls, levels, 0, {})
        in_force = sql("fid NOT IN ($fids)", fids=map(Sql, _replaced_legal_points(ruled, legal, view.day)))

    theirs = _side(ruled, cls, in_force)
    ours = _side(view.dataset, points, view.originals)
    partner = same_points(ours, theirs)
    found = dict(zip(ours.fid[partner != NONE].tolist(), theirs.fid[partner[partner != NONE]].tolist()))
    if legal and ruled is view.dataset:
        found |= _linked(view, legal, found)
    return Rulings(cls, levels, len(theirs.fid), found, _left_behind(ours, theirs, found))


def _left_behind(ours: Side, theirs: Side, found: dict[int, int]) -> list[int]:
    """List the ruled points without a partner that stand beside a point without one, unless their EGID has a match."""
    position = {fid: at for at, fid in enumerate(theirs.fid.tolist())}
    partner = np.full(len(ours.fid), NONE)
    partner[np.searchsorted(ours.fid, list(found))] = [position.get(fid, NONE) for fid in found.values()]
    _, beside, _ = unmatched_neighbours(ours, theirs, partner)
    matched_egids = theirs.egid[partner[partner != NONE]]
    has_match = np.isin(theirs.egid[beside], matched_egids[matched_egids != 0])
    return list(np.unique(theirs.fid[beside[~has_match]]).tolist())


def _side(dataset: Dataset, cls: FeatureClass, where: Sql) -> Side:
    return read_side(dataset, cls, where, lambda _: 0, [cls.identifier or cls.column(Role.NAME_OF_POINT)])


def _linked(view: View, legal: FeatureClass, in_place: dict[int, int]) -> dict[int, int]:
    """Give the legal point that each point refers to, unless that is older than the one `in_place`."""
    dataset, points = view.dataset, view.model.by_name[roles_of(view.model).points.cls]
    year = sql("CASE WHEN typeof($year) = 'integer' THEN $year ELSE 0 END", year=legal.column(Role.RULING_YEAR))
    query = sql("SELECT fid, tid, $year FROM $source", year=year, source=dataset.source(legal))
    fids, tids, years = zip(*dataset.connection.execute(query))
    ranks, by_tid = dict(zip(fids, rank_of_year(np.array(years), view.day).tolist())), dict(zip(tids, fids))
    link = next(name for name, link in points.links.items() if link.parent == legal.name)
    template = "SELECT fid, $link FROM $source WHERE $link NOT NULL AND $shown"
    query = sql(template, link=link, source=dataset.source(points), shown=view.originals)
    linked = {fid: by_tid[tid] for fid, tid in dataset.connection.execute(query) if tid in by_tid}
    return {fid: ruling for fid, ruling in linked.items() if ranks[ruling] >= ranks[in_place.get(fid, ruling)]}


def _replaced_legal_points(dataset: Dataset, legal: FeatureClass, day: str) -> list[int]:
    """List those whose building has a later ruling. Their columns have the names of the other points'."""
    roles = roles_of(dataset.model).points
    names = ["fid", legal.geometry_column or "", legal.column(Role.RULING_YEAR), roles.place, roles.egid]
    query = sql("SELECT $all FROM $source", all=[*names, roles.address, roles.roads], source=dataset.source(legal))
    fids, shapes, years, kinds, egids, addresses, roads = map(objects, zip(*dataset.connection.execute(query)))
    places = places_of(shapes.tolist())[:, :2]
    sites = Sites(
        places=places,
        on_building=each(lambda kind: kind not in roles.off_building, kinds, kind=bool),
        egid=each(stated_egid, egids, kind=np.int64),
        made_from=objects([None] * len(fids)),
        address=addresses,
        calculation=np.full(len(fids), NONE),
        days=[day],
    )
    building = buildings_of(sites, Basis(dataset)).building
    spots = np.where(building[:, None] == NONE, np.nan_to_num(places).round(2), 0)
    ranks = rank_of_year(each(lambda year: year if type(year) is int else 0, years, kind=int), day)
    return list(fids[replaced(groups(building, *spots.T), numbered(roads), ranks, np.ones(len(fids), bool))])
