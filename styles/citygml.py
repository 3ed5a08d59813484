"""Working styles for the Noise ADE. The specification prescribes none."""

from __future__ import annotations

from ..core.models.citygml.traffic import PERIODS
from ..core.models.declaration import DAY, EVENING, NIGHT
from ..core.runtime.language import mark
from .binding import Binding
from .declaration import Fill, Row, Style, tips
from .levels import RAMP
from .working import BARRIER, OUTLINE, RAILWAY, stepped_rows, traffic_rows


def _roads(period: str) -> Style:
    word = PERIODS[period]
    # Where day and evening are not counted apart, the 16 hours stand for both.
    counts = (f"m{word}",) if period == NIGHT else (f"m{word}", "mDay16")

    def vehicles(layer: Binding) -> str:
        return f"coalesce({', '.join(map(layer.number, counts))})"

    return Style(
        f"citygml_roads_{period}",
        "NoiseRoadSegment",
        traffic_rows(vehicles),
        needs=("|".join(counts),),
        tips=tips("name", *counts, f"p{word}", f"speed{word}Pkw", f"speed{word}Lkw", "roadSurfaceMaterial"),
    )


def _buildings(name: str, cls: str, level: str, lowest: int) -> Style:
    rows = stepped_rows(
        lambda layer: layer.number(level),
        range(lowest, lowest + 35, 5),
        " dB",
        lambda step: (Fill(RAMP[step], 1, OUTLINE),),
        (Fill((200, 200, 200), 1, OUTLINE),),
    )
    return Style(name, cls, rows, tips=tips("name", "height", level, "buildingHabitants", "buildingAppartments"))


STYLES = (
    *map(_roads, (DAY, NIGHT, EVENING)),
    Style(
        "citygml_railways",
        "NoiseRailwaySegment",
        (Row(mark("Railway"), RAILWAY),),
        tips=tips("name", "railwaySurfaceMaterial", "bridge", "crossing", "curveRadius"),
    ),
    Style(
        "citygml_barriers",
        "NoiseCityFurnitureSegment",
        (Row(mark("Noise barrier"), BARRIER),),
        tips=tips("name", "type", "height", "reflectionCorrection"),
    ),
    _buildings("citygml_buildings_lden", "Building", "buildingLDenMax", 45),
    _buildings("citygml_buildings_lnight", "Building", "buildingLNightMax", 40),
    _buildings("citygml_building_parts_lden", "BuildingPart", "buildingLDenMax", 45),
    _buildings("citygml_building_parts_lnight", "BuildingPart", "buildingLNightMax", 40),
)
