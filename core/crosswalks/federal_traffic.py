"""A federal emission line's traffic as light, medium and heavy vehicles, whichever input data holds it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..models.declaration import NIGHT
from ..models.federal.sonroad18 import SONROAD18_INPUT
from ..models.vehicles import CATEGORIES, main_category
from ..runtime.language import mark, tr
from . import parameters as given
from .periods import mean
from .source import Source

LIGHT, MEDIUM, HEAVY = KINDS = ("LIGHT", "MID", "HEAVY")
STL86, SONROAD, SONROAD18 = "inputdata_EStl86", "inputdata_EsonRoad", SONROAD18_INPUT.name
SPEED_NOTE = mark("the speed of the emission model, signalled or driven; the evening has that of the day")
_BY_MODEL = {"k2w4": SONROAD18, "k2w1": SONROAD, "k2w2": STL86}
# Light: motorcycles, cars and vans. Medium: buses and rigid lorries. Heavy: lorries with a trailer or semi-trailer.
_MAIN_CATEGORIES = {LIGHT: ("2", "3", "4", "5", "6", "7"), MEDIUM: ("1", "8", "11"), HEAVY: ("9", "10")}
_CATEGORIES = {
    kind: [category for category in CATEGORIES if main_category(category) in main]
    for kind, main in _MAIN_CATEGORIES.items()
}


def _letter(period: str) -> str:
    """The Swiss day includes the evening."""
    return "n" if period == NIGHT else "t"


def _input(line: Source) -> tuple[str, dict[str, Any]]:
    """That of the line's emission model, or else the most detailed."""
    tables = (_BY_MODEL.get(line["emodel_street"], SONROAD18), *_BY_MODEL.values())
    return next(((table, found[0]) for table in tables if (found := line.relatives(table))), ("", {}))


def count_unused_input(line: Source) -> None:
    further = sum(len(line.relatives(table)) for table in _BY_MODEL.values()) - 1
    text = tr("{table}: input data for a second emission model is not converted").format(table=line.cls.name)
    line.context.job.count(text, max(further, 0))


def value(line: Source, name: str) -> Any:
    return _input(line)[1].get(name)


def sources(name: str, tables: Iterable[str] = (STL86, SONROAD, SONROAD18)) -> tuple[str, ...]:
    return tuple(f"{table}.{name}" for table in tables)


def count_sources(period: str, kinds: Iterable[str] = KINDS) -> tuple[str, ...]:
    letter = _letter(period)
    counts = (f"{SONROAD18}.N{letter}c{category}" for kind in kinds for category in _CATEGORIES[kind])
    return (*sources(f"N{letter}", (STL86, SONROAD)), *sources(f"P_N{letter}2", (STL86, SONROAD)), *counts)


def speed_sources(period: str, kinds: Iterable[str]) -> tuple[str, ...]:
    letter, kinds = _letter(period), tuple(kinds)
    speeds = (f"{SONROAD18}.v{letter}c{main}" for kind in kinds for main in _MAIN_CATEGORIES[kind])
    return (f"{STL86}.V{letter}_str", f"{SONROAD}.V{letter}{1 if LIGHT in kinds else 2}_str", *speeds)


def _counted(data: dict[str, Any], period: str, kinds: Iterable[str]) -> dict[str, float]:
    names = {category: f"N{_letter(period)}c{category}" for kind in kinds for category in _CATEGORIES[kind]}
    return {category: data[name] for category, name in names.items() if data.get(name) is not None}


def vehicles(line: Source, period: str, kinds: tuple[str, ...] = KINDS) -> float | None:
    """In an hour of the 16-hour day, or of the night. Noisy vehicles are the medium and the heavy ones."""
    table, data = _input(line)
    if table == SONROAD18:
        return sum(_counted(data, period, kinds).values()) if _counted(data, period, KINDS) else None
    total: float | None = data.get(f"N{_letter(period)}")
    percent = data.get(f"P_N{_letter(period)}2")
    if kinds == KINDS or total is None:
        return total
    if percent is None:
        return None
    noisy: float = total * percent / 100
    if kinds == (LIGHT,):
        return total - noisy
    if kinds == (MEDIUM, HEAVY) or not noisy:
        return noisy
    heavy: float = noisy * line.needed(given.HEAVY_SHARE)[0] / 100
    return heavy if kinds == (HEAVY,) else noisy - heavy


def noisy_share(line: Source, period: str) -> float | None:
    table, data = _input(line)
    if table != SONROAD18:
        return data.get(f"P_N{_letter(period)}2")
    total, noisy = vehicles(line, period), vehicles(line, period, (MEDIUM, HEAVY))
    return 100 * noisy / total if total and noisy is not None else None


def speed(line: Source, period: str, kinds: tuple[str, ...]) -> float | None:
    """Of the light vehicles, or of the others. The SWISS10 categories count by their number of vehicles."""
    table, data = _input(line)
    letter = _letter(period)
    if table != SONROAD18:
        return data.get(f"V{letter}_str" if table == STL86 else f"V{letter}{1 if LIGHT in kinds else 2}_str")
    counted = _counted(data, period, kinds).items()
    return mean((data.get(f"v{letter}c{main_category(category)}"), count) for category, count in counted)
