"""Gives roads values by name, in whichever class the model keeps them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

from .. import models
from ..capture.appending import Refused
from ..capture.cells import Cell, ColumnReader
from ..capture.columns import without_unit
from ..dataset.rounding import half_up
from ..emission.road import Road
from ..emission.traffic import HOURLY_SHARE, NOISY_SHARE, PERIODS, SPEED_CAPS, daily_traffic, flow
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
    """The hourly figures from the daily traffic, or the reverse. A share of noisy vehicles that is known stays."""
    daily, found = road.number(Role.DAILY), {}
    if from_daily and daily is not None:
        for period in PERIODS:
            found[Role.VEHICLES, period] = HOURLY_SHARE[period] * daily
            if road.get(Role.NOISY_SHARE, period) is None:
                found[Role.NOISY_SHARE, period] = NOISY_SHARE[period]
    day, night = (road.number(Role.VEHICLES, period) for period in PERIODS)
    if not from_daily and day is not None and night is not None:
        found[Role.DAILY, ""] = daily_traffic(day, night)
    for (role, period), value in found.items():
        yield from ((Target(cls, a), fitted(a, value)) for cls, a in road.playing(role, period))


def fitted(attribute: Attribute, value: Any) -> Any:
    kind = attribute.type
    if not isinstance(kind, Number) or kind.decimals is None or not isinstance(value, (int, float)):
        return value
    return int(half_up(value, 0)) if kind.is_integer else half_up(value, kind.decimals)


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

    def _read(self, road: Road, name: str, written: Any) -> Iterator[tuple[Target, Any]]:
        key = road.classes[-1].name, name
        if key not in self._targets:
            self._targets[key] = targets(road.classes, name)
        if not self._targets[key]:
            self._job.count(
                tr("{name}: not stored, as the section's emission model has no place for it").format(name=name)
            )
        for target in self._targets[key]:
            attribute = target.attribute
            if (*key, attribute.name) not in self._cells:
                self._cells[(*key, attribute.name)] = ColumnReader(attribute).read(self._columns[name])
            cell = self._cells[(*key, attribute.name)][written]
            if cell.problem:
                raise Refused(cell.problem)
            if cell.value is not None:
                value = fitted(attribute, min(cell.value, target.highest) if target.highest else cell.value)
                is_rounded = cell.rounded or (value != cell.value and not target.highest)
                self._job.tally(tr("{name}: rounded to the model's decimals").format(name=name), is_rounded)
                yield target, value

    def fill(self, road: Road, values: Mapping[str, Any]) -> bool:
        """Whole or not at all: raises `Refused`. An empty value erases nothing. Says whether anything changed."""
        found = [pair for name, value in values.items() if value is not None for pair in self._read(road, name, value)]
        before = [flow(road, period) for period in PERIODS]
        is_changed = self._store(road, found, self._only_empty)
        given = {target.attribute.role for target, _ in found}
        if self._complete and (Role.DAILY in given) != (Role.VEHICLES in given):
            # Zürich needs no daily traffic beside the hourly one, and would then ask for the road type.
            wanted = [
                (target, value)
                for target, value in by_the_lsv(road, Role.DAILY in given)
                if Role.DAILY in given or target.attribute.mandatory or road.get(Role.DAILY) is not None
            ]
            is_changed |= self._store(road, wanted, self._only_empty)
        is_calculated = all(before) and road.get(Role.EMISSION) is not None
        if is_calculated and Role.EMISSION not in given and before != [flow(road, period) for period in PERIODS]:
            self._job.count(tr("Sections whose traffic changed, but not their emission levels; calculate those again"))
        return is_changed

    def _store(self, road: Road, found: Iterable[tuple[Target, Any]], only_empty: bool) -> bool:
        is_changed = False
        for (cls, attribute, _), value in found:
            holder = self._sections.holder(road, cls)
            if holder[attribute.name] != value and not (only_empty and holder[attribute.name] is not None):
                replaced = tr("values of {attribute} were replaced").format(attribute=attribute.name)
                self._job.tally(f"{cls.name}: {replaced}", holder[attribute.name] is not None)
                holder[attribute.name], is_changed = value, True
        return is_changed
