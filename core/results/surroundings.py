"""What has to be computed again after some points were edited."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ..cadastre.basis import RESIDENTS, Basis, Box, calculations
from ..cadastre.working_columns import BUILDING, building_key
from ..dataset import blobs
from ..dataset.sql import numbers, sql
from ..dataset.store import Dataset
from ..models.roles import Roles, roles_of
from ..runtime.job import Job
from .series import all_series

MAX_EDITS = 1000
"""Beyond this many points, computing everything is about as quick."""
_SAME_SPOT = 0.02


class Scope(NamedTuple):
    points: set[int]
    """Whole buildings and whole stacks."""
    residents: set[int]
    """The rows whose count may have changed. Every building that they can match is among `points`."""


def around(basis: Basis, fids: Collection[int], earlier: Iterable[Mapping[str, Any]] = ()) -> Scope | None:
    """`earlier` has the edited points as they were. None if everything has to be computed."""
    dataset, roles = basis.dataset, roles_of(basis.dataset.model)
    search = _Search(dataset, roles)
    if len(fids) > MAX_EDITS or not dataset.columns(search.index) or not _was_counted(basis, roles):
        return None
    for point in earlier:
        key = point.get(roles.points.egid) or point.get(BUILDING) or point.get(roles.points.address) or None
        search.note(key, point.get(search.geometry))
    search.spread(fids)
    residents = _residents_near(basis, search) if basis.origin(RESIDENTS) else {}
    for egid, box in residents.values():
        search.note(egid, None)
        search.waiting_boxes += [box] if box else []
    search.spread(())
    return Scope(search.fids, set(residents))


def _was_counted(basis: Basis, roles: Roles) -> bool:
    dataset = basis.dataset
    series = all_series(calculations(dataset), roles, basis, Job())
    query = "SELECT 1 FROM nc_counted WHERE series = ?"
    return all(dataset.connection.execute(query, (one.key,)).fetchone() for one in series)


def _residents_near(basis: Basis, search: _Search) -> dict[int, tuple[int | None, Box | None]]:
    """By fid, the EGID and the box within which each can match a point."""
    from ..geometry.planar import PointCloud
    from .headcount import BESIDE_FOOTPRINT

    reach = np.array([-1, 1, -1, 1]) * max(basis.distance, BESIDE_FOOTPRINT)
    cloud = PointCloud(*np.array(list(search.places)).reshape(-1, 2).T)
    egids = {key for key in search.keys if type(key) is int}
    columns = ("fid", "egid", "west", "east", "south", "north")
    found = {}
    for fid, egid, *box in basis.rows(RESIDENTS, columns, cloud.box + reach, sql("egid IN ($all)", all=numbers(egids))):
        window = None if box[0] is None else (box + reach).tolist()
        if egid in egids or (window and len(cloud.in_box(window))):
            found[fid] = (egid, window)
    return found


class _Search:
    def __init__(self, dataset: Dataset, roles: Roles) -> None:
        self._dataset, self._table, self._key = dataset, roles.points.cls, building_key(dataset, roles.points)
        self.geometry = dataset.geometry_column(self._table) or ""
        self.index = f"rtree_{self._table}_{self.geometry}"
        self.fids: set[int] = set()
        self.keys: set[Any] = set()
        self.places: set[tuple[float, float]] = set()
        self._waiting_keys: list[Any] = []
        self.waiting_boxes: list[Box] = []

    def note(self, key: Any, shape: Any) -> None:
        if key is not None and key not in self.keys:
            self.keys.add(key)
            self._waiting_keys.append(key)
        x, y = blobs.position(shape)
        if x is not None and y is not None and (x, y) not in self.places:
            self.places.add((x, y))
            self.waiting_boxes.append((x - _SAME_SPOT, x + _SAME_SPOT, y - _SAME_SPOT, y + _SAME_SPOT))

    def spread(self, fids: Iterable[int]) -> None:
        """Add these points, and whatever shares a building or a spot with one that is there."""
        execute = self._dataset.connection.execute
        by_key = sql("SELECT fid FROM $table WHERE $key = ?", table=self._table, key=self._key)
        # The index holds 32-bit numbers, which resolve 25 cm here. Exact positions keep it from creeping along a row.
        by_box = sql(
            "SELECT fid, $shape FROM $table WHERE fid IN"
            " (SELECT id FROM $index WHERE maxx >= ? AND minx <= ? AND maxy >= ? AND miny <= ?)",
            shape=self.geometry,
            index=self.index,
            table=self._table,
        )
        new = set(fids)
        while new or self._waiting_keys or self.waiting_boxes:
            self._dataset.job.advance()
            self.fids |= new
            for key, shape in self._dataset.rows_at(self._table, [self._key, self.geometry], new).values():
                self.note(key, shape)
            new = {fid for key in self._waiting_keys for (fid,) in execute(by_key, (key,))}
            new |= {fid for box in self.waiting_boxes for fid, shape in execute(by_box, box) if _is_in(shape, box)}
            new -= self.fids
            self._waiting_keys, self.waiting_boxes = [], []


def _is_in(shape: Any, box: Box) -> bool:
    x, y = blobs.position(shape)
    return x is not None and y is not None and box[0] <= x <= box[1] and box[2] <= y <= box[3]
