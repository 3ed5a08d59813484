"""IMMI layers in the Noise ADE, which has no terrain, ground or bridges."""

from __future__ import annotations

from typing import Any

from ..models.citygml.traffic import PERIODS
from ..models.declaration import DAY, EVENING
from ..models.flanders import codelists as lists
from ..models.flanders.sources import ROAD_PERIODS, TRAIN_PERIODS, VEHICLES
from ..runtime.language import tr
from . import parameters as given
from .city_objects import barrier_sides, with_parent
from .declaration import ClassWalk, Codes, Computed, Condition, Crosswalk, Origin
from .heights import has_altitudes, levels, lifted
from .periods import DAY_AND_EVENING, HOURS, mean
from .source import Source

_ALL, _LORRIES = tuple(VEHICLES), ("MID", "HEAVY")


def _counts(periods: tuple[str, ...], kinds: tuple[str, ...] = _ALL) -> dict[str, int]:
    """The columns, with the hours for which each stands."""
    return {f"Q_{kind}_{ROAD_PERIODS[period]}": HOURS[period] for period in periods for kind in kinds}


def _total(road: Source, columns: dict[str, int]) -> float | None:
    if any(road[name] is None for name in columns):
        return None
    return float(sum(road[name] * hours for name, hours in columns.items()))


def _vehicles(hours: int, *periods: str) -> Computed:
    """In one of `hours` hours."""
    columns = _counts(periods)

    def vehicles(road: Source) -> float | None:
        total = _total(road, columns)
        return total and total / hours

    note = "all vehicles, with 12 hours of day, 4 of evening and 8 of night"
    return Computed(vehicles, tuple(columns), note, uses=lambda road: [] if vehicles(road) is None else list(columns))


def _lorry_share(*periods: str) -> Computed:
    columns, lorries = _counts(periods), _counts(periods, _LORRIES)

    def share(road: Source) -> float | None:
        total = _total(road, columns)
        return 100 * (_total(road, lorries) or 0) / total if total else None

    return Computed(share, (), "medium and heavy vehicles")


def _mean_speed(counts: dict[str, str]) -> Computed:
    """`counts` has the number of vehicles for each speed."""
    return Computed(
        lambda source: mean((source[speed], source[count]) for speed, count in counts.items()),
        tuple(counts),
        "the mean of the speeds driven",
    )


def _road_speed(period: str, kinds: tuple[str, ...]) -> Computed:
    return _mean_speed({f"V_{kind}_{ROAD_PERIODS[period]}": f"Q_{kind}_{ROAD_PERIODS[period]}" for kind in kinds})


def _surface(road: Source) -> Any:
    code = lists.SURFACE.by_value.get(road["SURF_NUM"])
    return code.label if code else road["SURF_NUM"]


def _axis(line: Source) -> Any:
    if line["Z_ABS"] and line["REL_HEIGHT"] is None:
        return line["geometry"]
    if line["REL_HEIGHT"] or (line["REL_HEIGHT"] is None and has_altitudes(line)):
        text = tr("{table}: heights above the ground are dropped, as CityGML has only altitudes")
        line.context.job.count(text.format(table=line.cls.name))
    return lifted(line, lambda _: 0.0)


def _train_length(period: str) -> Computed:
    columns = (f"QC_{TRAIN_PERIODS[period]}", f"QCR_{TRAIN_PERIODS[period]}")

    def length(train: Source) -> Any:
        units = [train[name] for name in columns if train[name] is not None]
        return sum(units) * train.needed(given.UNIT_LENGTH)[0] if units else None

    return Computed(length, columns, "all units, times UNIT_LENGTH", (given.UNIT_LENGTH,))


def _loss(obstacle: Source, name: str) -> Any:
    if obstacle["REFLECTION"] == 0 and obstacle[name] is not None:
        text = tr("{table}.{column}: dropped, as the object does not reflect")
        obstacle.context.job.count(text.format(table=obstacle.cls.name, column=name))
        return None
    return obstacle[name]


