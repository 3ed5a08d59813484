"""Federal roads and barriers in the Noise ADE. Rating levels are no Lden, so no level is converted."""

from __future__ import annotations

from typing import Any

from ..models.citygml.traffic import PERIODS
from ..models.declaration import DAY, EVENING, NIGHT
from . import federal_traffic as traffic
from . import parameters as given
from .city_objects import barrier_sides, with_parent
from .declaration import Codes, Computed, Crosswalk
from .heights import lifted
from .periods import DAY_AND_EVENING, HOURS, hourly_factor
from .source import Source

_BARRIER_TYPES = {"k5w1": "1", "k5w2": "2", "k5w3": "9999", "k5w4": "9999", "k5w5": "9999"}
_SPEEDS = {"Pkw": (traffic.LIGHT,), "Lkw": (traffic.MEDIUM, traffic.HEAVY)}


def _vehicles(period: str) -> Computed:
    def vehicles(line: Source) -> float | None:
        if period == NIGHT:
            traffic.count_unused_input(line)
        return traffic.vehicles(line, period)

    return Computed(vehicles, traffic.count_sources(period), "as given; else the sum of the SWISS10 categories")


def _noisy_share(period: str) -> Computed:
    note = "the noisy vehicles, which include motorcycles; else buses and lorries among the SWISS10 categories"
    return Computed(lambda line: traffic.noisy_share(line, period), traffic.count_sources(period), note)


def _split_vehicles(period: str) -> Computed:
    def vehicles(line: Source) -> float | None:
        number = traffic.vehicles(line, period)
        return number and number * hourly_factor(line, period)

    return Computed(vehicles, (), "the 16 hours split by EVENING_SHARE", (given.EVENING_SHARE,))


def _split_share(line: Source) -> float | None:
    share = traffic.noisy_share(line, DAY)
    if share is not None:
        line.needed(given.EVENING_SHARE)
    return share


def _daily(line: Source) -> Any:
    day, night = traffic.vehicles(line, DAY), traffic.vehicles(line, NIGHT)
    if traffic.value(line, "aDTF") is not None or day is None or night is None:
        return traffic.value(line, "aDTF")
    return DAY_AND_EVENING * day + HOURS[NIGHT] * night


def _speed(period: str, kinds: tuple[str, ...]) -> Computed:
    sources = traffic.speed_sources(period, kinds)
    return Computed(lambda line: traffic.speed(line, period, kinds), sources, traffic.SPEED_NOTE)


def _half_width(line: Source) -> Any:
    between = traffic.value(line, "SCS")
    return between and between / 2


def _foot(barrier: Source) -> Any:
    height = barrier["height_noisebarrier"]
    return barrier["geometry_nb"] if height is None else lifted(barrier, lambda top: top - height)


_SPLIT_SHARE = Computed(_split_share, (), "that of the 16 hours", (given.EVENING_SHARE,))

CROSSWALK = Crosswalk(
    "federal",
    "citygml",
    (
        *with_parent(
            "streetemission",
            "NoiseRoadSegment",
            {"name": "street_name"},
            {
                "name": "id_E",
                "description": "streetE_remark",
                "mDay16": _vehicles(DAY),
                "mNight": _vehicles(NIGHT),
                "mDay": _split_vehicles(DAY),
                "mEvening": _split_vehicles(EVENING),
                "pDay16": _noisy_share(DAY),
                "pNight": _noisy_share(NIGHT),
                "pDay": _SPLIT_SHARE,
                "pEvening": _SPLIT_SHARE,
                "dtv": Computed(
                    _daily,
                    traffic.sources("aDTF", (traffic.STL86, traffic.SONROAD)),
                    "as given; else 16 hours of day and 8 of night",
                ),
                **{
                    f"speed{word}{vehicle}": _speed(period, kinds)
                    for vehicle, kinds in _SPEEDS.items()
                    for period, word in PERIODS.items()
                },
                "distanceD": Computed(
                    _half_width, traffic.sources("SCS"), "half the distance between the outer lane axes"
                ),
                "bridge": "bridge",
                "tunnel": "tunnel",
                "roadGradientPercent": Computed(
                    lambda line: traffic.value(line, "gradient"), traffic.sources("gradient"), "from the input data"
                ),
            },
        ),
        *with_parent(
            "noisebarrier",
            "NoiseCityFurnitureSegment",
            {"name": "ID_NB"},
            {
                "name": "ID_NB",
                "description": "remark_noisebarrier",
                "type": Codes("typ_noisebarrier", _BARRIER_TYPES),
                **barrier_sides("left_reflexionloss", "right_reflexionloss"),
                "height": "height_noisebarrier",
                "topEdge": Computed(
                    lambda barrier: "absolute" if barrier["height_noisebarrier"] is None else None,
                    (),
                    "where no single height is known",
                ),
                "lod0BaseLine": Computed(_foot, ("geometry_nb",), "the top edge, lowered by the height if known"),
            },
        ),
    ),
)
