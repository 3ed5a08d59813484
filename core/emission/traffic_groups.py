"""Keeps the hourly traffic, the daily traffic and the vehicle categories of one row in step with new figures.

A row is a Zürich section or federal input data. Public buses and trams come on top of all three groups, and stay.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..dataset.rounding import half_up
from ..models.attribute_roles import Role
from ..models.declaration import DAY, NIGHT, Attribute, FeatureClass
from ..models.swiss import DAY_HOURS, NIGHT_HOURS
from ..models.types import Number
from ..models.vehicles import SWISS10, main_category
from ..runtime.job import Job
from ..runtime.language import mark, tr
from .traffic import (
    CARS,
    HOURLY_SHARE,
    LORRIES,
    NOISY_SHARE,
    PERIODS,
    PUBLIC_BUSES,
    TRAMS,
    daily_traffic,
    is_noisy,
)

FIGURE_ROLES = (Role.DAILY, Role.VEHICLES, Role.NOISY_SHARE, Role.COUNT)
_HOURS = {DAY: DAY_HOURS, NIGHT: NIGHT_HOURS}
_SHARES_APART = 2.0
"""In percentage points. Two shares of noisy vehicles that differ by more contradict each other."""

_DAILY_REPLACED = mark("Sections whose daily traffic was worked out from the new figures")
_HOURLY_REPLACED = mark("Sections whose hourly traffic was worked out from the new figures")
_SCALED = mark("Sections whose vehicle categories were scaled to the new figures, from their old mix")
_NO_MIX = mark("Sections with no old mix to scale; their new vehicles were entered as cars or lorries")
_ON_TOP = mark("Sections that keep old counts of electric or agricultural vehicles on top of the new SWISS10 counts")
_CONTRADICTION = mark("Sections whose hourly traffic, daily traffic and vehicle categories contradict each other")
_AS_EXPECTED = (_DAILY_REPLACED, _HOURLY_REPLACED)


class Figure(NamedTuple):
    """What a number of the traffic means, whether or not a class has an attribute for it."""

    role: Role | None
    period: str = ""
    category: str = ""


Figures = Mapping[Figure, float]
_DAILY = Figure(Role.DAILY)


@dataclass
class Renewal:
    changes: dict[str, Any] = field(default_factory=dict)
    """By attribute. None of them was given."""
    notes: list[str] = field(default_factory=list)
    unused: set[Figure] = field(default_factory=set)
    """Given figures that the class has no attribute for, and that no other figure could follow."""

    def report(self, job: Job) -> None:
        """Count in the log what was replaced. What rests on an assumption is a warning."""
        for note in self.notes:
            say = job.tally if note in _AS_EXPECTED else job.count
            say(tr(note))


def figure_of(attribute: Attribute) -> Figure:
    return Figure(attribute.role, attribute.period, attribute.category)


def _attributes(cls: FeatureClass) -> list[Attribute]:
    return [attribute for role in FIGURE_ROLES for attribute in cls.playing(role)]


def figure_columns(cls: FeatureClass) -> list[str]:
    """List the columns of a class that hold traffic figures. Most classes have none."""
    return [attribute.name for attribute in _attributes(cls)]


def figures_in(cls: FeatureClass, row: Mapping[str, Any]) -> dict[Figure, float]:
    """Read the traffic figures of a row, without those that are empty or no usable number."""
    found = ((attribute, row.get(attribute.name)) for attribute in _attributes(cls))
    return {figure_of(a): value for a, value in found if isinstance(value, (int, float)) and 0 <= value < 1e9}


def fitted(attribute: Attribute, value: Any) -> Any:
    """Round a number to the attribute's decimals."""
    kind = attribute.type
    if not isinstance(kind, Number) or kind.decimals is None or not isinstance(value, (int, float)):
        return value
    return int(half_up(value, 0)) if kind.is_integer else half_up(value, kind.decimals)


def renewed_row(cls: FeatureClass, old: Mapping[str, Any], given: Mapping[str, Any]) -> Renewal:
    """Work out what else must change in the row `old` when it gets the values `given`, both by attribute."""
    return renewed(cls, figures_in(cls, old), figures_in(cls, given))


def renewed(cls: FeatureClass, old: Figures, given: Figures) -> Renewal:
    """Work out the figures that follow from the given ones. A given figure is never changed."""
    is_repeated = all(old.get(figure) == value for figure, value in given.items())
    if not given or (is_repeated and not contradicts(old)):
        return Renewal()
    return _Renewing(cls, old, given).run()


def mix_of(figures: Figures, period: str) -> dict[str, float]:
    """Give the counts by category, without public buses and trams. It is empty unless all of SWISS10 is there."""
    counts = {
        figure.category: value
        for figure, value in figures.items()
        if figure.role is Role.COUNT
        and figure.period == period
        and main_category(figure.category) not in (PUBLIC_BUSES, TRAMS)
    }
    return counts if all(category in counts for category in SWISS10) else {}


