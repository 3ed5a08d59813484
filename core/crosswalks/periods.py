"""Day and evening, which CityGML and Flanders count apart and Switzerland together, and means over them."""

from __future__ import annotations

from collections.abc import Iterable

from ..models.declaration import DAY, EVENING, NIGHT
from . import parameters as given
from .source import Source

HOURS = {DAY: 12, EVENING: 4, NIGHT: 8}
DAY_AND_EVENING = HOURS[DAY] + HOURS[EVENING]


def hourly_factor(source: Source, period: str) -> float:
    """The hourly traffic of `period`, for each vehicle in an hour of the 16-hour day (or of the night)."""
    if period == NIGHT:
        return 1
    evening: float = source.needed(given.EVENING_SHARE)[0] / 100
    return (evening if period == EVENING else 1 - evening) * DAY_AND_EVENING / HOURS[period]


def mean(weighted: Iterable[tuple[float | None, float | None]]) -> float | None:
    """Of (value, weight). Without any weight, the value on which all agree."""
    pairs = [(value, weight or 0) for value, weight in weighted if value is not None]
    if len({value for value, _ in pairs}) == 1:
        return pairs[0][0]
    total = sum(weight for _, weight in pairs)
    return round(sum(value * weight for value, weight in pairs) / total, 3) if total else None
