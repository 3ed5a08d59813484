"""The Noise ADE as IMMI layers. Its corrections in decibels belong to other emission models and are not converted."""

from __future__ import annotations

import re
from typing import Any

from ..models.citygml.traffic import PERIODS
from ..models.declaration import NIGHT
from ..models.flanders import codelists as lists
from ..models.flanders.sources import RAILWAY_NAME, TRAIN_PERIODS
from ..models.spelling import code_finder
from ..models.types import Codelist
from ..runtime.language import tr
from . import parameters as given
from .declaration import ClassWalk, Computed, Condition, Crosswalk, Origin
from .flemish_roads import name_or_id, road_walks
from .heights import has_altitudes, lifted
from .periods import hourly_factor
from .reflection import reflects
from .source import Source

_LOSSES = ("reflectionCorrection", "reflectionCorrectionLeft", "reflectionCorrectionRight")


def _no_code(source: Source, table: str, column: str, text: str) -> None:
    message = tr("{table}.{column}: left empty, as the target has no code for {detail}")
    source.context.job.count(message.format(table=table, column=column, detail=text))


def _code(attribute: str, codelist: Codelist, table: str) -> Computed:
    find = code_finder(codelist)

    def code(source: Source) -> Any:
        text = source[attribute]
        found = text if text is None or text in codelist.allowed else find(text)
        if text and not found:
            _no_code(source, table, codelist.name, text)
        return found

    return Computed(code, (attribute,), "if the text is a code or its name")


def _count(kind: str, period: str) -> Computed:
    endings = [PERIODS[period]] if period == NIGHT else [PERIODS[period], "Day16"]

    def used(road: Source) -> list[str]:
        """The number of vehicles and the share of heavy ones; nothing unless the road has both or no traffic."""
        total, share = ([f"{figure}{end}" for end in endings if road[f"{figure}{end}"] is not None] for figure in "mp")
        return [*total[:1], *share[:1]] if total and (share or road[total[0]] == 0) else []

    def vehicles(road: Source) -> Any:
        names = used(road)
        if not names or road[names[0]] == 0:
            return 0.0 if names else None
        number = road[names[0]] * (hourly_factor(road, period) if names[0] == "mDay16" else 1)
        lorries = number * road[names[1]] / 100
        if kind == "LIGHT" or not lorries:
            return number - lorries if kind == "LIGHT" else 0.0
        heavy = lorries * road.needed(given.HEAVY_SHARE)[0] / 100
        return heavy if kind == "HEAVY" else lorries - heavy

    note = "heavy vehicles split by HEAVY_SHARE; where only the 16 hours are given, they are split by EVENING_SHARE"
    sources = tuple(f"{figure}{end}" for figure in "mp" for end in endings)
    return Computed(vehicles, sources, note, (given.EVENING_SHARE, given.HEAVY_SHARE), uses=used)


def _speed(kind: str, period: str) -> Computed:
    limit = f"speed{PERIODS[period]}{'Pkw' if kind == 'LIGHT' else 'Lkw'}"
    return Computed(lambda road: road[limit], (limit,), "the speed limit")


def _railway_name(segment: Source) -> Any:
    name = segment["name"]
    if name and not re.fullmatch(RAILWAY_NAME.pattern, name):
        text = tr("{table}.{column}: dropped, as it is not carried into the target")
        segment.context.job.count(text.format(table=segment.cls.name, column="name"))
        return None
    return name


def _has_evening(segment: Source) -> int | None:
    trains = segment.relatives("Train")
    return int(any(train["lengthEvening"] is not None for train in trains)) if trains else None


_find_category = code_finder(lists.CATEGORY)


def _category(train: Source) -> Any:
    return _find_category(train["trainType"] or "") or train.given(given.TRAIN_CATEGORY)


def _type_code(train: Source) -> Any:
    parts = [train["name"], None if _find_category(train["trainType"] or "") else train["trainType"]]
    return ", ".join(filter(None, parts)) or None


def _units(period: str, braking: bool) -> Computed:
    length = f"length{PERIODS[period]}"

    def units(train: Source) -> Any:
        if not train[length]:
            return train[length]
        unit, percent = train.needed(given.UNIT_LENGTH, given.BRAKING_SHARE)
        return round(train[length] / unit * (percent if braking else 100 - percent) / 100, 3)

    note = "the length divided by UNIT_LENGTH, split by BRAKING_SHARE"
    return Computed(units, (length,), note, (given.UNIT_LENGTH, given.BRAKING_SHARE))


