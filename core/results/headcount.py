"""Who is affected: all who live in a building count once, with its worst dwelling point."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..cadastre.arrays import NONE, Array, first_of_each, greatest
from ..cadastre.basis import COMMUNES, Basis
from ..cadastre.latest import replaced_points
from ..cadastre.points import PointTable
from ..cadastre.sensitivity import sensitivity_at
from ..cadastre.timeline import RULED, Record, day_of_footprints, today
from ..cadastre.working_columns import SENSITIVITY
from ..geometry.planar import PointCloud, stored_area
from ..models.roles import Grade, Use
from .homes import Homes, Residents
from .main_source import other_sources
from .series import Commune, stated_communes

NO_CLASS, NO_ZONE = -2, -1
"""In the place of a grade."""


class Rooms(IntEnum):
    """What a building's residents are counted by. The best that it has counts."""

    NO_POINT = 0
    OTHER_SOURCE = 1
    NOT_SENSITIVE = 2
    SENSITIVE = 3
    DWELLING = 4


class Counted(NamedTuple):
    """One row of residents, as `nc_counted` stores it."""

    resident: int
    people: float
    number: int | None
    """That of its commune."""
    name: str | None
    rooms: int
    day: int
    """A grade, NO_CLASS or NO_ZONE."""
    night: int

    @property
    def counts(self) -> bool:
        """Whether its grades make it affected or not."""
        return self.rooms >= Rooms.SENSITIVE

    @property
    def is_unassessed(self) -> bool:
        return self.rooms == Rooms.NO_POINT or (self.counts and max(self.day, self.night) < 0)


