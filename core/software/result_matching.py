"""Which point or section each result belongs to: by id, or by position and height."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..assessment.buildings import FIRST_HEIGHT, FLOOR_HEIGHT, Building, stored_buildings
from ..assessment.facades import nearest_facades
from ..cadastre.arrays import NONE, Array
from ..cadastre.basis import Basis
from ..cadastre.copies import is_original
from ..cadastre.footprints import Footprints
from ..cadastre.receivers import Receivers
from ..cadastre.same_object import SAME_PLACE, Pairs, Side, contradict, places_of
from ..cadastre.view import View, view_of
from ..capture.homes import Home, Homes
from ..capture.table import Row
from ..dataset.sql import Sql, joined, literal, sql
from ..formats.values import as_id

SAME_HEIGHT = 1.0
SEVERAL = -2
"""In the place of a target: the id is that of more than one."""
_LOWEST_GROUND = 150
"""No Swiss ground lies lower, so a lower height is one above the ground."""


class Targets(NamedTuple):
    """The points of some calculations, or the sections of some versions."""

    fid: Array
    ids: Sequence[Any]
    home: Array
    """The position among the homes."""
    places: Array
    egid: Array
    levels: Array


def targets_of(view: View, homes: Homes, of_points: bool) -> Targets:
    """Read all that the rows can be meant for."""
    dataset, roles, positions = view.dataset, view.timeline.roles, {one.key: at for at, one in enumerate(homes.all)}
    where = Sql("1")
    if homes.link:
        where = sql("$link IN ($keys)", link=homes.link, keys=[literal(str(key)) for key in positions])
    if of_points:
        # Where several calculations hold, a point that a later one replaces is not meant.
        is_holding = view.originals if homes.is_assumed and len(positions) > 1 else is_original(dataset)
        points = Receivers(dataset, joined((where, is_holding), " AND "))
        home = np.array(list(map(positions.get, points.calculations)), np.int32)
        return Targets(points.fid, points.ids, home, points.places, points.egid, points.levels)
    cls = dataset.model.by_name[roles.traffic.lines]
    names = ["fid", cls.identifier, homes.link or Sql("NULL"), cls.geometry_column or ""]
    levels = [sql("$level + 0", level=level) for level in roles.traffic.levels]
    rows = [row for rows in dataset.batches(cls, [*names, *levels], where) for row in rows]
    fids, ids, keys, shapes, *both = zip(*rows) if rows else [()] * 6
    home = np.array(list(map(positions.get, keys)), np.int32)
    return Targets(np.array(fids, int), ids, home, places_of(shapes), np.zeros(len(rows), int), np.array(both, float).T)


class Lookup:
    """Finds a row's target by its id, within its home if it names one. An id that is there twice gives SEVERAL."""

    def __init__(self, targets: Targets, homes: Homes) -> None:
        positions = {home.key: at for at, home in enumerate(homes.all)}
        self.home_of = {text: positions[h.key] for text, h in homes.by_text.items() if isinstance(h, Home)}
        self.usual = [positions[home.key] for home in homes.usual]
        self._former_ids = homes.former_ids
        self._by_home: list[dict[Any, int]] = [{} for _ in positions]
        for at, (name, home) in enumerate(zip(targets.ids, targets.home.tolist())):
            self._by_home[home][name] = SEVERAL if name in self._by_home[home] else at

    def __contains__(self, name: object) -> bool:
        return name in self._former_ids or any(name in known for known in self._by_home)

    def find(self, name: str | None, home: int) -> int:
        if name is None:
            return NONE
        if home != NONE or len(self.usual) == 1:
            return self._by_home[self.usual[0] if home == NONE else home].get(name, NONE)
        found = [self._by_home[at][name] for at in self.usual if name in self._by_home[at]]
        return SEVERAL if len(found) > 1 else next(iter(found), NONE)


