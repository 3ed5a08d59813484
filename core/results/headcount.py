"""Who is affected: all who live in a building count once, with its worst dwelling point."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ..cadastre.basis import COMMUNES, RESIDENTS, Basis
from ..cadastre.points import NONE, PointTable, greatest, groups
from ..dataset.store import Row
from ..geometry.planar import PointCloud, area_of, stored_area
from ..models.roles import Use

BESIDE_FOOTPRINT = 0.5
NO_CLASS, NO_ZONE = -2, -1
"""In the place of a grade."""
Commune = tuple[int, str]


class Rooms(IntEnum):
    """What a building's residents are counted by. The best that it has counts."""

    NO_POINT = 0
    OTHER_SOURCE = 1
    NOT_SENSITIVE = 2
    SENSITIVE = 3
    DWELLING = 4


class Residents(NamedTuple):
    """Rows of the basis, by column. A row without an EGID has 0, one without a geometry NaN."""

    fid: Any
    people: Any
    egid: Any
    x: Any
    y: Any
    is_area: Any

    @staticmethod
    def read(basis: Basis, fids: Collection[int] | None) -> Residents:
        columns = ("people", "egid", "west", "east", "south", "north")
        if fids is None:
            rows = basis.rows(RESIDENTS, ("fid", *columns))
        else:
            rows = ((fid, *row) for fid, row in basis.dataset.rows_at(RESIDENTS.table, columns, fids).items())
        fid, people, egid, west, east, south, north = np.array(list(rows), float).reshape(-1, 7).T
        whole = (np.nan_to_num(values).astype(np.int64) for values in (fid, egid))
        return Residents(next(whole), people, next(whole), (west + east) / 2, (south + north) / 2, east > west)


