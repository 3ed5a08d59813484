"""Working styles for the IMMI layers. The specification prescribes none."""

from __future__ import annotations

from ..core.models.declaration import DAY, EVENING, NIGHT
from ..core.models.flanders.sources import ROAD_PERIODS, VEHICLES
from ..core.runtime.language import mark
from .declaration import BLACK, MILLIMETRES, Expression, Fill, Marker, Row, Stroke, Style, is_code, is_not, tips
from .working import BARRIER, OUTLINE, RAILWAY, traffic_rows

_TERRAIN = (150, 105, 60)
_USES = {
    "1": (mark("inhabited"), (225, 150, 120)),
    "2": (mark("school"), (250, 210, 80)),
    "3": (mark("hospital"), (200, 60, 110)),
    "4": (mark("child care"), (110, 180, 230)),
    "0": (mark("uninhabited"), (190, 190, 190)),
}


def _ground(test: str) -> Expression:
    return lambda layer: test.format(G=layer.number("G"))


def _roads(period: str) -> Style:
    counts = [f"Q_{kind}_{ROAD_PERIODS[period]}" for kind in VEHICLES]
    speeds = [f"V_{kind}_{ROAD_PERIODS[period]}" for kind in VEHICLES]
    return Style(
        f"flanders_roads_{period}",
        "STRt",
        traffic_rows(lambda layer: " + ".join(map(layer.number, counts))),
        needs=tuple(counts),
        tips=tips("NAME", *counts, *speeds, "DIRECTION"),
    )


def _terrain(name: str, cls: str, row: Row) -> Style:
    return Style(
        name, cls, (row,), tips=tips("ABS_HEIGHT"), label=lambda layer: layer.number("ABS_HEIGHT"), label_limit=2500
    )


STYLES = (
    *map(_roads, (DAY, NIGHT, EVENING)),
    Style(
        "flanders_railways",
        "SCHt",
        (Row(mark("Railway"), RAILWAY),),
        tips=tips("NAME", "CORR_BB", "NR_TRACKS", "TOT_TREIN"),
    ),
    Style(
        "flanders_buildings",
        "HAUS",
        (
            *(Row(text, (Fill(fill, 1, OUTLINE),), is_code("GEBNUTZUNG", use)) for use, (text, fill) in _USES.items()),
            Row(mark("no value"), (Fill(None, 1, OUTLINE),), is_not(is_code("GEBNUTZUNG", *_USES))),
        ),
        tips=tips("NAME", "REL_HEIGHT", "GEBNUTZUNG", "BEW_DIREKT", "WNG_DIREKT"),
    ),
    Style(
        "flanders_barriers",
        "WAND",
        (Row(mark("Noise barrier"), BARRIER),),
        tips=tips("NAME", "Z_ABS", "REFLECTION", "ABSORP_L", "ABSORP_R"),
    ),
    Style(
        "flanders_bridges",
        "BRCK",
        (Row(mark("Bridge"), (Stroke(BLACK, 4, MILLIMETRES), Stroke((225, 225, 225), 3.4, MILLIMETRES))),),
        tips=tips("NAME", "WIDTH", "MODE", "HBAR_LE", "HBAR_RI"),
    ),
    Style(
        "flanders_ground",
        "Dbod",
        (
            Row("G = 0", (Fill((150, 160, 175), 0.5),), _ground("{G} = 0")),
            Row("0 < G < 1", (Fill((205, 210, 140), 0.5),), _ground("{G} > 0 AND {G} < 1")),
            Row("G = 1", (Fill((130, 195, 120), 0.5),), _ground("{G} = 1")),
            Row(mark("no value"), (Fill(None, 1, OUTLINE),), is_not(_ground("{G} >= 0 AND {G} <= 1"))),
        ),
        needs=("G",),
        tips=tips("NAME", "G", "PRIO"),
    ),
    _terrain("flanders_terrain_points", "HOEP", Row(mark("Point"), (Marker(_TERRAIN, 1, MILLIMETRES),))),
    _terrain("flanders_terrain_lines", "HOEL", Row(mark("Line"), (Stroke(_TERRAIN, 0.2, MILLIMETRES),))),
)
