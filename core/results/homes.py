"""The building that each row of residents lives in."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..cadastre.arrays import NONE, Array, first_of_each, groups
from ..cadastre.basis import RESIDENTS, Basis
from ..cadastre.footprints import BESIDE, Footprints, box_around
from ..cadastre.points import PointTable
from ..cadastre.timeline import today
from ..geometry.planar import PointCloud, area_of
from ..runtime.language import tr

BESIDE_AREA = 0.5
"""In metres: how far outside the residents' own area its facade points may stand."""


class Residents(NamedTuple):
    """Rows of the basis, by column. A row without an EGID has 0, one without a geometry NaN."""

    fid: Array
    people: Array
    egid: Array
    places: Array
    is_area: Array

    @staticmethod
    def read(basis: Basis, fids: Collection[int] | None) -> Residents:
        columns = ("people", "egid", "west", "east", "south", "north")
        if fids is None:
            rows = basis.rows(RESIDENTS, ("fid", *columns))
        else:
            rows = ((fid, *row) for fid, row in basis.dataset.rows_at(RESIDENTS.table, columns, fids).items())
        fid, people, egid, west, east, south, north = np.array(list(rows), float).reshape(-1, 7).T
        places = np.column_stack([west + east, south + north]) / 2
        return Residents(fid.astype(np.int64), people, np.nan_to_num(egid).astype(np.int64), places, east > west)

    def examples(self, rows: Sequence[int]) -> str:
        """Name the first of some rows, by EGID or position."""
        return ", ".join(map(self._name, rows[:10]))

    def _name(self, row: int) -> str:
        if self.egid[row]:
            return str(self.egid[row])
        x, y = self.places[row]
        return tr("a row without EGID or position") if np.isnan(x) else f"{x:.0f}/{y:.0f}"


def demolished_by(later_day: str, residents: Residents, basis: Basis) -> set[int]:
    """Pick the rows of residents who live in a footprint today, and in none on a later day."""

    def are_housed(day: str) -> Array:
        footprints = Footprints(basis, day)
        by_place = (footprints.around(residents.places) != NONE) | (footprints.beside(residents.places) != NONE)
        return by_place | (footprints.with_egids(residents.egid) != NONE)

    if basis.last_change_of_footprints(later_day) == basis.last_change_of_footprints(None):
        return set()
    return set(residents.fid[are_housed(today()) & ~are_housed(later_day)].tolist())


class Homes:
    """Matches residents with the buildings of the points `rows`, by the footprints that count on `day`.

    They live in the building of their EGID; else in that of the footprint which they lie in, however large; else at
    the nearest facade point. Their location never puts them into a building that has another EGID.
    """

    def __init__(self, points: PointTable, rows: Array, residents: Residents, basis: Basis, day: str) -> None:
        self._points, self._residents, self._basis, self._day = points, residents, basis, day
        egids, firsts = np.unique(points.egid[rows], return_index=True)
        self._by_egid = {egid: row for egid, row in zip(egids.tolist(), rows[firsts].tolist()) if egid}
        self._rows = rows[points.has_position[rows]]

        self.points: list[Array] = [[self._by_egid[e]] if e in self._by_egid else [] for e in residents.egid.tolist()]
        """For each row of residents a point of its building, or none. Of a building without a name it is all."""
        self.located = 0
        """How many rows were matched by their location."""
        self.nameless_nearby: dict[int, Array] = {}
        """For each row whose nearest point names no building, all such points within reach."""
        self._locate([at for at in np.flatnonzero(~np.isnan(residents.places[:, 0])).tolist() if not self.points[at]])
        self.point = np.array([found[0] if len(found) else NONE for found in self.points], np.int64)

    @cached_property
    def places(self) -> Array:
        """Where each row lives: by its own position, or else its building's points or footprint. NaN if not known."""
        at_point = np.vstack([self._points.places, [np.nan, np.nan]])[self.point]
        places = np.where(np.isnan(self._residents.places), at_point, self._residents.places)
        lacking = np.flatnonzero(np.isnan(places[:, 0]))
        if len(lacking) and self._basis.has_footprints:
            footprints = Footprints(self._basis, self._day)
            places[lacking] = footprints.centres[footprints.with_egids(self._residents.egid[lacking])]
        return places

    @cached_property
    def _spots(self) -> Array:
        """One point for each position of each building."""
        points, rows = self._points, self._rows
        return np.sort(rows[first_of_each(groups(points.site[rows], points.spot[rows]))])

    @cached_property
    def _cloud(self) -> PointCloud:
        return PointCloud(self._points.x[self._spots], self._points.y[self._spots])

    def _locate(self, open_rows: list[int]) -> None:
        residents = self._residents
        areas = {at: self._area(at) for at in open_rows if residents.is_area[at]}
        in_footprint = self._in_footprints(open_rows, areas) if open_rows and self._basis.has_footprints else {}
        for at in open_rows:
            self._basis.dataset.job.advance()
            if at in in_footprint:
                found = in_footprint[at]
            elif at in areas:
                inside = self._cloud.inside(areas[at].buffer(BESIDE_AREA, 2)) if areas[at] else []
                found = self._spots[np.sort(inside).astype(int)]
            else:
                x, y = residents.places[at]
                found = self._spots[self._cloud.nearest_first(x, y, self._basis.distance)]
                is_nameless = self._points.building[found] == NONE
                if is_nameless[:1].any():
                    self.nameless_nearby[at] = found[is_nameless]
            if residents.egid[at]:
                found = found[self._points.egid[found] == 0]
            if len(found):
                self.points[at] = self._one_building(found) if at in in_footprint or at in areas else found[:1]
                self.located += 1

    def _area(self, at: int) -> Any:
        ((shape,),) = self._basis.dataset.rows_at(RESIDENTS.table, ["shape"], [self._residents.fid[at]]).values()
        return area_of(shape)

    def _in_footprints(self, open_rows: list[int], areas: dict[int, Any]) -> dict[int, Array]:
        """Give for each row that lies in or beside a footprint the points of that footprint, which may be none."""
        points, places = self._points, self._residents.places[open_rows]
        for position, at in enumerate(open_rows):
            if areas.get(at):
                places[position] = areas[at].representative_point().coords[0]
        spots = points.places[self._spots]
        footprints = Footprints(self._basis, self._day, box_around(np.vstack([places, spots]), BESIDE))
        around = footprints.around(places)
        around = np.where(around == NONE, footprints.beside(places), around)

        known = points.housing.footprint[self._spots]
        standing = defaultdict(list)
        for row, fid in zip(
            self._spots.tolist(), np.where(known == NONE, footprints.fid[footprints.beside(spots)], known)
        ):
            standing[fid].append(row)

        def points_of(footprint: int) -> Array:
            egid, rows = footprints.egid[footprint], np.array(standing[footprints.fid[footprint]], np.int64)
            if egid in self._by_egid:
                return np.array([self._by_egid[egid]])
            return rows[points.egid[rows] == 0] if egid else rows

        return {at: points_of(footprint) for at, footprint in zip(open_rows, around.tolist()) if footprint != NONE}

    def _one_building(self, found: Array) -> Array:
        """Pick the building with the most points, as a neighbour's may stand near a corner. Nameless ones all count."""
        buildings = self._points.building[found]
        if (buildings == NONE).all():
            return found
        sites = self._points.site[found]
        return found[sites == Counter(sites.tolist()).most_common(1)[0][0]][:1]
