"""A Zürich section's traffic, whichever of the three groups holds it, as the federal input data wants it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..emission.road import Road
from ..emission.traffic import PUBLIC_BUSES, Flow, daily_traffic, flow
from ..models.declaration import DAY, NIGHT
from ..models.zurich.emission import PLUS_COLUMNS, TRAM_COLUMNS
from .declaration import Computed
from .source import Source

_BUSES = ("1", "4", "6", "7")
_LORRIES = ("8", "9", "10")
_PERIODS = {"t": DAY, "n": NIGHT}


def _public_buses(period: str) -> tuple[str, ...]:
    return tuple(f"N{period}c{suffix}" for suffix, category in PLUS_COLUMNS if category.startswith(PUBLIC_BUSES))


def _flow(section: Source, period: str) -> Flow | None:
    return flow(Road(section.context.dataset.model, dict(section.values)), _PERIODS[period])


def hourly(period: str) -> Computed:
    def vehicles(section: Source) -> Any:
        return getattr(_flow(section, period), "vehicles", None)

    note = "as given; else the sum of the SWISS10 categories; else from DTV by LSV annex 3; public buses on top"
    return Computed(vehicles, (f"N{period}", *_public_buses(period)), note, is_given=_is_given(f"N{period}", period))


def noisy_share(period: str) -> Computed:
    def share(section: Source) -> Any:
        return getattr(_flow(section, period), "noisy_share", None)

    note = (
        "as given; else buses, motorcycles and lorries among the SWISS10 categories; else by LSV annex 3;"
        " with public buses but trolleybuses"
    )
    return Computed(share, (f"P_N{period}2",), note, is_given=_is_given(f"P_N{period}2", period))


def _is_given(name: str, periods: str) -> Callable[[Source], Any]:
    columns = [column for period in periods for column in _public_buses(period)]
    return lambda section: None if any(map(section.values.get, columns)) else section[name]


def _daily(section: Source) -> Any:
    if section["DTV"] is not None:
        return section["DTV"] + daily_traffic(*(sum(section[name] or 0 for name in _public_buses(p)) for p in "tn"))
    day, night = (_flow(section, period) for period in "tn")
    return daily_traffic(day.vehicles, night.vehicles) if day and night else None


DAILY = Computed(
    _daily,
    ("DTV",),
    "as given; else 16 hours of day and 8 of night; public buses on top",
    is_given=_is_given("DTV", "tn"),
)


def speed(period: str, category: str) -> Computed | str:
    """Of a SWISS10 category."""
    cap = "V_LW" if category in _LORRIES else "V_Bus" if category in _BUSES else None
    if cap is None:
        return f"V{period}"

    def capped(section: Source) -> Any:
        general = section[f"V{period}"]
        return general if None in (general, section[cap]) else min(general, section[cap])

    return Computed(capped, (f"V{period}", cap), "the section's speed, or the lower one of heavy vehicles")


def trams(period: str) -> Computed:
    columns = tuple(f"N{period}c{suffix}" for suffix, _ in TRAM_COLUMNS)

    def total(section: Source) -> Any:
        counts = [section[column] for column in columns if section[column] is not None]
        return sum(counts) if counts else None

    return Computed(total, columns, "the sum of all types of tram")
