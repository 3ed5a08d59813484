"""Where roads run, and which of them lie on each other."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..dataset import blobs
from ..geometry.segments import Segments
from .arrays import Array
from .same_object import SAME_PLACE

FLYOVER = 3.0
"""In metres. A road that runs this far above another is not the same one."""
_SAMPLES = 5


def course_in(shape: Any) -> list[blobs.Vertex]:
    """Give a line's vertices, with the height 0 where it has none. An unusable line has no vertices."""
    found = blobs.vertices(shape) or []
    if len(found) < 2 or not all(abs(x) + abs(y) < 1e9 for x, y, _ in found):
        return []
    return [(x, y, z if abs(z) < 1e9 else 0.0) for x, y, z in found]


def lying_on(shapes: Sequence[Any], others: Sequence[Any]) -> list[tuple[int, int]]:
    """Pair the positions of two lines wherever most of one of `shapes` lies on one of `others`."""
    ours, theirs = [course_in(shape) for shape in shapes], [course_in(shape) for shape in others]
    lines, under = Segments(ours, SAME_PLACE), Segments(theirs, SAME_PLACE)
    if not (len(lines.owner) and len(under.owner)):
        return []
    line, places, _ = lines.samples(np.inf, _SAMPLES)
    sample, piece, *_ = under.near(places)
    touching = np.unique(np.column_stack([sample, under.owner[piece]]), axis=0)
    pairs, counts = np.unique(np.column_stack([line[touching[:, 0]], touching[:, 1]]), axis=0, return_counts=True)
    return [
        (one, other)
        for one, other in pairs[2 * counts > _SAMPLES].tolist()
        if not _is_above(np.array(ours[one])[:, 2], np.array(theirs[other])[:, 2])
    ]


def _is_above(heights: Array, others: Array) -> bool:
    """Tell whether one line rises well above all of the other. Without heights neither does."""
    if not (heights.all() and others.all()):
        return False
    return bool(max(np.median(heights) - others.max(), np.median(others) - heights.max()) > FLYOVER)


def share_a_road(shapes: Sequence[Any], others: Sequence[Any]) -> bool:
    """Tell whether two sets of lines have a road in common, however each has cut it."""
    return bool(set(filter(None, shapes)) & set(others) or lying_on(shapes, others) or lying_on(others, shapes))
