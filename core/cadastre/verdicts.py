"""What is its verdict? Each point has one sensitivity level, limit and class, from the facts as they are now."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property, partial
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ..models.roles import Grade, Points, Use
from ..runtime.job import Job
from . import working_columns as working
from .arrays import Array, each
from .basis import Basis
from .limit_values import LEVELS, Outcome, Practice, classify, has_night_limit, is_calculated, judge, limits
from .points import PointTable
from .sensitivity import sensitivity_at

YES, NO = "Ja", "Nein"


class Period(NamedTuple):
    """A level held against its limits. Greater is worse."""

    grade: Grade
    is_over: bool
    """Whether it exceeds a limit that applies."""
    exceedance: float
    """Of the immission limit."""
    level: float
    sensitivity: str
    limits: tuple[int, int, int]
    practice: Practice


class Verdict(NamedTuple):
    sensitivity: str | None
    use: Use | None
    periods: tuple[Period | None, ...]
    """By day and by night; None where there is no level, no sensitivity level or no limit."""
    codes: tuple[str | None, ...]
    """The class, for each of its columns. None where a limit does not apply and the model has no code for that."""
    grade: Grade | None
    """The worse of its classes."""
    is_over: bool
    """Whether it exceeds the immission limit, or the planning value where that applies."""
    has_night_limit: bool
    practice: Practice


class _Facts(NamedTuple):
    """All that decides a point's verdict."""

    sensitivity: str | None
    is_ours: bool
    planning_value_applies: bool
    use: Any
    exact_use: Any
    remark: Any
    day: Any
    night: Any
    codes: tuple[Any, ...]
    """As stored."""


class Verdicts:
    """Those of all `points`. Where the basis says nothing about a point, the class that it came with stands."""

    def __init__(self, points: PointTable, basis: Basis, log: Job | None = None) -> None:
        self.points, self._practice = points, basis.practice
        set_levels = points[working.SET_SENSITIVITY]
        self.zoning = sensitivity_at(
            basis, points.places, set_levels, log, ~points.is_generated, points.are_unzoned(basis)
        )

    @cached_property
    def sensitivity(self) -> Array:
        """A dataset without zones may remember the level that they once gave each point."""
        if self.zoning.is_decided.all():
            return self.zoning.levels
        earlier = each(lambda level: level if level in LEVELS else None, self.points.stored[working.SENSITIVITY])
        return np.where(self.zoning.is_decided, self.zoning.levels, earlier)

    @cached_property
    def stated_planning_value(self) -> Array:
        """YES or NO where the user or a delivery has said whether the planning value applies there; otherwise None.

        They say it in the working column, or by a class other than the one that we wrote.
        """
        points, classes = self.points, self.points.roles.classes
        stated = points.stored[working.PLANNING_APPLIES]
        if not classes.planning_value_applies:
            return stated
        applies, does_not = (
            np.logical_or.reduce([points.stored[column] == code for column in classes.columns])
            for code in (classes.planning_value_applies, classes.codes[Grade.ABOVE_PLANNING])
        )
        we_applied_it = points.stored[working.PLANNING_MARK] == YES
        return np.where(applies & ~we_applied_it, YES, np.where(does_not & we_applied_it, NO, stated))

    @cached_property
    def planning_value_applies(self) -> Array:
        """What is stated for a point wins over the choice for the whole cadastre."""
        stated = self.stated_planning_value
        return stated != NO if self._practice.planning_value_applies else stated == YES

    def classes(self) -> tuple[list[Outcome], Array]:
        """Give the distinct classes by LSV annex 3, as the model stores them, and each point's position among them."""
        points, roles, outcomes = self.points, self.points.roles, dict[Outcome, int]()
        practices = {applies: self._practice._replace(planning_value_applies=applies) for applies in (False, True)}

        def number(level: str | None, applies: bool, use: Any, day: Any, night: Any) -> int:
            found = classify(roles.classes, level, roles.uses.get(use), day, night, practices[applies])
            return outcomes.setdefault(found, len(outcomes))

        facts = (points[name] for name in (roles.use, roles.day, roles.night))
        numbers = each(number, self.zoning.levels, self.planning_value_applies, *facts, kind=np.int32)
        return list(outcomes), numbers

    def unfitting_classes(self) -> list[Array]:
        """Tell for each of the class's columns which points contradict the sensitivity level that they remember."""
        points = self.points
        remembers = np.not_equal(self.sensitivity, None) & ~self.zoning.is_decided & ~points.is_generated
        if not remembers.any():
            return [remembers for _ in points.roles.classes.columns]
        found = []
        for at, column in enumerate(points.roles.classes.columns):
            due, stored = self.column(partial(_code_at, at), object), points[column]
            found.append(remembers & np.not_equal(due, None) & np.not_equal(stored, None) & (due != stored))
        return found

    def of(self, row: int) -> Verdict:
        """Give one point's verdict."""
        return self._verdict(*(column[row] for column in self._columns))

    def column(self, value: Callable[[Verdict], Any], kind: Any) -> Array:
        """Give one value of every point's verdict."""
        return each(lambda *facts: value(self._verdict(*facts)), *self._columns, kind=kind)

    @cached_property
    def _columns(self) -> list[Array]:
        """In the order of `_Facts`."""
        points, roles = self.points, self.points.roles
        names = (roles.use, working.EXACT_USE, roles.remark, roles.day, roles.night, *roles.classes.columns)
        decided = [self.sensitivity, self.zoning.is_decided, self.planning_value_applies]
        return decided + [points.stored[name] for name in names]

    def _verdict(self, *values: Any) -> Verdict:
        facts = _Facts._make((*values[:8], values[8:]))
        practice = self._practice._replace(planning_value_applies=bool(facts.planning_value_applies))
        if facts.sensitivity and not facts.is_ours:
            practice = _practice_behind(self.points.roles, facts, practice)
        return _verdict(self.points.roles, facts, practice)


