"""Gives each point its limit-value class, from its levels, the room's use and the sensitivity zones."""

from __future__ import annotations

from collections import Counter
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ..dataset.output import changed_copy
from ..dataset.schema import FID
from ..errors import InputError
from ..formats.tables.source import LayerSource
from ..job import Job
from ..language import mark, tr
from ..models.roles import Classes, Grade, Points, Use, roles_of
from .limit_values import Judgement, Practice, day_night_level, judge
from .sensitivity import Sensitivities, read_level
from .working_columns import EXCEEDANCE, SENSITIVITY

_NO_ZONE = mark("Points in no zone, which have no class by the limit values")
_FALLBACK = mark("Points in no zone, which were given the fallback level")
_NO_LEVEL = mark("Points that could not be assessed, as a level is missing")
_UNKNOWN_USE = mark("Points that could not be assessed, as their use is not a code of the list")


class Outcome(NamedTuple):
    codes: tuple[str | None, ...]
    """One for each of the class's columns."""
    exceedance: float | None = None
    remark: str = ""


def classify(
    classes: Classes, sensitivity: str | None, use: Use | None, day: Any, night: Any, practice: Practice
) -> Outcome:
    count = len(classes.columns)
    if use is None:
        return Outcome((classes.no_level,) * count, remark=_UNKNOWN_USE)
    if use is Use.NOT_SENSITIVE and classes.not_sensitive:
        return Outcome((classes.not_sensitive,) * count)
    if sensitivity is None:
        return Outcome((classes.no_zone,) * count, remark=_NO_ZONE)
    judged = [
        judge(level, sensitivity, is_night, use, practice) if isinstance(level, (int, float)) else None
        for level, is_night in ((day, False), (night, True))
    ]
    if count == 1 and use in (Use.BUSINESS, Use.BUSINESS_WITHOUT_BONUS) and not practice.business_at_night:
        del judged[1]  # Art. 41(3). A model with a class for each period has no code for "no limit".
    known = [judgement for judgement in judged if judgement]
    exceedance = max(judgement.exceedance for judgement in known) if len(known) == len(judged) else None
    if count == 1:
        judged = [None if exceedance is None else max(known)]
    codes = tuple(_code(classes, judgement, practice) for judgement in judged)
    return Outcome(codes, exceedance, _NO_LEVEL if exceedance is None else "")


def _code(classes: Classes, judgement: Judgement | None, practice: Practice) -> str | None:
    if judgement is None:
        return classes.no_level
    if judgement.grade is Grade.ABOVE_PLANNING and practice.planning_value_applies and classes.planning_value_applies:
        return classes.planning_value_applies
    return classes.codes[judgement.grade]


def assess(
    source: str | Path,
    target: str | Path,
    zones: str | Path | LayerSource,
    zone_field: str,
    *,
    fallback_level: str | None = None,
    whole_decibels: bool = False,
    planning_value_applies: bool = False,
    business_at_night: bool = False,
    job: Job | None = None,
) -> None:
    """Write a copy of the dataset `source` in which every point has its class."""
    job, practice = job or Job(), Practice(whole_decibels, planning_value_applies, business_at_night)
    fallback = read_level(fallback_level) if fallback_level else None
    if fallback_level and not fallback:
        raise InputError(tr("{level} is not a sensitivity level. Use I, II, III or IV.").format(level=fallback_level))
    with changed_copy(Path(source), Path(target), job, [LayerSource.of(zones).path]) as dataset:
        roles = roles_of(dataset.model).points
        with job.part(0, 0.3):
            sensitivities = Sensitivities(dataset, roles.cls, zones, zone_field)
        job.note(practice.describe())
        dataset.add_column(roles.cls, SENSITIVITY)
        dataset.add_column(roles.cls, EXCEEDANCE, "REAL")

        @lru_cache(300_000)
        def outcome(level: str | None, use: Any, day: Any, night: Any) -> tuple[tuple[Any, ...], str]:
            result = classify(roles.classes, level or fallback, roles.uses.get(use), day, night, practice)
            remark = result.remark or ("" if level or not fallback else _FALLBACK)
            return (*result.codes, level or fallback, result.exceedance), remark

        remarks: Counter[str] = Counter()
        columns = [FID, roles.use, roles.day, roles.night, *filter(None, [roles.day_night])]
        with job.part(0.3, 1):
            for rows in dataset.batches(dataset.model.by_name[roles.cls], columns):
                fids, uses, days, nights, *_ = zip(*rows)
                outcomes = list(map(outcome, sensitivities.of(fids), uses, days, nights))
                changed = [(*values, fid) for (values, _), fid in zip(outcomes, fids)]
                dataset.update(roles.cls, [*roles.classes.columns, SENSITIVITY, EXCEEDANCE], changed)
                remarks.update(remark for _, remark in outcomes)
                _fill_day_night(dataset, roles, rows)
        job.note(tr("Points assessed: {count}.").format(count=sum(remarks.values())))
        for remark, number in remarks.items():
            job.count(tr(remark), number if remark else 0)


_day_night = lru_cache(300_000)(day_night_level)


def _fill_day_night(dataset: Any, roles: Points, rows: list[Any]) -> None:
    if roles.day_night:
        filled = [
            (_day_night(day, night), fid)
            for fid, _, day, night, given in rows
            if given is None and type(day) is float and type(night) is float and max(abs(day), abs(night)) < 1000
        ]
        dataset.update(roles.cls, [roles.day_night], filled)
        dataset.job.count(
            tr("{column} was empty and is derived from the two levels").format(column=roles.day_night), len(filled)
        )
