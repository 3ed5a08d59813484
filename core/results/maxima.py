"""The loudest point of each facade, floor and vertical (Zürich 3.3.3.2, 4.4.3 and table 21)."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..cadastre.arrays import NONE, greatest, groups, numbered
from ..cadastre.basis import MAXIMA, Basis
from ..cadastre.points import PointTable
from ..cadastre.working_columns import FACADE, MAXIMUM_OF
from ..runtime.job import Job
from ..runtime.language import tr


def group_of(points: PointTable, kind: str) -> tuple[Any, Any]:
    """Number the facades, floors or verticals, and tell for each point whether its own is known."""
    if kind == "vertical":
        return groups(points.spot, points.calculation), points.has_position
    part = numbered(points[FACADE if kind == "facade" else points.roles.floor])
    return groups(points.house, part), points.has_position & (part != NONE) & (points.building != NONE)


def loudest(points: PointTable, kind: str) -> tuple[Any, Any]:
    """Tell whether each point is the loudest of its group, by day and then by night; and whether it has a group."""
    group, is_known = group_of(points, kind)
    usable = is_known & ~points.is_generated & points.on_building & ~np.isnan(points.day + points.night)
    rank = np.empty(len(points), np.int64)
    rank[np.lexsort((-points.fid, points.night, points.day))] = np.arange(len(points))
    return usable & (rank == greatest(group, rank, usable, NONE)), usable


def maxima(points: PointTable, basis: Basis, log: Job) -> dict[str, Any]:
    found = {}
    for kind, column in MAXIMUM_OF.items() if basis.keeps(MAXIMA) else ():
        is_loudest, usable = loudest(points, kind)
        found[column] = np.where(is_loudest, 1, None)
        if kind == "facade":
            text = tr("Points whose facade is not known; the basis needs their building's footprint")
            log.count(text, int((~usable & ~points.is_generated & points.on_building & ~np.isnan(points.day)).sum()))
    return found