def _wall_height(wall: Source) -> float | None:
    heights = levels(wall)
    return heights.pop() if wall["Z_ABS"] == 0 and len(heights) == 1 else None


def _top_edge(wall: Source) -> str | None:
    return {1: "absolute", 0: "relative"}.get(wall["Z_ABS"]) if _wall_height(wall) is None else None


def _foot(wall: Source) -> Any:
    return wall["geometry"] if _wall_height(wall) is None else lifted(wall, lambda _: 0.0)


_AXIS = Computed(_axis, ("geometry", "REL_HEIGHT", "Z_ABS"), "with its altitudes; else at 0")
_ROAD_TRAFFIC: dict[str, Origin] = {
    **{f"m{word}": _vehicles(HOURS[period], period) for period, word in PERIODS.items()},
    "mDay16": _vehicles(DAY_AND_EVENING, DAY, EVENING),
    **{f"p{word}": _lorry_share(period) for period, word in PERIODS.items()},
    "pDay16": _lorry_share(DAY, EVENING),
    "dtv": _vehicles(1, *HOURS),
    **{f"speed{word}Pkw": _road_speed(period, ("LIGHT",)) for period, word in PERIODS.items()},
    **{f"speed{word}Lkw": _road_speed(period, _LORRIES) for period, word in PERIODS.items()},
}

CROSSWALK = Crosswalk(
    "flanders",
    "citygml",
    (
        *with_parent(
            "STRt",
            "NoiseRoadSegment",
            {"name": "IDENT8"},
            {
                "name": "NAME",
                **_ROAD_TRAFFIC,
                "roadSurfaceMaterial": Computed(_surface, ("SURF_NUM",), "the name of the surface; else its index"),
                "lod0BaseLine": _AXIS,
            },
        ),
        *with_parent(
            "SCHt",
            "NoiseRailwaySegment",
            {},
            {
                "name": "NAME",
                "railwaySurfaceMaterial": Codes("CORR_BB", {code.value: code.label for code in lists.TRACK.codes}),
                "lod0BaseLine": _AXIS,
            },
        ),
        ClassWalk(
            "voertuigbewegingen",
            "Train",
            {
                "NoiseRailwaySegment": "parent.tid",
                "name": "TYPE_CODE",
                "trainType": "CATEGORY",
                **{f"length{word}": _train_length(period) for period, word in PERIODS.items()},
                **{
                    f"speed{PERIODS[period]}": _mean_speed({f"VC_{end}": f"QC_{end}", f"VCR_{end}": f"QCR_{end}"})
                    for period, end in TRAIN_PERIODS.items()
                },
            },
            Condition(lambda train: train["parent.EMI_TYPE"] != "1", "for each segment that uses the movements"),
            lambda train: f"{train['parent.tid']}-{train['tid']}",
            per_parent=True,
        ),
        *with_parent(
            "WAND",
            "NoiseCityFurnitureSegment",
            {"name": "NAME"},
            {
                "name": "NAME",
                **barrier_sides("ABSORP_L", "ABSORP_R", _loss),
                "height": Computed(_wall_height, ("Z_ABS",), "that of the top edge, if relative and level"),
                "topEdge": Computed(_top_edge, ("Z_ABS",), "where no single height is known"),
                "lod0BaseLine": Computed(_foot, ("geometry",), "the top edge, lowered by the height if known"),
            },
        ),
        ClassWalk(
            "HAUS",
            "Building",
            {
                "name": "NAME",
                "description": "SENS_TYPE",
                "height": "REL_HEIGHT",
                "buildingReflectionCorrection": Computed(
                    lambda building: _loss(building, "ABSORPTION"), ("ABSORPTION",), "if the building reflects"
                ),
                "buildingHabitants": "BEW_DIREKT",
                "buildingAppartments": "WNG_DIREKT",
            },
        ),
    ),
)
