"""Measuring and cutting a line, by the distance along it in plan."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate

from ..dataset.blobs import Vertex

Course = Sequence[Vertex]
_SNAP = 0.05
"""A cut this near to a vertex is made at the vertex."""


def stations(course: Course) -> list[float]:
    """The distance of each vertex from the first."""
    return [0.0, *accumulate(math.dist(start[:2], end[:2]) for start, end in zip(course, course[1:]))]


def vertex_at(course: Course, along: Sequence[float], distance: float) -> Vertex:
    after = min(max(bisect_right(along, distance), 1), len(course) - 1)
    for near in (after - 1, after):
        if abs(along[near] - distance) <= _SNAP:
            return course[near]
    share = (distance - along[after - 1]) / (along[after] - along[after - 1])
    x, y, z = (round(start + share * (end - start), 3) for start, end in zip(course[after - 1], course[after]))
    return x, y, z


def parts(course: Course, cuts: Sequence[float]) -> list[list[Vertex]]:
    along = stations(course)
    ends = [course[0], *(vertex_at(course, along, cut) for cut in cuts), course[-1]]
    limits = [0.0, *cuts, along[-1]]
    return [
        [first, *course[bisect_right(along, start + _SNAP) : bisect_left(along, end - _SNAP)], last]
        for first, last, start, end in zip(ends, ends[1:], limits, limits[1:])
    ]


def has_heights(course: Course) -> bool:
    return all(z and not math.isnan(z) for *_, z in course)


def gradient(course: Course) -> float | None:
    """In per cent, uphill in the digitising direction. None without heights."""
    length = stations(course)[-1]
    return 100 * (course[-1][2] - course[0][2]) / length if length and has_heights(course) else None
