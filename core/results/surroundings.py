"""What has to be computed again after some points were edited."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ..cadastre.basis import BUILDINGS, RESIDENTS, Basis, Box
from ..cadastre.footprints import BESIDE
from ..cadastre.neighbours import Neighbours, spatial_index
from ..cadastre.timeline import Timeline
from ..dataset.sql import numbers, sql
from ..geometry.planar import PointCloud
from ..runtime.job import Job
from .homes import BESIDE_AREA
from .people import was_counted
from .series import all_series

MAX_EDITS = 1000
"""Beyond this many points, computing everything is about as quick."""
_BOX = ("west", "east", "south", "north")
_OUTWARD = np.array([-1, 1, -1, 1])


class Scope(NamedTuple):
    points: set[int]
    """Whole buildings and whole stacks."""
    residents: set[int]
    """The rows whose count may have changed. Every building that they can match is among `points`."""


def around(basis: Basis, fids: Collection[int], earlier: Iterable[Mapping[str, Any]] = ()) -> Scope | None:
    """Widen some points to all that depends on them. None if everything has to be computed.

    `earlier` has the edited points as they were.
    """
    dataset = basis.dataset
    if len(fids) > MAX_EDITS or not spatial_index(dataset):
        return None
    if not was_counted(basis, all_series(Timeline(dataset), basis, Job())):
        return None
    search = Neighbours(basis)
    for point in earlier:
        search.add_point(point)
    search.spread(fids)
    if not basis.origin(RESIDENTS):
        return Scope(search.fids, set())

    egids = {key for key in search.keys if type(key) is int}
    reach = max(basis.distance, BESIDE_AREA)
    near_points = [np.array([x, x, y, y]) + _OUTWARD * reach for x, y in search.places]
    near_points += [box for _, box in _footprints_at(basis, near_points, egids)]
    residents = _rows_in(basis, RESIDENTS, near_points, egids)

    windows = [box + _OUTWARD * reach for _, box in residents.values() if box is not None]
    for egid, box in (*residents.values(), *_footprints_at(basis, windows, set())):
        search.add_key(egid)
        if box is not None:
            search.add_box(box + _OUTWARD * reach)
    return Scope(search.spread(), set(residents))


def _footprints_at(basis: Basis, boxes: list[Box], egids: set[int]) -> list[tuple[Any, Any]]:
    """Give the EGID and the box of the footprints that meet these boxes or have these EGIDs, with what is beside
    them.
    """
    found = _rows_in(basis, BUILDINGS, boxes, egids) if basis.has_footprints else {}
    return [(egid, box + _OUTWARD * BESIDE) for egid, box in found.values() if box is not None]


def _rows_in(basis: Basis, part: Any, boxes: list[Box], egids: set[int]) -> dict[int, tuple[Any, Any]]:
    """Give by fid the EGID and the box of the rows of the basis that meet any of the boxes, or have any of the
    EGIDs.
    """
    windows = np.array(boxes, float).reshape(-1, 4)
    middles = PointCloud(windows[:, :2].mean(axis=1), windows[:, 2:].mean(axis=1))
    widest = _OUTWARD * np.diff(windows, axis=1)[:, ::2].max(initial=0) / 2
    with_egid, found = sql("egid IN ($all)", all=numbers(egids)), {}
    for fid, egid, *sides in basis.rows(part, ("fid", "egid", *_BOX), middles.box + widest, with_egid):
        box = None if sides[0] is None else np.array(sides)
        if egid in egids or (box is not None and _meets(box, windows[middles.in_box(box + widest)])):
            found[fid] = (egid, box)
    return found


def _meets(box: Box, windows: Any) -> bool:
    west, east, south, north = windows.T
    return bool(((west <= box[1]) & (east >= box[0]) & (south <= box[3]) & (north >= box[2])).any())