def _code_at(at: int, verdict: Verdict) -> str | None:
    return verdict.codes[at]


def _classified(roles: Points, facts: _Facts, practice: Practice) -> tuple[str | None, ...]:
    return classify(roles.classes, facts.sensitivity, roles.uses.get(facts.use), facts.day, facts.night, practice).codes


def _practice_behind(roles: Points, facts: _Facts, usual: Practice) -> Practice:
    """Find the rounding and the night's rule that give the stored class, as a dataset without zones may have lost
    them.
    """
    others = (Practice(whole, usual.planning_value_applies, night) for whole, night in product((False, True), repeat=2))
    return next((one for one in (usual, *others) if _classified(roles, facts, one) == facts.codes), usual)


def _has_limits(roles: Points, room: Sequence[Any], practice: Practice) -> tuple[bool, bool]:
    """Tell whether limits apply by day and by night. `room` is a point's use, its finer use and its remark."""
    use = roles.use_of(*room) or Use.DWELLING
    if use is Use.NOT_SENSITIVE:
        return False, False
    is_by_day_only = roles.is_by_day_only(*room) and not practice.business_at_night
    return True, has_night_limit(roles.classes, use, practice) and not is_by_day_only


def applicable_codes(
    roles: Points, codes: tuple[str | None, ...], room: Sequence[Any], practice: Practice
) -> tuple[str | None, ...]:
    """Leave out the class of a period that has no limit. A model with a class for each period must store one."""
    if len(codes) == 1:
        return codes
    return tuple(code if has_limit else None for code, has_limit in zip(codes, _has_limits(roles, room, practice)))


def _verdict(roles: Points, facts: _Facts, practice: Practice) -> Verdict:
    classes, use = roles.classes, roles.use_of(facts.use, facts.exact_use, facts.remark)
    is_assessed = bool(facts.is_ours or facts.sensitivity)
    codes = _classified(roles, facts, practice) if is_assessed else facts.codes

    room = (facts.use, facts.exact_use, facts.remark)
    by_day, by_night = _has_limits(roles, room, practice)
    codes = applicable_codes(roles, codes, room, practice)

    def is_over(grade: Grade | None) -> bool:
        least = Grade.ABOVE_PLANNING if practice.planning_value_applies else Grade.ABOVE_LIMIT
        return grade is not None and grade >= least

    def period(level: Any, is_night: bool) -> Period | None:
        has_limit = by_night if is_night else by_day
        if not (has_limit and use and facts.sensitivity and is_calculated(level, facts.day, facts.night)):
            return None
        grade, exceedance = judge(level, facts.sensitivity, is_night, use, practice)
        found = limits(facts.sensitivity, is_night, use)
        return Period(grade, is_over(grade), exceedance, level, facts.sensitivity, found, practice)

    periods = (period(facts.day, False), period(facts.night, True))
    # A model with one class gives none while a level is missing, but the other level may be over its limit already.
    grades = [classes.grades[code] for code in codes if code and code in classes.grades]
    grade = max(grades or [one.grade for one in periods if one and one.is_over], default=None)
    return Verdict(facts.sensitivity, use, periods, codes, grade, is_over(grade), by_night, practice)
