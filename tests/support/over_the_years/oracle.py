"""What a cadastre must say after some work, by the manual, in plain Python.

It shares no code with the plugin and never reads a file. Days are ISO dates.
"""

import copy
import datetime
import operator
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Optional

from .law import gain, tenths
from .town import CURRENT, PLOTS, RULED, WALLS, Owner, Plot, distance

NOTICEABLE = 0.5
"""In decibels."""
NEAR_ROAD, FARTHEST_ROAD, NEAR_FOOTPRINT, NEAR_WALL = 50, 700, 30, 100
"""In metres. Between the first two, the manual leaves it to the free field whether a change counts."""


@dataclass(frozen=True)
class Section:
    """Each value is a pair, by day and by night."""

    counts: tuple
    levels: tuple
    rests_on: tuple
    """The counts from which the levels were computed."""

    @property
    def drift(self):
        return tuple(map(gain, self.rests_on, self.counts))

    @property
    def is_stale(self):
        return max(map(abs, self.drift)) >= NOTICEABLE

    def scaled(self, counts):
        """Let the levels follow some counts."""
        levels = (tenths(level + gain(*pair)) for level, *pair in zip(self.levels, self.rests_on, counts))
        return Section(counts, tuple(levels), counts)


class Scene(NamedTuple):
    sections: dict
    """By road."""
    depths: dict
    """Of the houses, by plot."""
    walls: dict
    """Their tops, by commune."""


UNKNOWN = Scene({}, {}, {})
"""What a level rests on that was stale when it was imported."""


@dataclass(frozen=True)
class Point:
    plot: Plot
    place: tuple
    use: str
    levels: Optional[tuple] = None
    scenes: tuple = ()
    """What the levels rest on. There are several where the manual allows each, and none until a step has seen them."""
    former: tuple = ()
    """Its earlier levels, each with its scenes."""

    def with_levels(self, levels, scenes):
        """Give it new levels."""
        former = (*self.former, (self.levels, self.scenes)) if self.levels else self.former
        return replace(self, levels=levels, scenes=scenes, former=former)

    @property
    def scenes_put_back(self):
        """What it may rest on too, as it had one of its levels before."""
        same = (scenes for levels, scenes in self.former if any(map(operator.eq, levels, self.levels)))
        return tuple(scene for scenes in same for scene in scenes)


@dataclass
class Version:
    owner: Owner
    state: str
    first: str
    year: int
    sections: dict
    """By road."""


@dataclass
class Calculation:
    owner: Owner
    state: str
    first: str
    year: int
    points: dict = field(default_factory=dict)
    """By place."""


