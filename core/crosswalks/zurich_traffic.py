"""A Zürich section's traffic, whichever of the three groups holds it, as the federal input data wants it."""

from __future__ import annotations

from typing import Any

from ..models.zurich.emission import PLUS_COLUMNS, SWISS10_COLUMNS, TRAM_COLUMNS
from .declaration import Computed
from .source import Source

_NOISY = ("1", "1e", "2", "2e", "8", "8e", "9", "10")
# LSV annex 3, no. 33: without counts, the share of the daily traffic in an hour, and the share of noisy vehicles
_WITHOUT_COUNTS = {"t": (0.058, 10.0), "n": (0.009, 5.0)}
_BUSES = ("1", "4", "6", "7")
_LORRIES = ("8", "9", "10")


def _counted(section: Source, period: str) -> dict[str, float] | None:
    """By category, if the section has the SWISS10 group. Public buses are neither light nor noisy, and stay out."""
    columns = [column for column in (*SWISS10_COLUMNS, *PLUS_COLUMNS) if not column[1].startswith("11")]
    counts = {category: section[f"N{period}c{suffix}"] for suffix, category in columns}
    return None if counts["3"] is None else {category: count or 0 for category, count in counts.items()}


def _hourly(section: Source, period: str) -> Any:
    if section[f"N{period}"] is not None:
        return section[f"N{period}"]
    counted = _counted(section, period)
    if counted is not None:
        return sum(counted.values())
    return None if section["DTV"] is None else _WITHOUT_COUNTS[period][0] * section["DTV"]


def hourly(period: str) -> Computed:
    note = "as given; else the sum of the SWISS10 categories; else from DTV by LSV annex 3"
    return Computed(lambda section: _hourly(section, period), (f"N{period}",), note, copies=f"N{period}")


def noisy_share(period: str) -> Computed:
    def share(section: Source) -> Any:
        counted = _counted(section, period)
        if counted is None:
            return None if section["DTV"] is None else _WITHOUT_COUNTS[period][1]
        total = sum(counted.values())
        return 100 * sum(counted[category] for category in _NOISY) / total if total else 0.0

    note = "as given; else buses, motorcycles and lorries among the SWISS10 categories; else by LSV annex 3"
    return Computed(share, (f"P_N{period}2",), note, copies=f"P_N{period}2")


def _daily(section: Source) -> Any:
    day, night = _hourly(section, "t"), _hourly(section, "n")
    return None if None in (day, night) else 16 * day + 8 * night


DAILY = Computed(_daily, ("DTV",), "as given; else 16 hours of day and 8 of night", copies="DTV")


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
