"""The stretches of some roads that other lines do not cover."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..dataset import blobs
from ..geometry.planar import LineString, Point, union
from .courses import course_in, lying_on
from .same_object import SAME_PLACE

_FLAT_ENDS = 2
_SHORTEST = 4 * SAME_PLACE
"""In metres. A shorter stretch only shows that two lines were drawn a little differently."""
Course = list[blobs.Vertex]


def uncovered(shapes: Sequence[Any], others: Sequence[Any], epsg: int) -> list[list[Any]]:
    """Give for each line its stretches that lie on none of the others. One that nothing covers stays as it is."""
    partners, known = defaultdict(set), set(filter(None, others))
    for one, other in (*lying_on(shapes, others), *(pair[::-1] for pair in lying_on(others, shapes))):
        partners[one].add(other)
    found: list[list[Any]] = []
    for at, shape in enumerate(shapes):
        if shape in known:
            found.append([])
        elif at in partners:
            lines = (LineString([vertex[:2] for vertex in course_in(others[other])]) for other in partners[at])
            cover = union([line.buffer(SAME_PLACE, cap_style=_FLAT_ENDS) for line in lines])
            found.append([blobs.line(epsg, course) for course in _outside(course_in(shape), cover)])
        else:
            found.append([shape])
    return found


def _outside(course: Course, cover: Any) -> list[Course]:
    """Cut what lies in an area out of a line. Each cut gets the height that the line has there."""
    stretches: list[Course] = []
    for start, end in zip(course, course[1:]):
        piece = LineString([start[:2], end[:2]])
        if not piece.length:
            continue
        rest = piece.difference(cover)
        parts = [part for part in getattr(rest, "geoms", [rest]) if not part.is_empty]
        spans = [sorted(piece.project(Point(xy), normalized=True) for xy in part.coords) for part in parts]
        for span in sorted(spans):
            first, last = (_between(start, end, share) for share in (span[0], span[-1]))
            if stretches and stretches[-1][-1] == first:
                stretches[-1].append(last)
            else:
                stretches.append([first, last])
    return [one for one in stretches if LineString(one).length >= _SHORTEST]


def _between(start: blobs.Vertex, end: blobs.Vertex, share: float) -> blobs.Vertex:
    x, y, z = np.round(np.add(start, share * np.subtract(end, start)), 3).tolist()
    return x, y, z
