"""The limit values for road noise (LSV, SR 814.41, annex 3) and how a rating level is held against them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from ..dataset.rounding import half_up
from ..language import tr
from ..models.roles import Grade, Use

LEVELS = ("I", "II", "III", "IV")
# Planning value, immission limit and alarm value in dB(A), by day and by night
_LIMITS = {
    "I": ((50, 55, 65), (40, 45, 60)),
    "II": ((55, 60, 70), (45, 50, 65)),
    "III": ((60, 65, 70), (50, 55, 65)),
    "IV": ((65, 70, 75), (55, 60, 70)),
}
_BUSINESS_BONUS = 5


@dataclass(frozen=True)
class Practice:
    """Where the law leaves a choice, or the data does not say."""

    whole_decibels: bool = False
    planning_value_applies: bool = False
    business_at_night: bool = False
    """People stay in business rooms at night too, so Art. 41(3) does not lift the night's limits."""

    def describe(self) -> str:
        if self.whole_decibels:
            return tr(
                "Levels are rounded to whole decibels, halves up, before they are compared with the limit values."
            )
        return tr("Levels are compared with the limit values at 0.1 dB.")


class Judgement(NamedTuple):
    grade: Grade
    exceedance: float
    """The level minus the immission limit."""


def judge(rating_level: float, sensitivity: str, night: bool, use: Use, practice: Practice) -> Judgement:
    planning, limit, alarm = _LIMITS[sensitivity][night]
    if use is Use.BUSINESS and sensitivity != "IV":  # Art. 42
        planning, limit = planning + _BUSINESS_BONUS, limit + _BUSINESS_BONUS
    level = half_up(rating_level, 0 if practice.whole_decibels else 1)
    if level >= alarm:
        grade = Grade.ALARM
    elif level > limit:
        grade = Grade.ABOVE_LIMIT
    else:
        grade = Grade.ABOVE_PLANNING if level > planning else Grade.WITHIN
    return Judgement(grade, round(level - limit, 1))


def day_night_level(day: float, night: float) -> float:
    """Zürich's Lr_TagNacht: 16 hours of day and 8 of night, the night weighted by 10 dB."""
    return half_up(10 * math.log10((16 * 10 ** (day / 10) + 8 * 10 ** ((night + 10) / 10)) / 24), 1)
