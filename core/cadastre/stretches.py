"""Lays the lines of two scenes on each other, however each has cut them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ..dataset import blobs
from ..geometry.segments import Segments, straight_pieces
from .arrays import first_of_each
from .courses import course_in
from .same_object import SAME_PLACE
from .scenes import FOOTPRINT, Member

Course = Sequence[Sequence[float]]
_PIECE = 10.0
"""In metres. Lines that were redrawn are compared in pieces of at most this length."""


def courses_of(member: Member) -> list[Course]:
    """Give the line of a road or a barrier, or the rings of a footprint."""
    if member.kind != FOOTPRINT:
        return [course] if (course := course_in(member.shape)) else []
    return [[(x, y, 0.0) for x, y in ring.tolist()] for polygon in blobs.polygons(member.shape) for ring in polygon]


def paired(gone: list[Member], new: list[Member]) -> list[tuple[Course, str | None, str | None]]:
    """Lay two sets of lines on each other. Gives each stretch with its facts before and after, or None for no line."""
    by_shape = defaultdict(list)
    for member in gone:
        by_shape[member.shape].append(member)
    pairs: list[tuple[Course, str | None, str | None]] = []
    redrawn = []
    for member in new:
        if by_shape[member.shape]:
            earlier = by_shape[member.shape].pop()
            pairs += [(course, earlier.facts, member.facts) for course in courses_of(member)]
        else:
            redrawn.append(member)

    before = [
        (course, member.facts) for members in by_shape.values() for member in members for course in courses_of(member)
    ]
    after = [(course, member.facts) for member in redrawn for course in courses_of(member)]
    pairs += [(piece, under, own) for piece, own, under in pieces_on(after, before)]
    return pairs + [(piece, own, None) for piece, own, under in pieces_on(before, after) if under is None]


def pieces_on(
    lines: list[tuple[Course, str]], others: list[tuple[Course, str]]
) -> list[tuple[Course, str, str | None]]:
    """Cut lines into short pieces. Gives each with its line's facts, and those of the other line that it lies on."""
    if not (lines and others):
        return [(course, facts, None) for course, facts in lines]
    owner, starts, ends = straight_pieces([course for course, _ in lines], _PIECE)
    middles, under = (starts + ends) / 2, Segments([course for course, _ in others], SAME_PLACE)
    found: dict[int, str] = {}
    if len(under.owner):
        piece, segment, gap, foot, _ = under.near(middles[:, :2])
        heights = under.heights_at(segment, foot)
        is_level = (np.abs(heights - middles[piece, 2]) <= SAME_PLACE) | (heights == 0) | (middles[piece, 2] == 0)
        piece, segment, gap = piece[is_level], segment[is_level], gap[is_level]
        nearest = first_of_each(piece, gap)
        found = {at: others[line][1] for at, line in zip(piece[nearest].tolist(), under.owner[segment[nearest]])}
    courses = np.stack([starts, ends], axis=1).tolist()
    return [(courses[at], lines[line][1], found.get(at)) for at, line in enumerate(owner.tolist())]
