"""Tells the pieces of a road layer that are there already from those that are new, in plan and in height."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from ..runtime.job import Job
from ..runtime.language import tr
from .courses import Course, has_heights, stations, vertex_at
from .network import Piece, are_levels_apart

_SAME = 0.05
"""In metres. A piece this near to the cadastre's sections all along is there already."""
_SPACING = 10.0
"""In metres. Heights are compared this often, and at each vertex."""


def not_yet_there(pieces: Sequence[Piece], existing: Sequence[Course], job: Job) -> Iterator[Piece]:
    """Leave out the pieces that the cadastre has, or that an earlier piece of the layer repeats."""
    from ..geometry.planar import BoxIndex, LineString, union

    lines = [LineString([vertex[:2] for vertex in course]) for course in existing]
    index = BoxIndex(lines) if lines else None
    taken: dict[Any, list[Course]] = defaultdict(list)
    for piece in pieces:
        job.advance()
        plan = tuple(vertex[:2] for vertex in piece.course)
        twins = taken[min(plan, plan[::-1]), piece.facts]
        in_its_place = list(twins)
        if index:
            line = LineString(plan)
            near = [at for at in index.near(line, _SAME) if lines[at].distance(line) <= _SAME]
            if near and union([lines[at].buffer(_SAME, 2) for at in near]).covers(line):
                in_its_place += [existing[at] for at in near]
        if in_its_place and _is_level_with(piece.course, in_its_place):
            job.tally(tr("Pieces of road that the cadastre has already were skipped"))
            continue
        if in_its_place:
            job.count(tr("Pieces more than 3 m above or below another road were taken as roads of their own"))
        twins.append(piece.course)
        yield piece


def _is_level_with(course: Course, others: Sequence[Course]) -> bool:
    """Say whether a course is all along at the height of one of the others, which cover it in plan."""
    from ..geometry.planar import LineString, Point

    heights = [z for line in (course, *others) for *_, z in line if z]
    if not has_heights(course) or not are_levels_apart(min(heights), max(heights)) or course in others:
        return True
    along = stations(course)
    between = (vertex_at(course, along, step * _SPACING) for step in range(1, int(along[-1] / _SPACING) + 1))
    lines = [(LineString(other), has_heights(other)) for other in others]
    for x, y, z in (*course, *between):
        place = Point(x, y)
        there = [
            line.interpolate(line.project(place)).z if is_known else 0.0
            for line, is_known in lines
            if line.distance(place) <= 2 * _SAME
        ]
        if there and all(are_levels_apart(z, height) for height in there):
            return False
    return True
