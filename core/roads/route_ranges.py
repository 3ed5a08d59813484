"""Where the ranges of a table, given by route and kilometre, begin and end on a section."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..emission.road import Road
from .courses import stations
from .sections import course_of

_SHORTEST = 1.0
"""In metres, which is what a kilometre with three decimals resolves."""


class Range(NamedTuple):
    start: float
    end: float
    row: int


def stretches(length: float, ends: tuple[float, float], ranges: Sequence[Range]) -> tuple[list[float], list[list[int]]]:
    """The distances at which to cut a section with the kilometres `ends`, and the rows that cover each part."""
    scale = length / (ends[1] - ends[0])
    spans = [(*sorted(((r.start - ends[0]) * scale, (r.end - ends[0]) * scale)), r.row) for r in ranges]
    limits = [0.0]
    for distance in sorted(limit for span in spans for limit in span[:2]):
        if limits[-1] + _SHORTEST <= distance <= length - _SHORTEST:
            limits.append(distance)
    middles = [(start + end) / 2 for start, end in zip(limits, [*limits[1:], length])]
    return limits[1:], [[int(row) for start, end, row in spans if start <= middle <= end] for middle in middles]


def measured(roads: Sequence[Road]) -> dict[Road, tuple[float, float]]:
    """Kilometres from the start of a route whose sections all follow each other head to tail; else none."""
    courses = {road: course for road in roads if (course := course_of(road))}
    starting = {course[0][:2]: road for road, course in courses.items()}
    arriving = Counter(course[-1][:2] for course in courses.values())
    heads = [place for place in starting if not arriving[place]]
    found: dict[Road, tuple[float, float]] = {}
    place, kilometre = heads[0] if len(heads) == 1 else None, 0.0
    while place in starting and (road := starting[place]) not in found:
        found[road] = (kilometre, kilometre := kilometre + stations(courses[road])[-1] / 1000)
        place = courses[road][-1][:2]
    return found if len(found) == len(roads) else {}
