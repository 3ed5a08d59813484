"""Federal roads and barriers as IMMI layers. Rating levels are no Lden, so no level is converted."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..runtime.language import tr
from . import federal_traffic as traffic
from . import parameters as given
from .declaration import ClassWalk, Codes, Computed, Condition, Crosswalk, fixed
from .flemish_roads import name_or_id, road_walks
from .periods import hourly_factor
from .reflection import reflects
from .source import Context, Source

_COVERING, _LINING = "k5w3", "k5w4"


def _explain(context: Context) -> None:
    text = tr("The Swiss night (22 to 6 h) is taken for the Flemish night, which begins and ends an hour later.")
    context.job.note(text)


def _name(line: Source) -> Any:
    """Once for each line, so this also says what changes the meaning of its figures."""
    traffic.count_unused_input(line)
    text = tr("STRt: lines with separated carriageways; check whether each has the traffic of one direction or of both")
    line.context.job.count(text, bool(traffic.value(line, "direction_seperate")))
    text = tr("STRt: bridges without heights now lie on the ground")
    line.context.job.count(text, bool(line["bridge"] and not line["level_acquisition"]))
    return line["id_E"]


def _count(kind: str, period: str) -> Computed:
    def vehicles(line: Source) -> float | None:
        number = traffic.vehicles(line, period, (kind,))
        return number and number * hourly_factor(line, period)

    note = "the SWISS10 categories; else noisy vehicles split by HEAVY_SHARE; day and evening split by EVENING_SHARE"
    return Computed(vehicles, traffic.count_sources(period, (kind,)), note, (given.EVENING_SHARE, given.HEAVY_SHARE))


def _speed(kind: str, period: str) -> Computed:
    sources = traffic.speed_sources(period, (kind,))
    return Computed(lambda line: traffic.speed(line, period, (kind,)), sources, traffic.SPEED_NOTE)


CROSSWALK = Crosswalk(
    "federal",
    "flanders",
    (
        *road_walks(
            "streetemission",
            replace(name_or_id("id_E"), copies="", is_given=_name),
            {
                "IDENT8": "route_id",
                "REL_HEIGHT": Codes("level_acquisition", {0: 0.0, 1: None}),
                "Z_ABS": Codes("level_acquisition", {0: None, 1: 1}),
            },
            _count,
            _speed,
        ),
        ClassWalk(
            "noisebarrier",
            "WAND",
            {
                "NAME": "ID_NB",
                "Z_ABS": fixed(1, "the top edge has altitudes"),
                "REFLECTION": reflects("left_reflexionloss", "right_reflexionloss"),
                "ABSORP_L": "left_reflexionloss",
                "ABSORP_R": "right_reflexionloss",
            },
            Condition(
                lambda barrier: barrier["typ_noisebarrier"] not in (_COVERING, _LINING),
                "without coverings and linings, which are no screens",
            ),
        ),
    ),
    prepare=_explain,
)