class Headcount:
    """Counts the residents by the points of some calculations that hold together on `day`."""

    def __init__(
        self, points: PointTable, calculations: Sequence[Record], day: str, residents: Residents, basis: Basis
    ) -> None:
        self._points, self._calculations, self._basis = points, calculations, basis
        holds = points.are_of(calculations) & ~replaced_points(points, calculations, day)
        self._own = holds & points.on_building & ~points.is_generated
        state = points.timeline.state_of(calculations[0])
        # A ruling does not end, so its points are known by today's footprints.
        standing_on = today() if state == RULED else day_of_footprints(state, day)
        self.homes = Homes(points, np.flatnonzero(self._own), residents, basis, standing_on)
        self.rows = [
            Counted(fid, people, *(commune or (None, None)), *exposure)
            for fid, people, commune, exposure in zip(
                residents.fid.tolist(), residents.people.tolist(), self._communes(), self._exposures().tolist()
            )
        ]

    def _exposures(self) -> Array:
        """Give each row of residents its rooms, and its grades by day and by night."""
        of_points = np.vstack([self._of_buildings(), np.array((Rooms.NO_POINT, NO_CLASS, NO_CLASS), np.int8)])
        exposures = of_points[self.homes.point]
        for at, found in enumerate(self.homes.points):
            if len(found) > 1:
                exposures[at] = of_points[found][of_points[found, 0] == of_points[found, 0].max()].max(axis=0)

        # Federal J10: those in no zone are told apart, whether or not their building has a point.
        homeless = np.flatnonzero(self.homes.point == NONE)
        if len(homeless) and self._basis.gives_sensitivity:
            places = self.homes.places[homeless]
            is_in_no_zone = np.equal(sensitivity_at(self._basis, places).levels, None) & ~np.isnan(places[:, 0])
            exposures[homeless[is_in_no_zone], 1:] = NO_ZONE
        return exposures

    def passed_over(self) -> list[int]:
        """List the points of no building that count for nobody, and are worse than what residents nearby count by."""
        points, homes = self._points, self.homes
        if not homes.nameless_nearby:
            return []
        exposures = self._of_buildings()
        worst = np.where(exposures[:, 0] >= Rooms.SENSITIVE, exposures[:, 1:].max(axis=1), NO_CLASS)
        is_counted = np.isin(points.site, points.site[homes.point[homes.point != NONE]])
        found = set()
        for at, nearby in homes.nameless_nearby.items():
            counted = max(self.rows[at].day, self.rows[at].night, Grade.WITHIN)
            found.update(points.fid[nearby[(worst[nearby] > counted) & ~is_counted[nearby]]].tolist())
        return sorted(found)

    def _of_buildings(self) -> Array:
        """Give each point the best rooms of its building, and the worst grades among those."""
        points, own = self._points, self._own
        is_others = np.not_equal(other_sources(points, points.timeline.roles.owner), None)
        rooms = np.select(
            [is_others, points.has_use(Use.DWELLING), points.has_use(Use.NOT_SENSITIVE)],
            [Rooms.OTHER_SOURCE, Rooms.DWELLING, Rooms.NOT_SENSITIVE],
            Rooms.SENSITIVE,
        ).astype(np.int8)
        best = greatest(points.site, rooms, own, Rooms.NO_POINT)
        worst = (greatest(points.site, grades, own & (rooms == best), NO_CLASS) for grades in self._grades())
        return np.column_stack([best, *worst])

    def _grades(self) -> tuple[Array, Array]:
        points, classes = self._points, self._points.roles.classes
        # The code for no zone also stands for a point that was not calculated.
        lacks_zone = np.equal(points[SENSITIVITY], None)
        day, night = (
            np.select([(points[column] == classes.no_zone) & lacks_zone, grades == NONE], [NO_ZONE, NO_CLASS], grades)
            for column in (classes.columns[0], classes.columns[-1])
            for grades in [points.grades(column)]
        )
        if not self._basis.practice.business_at_night:
            # Art. 41(3). A model with one class judges these by day alone; the other must count nobody more.
            night = np.where(points.has_use(Use.BUSINESS, Use.BUSINESS_WITHOUT_BONUS), np.minimum(day, night), night)
        return day.astype(np.int8), night.astype(np.int8)

    def _communes(self) -> list[Commune | None]:
        """Give each row its commune: by the layer of communes, or else as its calculation states it.

        A row of which nothing tells where it lives is in the commune of the calculations, if they have just one.
        """
        points, basis = self._points, self._basis
        stated = [*stated_communes(points.calculations, basis), None]
        ours = set(stated_communes_of(self._calculations, points, basis))
        if not basis.origin(COMMUNES):
            only = ours.pop() if len(ours) == 1 else None
            of_points = np.append(points.calculation, NONE)[self.homes.point].tolist()
            return [only if at == NONE else stated[at] for at in of_points]
        known = {number: (number, name) for number, name in basis.rows(COMMUNES, ("number", "name"))}
        if len(known) > 1:
            known = {number: known[number] for number, _ in filter(None, ours) if number in known}
        only = next(iter(known.values())) if len(known) == 1 else None
        places = self.homes.places
        return [only if np.isnan(x) else found for x, found in zip(places[:, 0], communes_at(basis, places))]

    def calculated(self) -> dict[int, set[Commune]]:
        """Give by the position of each calculation the communes of the layer in which its points have a class."""
        points = self._points
        rows = np.flatnonzero(self._own & (points.grades(points.roles.classes.columns[0]) >= 0))
        rows = rows[first_of_each(points.site[rows] * (len(points.calculations) + 1) + points.calculation[rows])]
        found: dict[int, set[Commune]] = {at: set() for at in points.calculation[rows].tolist()}
        if self._basis.origin(COMMUNES):
            for at, commune in zip(points.calculation[rows].tolist(), communes_at(self._basis, points.places[rows])):
                if commune:
                    found[at].add(commune)
        return found


def stated_communes_of(some: Sequence[Record], points: PointTable, basis: Basis) -> list[Commune | None]:
    """Give the commune that each of some calculations states."""
    stated = dict(zip((one["fid"] for one in points.calculations), stated_communes(points.calculations, basis)))
    return [stated[one["fid"]] for one in some]


def communes_at(basis: Basis, places: Array) -> list[Commune | None]:
    """Find the commune of each place in the layer of communes. On a border it is the first of the layer."""
    found: list[Commune | None] = [None] * len(places)
    placed = np.flatnonzero(np.isfinite(places.sum(axis=1)))
    if not len(placed):
        return found
    cloud = PointCloud(*places[placed].T)
    for number, name, shape in basis.rows(COMMUNES, ("number", "name", "shape"), cloud.box):
        basis.dataset.job.advance()
        for at in placed[cloud.inside(stored_area(shape))].tolist():
            found[at] = found[at] or (number, name)
    return found