class Buildings:
    """Those of the points `rows`, which may be of several calculations. `is_others` marks another owner's."""

    def __init__(self, points: PointTable, rows: Any, is_others: Any, basis: Basis) -> None:
        self._basis = basis
        rows = np.flatnonzero(rows & points.on_building & ~points.is_generated)
        self.egid, self._is_unnamed = points.egid[rows], points.building[rows] == NONE
        # An EGID names one building everywhere, an address only within a calculation.
        scope = np.where(self.egid != 0, NONE, points.calculation[rows])
        self._group = groups(points.building[rows], scope, np.where(self._is_unnamed, points.spot[rows], NONE))
        rooms = np.select(
            [is_others[rows], points.has_use(Use.DWELLING)[rows], points.has_use(Use.NOT_SENSITIVE)[rows]],
            [Rooms.OTHER_SOURCE, Rooms.DWELLING, Rooms.NOT_SENSITIVE],
            Rooms.SENSITIVE,
        ).astype(np.int8)
        best = greatest(self._group, rooms, slice(None), 0)
        worst = (greatest(self._group, grades[rows], rooms == best, NO_CLASS) for grades in self._grades(points))
        self.exposure = np.column_stack([best, *worst])
        """For each point, its building's rooms and its grades by day and by night."""
        self.x, self.y, self.calculation = points.x[rows], points.y[rows], points.calculation[rows]
        self._by_egid = dict(zip(*(values.tolist() for values in np.unique(self.egid, return_index=True))))
        self._by_egid.pop(0, None)
        _, firsts = np.unique(groups(self._group, points.spot[rows]), return_index=True)
        self._places = np.sort(firsts[points.has_position[rows][firsts]])
        self._cloud = PointCloud(self.x[self._places], self.y[self._places])

    def _grades(self, points: PointTable) -> tuple[Any, Any]:
        classes = points.roles.classes
        found = [points.grades(column, {classes.no_zone: -9}) for column in classes.columns]
        day, night = (np.select([of == -9, of == NONE], [NO_ZONE, NO_CLASS], of) for of in (found[0], found[-1]))
        if not self._basis.practice.business_at_night:
            # Art. 41(3). A model with one class judges these by day alone; the other must count nobody more.
            night = np.where(points.has_use(Use.BUSINESS, Use.BUSINESS_WITHOUT_BONUS), np.minimum(day, night), night)
        return day.astype(np.int8), night.astype(np.int8)

    def match(self, residents: Residents) -> tuple[Any, Any, int]:
        """For each row, a point of its building and the exposure; and how many rows were matched by their location.

        By EGID, or else by location among the buildings whose EGID does not say that they are another.
        """
        homes = np.array([self._by_egid.get(egid, NONE) for egid in residents.egid.tolist()], np.int64)
        exposure = np.vstack([self.exposure, np.array((Rooms.NO_POINT, NO_CLASS, NO_CLASS), np.int8)])[homes]
        located = 0
        for at in np.flatnonzero((homes == NONE) & ~np.isnan(residents.x)).tolist():
            self._basis.dataset.job.advance()
            if len(found := self._near(residents, at)):
                homes[at], exposure[at], located = found[0], self._together(found), located + 1
        return homes, exposure, located

    def _near(self, residents: Residents, at: int) -> Any:
        if not residents.is_area[at]:
            found = self._places[self._cloud.nearest_first(residents.x[at], residents.y[at], self._basis.distance)]
            return (found[self.egid[found] == 0] if residents.egid[at] else found)[:1]
        ((shape,),) = self._basis.dataset.rows_at(RESIDENTS.table, ["shape"], [residents.fid[at]]).values()
        area = area_of(shape)
        found = (
            self._places[np.sort(self._cloud.inside(area.buffer(BESIDE_FOOTPRINT, 2)))] if area else self._places[:0]
        )
        found = found[self.egid[found] == 0] if residents.egid[at] else found
        if self._is_unnamed[found].all():
            return found
        # A neighbour's points may stand near a corner, so the building with the most counts.
        most = Counter(self._group[found].tolist()).most_common(1)[0][0]
        return found[self._group[found] == most][:1]

    def _together(self, found: Any) -> Any:
        """Points that name no building belong to the footprint at which they stand."""
        exposure = self.exposure[found]
        return exposure[exposure[:, 0] == exposure[:, 0].max()].max(axis=0)


def communes_at(basis: Basis, xs: Any, ys: Any) -> list[Commune | None]:
    """On a border, the first of the layer."""
    found: list[Commune | None] = [None] * len(xs)
    placed = np.flatnonzero(np.isfinite(xs + ys))
    cloud = PointCloud(xs[placed], ys[placed])
    for number, name, shape in basis.rows(COMMUNES, ("number", "name", "shape"), cloud.box) if len(placed) else ():
        basis.dataset.job.advance()
        for at in placed[cloud.inside(stored_area(shape))].tolist():
            found[at] = found[at] or (number, name)
    return found


def count(
    buildings: Buildings, residents: Residents, basis: Basis, stated: Sequence[Commune | None], usual: Commune | None
) -> tuple[list[Row], int]:
    """Each row of residents as its fid, people, commune number and name, rooms, and grades by day and by night.

    Without a layer of communes, a row is in the one that is `stated` for its calculation, or else in the `usual` one.
    """
    homes, exposure, located = buildings.match(residents)
    if basis.origin(COMMUNES):
        own, at_home = (
            (residents.x, residents.y),
            (np.append(axis, np.nan)[homes] for axis in (buildings.x, buildings.y)),
        )
        communes = communes_at(basis, *(np.where(np.isnan(a), b, a) for a, b in zip(own, at_home)))
    else:
        calculations = np.append(buildings.calculation, NONE)[homes].tolist()
        communes = [usual if at == NONE else stated[at] for at in calculations]
    rows = zip(residents.fid.tolist(), residents.people.tolist(), communes, exposure.tolist())
    return [(fid, people, *(commune or (None, None)), *found) for fid, people, commune, found in rows], located