@dataclass
class Oracle:
    today: str
    versions: list = field(default_factory=list)
    calculations: list = field(default_factory=list)
    footprints: dict = field(default_factory=dict)
    """For each plot, its house or None by the first day."""
    is_out_of_date: bool = False
    """Whether another program has changed a level since the last step."""
    retired: tuple = ()
    """The calculations that were replaced on their first day. They hold on no day, but keep their levels."""
    walls: dict = field(default_factory=dict)
    """Their tops, by commune."""

    def copy(self):
        def fresh(record, name):
            record = copy.copy(record)
            setattr(record, name, dict(getattr(record, name)))
            return record

        return Oracle(
            self.today,
            [fresh(one, "sections") for one in self.versions],
            [fresh(one, "points") for one in self.calculations],
            {plot: dict(houses) for plot, houses in self.footprints.items()},
            self.is_out_of_date,
            self.retired,
            dict(self.walls),
        )

    # What holds

    @property
    def owners(self):
        return sorted({one.owner for one in self.versions})

    def version(self, owner, state, day):
        return _latest(self.versions, owner, state, day)

    def calculation(self, owner, state, day):
        """Find the calculation that holds. A ruling holds from the beginning of its year."""
        return _latest(self.calculations, owner, state, f"{day[:4]}-12-31" if state == RULED else day)

    def holding(self, state, day):
        return list(filter(None, (self.calculation(owner, state, day) for owner in self.owners)))

    def sections(self, state, day):
        versions = filter(None, (self.version(owner, state, day) for owner in self.owners))
        return {road: section for version in versions for road, section in version.sections.items()}

    def buildings(self, state, day):
        """Give the points of all owners by plot."""
        return by_plot(point for one in self.holding(state, day) for point in one.points.values())

    def houses(self, day):
        found = {}
        for plot, houses in self.footprints.items():
            begun = [first for first in houses if first <= day]
            if begun and houses[max(begun)]:
                found[plot] = houses[max(begun)]
        return found

    def houses_in(self, state, day):
        """Give the houses of today or a day to come. A horizon has those of every coming version."""
        return self.houses(day if state in (CURRENT, RULED) else "9999")

    def has_begun(self, state, day):
        """Tell whether a state has begun for each owner who has it. Before that, its first calculation stands in."""
        owners = {one.owner for one in self.calculations if one.state == state}
        return bool(self.sections(state, day) or owners) and len(self.holding(state, day)) == len(owners)

    def day_of(self, calculation):
        """Give the day that a calculation stands for: today, or its first day to come, or its last version's."""
        if calculation is self.calculation(calculation.owner, calculation.state, self.today):
            return self.today
        firsts = (one.first for one in self.versions if one.state == calculation.state)
        own = [day for day in firsts if calculation is self.calculation(calculation.owner, calculation.state, day)]
        return calculation.first if calculation.first > self.today else max(own, default=calculation.first)

    # Work

    def add_version(self, version, with_points):
        """Add a version, in the place of one that began on the same day. Its points are those of the current state."""
        owner, state, first = version.owner, version.state, version.first
        source = self.calculation(owner, CURRENT, first)
        self.versions = [*_without(self.versions, owner, state, first), version]
        if with_points:
            points = {at: Point(one.plot, at, one.use) for at, one in source.points.items()}
            calculation, old = (
                Calculation(owner, state, first, version.year, points),
                self.calculation(owner, state, first),
            )
            if old and old.first == first and any(one.levels for one in old.points.values()):
                self.retired += (old,)
            self.calculations = [*_without(self.calculations, owner, state, first), calculation]

    def to_change(self, owner, state, day):
        """Give the calculation in which to change points for a day. One that serves for earlier roads is copied."""
        old = self.calculation(owner, state, day)
        near = [one for one in self.owners if one.commune == owner.commune]
        later = [one for one in (self.version(other, state, day) for other in near) if one and one.first > old.first]
        successors = [one for one in later if any(_is_before(other, one) for other in self.versions)]
        if state == RULED:
            return old
        if not successors:
            own = self.version(owner, state, old.first)
            if state != CURRENT and own.first == old.first and self.day_of(old) >= self.today:
                # A horizon that was renewed on its first day gives its year.
                old.year = own.year
            return old
        version = max(successors, key=lambda one: one.first)
        if version.owner == owner:
            year = version.year
        else:
            year = max(old.year, int(version.first[:4])) if state == CURRENT else old.year
        self.calculations.append(Calculation(owner, state, version.first, year, dict(old.points)))
        return self.calculations[-1]

    def leave_copies_behind(self, calculation, place):
        """Before a point gets new levels: a later calculation's copy of its old ones may become stale."""
        old = calculation.points[place].levels
        for one in self.calculations:
            is_later = (one.owner, one.state) == (
                calculation.owner,
                calculation.state,
            ) and one.first > calculation.first
            point = one.points.get(place)
            if is_later and old and point and point.scenes and any(map(operator.eq, old, point.levels or ())):
                one.points[place] = replace(point, scenes=(*point.scenes, UNKNOWN))

    def set_house(self, plot, house, first):
        """Let a house, or None, stand from a day until the next change."""
        self.footprints.setdefault(plot, {})[first] = house

    def scene(self, state, day):
        depths = {plot: house.depth for plot, house in self.houses_in(state, max(day, self.today)).items()}
        return Scene(self.sections(state, day), depths, dict(self.walls))

    def begin_step(self):
        """Record the levels that another program has written, and bring the results up to date."""
        self.is_out_of_date = False
        for one in self.calculations:
            for at, point in one.points.items():
                if point.levels and not point.scenes:
                    scenes = (self.scene(one.state, self.day_of(one)),)
                    one.points[at] = replace(point, scenes=scenes)

    def arrive(self):
        """Forget what a delivery does not have. It gives only the box around a calculation's stale points."""
        stale = {}
        for one in self.calculations:
            for at, point in one.points.items():
                stale[id(one), at] = self.is_stale(point, one.state, self.last_day_of(one))
        for version in self.versions:
            version.sections = {road: replace(one, rests_on=one.counts) for road, one in version.sections.items()}
        for one in self.calculations:
            scene = self.scene(one.state, self.last_day_of(one))
            is_fresh = all(stale[id(one), at] is False for at in one.points)
            for at, point in one.points.items():
                scenes = (scene,) if is_fresh else (UNKNOWN,) if stale[id(one), at] else (scene, UNKNOWN)
                one.points[at] = replace(point, scenes=scenes if point.levels else ())

    def last_day_of(self, calculation):
        """Give the day that a calculation stands for. For a past one that is the day before its successor."""
        day = self.day_of(calculation)
        if day >= self.today or calculation.state == RULED:
            return day
        family = (one for one in self.calculations if (one.owner, one.state) == (calculation.owner, calculation.state))
        end = min(one.first for one in family if one.first > calculation.first)
        return (datetime.date.fromisoformat(end) - datetime.timedelta(1)).isoformat()

    # What is stale

    def is_stale(self, point, state, day):
        """Tell whether a point's levels are stale; None where the manual allows both."""
        if state == RULED or not point.levels:
            return False
        now = self.scene(state, day)
        scenes = (*(point.scenes or [now]), *point.scenes_put_back)
        answers = {_has_changed(point.place, then, now, day < self.today) for then in scenes}
        return answers.pop() if len(answers) == 1 else None

    def hears_stale_road(self, point, state, day):
        if state == RULED or not point.levels:
            return False
        gaps = [distance(point.place, road) for road, one in self.sections(state, day).items() if one.is_stale]
        return _is_heard(gaps)


