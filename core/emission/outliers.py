"""Emission levels that do not fit their traffic. Each model is measured against itself, so its bias does not count."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from statistics import median
from typing import Any, NamedTuple

from ..models.attribute_roles import Role
from ..runtime.language import tr
from .levels import estimate
from .road import Road
from .traffic import PERIODS, includes_trams

_LEEWAY = ((10, 5.0), (3, 10.0))
"""From how many sections on, how many decibels are allowed."""
_WITHOUT_MEDIAN = 15.0


class Bias(NamedTuple):
    decibels: float
    leeway: float


def _gap(road: Road, period: str) -> float | None:
    """The estimate knows no trams, and a tunnel may be given as silent. A level out of range has its own finding."""
    level = road.number(Role.EMISSION, period)
    highest = getattr(road.cls.by_name[road.roles.levels[0]].type, "maximum", 0)
    if level is None or not 0 <= level <= highest or includes_trams(road) or (not level and road.is_yes(Role.TUNNEL)):
        return None
    estimated = estimate(road, period)
    return None if estimated is None else level - estimated


class Expectation:
    def __init__(self, roads: Iterable[Road]) -> None:
        gaps: dict[tuple[Any, str], list[float]] = defaultdict(list)
        for road in roads:
            for period in PERIODS:
                if (gap := _gap(road, period)) is not None:
                    gaps[road.emission_model, period].append(gap)
        self._biases = {
            key: Bias(median(found), leeway)
            for key, found in gaps.items()
            for least, leeway in reversed(_LEEWAY)
            if len(found) >= least
        }

    def _bias(self, road: Road, period: str) -> Bias | None:
        offset = road.roles.offsets.get(road.emission_model)
        nominal = None if offset is None else Bias(offset, _WITHOUT_MEDIAN)
        return self._biases.get((road.emission_model, period), nominal)

    def level(self, road: Road, period: str) -> float | None:
        """The estimate, as a level of the road's emission model."""
        estimated, bias = estimate(road, period), self._bias(road, period)
        return None if estimated is None else estimated + (bias.decibels if bias else 0)

    def objection(self, road: Road, period: str) -> str:
        gap, bias = _gap(road, period), self._bias(road, period)
        if gap is None or bias is None or abs(gap - bias.decibels) <= bias.leeway:
            return ""
        text = tr(
            "The emission level ({period}) is {level:g} dB, but the estimate from the traffic is {estimate:.0f} dB."
        )
        return text.format(period=tr(period), level=road.get(Role.EMISSION, period), estimate=self.level(road, period))
