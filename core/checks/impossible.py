"""Findings about delivered results that no basis could give."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import product

from ..cadastre import working_columns as working
from ..cadastre.basis import Basis
from ..cadastre.limit_values import LEVELS, Practice, classify, limits
from ..dataset.sql import Sql, joined, literal, sql
from ..models.declaration import FeatureClass, Severity
from ..models.roles import Classes, Grade, Points, Use
from ..runtime.language import tr
from .findings import Finding
from .inspection import HEAD, Inspection, shown

_DAY_NIGHT_LEEWAY = 0.5


def impossible_classes(inspection: Inspection, roles: Points) -> Iterator[Finding]:
    """SQL passes over what fits a dwelling in some sensitivity level. Every use and rounding is tried on the rest."""
    classes, cls = roles.classes, inspection.cls
    day, night = (sql("o.$name", name=name) for name in (roles.day, roles.night))
    for at, column in enumerate(classes.columns):
        periods = [(day, False), (night, True)] if len(classes.columns) == 1 else [((day, night)[at], bool(at))]
        code = sql("o.$name", name=column)
        graded = [sql("WHEN $code THEN $grade", code=literal(c), grade=int(g)) for c, g in classes.grades.items()]
        stated = sql("CASE $code $cases END", code=code, cases=joined(graded, " "))
        usual = [
            sql("max(0, $each)", each=[_grade(level, limits(es, by_night)) for level, by_night in periods])
            for es in LEVELS
        ]
        suspect = sql(
            "($stated NOT IN ($usual) OR $code = $near)",
            stated=stated,
            usual=usual,
            code=code,
            near=literal(classes.near_alarm or ""),
        )
        is_possible = lru_cache(100_000)(lambda *values, at=at: _is_possible(classes, at, *values))
        name, text = (
            cls.by_name[column].transfer_name,
            tr("{attribute} is {value}, which no sensitivity level and use allows at {levels} dB."),
        )
        # A point that remembers its sensitivity level is held against that one.
        level = working.value_of(inspection.dataset, cls.name, working.SENSITIVITY)
        suspect = sql("$suspect AND $level IS NULL", suspect=suspect, level=level)
        for row in inspection.rows(
            f"{suspect} AND {_in_range(cls, roles, [level for level, _ in periods])}", [code, day, night]
        ):
            if not is_possible(*row[HEAD:]):
                levels = "/".join(shown(row[HEAD + 1 + by_night]) for _, by_night in periods)
                message = text.format(attribute=name, value=shown(row[HEAD]), levels=levels)
                yield inspection.finding(Severity.WARNING, "class-impossible", row, name, row[HEAD], message)


def _grade(level: Sql, values: tuple[int, int, int]) -> Sql:
    return sql(
        "($level > $planning) + ($level > $limit) + ($level >= $alarm)",
        level=level,
        **dict(zip(("planning", "limit", "alarm"), values)),
    )


def _in_range(cls: FeatureClass, roles: Points, levels: list[Sql]) -> Sql:
    """A level out of range has its own finding."""
    highest = getattr(cls.by_name[roles.day].type, "maximum", 200)
    return joined((sql("$level BETWEEN 0 AND $highest", level=level, highest=highest) for level in levels), " AND ")


def _is_possible(classes: Classes, at: int, code: str, day: float, night: float) -> bool:
    if code == classes.near_alarm:
        # At most 5 dB below the alarm value, and not there yet
        nearer = (day + 5, night + 5)
        return any(
            classes.codes[Grade.ALARM]
            == classify(classes, es, use, *nearer, practice).codes[at]
            != classify(classes, es, use, day, night, practice).codes[at]
            for es, use, practice in _READINGS
        )
    found = (classify(classes, es, use, day, night, practice).codes[at] for es, use, practice in _READINGS)
    return code not in classes.grades or classes.grades[code] in (classes.grades.get(one or "") for one in found)


_READINGS = list(
    product(
        LEVELS,
        (Use.DWELLING, Use.BUSINESS, Use.BUSINESS_WITHOUT_BONUS),
        [Practice(whole, False, at_night) for whole, at_night in product((False, True), repeat=2)],
    )
)


def unfitting_day_night(inspection: Inspection, roles: Points) -> Iterator[Finding]:
    """The specification does not define it. Any definition lies between the plain mean of 24 hours and Lden."""
    if not roles.day_night:
        return
    given, day, night = (sql("o.$name", name=name) for name in (roles.day_night, roles.day, roles.night))
    mark_of_ours = working.value_of(inspection.dataset, roles.cls, working.DAY_NIGHT_MARK)
    inspection.dataset.connection.create_function("fits_levels", 3, _fits_levels)
    known = _in_range(inspection.cls, roles, [given, day, night])
    where = sql(
        "CASE WHEN $known AND $given IS NOT $ours THEN NOT fits_levels($given, $day, $night) END",
        known=known,
        given=given,
        ours=mark_of_ours if Basis(inspection.dataset).derives else Sql("NULL"),
        day=day,
        night=night,
    )
    text = tr(
        "{attribute} is {value}, which cannot belong to {day} dB by day and {night} dB by night. "
        "Correct it, or empty it to have it derived."
    )
    for row in inspection.rows(where, [given, day, night]):
        message = text.format(attribute=roles.day_night, **dict(zip(("value", "day", "night"), map(shown, row[HEAD:]))))
        yield inspection.finding(Severity.WARNING, "day-night-level", row, roles.day_night, row[HEAD], message)


def _fits_levels(given: float, day: float, night: float) -> bool:
    by_day, by_night = 10 ** (day / 10), 10 ** (night / 10)
    mean, lden = (16 * by_day + 8 * by_night) / 24, ((12 + 4 * 10**0.5) * by_day + 80 * by_night) / 24
    return 10 * math.log10(mean) - _DAY_NIGHT_LEEWAY <= given <= 10 * math.log10(lden) + _DAY_NIGHT_LEEWAY