def _top_edge(wall: Source) -> Any:
    height = wall["height"]
    return wall["lod0BaseLine"] if wall["topEdge"] or height is None else lifted(wall, lambda foot: foot + height)


def _is_absolute(wall: Source) -> int | None:
    """Without a height nothing says where the top is; the checks then ask for this value."""
    if wall["topEdge"]:
        return int(wall["topEdge"] == "absolute")
    return None if wall["height"] is None else int(has_altitudes(wall))


def _side(name: str) -> Computed:
    both = "reflectionCorrection"
    return Computed(lambda wall: wall[both], (name, both), "as given; else the one for both sides", copies=name)


def _building(source: str) -> ClassWalk:
    columns: dict[str, Origin] = {
        "NAME": name_or_id("name"),
        "REL_HEIGHT": Computed(
            lambda building: building["measuredHeight"], ("height",), "as given; else measuredHeight", copies="height"
        ),
        "GEBNUTZUNG": Computed(
            lambda building: "1" if building["buildingHabitants"] else None, (), "inhabited if it has residents"
        ),
        "BEW_DIREKT": "buildingHabitants",
        "WNG_DIREKT": "buildingAppartments",
        "REFLECTION": reflects("buildingReflectionCorrection"),
        "ABSORPTION": "buildingReflectionCorrection",
    }
    return ClassWalk(source, "HAUS", columns, Condition(lambda building: building["footprint"], "with an outline"))


_HEIGHTS: dict[str, Origin] = {
    "REL_HEIGHT": Computed(lambda line: None if has_altitudes(line) else 0.0, (), "0 if the line has no altitudes"),
    "Z_ABS": Computed(lambda line: 1 if has_altitudes(line) else None, (), "yes if any height is not 0"),
}
_WITH_TRAINS = "if the segment has trains"

CROSSWALK = Crosswalk(
    "citygml",
    "flanders",
    (
        *road_walks(
            "NoiseRoadSegment",
            name_or_id("name"),
            {"IDENT8": "parent.name", **_HEIGHTS, "SURF_NUM": _code("roadSurfaceMaterial", lists.SURFACE, "STRt")},
            _count,
            _speed,
        ),
        ClassWalk(
            "NoiseRailwaySegment",
            "SCHt",
            {
                "NAME": Computed(_railway_name, ("name",), "if it has the prescribed form"),
                **_HEIGHTS,
                "EMI_TYPE": Computed(lambda track: "2" if track.relatives("Train") else None, (), _WITH_TRAINS),
                "EMIS_ID": Computed(lambda track: track["tid"] if track.relatives("Train") else None, (), _WITH_TRAINS),
                "D_E_N": Computed(_has_evening, (), "yes if a train has a length for the evening"),
                "CORR_BB": _code("railwaySurfaceMaterial", lists.TRACK, "SCHt"),
            },
        ),
        ClassWalk(
            "Train",
            "voertuigbewegingen",
            {
                "CATEGORY": Computed(
                    _category,
                    ("trainType",),
                    "the type of train, if it is a category; else the parameter",
                    (given.TRAIN_CATEGORY,),
                ),
                "ID": "NoiseRailwaySegment",
                **{f"QC_{end}": _units(period, braking=False) for period, end in TRAIN_PERIODS.items()},
                **{f"QCR_{end}": _units(period, braking=True) for period, end in TRAIN_PERIODS.items()},
                **{
                    f"{stem}_{end}": f"speed{PERIODS[period]}"
                    for stem in ("VC", "VCR")
                    for period, end in TRAIN_PERIODS.items()
                },
                "TYPE_CODE": Computed(_type_code, ("name", "trainType"), "the name and the type of train"),
            },
            optional=True,
        ),
        ClassWalk(
            "NoiseCityFurnitureSegment",
            "WAND",
            {
                "geometry": Computed(_top_edge, ("lod0BaseLine", "height"), "the base line, raised by the height"),
                "NAME": name_or_id("name"),
                "Z_ABS": Computed(_is_absolute, ("topEdge",), "yes if any height is not 0"),
                "REFLECTION": reflects(*_LOSSES),
                "ABSORP_L": _side("reflectionCorrectionLeft"),
                "ABSORP_R": _side("reflectionCorrectionRight"),
            },
        ),
        _building("Building"),
        _building("BuildingPart"),
    ),
)
