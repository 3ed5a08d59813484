"""Gives roads values by name, in whichever class the model keeps them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

from .. import models
from ..cadastre.timeline import today
from ..capture.appending import Refused
from ..capture.cells import Cell, ColumnReader
from ..capture.columns import without_unit
from ..emission.road import Road
from ..emission.traffic import HOURLY_SHARE, NOISY_SHARE, PERIODS, SPEED_CAPS, daily_traffic, flow
from ..emission.traffic_groups import (
    FIGURE_ROLES,
    Figure,
    contradicts,
    figure_of,
    figures_in,
    fitted,
    mix_of,
    noisy_share_of,
    renewed,
)
from ..models.attribute_roles import Role
from ..models.declaration import Attribute, FeatureClass, Model
from ..models.roles import roles_of
from ..models.spelling import fold
from ..models.types import Link, Number
from ..models.vehicles import SWISS10
from ..runtime.language import tr
from .sections import Sections

_SYNONYMS = {
    Role.DAILY: ("tjm", "tgm", "aadt"),
    Role.SPEED: ("v", "vsig", "speed", "maxspeed", "geschwindigkeit", "tempo", "vitesse", "velocita"),
    Role.TRAFFIC_YEAR: ("year", "jahr", "annee", "anno"),
}
_HEAVY_CAPS = {Role.LORRY_SPEED: SPEED_CAPS["8"], Role.BUS_SPEED: SPEED_CAPS["1"]}


class Target(NamedTuple):
    cls: FeatureClass
    attribute: Attribute
    highest: float | None = None
    """A speed for all vehicles is lowered to this."""


class Entry(NamedTuple):
    """A value that has been read for a road."""

    cls: FeatureClass | None
    """None for a traffic figure that the road's emission model has no attribute for."""
    attribute: Attribute
    value: Any


def road_classes(model: Model) -> list[FeatureClass]:
    traffic = roles_of(model).traffic
    return [model.by_name[name] for name in (traffic.lines, *traffic.inputs.values())]


def _is_named(attribute: Attribute, name: str) -> bool:
    names = (attribute.name, attribute.short, without_unit(attribute.caption), *attribute.aliases)
    return fold(without_unit(name)) in map(fold, filter(None, names))


@cache
def meaning(name: str) -> Attribute | None:
    """The attribute of that name in either Swiss model, or one that stands for a common name."""
    known = (a for model in models.SWISS for cls in road_classes(models.model(model)) for a in cls.fields)
    role = next((role for role, names in _SYNONYMS.items() if fold(without_unit(name)) in names), None)
    found = next((attribute for attribute in known if _is_named(attribute, name)), None)
    return found or (role and Attribute("", name, Number(), name, role=role))


def targets(classes: Iterable[FeatureClass], name: str) -> list[Target]:
    """A speed goes to every category of vehicle, unless the name is that of one of the classes' own attributes."""
    fields = [(cls, a) for cls in classes for a in cls.fields if not isinstance(a.type, Link)]
    if named := [Target(cls, a) for cls, a in fields if _is_named(a, name)]:
        return named[-1:]
    meant = meaning(name)
    if meant is None or meant.role is None:
        return []
    fields = [(cls, a) for cls, a in fields if meant.period in ("", a.period)]
    if meant.role is not Role.SPEED or meant.category:
        return [Target(cls, a) for cls, a in fields if (a.role, a.category) == (meant.role, meant.category)]
    return [
        Target(cls, a, SPEED_CAPS.get(a.category) or _HEAVY_CAPS.get(a.role or Role.SPEED))
        for cls, a in fields
        if (a.role is Role.SPEED and a.category in ("", *SWISS10)) or (a.role in _HEAVY_CAPS and a.mandatory)
    ]


