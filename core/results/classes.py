"""Each point's sensitivity level, limit-value class and day-night level."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np

from ..cadastre import working_columns as working
from ..cadastre.arrays import Array, each, objects
from ..cadastre.basis import DAY_NIGHT, Basis
from ..cadastre.limit_values import day_night_level
from ..cadastre.points import PointTable
from ..cadastre.verdicts import YES, Verdicts
from ..dataset.editor import batched
from ..dataset.schema import LEVEL_RECORDS
from ..models.types import Number
from ..runtime.job import Job
from ..runtime.language import tr


def limit_classes(points: PointTable, basis: Basis, log: Job) -> dict[str, Array]:
    """Derive the classes by LSV annex 3. A point of which the basis says nothing keeps the class that it came with."""
    roles, verdicts = points.roles, Verdicts(points, basis, log)
    is_ours, published = verdicts.zoning.is_decided, verdicts.zoning.published
    if not is_ours.any():
        return {}
    outcomes, numbers = verdicts.classes()
    derived = {
        **{name: objects([o.codes[at] for o in outcomes])[numbers] for at, name in enumerate(roles.classes.columns)},
        working.SENSITIVITY: verdicts.zoning.levels,
        working.EXCEEDANCE: objects([o.exceedance for o in outcomes])[numbers],
    }
    if roles.classes.planning_value_applies:
        derived[working.PLANNING_APPLIES] = verdicts.stated_planning_value
        derived[working.PLANNING_MARK] = np.where(verdicts.planning_value_applies, YES, None)
    is_dated = np.not_equal(published, None)
    earlier = points[working.SENSITIVITY]
    is_rezoned = np.not_equal(earlier, None) & (earlier != verdicts.zoning.levels) & ~is_dated
    if roles.zone_date and (is_dated | is_rezoned).any():
        # Federal H15: the date belongs to the zone that gave the class.
        derived[roles.zone_date] = np.where(is_dated | is_rezoned, published, points[roles.zone_date])

    counted = numbers[is_ours & ~points.is_generated]
    log.note(basis.practice.describe())
    log.note(tr("Points assessed: {count}.").format(count=len(counted)))
    for outcome, count in zip(outcomes, np.bincount(counted).tolist()):
        if outcome.remark:
            log.count(tr(outcome.remark), count)
    for name, values in derived.items():
        values[~is_ours] = points[name][~is_ours]
    return derived


def day_night_levels(points: PointTable, basis: Basis, log: Job) -> dict[str, Array]:
    """Derive the day-night level where it is empty, and from then on.

    A value that was delivered or typed stays, unless it is the one that we would derive, or would have.
    """
    roles = points.roles
    if not (roles.day_night and basis.keeps(DAY_NIGHT)):
        return {}
    kind = points.cls.by_name[roles.day_night].type
    highest = kind.maximum if isinstance(kind, Number) and kind.maximum else 1000

    @lru_cache(2000)
    def shared(value: float) -> float | None:
        return value if value <= highest else None

    def level(day: Any, night: Any) -> float | None:
        is_usable = all(type(value) is float and 0 <= value <= highest for value in (day, night))
        return shared(day_night_level(day, night)) if is_usable and (day or night) else None

    given, derived = points[roles.day_night], each(level, points[roles.day], points[roles.night])
    is_ours = np.equal(given, None) | (given == points[working.DAY_NIGHT_MARK]) | (given == derived)
    # A delivered value that followed from the levels which it came with goes on following them.
    for rows in batched(np.flatnonzero(~is_ours).tolist()):
        came_with = _delivered_levels(points, rows)
        is_ours[rows] = [
            fid in came_with and level(*came_with[fid]) == given[row]
            for row, fid in zip(rows, points.fid[rows].tolist())
        ]
    if is_ours.all():
        return {roles.day_night: derived, working.DAY_NIGHT_MARK: derived}
    return {
        roles.day_night: np.where(is_ours, derived, given),
        working.DAY_NIGHT_MARK: np.where(is_ours, derived, None),
    }


def _delivered_levels(points: PointTable, rows: list[int]) -> dict[int, Any]:
    """Read by fid the levels that some points had when their delivered classes came."""
    if not points.dataset.columns(LEVEL_RECORDS):
        return {}
    return points.dataset.rows_at(LEVEL_RECORDS, ("classed_day", "classed_night"), points.fid[rows].tolist())