def noisy_share_of(mix: Mapping[str, float]) -> float | None:
    """Give the noisy vehicles in per cent, or None where there are no vehicles."""
    total = sum(mix.values())
    return 100 * sum(count for category, count in mix.items() if is_noisy(category)) / total if total else None


def _vehicles(figures: Figures, period: str) -> float | None:
    """Give the vehicles an hour, from the hourly traffic or else from the categories."""
    if Figure(Role.VEHICLES, period) in figures:
        return figures[Figure(Role.VEHICLES, period)]
    mix = mix_of(figures, period)
    return sum(mix.values()) if mix else None


def _differ(first: float, second: float, rounding: float) -> bool:
    return abs(first - second) > max(first / 10, rounding)


def hourly_contradicts_categories(figures: Figures) -> bool:
    """Say whether the vehicles differ by more than a tenth, or the noisy ones by more than 2 percentage points."""
    for period in PERIODS:
        mix = mix_of(figures, period)
        vehicles, share = (figures.get(Figure(role, period)) for role in (Role.VEHICLES, Role.NOISY_SHARE))
        if mix and vehicles is not None and _differ(vehicles, sum(mix.values()), rounding=0.5):
            return True
        counted_share = noisy_share_of(mix)
        if share is not None and counted_share is not None:
            # Among very few vehicles, the rounding of one count is several per cent.
            rounding = 100 * 0.1 / sum(mix.values())
            if abs(share - counted_share) > max(_SHARES_APART, rounding):
                return True
    return False


def contradicts(figures: Figures) -> bool:
    """Say whether any two groups of a row disagree."""
    daily, day, night = figures.get(_DAILY), _vehicles(figures, DAY), _vehicles(figures, NIGHT)
    if hourly_contradicts_categories(figures):
        return True
    if daily is None or day is None or night is None:
        return False
    return _differ(daily, daily_traffic(day, night), rounding=2)


