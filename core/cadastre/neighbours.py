"""Widens some points to whole buildings and stacks, without reading the whole cadastre.

It may find too many, never too few: which of them are one building is for `buildings` to say.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import Any

import numpy as np

from ..dataset import blobs
from ..dataset.sql import Sql, sql
from ..dataset.store import BATCH, Dataset, Row
from ..models.roles import roles_of
from .basis import BUILDINGS, Basis, Box
from .buildings import SAME_ADDRESS, address_key
from .footprints import BESIDE
from .points import stated_egid
from .working_columns import BUILDING, value_of

_SAME_SPOT = 0.02


def lookup_key(dataset: Dataset) -> Sql:
    """Give the SQL for a point's EGID, or else a text, or else NULL. The dataset has an index on it."""
    roles = roles_of(dataset.model).points
    egid, footprint, address = (value_of(dataset, roles.cls, name) for name in (roles.egid, BUILDING, roles.address))
    return sql("coalesce(nullif($a, 0), nullif($b, ''), nullif($c, ''))", a=egid, b=footprint, c=address)


def spatial_index(dataset: Dataset) -> str | None:
    """Name the points' spatial index, unless it is missing or empty, as in a delivery that is only being read."""
    table = roles_of(dataset.model).points.cls
    index = f"rtree_{table}_{dataset.geometry_column(table)}"
    is_filled = (
        dataset.columns(index) and dataset.connection.execute(sql("SELECT 1 FROM $index", index=index)).fetchone()
    )
    return index if is_filled else None


def at_their_buildings(basis: Basis, fids: Collection[int]) -> set[int] | None:
    """Widen some points to all at their buildings. None stands for all: they are too many, or there is no index."""
    if len(fids) > BATCH or not spatial_index(basis.dataset):
        return None
    return Neighbours(basis).spread(fids)


class Neighbours:
    """Tell it of points, EGIDs and boxes, and call `spread`. The dataset must have a `spatial_index`."""

    def __init__(self, basis: Basis) -> None:
        self._basis, self._dataset = basis, basis.dataset
        roles = roles_of(basis.dataset.model).points
        self._table, self._key = roles.cls, lookup_key(basis.dataset)
        self._names = (roles.egid, BUILDING, roles.address, basis.dataset.geometry_column(roles.cls) or "")
        self._columns = [value_of(basis.dataset, roles.cls, name) for name in self._names]
        template = "SELECT 1 FROM $table WHERE $key IS NULL UNION ALL SELECT 1 FROM $table WHERE $key >= '' LIMIT 1"
        query = sql(template, table=roles.cls, key=self._key)
        self._lacks_egids = basis.dataset.connection.execute(query).fetchone() is not None

        self.fids: set[int] = set()
        self.keys: set[Any] = set()
        self.places: set[tuple[float, float]] = set()
        self.footprints: dict[int, Box] = {}
        """The boxes of those that were passed on the way, by their fids."""
        self._waiting_keys: list[Any] = []
        self._waiting_boxes: list[Box] = []
        self._waiting_places: list[tuple[float, float]] = []
        self._waiting_addresses: dict[str, list[tuple[float, float]]] = {}

    def add_point(self, point: Mapping[str, Any]) -> None:
        """Start from a point that need not be in the file any more."""
        self._note(tuple(map(point.get, self._names)))

    def add_key(self, key: Any) -> None:
        """Start from an EGID, or from the name of a footprint."""
        if key and key not in self.keys:
            self.keys.add(key)
            self._waiting_keys.append(key)

    def add_box(self, box: Box) -> None:
        """Start from all points in a box."""
        self._waiting_boxes.append(box)

    def _note(self, point: Row) -> None:
        egid, made_from, address, shape = point
        self.add_key(stated_egid(egid) or made_from)
        x, y = blobs.position(shape)
        if x is None or y is None:
            self.add_key(address)
            return
        if self._lacks_egids and (key := address_key(address)):
            self._waiting_addresses.setdefault(key, []).append((x, y))
        if (x, y) not in self.places:
            self.places.add((x, y))
            self._waiting_places.append((x, y))
            self.add_box((x - _SAME_SPOT, x + _SAME_SPOT, y - _SAME_SPOT, y + _SAME_SPOT))

    def spread(self, fids: Iterable[int] = ()) -> set[int]:
        """Add these points, and all that may share a building or a position with one that is there."""
        new = set(fids) - self.fids
        while new or self._waiting_keys or self._waiting_boxes:
            self._dataset.job.advance()
            self.fids |= new
            for point in self._dataset.rows_at(self._table, self._columns, new).values():
                self._note(point)
            new = self._at_footprints() | self._with_addresses() | self._with_keys()
            new |= {fid for box in self._waiting_boxes for fid in self._in_box(box)}
            new -= self.fids
            self._waiting_boxes = []
        return self.fids

    def _with_keys(self) -> set[int]:
        keys, self._waiting_keys = self._waiting_keys, []
        found = set()
        for start in range(0, len(keys), 500):
            some = keys[start : start + 500]
            where = sql("$key IN ($marks)", key=self._key, marks=[Sql("?")] * len(some))
            found.update(self._dataset.fids_where(self._table, where, some))
        return found

    def _with_addresses(self) -> set[int]:
        addresses, self._waiting_addresses = self._waiting_addresses, {}
        found = set()
        for key, places in addresses.items():
            (west, south), (east, north) = np.min(places, axis=0) - SAME_ADDRESS, np.max(places, axis=0) + SAME_ADDRESS
            near = self._in_box((west, east, south, north))
            found |= {fid for fid, (_, _, address, _) in near.items() if address_key(address) == key}
        return found

    def _at_footprints(self) -> set[int]:
        """Find the points without an EGID that may belong to a footprint at the new places, or with a new EGID."""
        places, self._waiting_places = np.array(self._waiting_places).reshape(-1, 2), []
        egids = {key for key in self._waiting_keys if type(key) is int}
        if not (self._lacks_egids and self._basis.has_footprints and (len(places) or egids)):
            return set()
        from ..geometry.planar import PointCloud

        cloud, reach, found = PointCloud(*places.T), np.array([-1, 1, -1, 1]) * BESIDE, set()
        with_egid = sql("egid IN ($all)", all=map(Sql, egids))
        columns = ("fid", "egid", "west", "east", "south", "north")
        for fid, egid, *box in self._basis.rows(BUILDINGS, columns, cloud.box + reach, with_egid):
            if fid in self.footprints or box[0] is None or not (egid in egids or len(cloud.in_box(box + reach))):
                continue
            self.footprints[fid] = box
            self.add_key(egid)
            found |= {fid for fid, point in self._in_box(box + reach).items() if not stated_egid(point[0])}
        return found

    def _in_box(self, box: Box) -> dict[int, Row]:
        # The index holds 32-bit numbers, which resolve 25 cm here. Exact positions keep it from creeping along a row.
        query = sql(
            "SELECT fid, $columns FROM $table WHERE fid IN"
            " (SELECT id FROM $index WHERE maxx >= ? AND minx <= ? AND maxy >= ? AND miny <= ?)",
            columns=self._columns,
            index=f"rtree_{self._table}_{self._names[-1]}",
            table=self._table,
        )
        rows = self._dataset.connection.execute(query, tuple(map(float, box)))
        return {row[0]: row[1:] for row in rows if _is_in(row[-1], box)}


def _is_in(shape: Any, box: Box) -> bool:
    x, y = blobs.position(shape)
    return x is not None and y is not None and box[0] <= x <= box[1] and box[2] <= y <= box[3]
