"""The loudest point of each facade, floor and vertical (Zürich 3.3.3.2, 4.4.3 and table 21)."""

from __future__ import annotations

from collections import defaultdict
from itertools import count
from typing import Any

import numpy as np

from ..cadastre.basis import MAXIMA, Basis
from ..cadastre.points import NONE, PointTable, each, greatest, groups
from ..cadastre.working_columns import FACADE, MAXIMUM_OF
from ..runtime.job import Job
from ..runtime.language import tr


def loudest(points: PointTable, kind: str) -> tuple[Any, Any]:
    """Whether each point is the loudest of its group, by day and then by night; and whether it has a group."""
    usable = ~points.is_generated & points.on_building & points.has_position & ~np.isnan(points.day + points.night)
    if kind == "vertical":
        group = groups(points.spot, points.calculation)
    else:
        numbering: dict[Any, int] = defaultdict(count().__next__, {None: NONE, "": NONE})
        part = each(numbering.__getitem__, points[FACADE if kind == "facade" else points.roles.floor], kind=np.int32)
        group, usable = groups(points.house, part), usable & (part != NONE) & (points.building != NONE)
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
