"""The straight pieces of many lines as arrays, with a grid that finds those near many places at once."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import Any

import numpy as np

_ROW = 2**31
_BEYOND = 0.5
"""In metres. A place that lies this far past a line's end is still abreast of it."""


def spread(counts: Any) -> tuple[Any, Any]:
    """For groups of these sizes, each member's group and its position in it."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - np.repeat(np.cumsum(counts) - counts, counts)


def straight_pieces(lines: Sequence[Sequence[Sequence[float]]], longest: float) -> tuple[Any, Any, Any]:
    """The line, the start and the end of each piece that has a length. Longer ones are divided."""
    sizes = np.array([len(line) for line in lines], int)
    vertices = np.array([vertex for line in lines for vertex in line], float).reshape(
        sizes.sum(), -1 if sizes.sum() else 3
    )
    owner = spread(sizes)[0]
    lengths = np.hypot(*np.diff(vertices[:, :2], axis=0).T)
    firsts = np.flatnonzero((owner[1:] == owner[:-1]) & (lengths > 0))
    counts = np.maximum(np.ceil(lengths[firsts] / longest), 1).astype(int)
    segment, position = spread(counts)
    step = ((vertices[firsts + 1] - vertices[firsts]) / counts[:, None])[segment]
    starts = vertices[firsts][segment] + step * position[:, None]
    return owner[firsts][segment], starts, starts + step


class Segments:
    def __init__(self, lines: Sequence[Sequence[Sequence[float]]], reach: float) -> None:
        self.reach, longest = reach, max(reach, 10.0)
        self.owner, starts, ends = straight_pieces(lines, longest)
        self.starts, along = starts[:, :2], (ends - starts)[:, :2]
        self._heights = starts[:, -1], ends[:, -1]
        self.lengths = np.hypot(*along.T)
        self.headings = along / self.lengths[:, None]
        self._count, self._cell = len(lines), reach + longest / 2
        changes = self.owner[1:] != self.owner[:-1]
        self._is_first, self._is_last = np.append(True, changes), np.append(changes, True)
        keys = self._keys(self.starts + along / 2)
        self._order = np.argsort(keys, kind="stable")
        self._sorted = keys[self._order]

    def _keys(self, places: Any) -> Any:
        cells = np.floor(places / self._cell).astype(np.int64)
        return cells[:, 0] * _ROW + cells[:, 1]

    def near(self, places: Any) -> tuple[Any, ...]:
        """Each pair within reach: place, piece, distance, nearest point, and whether it is abreast."""
        keys, pairs = self._keys(places), []
        for across, up in product((-1, 0, 1), repeat=2):
            wanted = keys + across * _ROW + up
            first = np.searchsorted(self._sorted, wanted)
            place, position = spread(np.searchsorted(self._sorted, wanted, "right") - first)
            pairs.append((place, self._order[first[place] + position]))
        at, piece = map(np.concatenate, zip(*pairs))
        along = ((places[at] - self.starts[piece]) * self.headings[piece]).sum(axis=1)
        foot = self.starts[piece] + self.headings[piece] * np.clip(along, 0, self.lengths[piece])[:, None]
        gap = np.hypot(*(places[at] - foot).T)
        # On the outside of a bend no piece is abreast, so an inner vertex gets a wedge.
        before, after = (
            np.where(is_end[piece], _BEYOND, _BEYOND + gap / 3) for is_end in (self._is_first, self._is_last)
        )
        is_abreast = (along >= -before) & (along <= self.lengths[piece] + after)
        return tuple(array[gap <= self.reach] for array in (at, piece, gap, foot, is_abreast))

    def heights_at(self, pieces: Any, places: Any) -> Any:
        """Give the height of each piece at a place on it."""
        share = np.hypot(*(places - self.starts[pieces]).T) / self.lengths[pieces]
        return self._heights[0][pieces] * (1 - share) + self._heights[1][pieces] * share

    def samples(self, spacing: float, least: int) -> tuple[Any, Any, Any]:
        """Evenly along each line, in the lines' order: the line, the place and the heading."""
        totals = np.bincount(self.owner, self.lengths, self._count)
        counts = np.where(totals > 0, np.maximum(np.round(totals / spacing), least), 0).astype(int)
        line, position = spread(counts)
        distance = (np.cumsum(totals) - totals)[line] + (position + 0.5) / counts[line] * totals[line]
        ends = np.cumsum(self.lengths)
        piece = np.searchsorted(ends, distance).clip(max=max(len(ends) - 1, 0))
        along = distance - (ends - self.lengths)[piece]
        return line, self.starts[piece] + self.headings[piece] * along[:, None], self.headings[piece]