def by_plot(points):
    found = {}
    for point in points:
        found.setdefault(point.plot, []).append(point)
    return found


def _latest(records, owner, state, day):
    begun = [one for one in records if (one.owner, one.state) == (owner, state) and one.first <= day]
    return max(begun, key=lambda one: one.first, default=None)


def _without(records, owner, state, first):
    return [one for one in records if (one.owner, one.state, one.first) != (owner, state, first)]


def _is_before(one, other):
    return (one.owner, one.state) == (other.owner, other.state) and one.first < other.first


def _is_heard(gaps):
    """Judge changes of roads by their distances."""
    nearest = min(gaps, default=FARTHEST_ROAD)
    if nearest <= NEAR_ROAD:
        return True
    return None if nearest < FARTHEST_ROAD else False


def _has_changed(place, then, now, is_past):
    if then is UNKNOWN:
        return True
    answers = []
    for road in then.sections.keys() | now.sections.keys():
        is_other = _is_other_road(then.sections.get(road), now.sections.get(road))
        if is_other is not False:
            is_heard = _is_heard([distance(place, road)])
            answers.append(None if is_heard and not is_other else is_heard)
    for plot in PLOTS:
        is_near = abs(plot.x - place[0]) - 4 <= NEAR_FOOTPRINT
        if is_near and then.depths.get(plot) != now.depths.get(plot):
            # Footprints have no full history, and the first of an area are no change.
            was_known = any(abs(other.x - plot.x) < 100 for other in then.depths)
            answers.append(True if was_known and not is_past else None)
    for commune, top in then.walls.items():
        # Barriers have no history, so a past day does not compare them.
        answers.append(top != now.walls[commune] and distance(place, WALLS[commune]) <= NEAR_WALL and not is_past)
    if True in answers:
        return True
    return None if None in answers else False


def _is_other_road(then, now):
    """Tell whether a road is louder or quieter by enough to matter. A stale level stands for what its traffic gives."""
    if then is None or now is None:
        return True
    by_level = [after - before for before, after in zip(then.levels, now.levels)]
    by_traffic = [change + after - before for change, before, after in zip(by_level, then.drift, now.drift)]
    # Levels are rounded to a tenth.
    if max(map(abs, by_level)) > NOTICEABLE + 0.05:
        return True
    if now.is_stale and max(map(abs, by_traffic)) > NOTICEABLE + 0.05:
        return True
    return False if max(map(abs, by_level + by_traffic)) < NOTICEABLE - 0.05 else None
