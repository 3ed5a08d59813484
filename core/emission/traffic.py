"""A road's traffic in one period, whichever of the three ways it was captured in (Zürich 4.3.3)."""

from __future__ import annotations

from typing import NamedTuple

from ..models.attribute_roles import Role
from ..models.declaration import DAY, NIGHT
from ..models.swiss import DAY_HOURS, NIGHT_HOURS
from ..models.vehicles import main_category
from .road import Road

PERIODS = (DAY, NIGHT)
# LSV annex 3, no. 33: without counts, the share of the daily traffic in an hour, and the noisy vehicles in per cent
HOURLY_SHARE, NOISY_SHARE = {DAY: 0.058, NIGHT: 0.009}, {DAY: 10.0, NIGHT: 5.0}
CARS, LORRIES, PUBLIC_BUSES, TRAMS = "3", "8", "11", "12"
# Federal C1 and C2: lorries, coaches, motorcycles and tractors are noisy, and trolleybuses are not.
_NOISY, _TROLLEYBUSES = ("1", "2", "8", "9", "10", "11", "13"), ("11e", "11f", "11gd")
SPEED_CAPS = {**dict.fromkeys(("8", "9", "10"), 80), **dict.fromkeys(("1", "4", "6", "7"), 100)}
"""The highest speed that the law allows a category (Zürich ZH01, ZH02)."""


class Flow(NamedTuple):
    vehicles: float
    """In an hour, without trams."""
    noisy: float | None
    """Of those."""
    speed: float | None
    noisy_speed: float | None

    @property
    def noisy_share(self) -> float | None:
        return None if self.noisy is None else 100 * self.noisy / self.vehicles if self.vehicles else 0.0


def is_noisy(category: str) -> bool:
    return main_category(category) in _NOISY and category not in _TROLLEYBUSES


def daily_traffic(day: float, night: float) -> float:
    return DAY_HOURS * day + NIGHT_HOURS * night


def flow(road: Road, period: str) -> Flow | None:
    """From the hourly traffic, else from the categories, else from the daily traffic. Public buses come on top."""
    counts = {category: count for category, count in road.counts(period).items() if main_category(category) != TRAMS}
    vehicles, share = road.number(Role.VEHICLES, period), road.number(Role.NOISY_SHARE, period)
    if vehicles is None and CARS in counts:
        vehicles, share = 0.0, 0.0
    else:
        counts = {category: count for category, count in counts.items() if main_category(category) == PUBLIC_BUSES}
        if vehicles is None and (daily := road.number(Role.DAILY)) is not None:
            vehicles, share = HOURLY_SHARE[period] * daily, NOISY_SHARE[period]
    if vehicles is None:
        return None
    noisy = sum(count for category, count in counts.items() if is_noisy(category))
    speed = road.number(Role.SPEED, period) or road.number(Role.SPEED, period, CARS)
    lorries = road.number(Role.LORRY_SPEED, period) or road.number(Role.SPEED, period, LORRIES)
    return Flow(
        vehicles + sum(counts.values()),
        None if share is None else vehicles * share / 100 + noisy,
        speed,
        speed and min(speed, lorries or speed),
    )


def includes_trams(road: Road) -> bool:
    """Whether its emission level does."""
    # The federal model counts trams by type only where sonROAD18 adds them to the level.
    if road.get(Role.TRAM) in road.roles.with_trams or (road.get(Role.TRAM) is not None and not road.roles.inputs):
        return road.get(Role.TRAM) in road.roles.with_trams
    return any(n for period in PERIODS for kind, n in road.counts(period).items() if main_category(kind) == TRAMS)
