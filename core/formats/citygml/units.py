"""The units of measures: how they are written, and what is converted into them."""

from __future__ import annotations

import re
from functools import lru_cache

from ...models.swiss import PER_DAY, PER_HOUR

# By the model's unit: the factor for each spelling. The first is the one of the OGC examples, which we write.
# The numbers are EPSG's codes.
_FACTORS: dict[str, dict[str, float]] = {
    "m": {
        **dict.fromkeys(("m", "meter", "meters", "metre", "metres", "9001"), 1),
        "mm": 0.001,
        "cm": 0.01,
        "dm": 0.1,
        "km": 1000,
        "9036": 1000,
        "ft": 0.3048,
        "9002": 0.3048,
    },
    "km/h": {
        **dict.fromkeys(("kmph", "km/h", "kmh", "kph", "km.h-1"), 1),
        "m/s": 3.6,
        "mps": 3.6,
        "m.s-1": 3.6,
        "mph": 1.609344,
    },
    "%": {**dict.fromkeys(("percent", "%", "prozent"), 1), "permille": 0.1, "promille": 0.1, "‰": 0.1},
    "dB": dict.fromkeys(("dB", "dB(A)", "dBA", "decibel"), 1),
    PER_HOUR: dict.fromkeys(("kfzph", "kfz/h", "veh/h", "1/h"), 1),
    PER_DAY: dict.fromkeys(("kfzp24h", "kfz/24h", "kfz/d", "veh/24h", "veh/d", "veh/day", "1/d"), 1),
}
_AUTHORITY = re.compile(r".*[:#]|.*/def/uom/[^/]+/[^/]+/")


def written(unit: str) -> str:
    return next(iter(_FACTORS[unit]))


@lru_cache(256)
def factor(uom: str, unit: str) -> float | None:
    """What turns a measure in `uom`, such as `cm` or `urn:adv:uom:m`, into the model's `unit`. None if not known."""
    name = _AUTHORITY.sub("", "".join(uom.split())).lower()
    return next((value for spelling, value in _FACTORS[unit].items() if spelling.lower() == name), None)
