"""What a cadastre knows of one building."""

from __future__ import annotations

import math
from collections.abc import Sequence
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from ..cadastre import working_columns as working
from ..cadastre.basis import Basis, calculations
from ..cadastre.houses import House
from ..cadastre.points import PointTable
from ..cadastre.verdicts import Period, Verdict, Verdicts
from ..cadastre.view import View, states_of
from ..checks.cautions import Cautions, cautions_in
from ..dataset import blobs
from ..dataset.sql import numbers, sql
from ..emission.road import roads_of
from ..emission.traffic import PERIODS, daily_traffic, flow
from ..geometry.segments import Segments
from ..models.attribute_roles import Role
from ..models.roles import roles_of
from ..roads.sections import course_of
from .directory import Directory

NEARBY, _ROADS = 300.0, 5


class Imprint(NamedTuple):
    """Whose figures they are, and of when."""

    name: str
    state: str
    year: str
    office: str
    date: str


def imprint(view: View, office: str | None = None, keys: Any = None) -> Imprint:
    """`keys` are those of the calculations that are meant; by default all in the view."""
    if not view.is_swiss:
        return Imprint("", "", "", office or "", f"{date.today():%d.%m.%Y}")
    roles, states = roles_of(view.model), states_of(view.model)
    link = view.model.by_name[roles.points.cls].links[roles.points.calculation]
    head, shown = view.model.by_name[link.parent], view.shown(link.parent) if states else calculations(view.dataset)
    records = [one for one in shown if keys is None or one[link.key] in keys]
    versions = view.shown(states.cls) if states else []
    theirs = [
        v
        for v in versions
        if any(all(v[n] == c[n] for n in (roles.owner, *(roles.commune or ())[:1])) for c in records)
    ]

    def listed(found: Any, column: str) -> str:
        values = list(dict.fromkeys(str(one[column]) for one in found if one[column]))
        return ", ".join(values[:3] + ["…"] * (len(values) > 3))

    name, year = (listed(records, head.column(role)) for role in (Role.NAME, Role.REFERENCE_YEAR))
    if states:
        name, year = name or listed(versions, states.name), year or listed(versions, states.year)
        office = office or listed(
            theirs or versions * (not records), view.model.by_name[states.cls].column(Role.OFFICE)
        )
    return Imprint(name, view.describe(), year, office or "", f"{date.today():%d.%m.%Y}")


class Spot(NamedTuple):
    id: str | None
    place: Any
    floor: str | None
    facade: Any
    levels: tuple[float | None, ...]
    calculation: Any
    verdict: Verdict
    is_not_calculated: bool

    @property
    def codes(self) -> tuple[str | None, ...]:
        return self.verdict.codes


class NearRoad(NamedTuple):
    name: str
    distance: float
    daily: float | None
    speed: float | None
    in_tunnel: bool


