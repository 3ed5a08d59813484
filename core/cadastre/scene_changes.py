"""What has changed between two scenes, and at which points it can be heard.

Only what is heard counts: cutting a section in two, renaming it, or redrawing it within 0.5 m is no change.
"""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..dataset.store import BATCH
from ..emission.change import NOTICEABLE, Change, Facts, change_between, road_from
from ..emission.free_field import FreeField, power
from ..emission.levels import energy, estimate
from ..emission.traffic import PERIODS
from ..geometry.segments import Segments, straight_pieces
from ..models.declaration import Model
from ..runtime.job import Job
from .arrays import Array, first_of_each, groups
from .basis import Box
from .courses import course_in
from .footprints import box_around
from .same_object import SAME_PLACE
from .scenes import BARRIER, FOOTPRINT, ROAD, Member
from .stale_emissions import StaleEmission
from .stretches import Course, paired

NEAR_ROAD, NEAR_BARRIER, NEAR_FOOTPRINT, FARTHEST = 50.0, 100.0, 30.0, 500.0
"""In metres. A change counts at every point this near to it, and that of a road at none beyond the last."""
_QUIET = (50.0, 40.0)
"""The lowest limits, by day and by night. A point below them is judged as if it were there."""
_LOUDEST = 200.0
"""A mistyped level beyond this would overflow as an energy."""
_UNKNOWN_CHANGE = 1.0
"""In decibels: what is assumed for a change that the estimate cannot measure."""
_CELL, _SQUARE = 100.0, 1000.0
_MOST_BOXES = 50


