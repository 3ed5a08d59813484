"""Which point or section each result belongs to: by id, or by position and height."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..assessment.buildings import FIRST_HEIGHT, FLOOR_HEIGHT, Building, stored_buildings
from ..assessment.facades import nearest_facades
from ..cadastre.basis import Basis
from ..cadastre.same_object import SAME_PLACE, Pairs, Side
from ..capture.table import Row
from ..formats.values import as_id

SAME_HEIGHT = 1.0
_LOWEST_GROUND = 150
"""No Swiss ground lies lower, so a lower height is one above the ground."""
_ELSEWHERE = 3.0


class Targets(NamedTuple):
    """The points of one calculation, or the sections of one version."""

    fid: Any
    ids: Sequence[Any]
    places: Any
    levels: Any

    def by_id(self) -> dict[Any, int]:
        """An id that is there twice names nothing."""
        found: dict[Any, int] = {}
        for at, name in enumerate(self.ids):
            found[name] = -1 if name in found else at
        return found


def id_candidates(rows: Sequence[Row], fields: Sequence[str], known: Mapping[Any, int]) -> dict[str, float]:
    """The columns whose values are mostly ids, each with the share of those. A floor's number is in many rows."""
    found = {}
    for field in fields:
        values = [name for row in rows if (name := as_id(row.values[field])) is not None]
        distinct = set(values)
        fitting = distinct & known.keys()
        # A few ids that are no plain numbers leave no doubt, among however many rows of the software's own.
        is_telling = 2 * len(fitting) > len(distinct) or any(not name.isdecimal() and len(name) > 5 for name in fitting)
        if is_telling and 4 * len(distinct) >= len(values):
            found[field] = len(fitting) / len(rows)
    return found


def lie_elsewhere(places: Any, rows: Any, targets: Targets) -> Any:
    """Whether each result is far from the object that its id names."""
    return (rows >= 0) & (np.abs(places[:, :2] - targets.places[rows, :2]).max(axis=1) > _ELSEWHERE)


def by_position(places: Any, targets: Targets, free: Any, of_points: bool) -> Any:
    """Among the targets that are `free`. A point without a height matches only one that stands alone."""
    found = np.full(len(places), -1)
    has_height = (places[:, 2] != 0) | (not of_points)
    stacks = targets.places[:, 0].round(1) + 1j * targets.places[:, 1].round(1)
    _, stack, sizes = np.unique(np.nan_to_num(stacks), return_inverse=True, return_counts=True)
    for ours, theirs, scale in (
        (has_height, free, SAME_PLACE / SAME_HEIGHT),
        (~has_height, free & (sizes[stack] == 1), 0),
    ):
        rows, others = np.flatnonzero(ours), np.setdiff1d(np.flatnonzero(theirs), found)
        partner = Pairs(_side(places[rows], scale), _side(targets.places[others], scale)).partner
        found[rows[partner >= 0]] = others[partner[partner >= 0]]
    return found


def _side(places: Any, scale: float) -> Side:
    nothing = np.zeros(len(places), np.int64)
    return Side(nothing, nothing, nothing, nothing, places * (1, 1, scale))


class Housed(NamedTuple):
    places: Any
    """With altitudes, or 0."""
    buildings: list[Building | None]
    facades: Any
    floors: Any


def housed(places: Any, floors: Any, basis: Basis) -> Housed:
    """The building of each point. Its ground turns a floor or a height above the ground into an altitude."""
    known = stored_buildings(basis, None, basis.get("GROUND"))
    with basis.dataset.job.part(0, 0):
        found, facades = nearest_facades(known, places, basis.dataset.job)
    grounds = np.array([*(one.ground for one in known), None], float)[found]
    first, step = basis.get("FIRST_HEIGHT") or FIRST_HEIGHT, basis.get("FLOOR_HEIGHT") or FLOOR_HEIGHT
    given = places[:, 2]
    altitudes = np.where(given >= _LOWEST_GROUND, given, grounds + np.where(given > 0, given, first + step * floors))
    floors = np.where(np.isnan(floors), np.maximum(np.round((altitudes - grounds - first) / step), 0), floors)
    placed = np.column_stack([places[:, :2], np.nan_to_num(altitudes)])
    return Housed(placed, [known[at] if at >= 0 else None for at in found.tolist()], facades, floors)