class Building:
    """`cautions` are the ids of the rules that put its answer in doubt."""

    def __init__(self, view: View, house: House, basis: Basis, spots: list[Spot], cautions: list[str]) -> None:
        self.view, self.house, self.basis, self.spots, self.cautions = view, house, basis, spots, cautions
        self.roles = roles_of(view.model).points
        self.cls = view.model.by_name[self.roles.cls]
        self.levels = highest(spots)
        self.verdicts: list[Period | None] = [
            max(filter(None, periods), default=None) for periods in zip(*(spot.verdict.periods for spot in spots))
        ]
        """By day and by night, at the point that is worst off."""
        self.asked: str | None = None
        """What the user asked for, if this building's address is only similar."""

    @property
    def sensitivity(self) -> str | None:
        return ", ".join(sorted({spot.verdict.sensitivity or "" for spot in self.spots} - {""})) or None

    def rank(self, code: Any) -> tuple[int, bool, str]:
        """Of a class; greater is worse."""
        classes = self.roles.classes
        return (
            classes.grades.get(code, -1),
            code is not None and code == classes.planning_value_applies,
            str(code or ""),
        )

    def worst_codes(self) -> list[str | None]:
        """For each of the class's columns."""
        return [max(codes, key=self.rank) for codes in zip(*(spot.codes for spot in self.spots))]

    @property
    def severity(self) -> tuple[float, ...]:
        """Greater is worse."""
        worst = max(filter(None, self.verdicts), default=None)
        grade = max((spot.verdict.grade for spot in self.spots if spot.verdict.grade is not None), default=-1)
        return grade, worst.exceedance if worst else -math.inf, *(level or 0 for level in self.levels)

    @property
    def places(self) -> Any:
        found = np.array([spot.place[:2] for spot in self.spots if spot.place], float).reshape(-1, 2)
        return np.unique(found[np.abs(found).sum(axis=1) < 1e9], axis=0)

    def roads(self, directory: Directory) -> list[NearRoad]:
        """Of each street the nearest section, the nearest first."""
        if not len(places := self.places):
            return []
        (west, south), (east, north) = places.min(axis=0) - NEARBY, places.max(axis=0) + NEARBY
        near = numbers(directory.roads_in(west, east, south, north))
        roads = roads_of(self.view.dataset, sql("fid IN ($fids)", fids=near))
        segments, gaps = Segments([course_of(road) for road in roads], NEARBY), np.full(len(roads), np.inf)
        if len(segments.owner):
            _, piece, gap, *_ = segments.near(places)
            np.minimum.at(gaps, segments.owner[piece], gap)
        found: dict[str, NearRoad] = {}
        for at in np.argsort(gaps, kind="stable")[: np.isfinite(gaps).sum()].tolist():
            road, (day, night) = roads[at], (flow(roads[at], period) for period in PERIODS)
            daily = road.number(Role.DAILY) or (daily_traffic(day.vehicles, night.vehicles) if day and night else None)
            name, speed = str(road.get(Role.STREET) or road.name), day.speed if day else None
            found.setdefault(
                name, NearRoad(name, round(gaps[at]), daily and round(daily), speed, road.is_yes(Role.TUNNEL))
            )
        return list(found.values())[:_ROADS]

    def imprint(self, office: str | None = None) -> Imprint:
        return imprint(self.view, office, {spot.calculation for spot in self.spots})


def read_buildings(view: View, houses: Sequence[House], cautions: Cautions | None = None) -> list[Building]:
    """Gather the facts of some buildings, with their verdicts from the facts as they are now."""
    dataset, basis, fids = view.dataset, Basis(view.dataset), [fid for house in houses for fid in house.fids]
    if not fids:
        return []
    cautions = cautions_in(view, fids) if cautions is None else cautions
    with dataset.job.part(0, 0):
        points = PointTable(dataset, fids, for_maxima=True)
    verdicts, roles, cls = Verdicts(points, basis), points.roles, points.cls
    names = dataset.rows_at(cls.name, [cls.identifier, cls.geometry_column or ""], fids)
    levels = [[None if math.isnan(level) else level for level in side.tolist()] for side in (points.day, points.night)]

    def spot(row: int) -> Spot:
        name, shape = names[points.fid[row]]
        return Spot(
            id=name,
            place=blobs.point_vertex(shape),
            floor=points[roles.floor][row],
            facade=points[working.FACADE][row],
            levels=(levels[0][row], levels[1][row]),
            calculation=points[roles.calculation][row],
            verdict=verdicts.of(row),
            is_not_calculated=bool(points.is_not_calculated[row]),
        )

    found = []
    for done, house in enumerate(houses):
        dataset.job.advance(done / len(houses))
        spots = [spot(row) for row in np.searchsorted(points.fid, house.fids).tolist()]
        rules = [rule for rule, doubted in cautions.items() if any(fid in doubted for fid in house.fids)]
        found.append(Building(view, house, basis, spots, rules))
    return found


def highest(spots: Sequence[Spot]) -> list[float | None]:
    """By day and by night."""
    return [max((level for spot in spots if (level := spot.levels[at]) is not None), default=None) for at in (0, 1)]


def loudness(spots: Sequence[Spot]) -> tuple[float, ...]:
    return tuple(level or 0 for level in highest(spots))
