"""What a cadastre knows of one building."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from ..cadastre import working_columns as working
from ..cadastre.basis import Basis, calculations
from ..cadastre.limit_values import LEVELS, has_night_limit, judge, limits
from ..cadastre.view import View, states_of
from ..dataset import blobs
from ..dataset.sql import numbers, sql
from ..emission.road import roads_of
from ..emission.traffic import PERIODS, daily_traffic, flow
from ..geometry.segments import Segments
from ..models.attribute_roles import Role
from ..models.roles import Grade, Use, roles_of
from ..roads.sections import course_of
from .directory import Directory, House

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


class Verdict(NamedTuple):
    """Of one period, at the point that is worst off."""

    grade: Grade
    exceedance: float
    level: float
    sensitivity: str
    limits: tuple[int, int, int]


class Spot(NamedTuple):
    id: str | None
    place: Any
    floor: str | None
    facade: Any
    levels: tuple[float | None, ...]
    codes: tuple[str | None, ...]
    use: Use | None
    sensitivity: str | None
    calculation: Any
    grade: Grade | None


class NearRoad(NamedTuple):
    name: str
    distance: float
    daily: float | None
    speed: float | None
    in_tunnel: bool


class Building:
    def __init__(self, view: View, house: House, basis: Basis | None = None) -> None:
        self.view, self.house, self.basis = view, house, basis or Basis(view.dataset)
        self.roles = roles = roles_of(view.model).points
        self.cls = cls = view.model.by_name[roles.cls]
        fids = numbers(map(int, house.points.split(",")))
        with view.dataset.job.part(0, 0):
            self.spots = [self._spot(row) for row in view.dataset.objects(cls, sql("fid IN ($fids)", fids=fids))]
        self.levels = highest(self.spots)
        self.verdicts = [self._verdict(is_night) for is_night in (False, True)]

    def _spot(self, row: Mapping[str, Any]) -> Spot:
        roles, level = self.roles, row.get(working.SENSITIVITY)
        codes = tuple(row[name] for name in roles.classes.columns)
        return Spot(
            row[self.cls.identifier],
            blobs.point_vertex(row[self.cls.geometry_column or ""]),
            row[roles.floor],
            row.get(working.FACADE),
            tuple(row[name] if _is_number(row[name]) else None for name in (roles.day, roles.night)),
            codes,
            roles.exact_uses.get((row[roles.use], row.get(working.EXACT_USE) or "")) or roles.uses.get(row[roles.use]),
            level if level in LEVELS else None,
            row[roles.calculation],
            max((roles.classes.grades[code] for code in codes if code in roles.classes.grades), default=None),
        )

    def _verdict(self, is_night: bool) -> Verdict | None:
        practice, classes, found = self.basis.practice, self.roles.classes, []
        for spot in self.spots:
            level, use = spot.levels[is_night], spot.use
            if (
                level is None
                or use is None
                or not spot.sensitivity
                or (use is Use.NOT_SENSITIVE and classes.not_sensitive)
            ):
                continue
            if not is_night or has_night_limit(classes, use, practice):
                judged = judge(level, spot.sensitivity, is_night, use, practice)
                found.append(Verdict(*judged, level, spot.sensitivity, limits(spot.sensitivity, is_night, use)))
        return max(found, default=None)

    @property
    def sensitivity(self) -> str | None:
        return ", ".join(sorted({spot.sensitivity for spot in self.spots if spot.sensitivity})) or None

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
        grade = worst.grade if worst else max((s.grade for s in self.spots if s.grade is not None), default=-1)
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


def _is_number(value: Any) -> bool:
    return isinstance(value, (int, float)) and abs(value) < 1e9


def highest(spots: Sequence[Spot]) -> list[float | None]:
    """By day and by night."""
    return [max((level for spot in spots if (level := spot.levels[at]) is not None), default=None) for at in (0, 1)]


def loudness(spots: Sequence[Spot]) -> tuple[float, ...]:
    return tuple(level or 0 for level in highest(spots))
