"""The limit values for road noise (LSV, SR 814.41, annex 3) and how a rating level is held against them."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import Any, NamedTuple

from ..dataset.rounding import half_up
from ..models.roles import Classes, Grade, Use
from ..models.spelling import fold
from ..models.types import Code
from ..runtime.language import mark, tr

LEVELS = ("I", "II", "III", "IV")
# Planning value, immission limit and alarm value in dB(A), by day and by night
_LIMITS = {
    "I": ((50, 55, 65), (40, 45, 60)),
    "II": ((55, 60, 70), (45, 50, 65)),
    "III": ((60, 65, 70), (50, 55, 65)),
    "IV": ((65, 70, 75), (55, 60, 70)),
}
_BUSINESS_BONUS = 5

NO_LEVEL = ""
_NAMES = r"(?:es|ds|gs|(?:laerm)?empfindlichkeitsstufe|stufe|degre(?:desensibilite)?|grado(?:disensibilita)?)"
_LEVEL = re.compile(rf"(?:n\d{{3}})?{_NAMES}?[-.:]?(iv|i{{1,3}}|[1-4])")
_NONE = re.compile(rf"(?:n\d{{3}})?(?:(?:keine|pasde|aucun|nessun|no|none){_NAMES}?|{_NAMES}keine)")
# The federal model's own codes for a sensitivity level (K13)
_CODES = {"k13w1": NO_LEVEL, **{f"k13w{number}": level for number, level in enumerate(LEVELS, 2)}}

_NO_ZONE = mark("Points in no zone, which have no class by the limit values")
_LACKS_LEVEL = mark("Points that could not be assessed, as a level is missing")
_NOT_CALCULATED = mark("Points that were not calculated, and have 0 in the place of both levels")
_UNKNOWN_USE = mark("Points that could not be assessed, as their use is not a code of the list")


def grade_title(grade: int | None) -> str:
    titles: dict[Any, str] = {
        Grade.ALARM: mark("alarm value reached"),
        Grade.ABOVE_LIMIT: mark("immission limit exceeded"),
        Grade.ABOVE_PLANNING: mark("planning value exceeded"),
        Grade.WITHIN: mark("planning value met"),
    }
    return tr(titles.get(grade, mark("not assessed")))


def class_meaning(classes: Classes, code: Code | None) -> str:
    """In plain words, and with the official code where that is none."""
    if code is None:
        return grade_title(None)
    return f"{tr(classes.meanings[code.value])} ({code.caption})" if code.value in classes.meanings else code.caption


def read_level(value: Any) -> str | None:
    """One of LEVELS; NO_LEVEL for a zone that says it has none; None if it cannot be read."""
    text = re.sub(r"[.,]0+$", "", fold("" if value is None else str(value)))
    if match := _LEVEL.fullmatch(text):
        return LEVELS[int(match[1]) - 1] if match[1].isdigit() else match[1].upper()
    return NO_LEVEL if not text or _NONE.fullmatch(text) else _CODES.get(text)


class Practice(NamedTuple):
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


def limits(sensitivity: str, night: bool, use: Use = Use.DWELLING) -> tuple[int, int, int]:
    """Planning value, immission limit and alarm value."""
    planning, limit, alarm = _LIMITS[sensitivity][night]
    bonus = _BUSINESS_BONUS if use is Use.BUSINESS and sensitivity != "IV" else 0  # Art. 42
    return planning + bonus, limit + bonus, alarm


@lru_cache(20_000)
def judge(rating_level: float, sensitivity: str, night: bool, use: Use, practice: Practice) -> Judgement:
    planning, limit, alarm = limits(sensitivity, night, use)
    level = half_up(rating_level, 0 if practice.whole_decibels else 1)
    if level >= alarm:
        grade = Grade.ALARM
    elif level > limit:
        grade = Grade.ABOVE_LIMIT
    else:
        grade = Grade.ABOVE_PLANNING if level > planning else Grade.WITHIN
    return Judgement(grade, round(level - limit, 1))


class Outcome(NamedTuple):
    codes: tuple[str | None, ...]
    """One for each of the class's columns."""
    exceedance: float | None = None
    remark: str = ""


def has_night_limit(classes: Classes, use: Use, practice: Practice) -> bool:
    """Art. 41(3). A model with a class for each period has no code for "no limit"."""
    is_business = use in (Use.BUSINESS, Use.BUSINESS_WITHOUT_BONUS)
    return len(classes.columns) > 1 or not is_business or practice.business_at_night


def classify(
    classes: Classes, sensitivity: str | None, use: Use | None, day: Any, night: Any, practice: Practice
) -> Outcome:
    count = len(classes.columns)
    if day == 0 and night == 0 and not (use is Use.NOT_SENSITIVE and classes.not_sensitive):
        return Outcome((classes.not_calculated or classes.no_level,) * count, remark=_NOT_CALCULATED)
    if use is None:
        return Outcome((classes.no_level,) * count, remark=_UNKNOWN_USE)
    if use is Use.NOT_SENSITIVE and classes.not_sensitive:
        return Outcome((classes.not_sensitive,) * count)
    if sensitivity is None:
        return Outcome((classes.no_zone,) * count, remark=_NO_ZONE)
    judged = [
        judge(level, sensitivity, is_night, use, practice) if is_calculated(level, day, night) else None
        for level, is_night in ((day, False), (night, True))
    ]
    if not has_night_limit(classes, use, practice):
        del judged[1]
    known = [judgement for judgement in judged if judgement]
    exceedance = max(judgement.exceedance for judgement in known) if len(known) == len(judged) else None
    if count == 1:
        judged = [None if exceedance is None else max(known)]
    codes = tuple(_code(classes, judgement, practice) for judgement in judged)
    return Outcome(codes, exceedance, _LACKS_LEVEL if exceedance is None else "")


def _code(classes: Classes, judgement: Judgement | None, practice: Practice) -> str | None:
    if judgement is None:
        return classes.no_level
    if judgement.grade is Grade.ABOVE_PLANNING and practice.planning_value_applies and classes.planning_value_applies:
        return classes.planning_value_applies
    return classes.codes[judgement.grade]


def is_calculated(level: Any, day: Any, night: Any) -> bool:
    """Tell whether one of a point's two levels is a level. Both models demand them, so 0 for both stands for none."""
    return isinstance(level, (int, float)) and abs(level) < 1e15 and not (day == 0 and night == 0)


def day_night_level(day: float, night: float) -> float:
    """Zürich's Lr_TagNacht: 16 hours of day and 8 of night, the night weighted by 10 dB."""
    return half_up(10 * math.log10((16 * 10 ** (day / 10) + 8 * 10 ** ((night + 10) / 10)) / 24), 1)