def by_the_lsv(road: Road, from_daily: bool) -> Iterator[tuple[Target, float]]:
    """Derive the hourly figures from the daily traffic, or the reverse.

    A share of noisy vehicles that is known stays, also one that only the vehicle categories tell.
    """
    daily, found = road.number(Role.DAILY), {}
    if from_daily and daily is not None:
        for period in PERIODS:
            found[Role.VEHICLES, period] = HOURLY_SHARE[period] * daily
            if road.get(Role.NOISY_SHARE, period) is None:
                counted = noisy_share_of(mix_of(figures_of(road), period))
                found[Role.NOISY_SHARE, period] = NOISY_SHARE[period] if counted is None else counted
    day, night = (road.number(Role.VEHICLES, period) for period in PERIODS)
    if not from_daily and day is not None and night is not None:
        found[Role.DAILY, ""] = daily_traffic(day, night)
    for (role, period), value in found.items():
        yield from ((Target(cls, a), fitted(a, value)) for cls, a in road.playing(role, period))


def figures_of(road: Road) -> dict[Figure, float]:
    """Read a road's traffic figures, from the line or from its input data."""
    return figures_in(road.classes[-1], road.values_of(road.classes[-1]))


def _figures_among(entries: Iterable[Entry]) -> dict[Figure, float]:
    return {figure_of(entry.attribute): entry.value for entry in entries if entry.attribute.role in FIGURE_ROLES}


def _counts(figures: Mapping[Figure, float]) -> dict[Figure, float]:
    """Pick the figures that are numbers of vehicles."""
    return {figure: value for figure, value in figures.items() if figure.role is not Role.NOISY_SHARE}


