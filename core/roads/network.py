"""Makes sections of a road layer's pieces: cut at junctions, and joined where nothing changes (Zürich 4.4.1)."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..dataset.blobs import Vertex
from .courses import Course, stations
from .road_layers import Facts

Node = tuple[float, float, int]
_LEVEL_APART = 3.0
"""In metres. Vertices that lie above each other by more are a flyover."""


def are_levels_apart(height: float, other: float) -> bool:
    """Say whether one height is a flyover above the other. The height 0 is unknown, and fits any."""
    return bool(height and other) and abs(height - other) > _LEVEL_APART


class Piece(NamedTuple):
    course: list[Vertex]
    facts: Facts
    kilometres: tuple[float, float] | None

    def reversed(self) -> Piece:
        facts = self.facts._replace(one_way=self.facts.one_way and -self.facts.one_way)
        return Piece(self.course[::-1], facts, self.kilometres and (self.kilometres[1], self.kilometres[0]))


class Nodes:
    def __init__(self) -> None:
        self._heights: dict[tuple[float, float], list[float]] = defaultdict(list)

    def __call__(self, vertex: Vertex) -> Node:
        x, y, z = round(vertex[0], 2), round(vertex[1], 2), vertex[2]
        heights = self._heights[x, y]
        for level, height in enumerate(heights):
            if not are_levels_apart(z, height):
                return x, y, level
        heights.append(z)
        return x, y, len(heights) - 1


def arms(courses: Iterable[Course], node: Nodes) -> Counter[Node]:
    """How many roads leave each vertex."""
    found: Counter[Node] = Counter()
    for course in courses:
        found.update(map(node, (*course, *course[1:-1])))
    return found


def cut_at_junctions(pieces: Iterable[Piece], counted: Counter[Node], node: Nodes) -> Iterator[Piece]:
    for course, facts, ends in pieces:
        cuts = [0, *(at for at in range(1, len(course) - 1) if counted[node(course[at])] > 2), len(course) - 1]
        along = stations(course)
        for start, end in zip(cuts, cuts[1:]):
            first, last = (ends[0] + (ends[1] - ends[0]) * along[at] / along[-1] if ends else 0 for at in (start, end))
            yield Piece(course[start : end + 1], facts, ends and (first, last))


def _continued(first: Piece, second: Piece) -> Piece | None:
    """The two as one, if the second goes on where the first ends and differs in nothing."""
    if first.facts != second.facts or (first.kilometres is None) != (second.kilometres is None):
        return None
    course = [*first.course, *second.course[1:]]
    if first.kilometres is None or second.kilometres is None:
        return Piece(course, first.facts, None)
    (start, middle), (also_middle, end) = first.kilometres, second.kilometres
    is_steady = abs(middle - also_middle) < 0.0005 and (middle - start) * (end - also_middle) > 0
    return Piece(course, first.facts, (start, end)) if is_steady else None


def joined(pieces: list[Piece], counted: Counter[Node], node: Nodes) -> Iterator[Piece]:
    """Each runs in the direction of its earliest piece."""
    ending: dict[Node, list[int]] = defaultdict(list)
    for at, piece in enumerate(pieces):
        for vertex in (piece.course[0], piece.course[-1]):
            ending[node(vertex)].append(at)
    used: set[int] = set()
    for at, whole in enumerate(pieces):
        if at in used:
            continue
        used.add(at)
        for _ in range(2):
            while counted[end := node(whole.course[-1])] == 2 and (free := set(ending[end]) - used):
                following = pieces[min(free)]
                longer = _continued(whole, following if node(following.course[0]) == end else following.reversed())
                if longer is None:
                    break
                whole = longer
                used |= free
            whole = whole.reversed()
        yield whole