@dataclass
class Changes:
    """Each road comes with a sound power per metre, as an energy by day and by night."""

    altered: list[tuple[Course, Sequence[float]]] = field(default_factory=list)
    """Roads that are louder or quieter, with the difference."""
    added: list[tuple[Course, Sequence[float]]] = field(default_factory=list)
    removed: list[tuple[Course, Sequence[float]]] = field(default_factory=list)
    barriers: list[Course] = field(default_factory=list)
    footprints: list[Course] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self._roads or self.barriers or self.footprints)

    @property
    def _roads(self) -> list[tuple[Course, Sequence[float]]]:
        return [*self.altered, *self.added, *self.removed]

    @cached_property
    def boxes(self) -> list[Box]:
        """Outside them, no point is affected. Changes that lie far apart have a box each."""
        courses = [*(course for course, _ in self._roads), *self.barriers, *self.footprints]
        corners = np.array([vertex[:2] for course in courses for vertex in course])
        reach = FARTHEST + _CELL if self._roads else NEAR_BARRIER
        by_square: dict[tuple[float, float], list[Sequence[float]]] = defaultdict(list)
        for course in courses:
            by_square[course[0][0] // _SQUARE, course[0][1] // _SQUARE] += [vertex[:2] for vertex in course]
        if len(by_square) > _MOST_BOXES:
            return [box_around(corners, reach)]
        return [box_around(np.array(vertices), reach) for vertices in by_square.values()]

    def heard_at(self, places: Array, levels: Array, job: Job) -> Array:
        """Tell for each place and period whether its level may have changed by enough to matter.

        That is near a change, and farther from a road while the difference in the free field is noticeable.
        """
        is_heard = np.zeros((len(places), len(PERIODS)), bool)
        is_heard[
            _are_near(places, self.barriers, NEAR_BARRIER) | _are_near(places, self.footprints, NEAR_FOOTPRINT)
        ] = True
        for period in range(len(PERIODS)):
            courses = [course for course, powers in self._roads if powers[period]]
            rows = np.flatnonzero(~is_heard[:, period] & _are_roughly_near(places, courses, FARTHEST))
            is_heard[rows, period] = _are_near(places[rows], courses, NEAR_ROAD)
        rows = np.flatnonzero(~is_heard.all(axis=1) & _are_roughly_near(places, [c for c, _ in self._roads], FARTHEST))
        if len(rows):
            with job.part(0, 0):
                altered, added, removed = (_free_field(roads, places[rows], job) for roads in self._fields)
            noticeable = 10 ** (np.fmax(levels[rows], _QUIET).clip(max=_LOUDEST) / 10) * (energy(NOTICEABLE) - 1)
            is_heard[rows] |= altered + np.abs(added - removed) >= noticeable
        return is_heard

    @cached_property
    def _fields(self) -> list[FreeField | None]:
        kinds = (self.altered, self.added, self.removed)
        return [FreeField([c for c, _ in roads], [p for _, p in roads], False) if roads else None for roads in kinds]


def _free_field(roads: FreeField | None, places: Array, job: Job) -> Array:
    return roads.at(places, job) if roads else np.zeros((len(places), len(PERIODS)))


def _are_near(places: Array, courses: Sequence[Course], reach: float) -> Array:
    is_near = np.zeros(len(places), bool)
    rows = np.flatnonzero(_are_roughly_near(places, courses, reach + 2 * _CELL))
    if len(rows):
        # The floors of a house stand at one position.
        stack = groups(places[rows, 0], places[rows, 1])
        spots = places[rows[first_of_each(stack)], :2]
        segments, found = Segments(courses, reach), np.zeros(len(spots), bool)
        for start in range(0, len(spots), BATCH):
            found[start + segments.near(spots[start : start + BATCH])[0]] = True
        is_near[rows] = found[stack]
    return is_near


def _are_roughly_near(places: Array, courses: Sequence[Course], reach: float) -> Array:
    """Tell it to within a cell of the grid."""
    if not (len(courses) and len(places)):
        return np.zeros(len(places), bool)
    _, starts, ends = straight_pieces(courses, _CELL / 2)
    cells = np.unique(_cells(np.concatenate([starts, ends])))
    steps = np.arange(-int(reach // _CELL), int(reach // _CELL) + 1)
    disc = [across * 2**31 + up for across in steps for up in steps if np.hypot(across, up) * _CELL <= reach]
    return np.isin(_cells(places), np.unique(cells[:, None] + disc))


def _cells(places: Array) -> Array:
    cells = np.floor(np.nan_to_num(places[:, :2]) / _CELL).astype(np.int64)
    return cells[:, 0] * 2**31 + cells[:, 1]


class HeardRoad(NamedTuple):
    """A road as a scene has it."""

    levels: list[Any]
    in_tunnel: bool
    on_bridge: bool
    screens: list[float]
    facts: Facts
    rests_on: list[Facts | None]
    """For each level, unless it is `facts`."""

    @staticmethod
    def read(text: str) -> HeardRoad:
        """Read the `facts` of a member."""
        (day, night, in_tunnel, on_bridge, heights), facts, rests_on, _ = json.loads(text)
        levels = [level if isinstance(level, (int, float)) else None for level in (day, night)]
        screens = [height if isinstance(height, (int, float)) else 0.0 for height in heights]
        return HeardRoad(levels, in_tunnel, on_bridge, screens, facts, rests_on)

    def power(self, model: Model, at: int) -> float:
        """Give the sound power per metre in one period, as an energy. Traffic is heard even if it lacks its speed."""
        if self.in_tunnel:
            return 0.0
        road = road_from(model, self.facts)
        road.line[road.roles.levels[at]] = self.levels[at]
        if known := power(road, PERIODS[at])[0]:
            return known
        level = estimate(road, PERIODS[at], assume_usual=True)
        return energy(level) if level else 0.0

    def drift(self, model: Model, at: int) -> Change:
        """Measure how the facts have changed since the level of one period arrived."""
        return change_between(model, self.rests_on[at] or self.facts, self.facts, PERIODS[at])


def has_audible_road(model: Model, members: Iterable[Member]) -> bool:
    """Tell whether any of these members is a road with a level or with traffic."""
    return any(HeardRoad.read(member.facts).power(model, 0) for member in members if member.kind == ROAD)


def difference_of(model: Model, old: HeardRoad, new: HeardRoad, at: int, knew_traffic: bool) -> float:
    """Give the energy by which a road has become louder or quieter in one period; 0 if that is too little to matter."""
    before, after = old.power(model, at), new.power(model, at)
    if old.in_tunnel or new.in_tunnel or (knew_traffic and not before):
        return abs(after - before)
    if old.levels[at] is None or new.levels[at] is None:
        change = change_between(model, old.facts, new.facts, PERIODS[at])
    else:
        # A level that is stale stands for the one that the traffic now gives.
        gain, then, now = new.levels[at] - old.levels[at], old.drift(model, at), new.drift(model, at)
        gain = max(gain, gain + now.decibels - then.decibels, key=abs) if now.matters else gain
        change = Change(gain, now.is_unknown and not then.is_unknown)
        if then.matters and not change.matters:
            # The emission level was stale then, so the software may have gone by the traffic.
            change = change_between(model, old.facts, new.facts, PERIODS[at])
    is_screened_otherwise = any(abs(one - other) > SAME_PLACE for one, other in zip(old.screens, new.screens))
    change = change._replace(is_unknown=change.is_unknown or old.on_bridge != new.on_bridge or is_screened_otherwise)
    return _energy_of(change, before or after) if change.matters else 0.0


def _energy_of(change: Change, power_before: float) -> float:
    gain = change.decibels if abs(change.decibels) >= _UNKNOWN_CHANGE or not change.is_unknown else _UNKNOWN_CHANGE
    # A silent road has no power to scale, but the points beside it are affected.
    return max(power_before, 1.0) * abs(energy(min(gain, 60)) - 1)


def changes_between(
    model: Model, gone: Iterable[Member], new: Iterable[Member], kinds: Sequence[str], knew_traffic: bool = True
) -> Changes:
    """Compare the members that only the earlier scene has with those that only the later has.

    Unless the earlier `knew_traffic` on any road, a road's first traffic only fills in what was missing.
    """
    sides: dict[str, tuple[list[Member], list[Member]]] = {kind: ([], []) for kind in (ROAD, BARRIER, FOOTPRINT)}
    for side, members in enumerate((gone, new)):
        for member in members:
            if member.kind in kinds:
                sides[member.kind][side].append(member)

    changes = Changes()
    roads = {member.facts: HeardRoad.read(member.facts) for member in (*sides[ROAD][0], *sides[ROAD][1])}
    differences: dict[tuple[str | None, str | None], list[float]] = {}
    for course, before, after in paired(*sides[ROAD]):
        if (before, after) not in differences:
            periods = range(len(PERIODS))
            if before and after:
                differences[before, after] = [
                    difference_of(model, roads[before], roads[after], at, knew_traffic) for at in periods
                ]
            else:
                differences[before, after] = [roads[before or after or ""].power(model, at) for at in periods]
        if any(powers := differences[before, after]):
            kind = changes.altered if before and after else changes.removed if before else changes.added
            kind.append((course, powers))
    changes.barriers = [course for course, before, after in paired(*sides[BARRIER]) if _is_other_barrier(before, after)]
    changes.footprints = [
        course for course, before, after in paired(*sides[FOOTPRINT]) if _is_other_obstacle(before, after)
    ]
    return changes


def _is_other_barrier(before: str | None, after: str | None) -> bool:
    """Compare the measures of two barriers, and the codes that both have."""
    if not (before and after):
        return True
    (old_codes, old_measures), (new_codes, new_measures) = json.loads(before), json.loads(after)
    return old_measures != new_measures or any(one != other for one, other in _known_to_both(old_codes, new_codes))


def _known_to_both(before: list[Any], after: list[Any]) -> list[tuple[Any, Any]]:
    return [(one, other) for one, other in zip(before, after) if None not in (one, other)]


def _is_other_obstacle(before: str | None, after: str | None) -> bool:
    """Compare the ground, the height and the storeys of two footprints, where both know them."""
    if not (before and after):
        return True
    return any(abs(one - other) > SAME_PLACE for one, other in _known_to_both(json.loads(before), json.loads(after)))


def changes_pending(model: Model, stale: Iterable[StaleEmission]) -> Changes:
    """Give the changes that are to be expected when these emission levels are computed again."""
    changes = Changes()
    for section, drifts in stale:
        if section.in_tunnel or not (course := course_in(section.shape)):
            continue
        levels = [level if isinstance(level, (int, float)) else None for level in section.levels]
        road = HeardRoad(levels, False, False, [], json.loads(section.facts), [None, None])
        expected = [drift._replace(is_unknown=drift.is_unknown or section.is_marked) for drift in drifts]
        powers = [_energy_of(one, road.power(model, at)) if one.matters else 0.0 for at, one in enumerate(expected)]
        changes.altered.append((course, powers))
    return changes
