"""What every conversion to Flemish roads shares: the 18 columns of traffic, and a line for each direction."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from ..cadastre.working_columns import ONE_WAY
from ..models.flanders.codelists import ROAD_GROUP
from ..models.flanders.sources import IMPORTANT, ROAD_PERIODS, VEHICLES
from ..models.zurich.roles import ROLES as ZURICH
from ..runtime.language import tr
from . import parameters as given
from .declaration import ClassWalk, Computed, Condition, Origin
from .periods import HOURS
from .source import Source

Traffic = Callable[[str, str], Computed]
"""From a kind of vehicle and a period to where its figure comes from."""


_WAYS = ZURICH.traffic.one_way


def _forward_share(road: Source) -> float | None:
    """None if the line is not split."""
    if (way := road[ONE_WAY]) in (_WAYS[1], _WAYS[-1]):
        return float(way == _WAYS[1])
    percent = road.given(given.DIRECTION_SHARE)
    return None if percent is None else percent / 100


def _direction(road: Source) -> str | None:
    if road["tunnel"]:
        road.context.job.count(tr("STRt: roads in a tunnel became open roads, as the layer knows no tunnels"))
    if _forward_share(road) is None:
        text = tr("{table}: one line has all the traffic; give the parameter {detail} for a line in each direction")
        road.context.job.count(text.format(table="STRt", detail=given.DIRECTION_SHARE.name))
        return None
    return "2" if _is_against(road) else "1"


def _is_against(road: Source) -> bool:
    return bool(road[ONE_WAY] == _WAYS[-1])


def _in_direction(count: Computed, is_forward: bool) -> Computed:
    def part(road: Source) -> Any:
        total, share = count.function(road), _forward_share(road)
        share = 1 if share is None or _is_against(road) else share if is_forward else 1 - share
        return None if total is None else round(total * share, 3)

    return replace(count, function=part, parameters=(*count.parameters, given.DIRECTION_SHARE))


def road_walks(
    source: str, name: Computed, columns: Mapping[str, Origin], count: Traffic, speed: Traffic
) -> list[ClassWalk]:
    """The line in the direction of its vertices, and the one against it."""
    cells = [(f"{kind}_{suffix}", kind, period) for kind in VEHICLES for period, suffix in ROAD_PERIODS.items()]

    def yearly(road: Source, is_forward: bool | None = None) -> float | None:
        """In one direction, or in both."""
        counts = [(count(kind, period), HOURS[period]) for _, kind, period in cells]
        if is_forward is not None and _forward_share(road) is None:
            return None
        found = [
            ((one if is_forward is None else _in_direction(one, is_forward)).function(road), hours)
            for one, hours in counts
        ]
        return (
            None
            if any(number is None for number, _ in found)
            else round(365 * sum(number * hours for number, hours in found))
        )

    def group(road: Source) -> str | None:
        total = yearly(road)
        return None if total is None else ROAD_GROUP.codes[total <= IMPORTANT].value

    def table(is_forward: bool) -> dict[str, Origin]:
        return {
            **columns,
            "TOTAAL_1R": Computed(lambda road: yearly(road, is_forward), (), "365 days of its hourly traffic"),
            "TOTAAL_2R": Computed(yearly, (), "365 days of its hourly traffic"),
            "GROUP_TXT": Computed(group, (), "important above 3 million vehicles a year"),
            **{f"Q_{end}": _in_direction(count(kind, period), is_forward) for end, kind, period in cells},
            **{f"V_{end}": speed(kind, period) for end, kind, period in cells},
        }

    def opposite_name(road: Source) -> str:
        return f"{road[name.sources[0]] or name.function(road)} (2)"

    forward = Computed(_direction, (), "from the parameter", (given.DIRECTION_SHARE,))
    backward = {
        "NAME": Computed(opposite_name, name.sources, "the name, with (2) for the second direction"),
        **table(is_forward=False),
        "DIRECTION": replace(forward, function=lambda _: "2"),
    }
    is_split = Condition(
        lambda road: _forward_share(road) not in (None, 1) and not _is_against(road),
        "if DIRECTION_SHARE is below 100, unless it is one-way",
    )
    return [
        ClassWalk(source, "STRt", {"NAME": name, **table(is_forward=True), "DIRECTION": forward}),
        ClassWalk(source, "STRt", backward, is_split, lambda road: f"{road['tid']}-2"),
    ]


def name_or_id(attribute: str) -> Computed:
    return Computed(lambda source: source["tid"], (attribute,), "as given; else the object's id", copies=attribute)
