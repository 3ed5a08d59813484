"""Each point's sensitivity level, limit-value class and day-night level."""

from __future__ import annotations

from collections import Counter
from functools import lru_cache
from typing import Any

import numpy as np

from ..cadastre.basis import DAY_NIGHT, PUBLISHED, ZONES, Basis
from ..cadastre.limit_values import LEVELS, NO_LEVEL, classify, day_night_level, read_level
from ..cadastre.points import PointTable, each, groups, objects
from ..cadastre.working_columns import DAY_NIGHT_MARK, EXCEEDANCE, SENSITIVITY, SET_SENSITIVITY
from ..models.types import Number
from ..runtime.job import Job
from ..runtime.language import mark, tr

_FALLBACK = mark("Points in no zone, which were given the fallback level")


def sensitivity_levels(points: PointTable, basis: Basis, log: Job) -> tuple[Any, Any]:
    """The level at each point, or None; and whether the basis says anything about that point.

    A level that the user has set wins over the zones, and these over the fallback level.
    """
    levels = _of_zones(points, basis, log)
    is_set = each(lambda value: value not in (None, ""), points[SET_SENSITIVITY], kind=bool)
    if fallback := basis.get("FALLBACK_LEVEL"):
        outside = np.equal(levels, None) & ~is_set
        levels[outside] = fallback
        log.count(tr(_FALLBACK), int((outside & ~points.is_generated).sum()))
    levels[is_set] = each(lambda value: read_level(value) or None, points[SET_SENSITIVITY][is_set])
    log.tally(tr("Points with a sensitivity level that was set for them"), int((is_set & ~points.is_generated).sum()))
    return levels, is_set | basis.gives_sensitivity


def _of_zones(points: PointTable, basis: Basis, log: Job) -> Any:
    """Where zones overlap or meet, the stricter counts."""
    ranks = np.full(len(points), len(LEVELS), np.int8)
    placed = np.flatnonzero(points.has_position)
    if basis.origin(ZONES) and len(placed):
        from ..geometry.planar import PointCloud, stored_area

        # The floors of a house stand at one position.
        stacks = groups(points.y[placed], points.x[placed])
        firsts = np.empty(stacks.max() + 1, np.int64)
        firsts[stacks] = placed
        cloud, found = PointCloud(points.x[firsts], points.y[firsts]), np.full(len(firsts), len(LEVELS), np.int8)
        floors = np.bincount(stacks, ~points.is_generated[placed])
        unread: Counter[str] = Counter()
        for level, written, shape in basis.rows(ZONES, ("level", "written", "shape"), cloud.box):
            basis.dataset.job.advance()
            inside = cloud.inside(stored_area(shape))
            if level is None:
                unread[written] += int(floors[inside].sum())
            elif level != NO_LEVEL:
                found[inside] = np.minimum(found[inside], LEVELS.index(level))
        ranks[placed] = found[stacks]
        if unread:
            text = tr("Zones with these levels cannot be read and do not count (points in brackets): {names}.")
            log.warn(text.format(names=", ".join(f"'{name}' ({count})" for name, count in unread.most_common(20))))
    return objects([*LEVELS, None])[ranks]


def zone_dates(points: PointTable, basis: Basis, levels: Any) -> Any:
    """When the zone that gives each point its level was published, if the zones say."""
    dates = objects([None] * len(points))
    if PUBLISHED in basis.dataset.columns(ZONES.table):
        from ..geometry.planar import PointCloud, stored_area

        placed = np.flatnonzero(points.has_position & np.equal(points[SET_SENSITIVITY], None))
        cloud = PointCloud(points.x[placed], points.y[placed])
        for level, published, shape in basis.rows(ZONES, ("level", PUBLISHED, "shape"), cloud.box):
            inside = placed[cloud.inside(stored_area(shape))] if published else placed[:0]
            dates[inside[levels[inside] == level]] = published
    return dates


def limit_classes(points: PointTable, basis: Basis, log: Job) -> dict[str, Any]:
    """LSV annex 3. A point of which the basis says nothing keeps the class that it came with."""
    roles, practice = points.roles, basis.practice
    levels, is_ours = sensitivity_levels(points, basis, log)
    if not is_ours.any():
        return {}
    outcomes: dict[Any, int] = {}

    def outcome(level: str | None, use: Any, day: Any, night: Any) -> int:
        found = classify(roles.classes, level, roles.uses.get(use), day, night, practice)
        return outcomes.setdefault(found, len(outcomes))

    numbers = each(outcome, levels, points[roles.use], points[roles.day], points[roles.night], kind=np.int32)
    derived = {
        **{name: objects([o.codes[at] for o in outcomes])[numbers] for at, name in enumerate(roles.classes.columns)},
        SENSITIVITY: levels,
        EXCEEDANCE: objects([o.exceedance for o in outcomes])[numbers],
    }
    counted = numbers[is_ours & ~points.is_generated]
    log.note(practice.describe())
    log.note(tr("Points assessed: {count}.").format(count=len(counted)))
    for found, number in zip(outcomes, np.bincount(counted).tolist()):
        log.count(tr(found.remark), number if found.remark else 0)
    for name, values in derived.items():
        values[~is_ours] = points[name][~is_ours]
    return derived


def day_night_levels(points: PointTable, basis: Basis, log: Job) -> dict[str, Any]:
    """Derived where it is empty, and from then on. A value that was delivered or typed stays."""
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
        return shared(day_night_level(day, night)) if is_usable else None

    given, derived = points[roles.day_night], each(level, points[roles.day], points[roles.night])
    is_ours = np.equal(given, None) | (given == points[DAY_NIGHT_MARK])
    if is_ours.all():
        return {roles.day_night: derived, DAY_NIGHT_MARK: derived}
    return {roles.day_night: np.where(is_ours, derived, given), DAY_NIGHT_MARK: np.where(is_ours, derived, None)}