def id_candidates(rows: Sequence[Row], fields: Sequence[str], known: Collection[Any] | Lookup) -> dict[str, float]:
    """Find the columns whose values are mostly ids, each with the share of those. A floor's number is in many rows."""
    found = {}
    for field in fields:
        values = [name for row in rows if (name := as_id(row.values[field])) is not None]
        distinct = set(values)
        fitting = {name for name in distinct if name in known}
        if (2 * len(fitting) > len(distinct) or are_telling(fitting)) and 4 * len(distinct) >= len(values):
            found[field] = len(fitting) / len(rows)
    return found


def are_telling(ids: Collection[str]) -> bool:
    """Tell whether some ids are no plain numbers, and so leave no doubt among however many rows of the software's
    own.
    """
    return any(not name.isdecimal() and len(name) > 5 for name in ids)


def contradicting(places: Array, egids: Array, rows: Array, targets: Targets) -> Array:
    """Tell for each result whether its place, height or EGID is not that of the point which its id names."""
    is_other, named = np.zeros(len(rows), bool), np.flatnonzero(rows >= 0)
    here = places[named] * np.where(places[named, 2:] >= _LOWEST_GROUND, (1, 1, 1), (1, 1, 0))
    is_other[named] = contradict(here, targets.places[rows[named]], egids[named], targets.egid[rows[named]])
    return is_other


def by_position(places: Array, targets: Array, free: Array, of_points: bool) -> Array:
    """Find each place among the `targets` that are `free`.

    A point without a height matches only one that stands alone.
    """
    found = np.full(len(places), NONE)
    has_height = (places[:, 2] != 0) | (not of_points)
    stacks = targets[:, 0].round(1) + 1j * targets[:, 1].round(1)
    _, stack, sizes = np.unique(np.nan_to_num(stacks), return_inverse=True, return_counts=True)
    for ours, theirs, scale in (
        (has_height, free, SAME_PLACE / SAME_HEIGHT),
        (~has_height, free & (sizes[stack] == 1), 0),
    ):
        rows, others = np.flatnonzero(ours), np.setdiff1d(np.flatnonzero(theirs), found)
        partner = Pairs(_side(places[rows], scale), _side(targets[others], scale)).partner
        found[rows[partner >= 0]] = others[partner[partner >= 0]]
    return found


def _side(places: Array, scale: float) -> Side:
    nothing = np.zeros(len(places), np.int64)
    return Side(nothing, nothing, nothing, nothing, places * (1, 1, scale))


def neighbours_places(view: View, homes: Homes) -> Array:
    """Give the points of the other calculations for the same roads that hold beside the homes."""
    timeline, keys, others = view.timeline, {home.key for home in homes.all}, set()
    if not view.state:
        return np.empty((0, 3))
    for home in homes.all:
        record = homes.record(home)
        for one in view_of(timeline, record, home.day).calculations:
            if one[timeline.roles.roads] == record[timeline.roles.roads] and one[timeline.calculation_key] not in keys:
                others.add(literal(str(one[timeline.calculation_key])))
    if not others:
        return np.empty((0, 3))
    return Receivers(view.dataset, sql("$link IN ($keys)", link=homes.link, keys=others)).places


class Housed(NamedTuple):
    places: Array
    """With altitudes, or 0."""
    buildings: list[Building | None]
    facades: Array
    floors: Array


def housed(places: Array, floors: Array, basis: Basis, day: str | None) -> Housed:
    """Find the building of each point. Its ground turns a floor or a height above the ground into an altitude."""
    with basis.dataset.job.part(0, 0):
        known = stored_buildings(basis, None, basis.get("GROUND"), day=day)
        found, facades = nearest_facades(known, Footprints(basis, day), places)
    grounds = np.array([*(one.ground for one in known), None], float)[found]
    first, step = basis.get("FIRST_HEIGHT") or FIRST_HEIGHT, basis.get("FLOOR_HEIGHT") or FLOOR_HEIGHT
    given = places[:, 2]
    altitudes = np.where(given >= _LOWEST_GROUND, given, grounds + np.where(given > 0, given, first + step * floors))
    floors = np.where(np.isnan(floors), np.maximum(np.round((altitudes - grounds - first) / step), 0), floors)
    placed = np.column_stack([places[:, :2], np.nan_to_num(altitudes)])
    return Housed(placed, [known[at] if at >= 0 else None for at in found.tolist()], facades, floors)