class Filling:
    """`columns` has every value that may come under each name, as a column tells how its numbers are written."""

    def __init__(
        self, sections: Sections, columns: Mapping[str, Iterable[Any]], complete: bool = False, only_empty: bool = False
    ) -> None:
        self._sections, self._job = sections, sections.dataset.job
        self._columns = {name: set(values) for name, values in columns.items()}
        self._complete, self._only_empty = complete, only_empty
        self._targets: dict[tuple[str, str], list[Target]] = {}
        self._cells: dict[tuple[str, str, str], dict[Any, Cell]] = {}

    def _cell(self, road: Road, name: str, attribute: Attribute, written: Any) -> Cell:
        key = road.classes[-1].name, name, attribute.name
        if key not in self._cells:
            self._cells[key] = ColumnReader(attribute).read(self._columns[name])
        cell = self._cells[key][written]
        if cell.problem:
            raise Refused(cell.problem)
        return cell

    def _read(self, road: Road, name: str, written: Any) -> Iterator[Entry]:
        key = road.classes[-1].name, name
        if key not in self._targets:
            self._targets[key] = targets(road.classes, name)
        if not self._targets[key]:
            meant = meaning(name)
            if meant is None or meant.role not in FIGURE_ROLES:
                self._count_unstored(name)
            elif (value := self._cell(road, name, meant, written).value) is not None:
                yield Entry(None, meant, value)
        for cls, attribute, highest in self._targets[key]:
            cell = self._cell(road, name, attribute, written)
            if cell.value is not None:
                value = fitted(attribute, min(cell.value, highest) if highest else cell.value)
                is_rounded = cell.rounded or (value != cell.value and not highest)
                self._job.tally(tr("{name}: rounded to the model's decimals").format(name=name), is_rounded)
                yield Entry(cls, attribute, value)

    def _count_unstored(self, name: str) -> None:
        self._job.count(tr("{name}: not stored, as the section's emission model has no place for it").format(name=name))

    def read(self, road: Road, values: Mapping[str, Any]) -> list[Entry]:
        """Read the values that are not empty as the road's attributes. Raises `Refused`."""
        return [entry for name, value in values.items() if value is not None for entry in self._read(road, name, value)]

    def fill(self, road: Road, values: Mapping[str, Any]) -> bool:
        """Give a road all of the values, or none and raise `Refused`. Says whether anything changed."""
        return self.enter(road, self.read(road, values))

    def enter(self, road: Road, entries: list[Entry]) -> bool:
        """Store what has been read, and let the road's other traffic figures follow. Says whether anything changed."""
        before, old = [flow(road, period) for period in PERIODS], figures_of(road)
        if self._only_empty:
            entries = self._without_contradiction(entries, old)
        is_changed = self._store(road, entries)
        given = _figures_among(entries)
        if self._complete:
            is_changed |= self._store(road, self._completion(road, given))
        if given and self._only_empty and old:
            for entry in entries:
                if entry.cls is None:
                    self._count_unstored(entry.attribute.name)
        elif given:
            is_changed |= self._renew_other_groups(road, entries, old)
        has_year = any(entry.cls and entry.attribute.role is Role.TRAFFIC_YEAR for entry in entries)
        if old and not has_year and _counts(old) != _counts(figures_of(road)):
            self._say_if_dated_earlier(road)
        is_calculated = all(before) and road.get(Role.EMISSION) is not None
        has_levels = any(entry.attribute.role is Role.EMISSION for entry in entries)
        if is_calculated and not has_levels and before != [flow(road, period) for period in PERIODS]:
            self._job.count(tr("Sections whose traffic changed, but not their emission levels; calculate those again"))
        return is_changed

    def _say_if_dated_earlier(self, road: Road) -> None:
        """Warn if new counts keep a year that is older than the last one, as a projection grows them from it."""
        states = road.roles.states
        years = [road.get(Role.TRAFFIC_YEAR)]
        if states:
            years = list(map(road.version.get, (states.year, road.model.by_name[states.cls].column(Role.TRAFFIC_YEAR))))
        year = max((one for one in years if isinstance(one, int)), default=None)
        if year is None or year >= int(today()[:4]) - 1:
            return
        if states:
            text = tr(
                "Sections whose new counts are taken as those of {year}, also by a projection. Later ones need a "
                "new version"
            )
        else:
            text = tr(
                "Sections whose new counts are taken as those of {year}, also by a projection. Give later ones "
                "their year"
            )
        self._job.count(text.format(year=year))

    def _without_contradiction(self, entries: list[Entry], old: Mapping[Figure, float]) -> list[Entry]:
        """Leave out traffic figures that would fill an empty group against what another group says."""
        stored = _figures_among(entry for entry in entries if entry.cls)
        if not old or contradicts(old) or not contradicts({**stored, **old}):
            return entries
        self._job.count(tr("Sections that keep their traffic, as the given figures would contradict it"))
        return [entry for entry in entries if entry.attribute.role not in FIGURE_ROLES]

    def _derives_hourly(self, given: Mapping[Figure, float]) -> bool:
        """Say whether the LSV gives the hourly traffic. What was counted by the hour goes before it."""
        is_counted = any(figure.role is Role.VEHICLES for figure in given) or any(mix_of(given, p) for p in PERIODS)
        return self._complete and Figure(Role.DAILY) in given and not is_counted

    def _completion(self, road: Road, given: Mapping[Figure, float]) -> list[Entry]:
        roles = {figure.role for figure in given}
        if self._derives_hourly(given):
            derived = list(by_the_lsv(road, from_daily=True))
        elif Role.VEHICLES in roles and Role.DAILY not in roles:
            # Zürich needs no daily traffic beside the hourly one, and would then ask for the road type.
            derived = [pair for pair in by_the_lsv(road, from_daily=False) if pair[0].attribute.mandatory]
        else:
            derived = []
        return [Entry(target.cls, target.attribute, value) for target, value in derived]

    def _renew_other_groups(self, road: Road, entries: list[Entry], old: Mapping[Figure, float]) -> bool:
        cls, given = road.classes[-1], _figures_among(entries)
        if self._derives_hourly(given):
            for period in PERIODS:
                hourly = HOURLY_SHARE[period] * given[Figure(Role.DAILY)]
                given[Figure(Role.VEHICLES, period)] = figures_of(road).get(Figure(Role.VEHICLES, period), hourly)
        renewal = renewed(cls, old, given)
        renewal.report(self._job)
        for entry in entries:
            if figure_of(entry.attribute) in renewal.unused:
                self._count_unstored(entry.attribute.name)
        if renewal.changes:
            self._sections.holder(road, cls).update(renewal.changes)
        return bool(renewal.changes)

    def _store(self, road: Road, entries: Iterable[Entry]) -> bool:
        is_changed = False
        for cls, attribute, value in entries:
            if cls is None:
                continue
            holder = self._sections.holder(road, cls)
            is_filled = holder[attribute.name] is not None
            if holder[attribute.name] != value and not (self._only_empty and is_filled):
                replaced = tr("values of {attribute} were replaced").format(attribute=attribute.name)
                self._job.tally(f"{cls.name}: {replaced}", is_filled)
                holder[attribute.name], is_changed = value, True
        return is_changed