class _Renewing:
    """Finds the new vehicles and noisy share of each period, and then writes them into each group that the row has."""

    def __init__(self, cls: FeatureClass, old: Figures, given: Figures) -> None:
        self._attributes = {figure_of(attribute): attribute for attribute in _attributes(cls)}
        self._has_categories = bool(cls.playing(Role.COUNT))
        self._old, self._given, self._new = old, given, {**old, **given}
        self._renewal = Renewal()

    def run(self) -> Renewal:
        vehicles = self._new_vehicles()
        for period in PERIODS:
            self._renew_categories(period, vehicles.get(period))
            self._renew_hourly(period, vehicles.get(period))
        if vehicles:
            self._renew_daily(vehicles)
        if contradicts({figure: value for figure, value in self._new.items() if figure in self._attributes}):
            self._note(_CONTRADICTION)
        self._renewal.unused = {figure for figure in self._given if not self._is_used(figure)}
        return self._renewal

    def _is_used(self, figure: Figure) -> bool:
        if figure in self._attributes:
            return True
        if figure.role is Role.COUNT:
            gives_hourly = not self._has_categories and Figure(Role.VEHICLES, figure.period) not in self._given
            return gives_hourly and figure.category in self._new_mix(figure.period)
        periods = [figure.period] if figure.period else PERIODS
        return all(mix_of(self._new, period) for period in periods)

    def _note(self, note: str) -> None:
        if note not in self._renewal.notes:
            self._renewal.notes.append(note)

    def _set(self, figure: Figure, value: float, note: str) -> None:
        if figure in self._given or figure not in self._attributes:
            return
        attribute = self._attributes[figure]
        value = fitted(attribute, value)
        if value != self._new.get(figure):
            self._new[figure] = self._renewal.changes[attribute.name] = value
            self._note(note)

    def _new_mix(self, period: str) -> dict[str, float]:
        """Give the period's counts, if any of them was given."""
        mix = mix_of(self._new, period)
        if not any(Figure(Role.COUNT, period, category) in self._given for category in mix):
            return {}
        if not self._has_categories:
            # A class without categories has its public buses within the hourly traffic.
            for figure, count in self._given.items():
                if figure.period == period and main_category(figure.category) == PUBLIC_BUSES:
                    mix[figure.category] = count
        return mix

    def _new_vehicles(self) -> dict[str, float]:
        """Give the vehicles an hour for each period that the given figures tell."""
        found = {}
        for period in PERIODS:
            if Figure(Role.VEHICLES, period) in self._given:
                found[period] = self._given[Figure(Role.VEHICLES, period)]
            elif mix := self._new_mix(period):
                found[period] = sum(mix.values())
        if _DAILY not in self._given or len(found) == len(PERIODS):
            return found
        if not found:
            return self._spread(self._given[_DAILY])
        ((known, vehicles),) = found.items()
        other = NIGHT if known == DAY else DAY
        rest = self._given[_DAILY] - _HOURS[known] * vehicles
        if rest >= 0:
            found[other] = rest / _HOURS[other]
        return found

    def _spread(self, daily: float) -> dict[str, float]:
        """Divide a daily traffic between day and night as the row did, or else by the LSV."""
        day, night = (_vehicles(self._old, period) for period in PERIODS)
        if day is None or night is None or not daily_traffic(day, night):
            return {period: HOURLY_SHARE[period] * daily for period in PERIODS}
        factor = daily / daily_traffic(day, night)
        return {DAY: day * factor, NIGHT: night * factor}

    def _old_vehicles(self, period: str) -> float | None:
        vehicles = _vehicles(self._old, period)
        if vehicles is None and _DAILY in self._old:
            return HOURLY_SHARE[period] * self._old[_DAILY]
        return vehicles

    def _renew_categories(self, period: str, vehicles: float | None) -> None:
        mix, share = mix_of(self._new, period), self._given.get(Figure(Role.NOISY_SHARE, period))
        if self._new_mix(period):
            kept = {category for category in mix if Figure(Role.COUNT, period, category) not in self._given}
            if kept.isdisjoint(SWISS10) and any(mix[category] for category in kept):
                self._note(_ON_TOP)
            return
        if not mix or (vehicles is None and share is None):
            return
        if vehicles is None:
            vehicles = self._old_vehicles(period) or 0.0
        if share is None:
            share = noisy_share_of(mix)
        if share is None:
            share = self._old.get(Figure(Role.NOISY_SHARE, period), NOISY_SHARE[period])
        noisy = {category: count for category, count in mix.items() if is_noisy(category)}
        quiet = {category: count for category, count in mix.items() if category not in noisy}
        attribute = self._attributes[Figure(Role.COUNT, period, CARS)]
        noisy_total = min(vehicles, fitted(attribute, vehicles * share / 100))
        counts = self._scaled(noisy, noisy_total, LORRIES, attribute)
        counts |= self._scaled(quiet, vehicles - noisy_total, CARS, attribute)
        for category, count in counts.items():
            self._set(Figure(Role.COUNT, period, category), count, _SCALED)

    def _scaled(self, counts: dict[str, float], total: float, usual: str, like: Attribute) -> dict[str, float]:
        """Scale counts to a total, with the decimals of `like`. If all are 0, the category `usual` gets it."""
        before = sum(counts.values())
        if not before:
            if total:
                self._note(_NO_MIX)
            return {**counts, usual: total}
        # Rounding the running sum, and not each count, lets them add up to the total.
        scaled, running, assigned = {}, 0.0, 0.0
        for category in sorted(counts, key=counts.__getitem__):
            running += counts[category]
            scaled[category] = fitted(like, running * total / before) - assigned
            assigned += scaled[category]
        return scaled

    def _renew_hourly(self, period: str, vehicles: float | None) -> None:
        hourly, noisy = Figure(Role.VEHICLES, period), Figure(Role.NOISY_SHARE, period)
        new_mix = self._new_mix(period)
        must_fill = self._begins_hourly_group() or (bool(new_mix) and not self._has_categories)
        if vehicles is None and must_fill:
            vehicles = self._old_vehicles(period)
        if vehicles is not None and (hourly in self._old or must_fill):
            self._set(hourly, vehicles, _HOURLY_REPLACED)
        if new_mix and (noisy in self._old or must_fill):
            self._set(noisy, noisy_share_of(new_mix) or 0.0, _HOURLY_REPLACED)
        elif must_fill and noisy not in self._old:
            share = noisy_share_of(mix_of(self._new, period))
            self._set(noisy, NOISY_SHARE[period] if share is None else share, _HOURLY_REPLACED)

    def _begins_hourly_group(self) -> bool:
        """Say whether a row that had its traffic in another group gets its first hourly figure.

        The hourly traffic goes before the other groups, so a part of it would hide what they know.
        """
        is_given = any(figure.role in (Role.VEHICLES, Role.NOISY_SHARE) for figure in self._given)
        had_hourly = any(figure.role is Role.VEHICLES for figure in self._old)
        had_other = _DAILY in self._old or bool(mix_of(self._old, DAY))
        return is_given and had_other and not had_hourly

    def _renew_daily(self, vehicles: Mapping[str, float]) -> None:
        day, night = (vehicles.get(period, self._old_vehicles(period)) for period in PERIODS)
        is_converted = not self._has_categories and bool(self._new_mix(DAY))
        if day is not None and night is not None and (_DAILY in self._old or is_converted):
            self._set(_DAILY, daily_traffic(day, night), _DAILY_REPLACED)
