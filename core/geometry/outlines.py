"""The edges of many areas as arrays, to find the areas at many places at once.

Shapely 1.8 can only ask one area at a time, which takes too long for the footprints of a town.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from .segments import spread

_CELL, _ROW = 32.0, 2**31
_PAIRS_AT_ONCE = 40_000


class Meetings(NamedTuple):
    """One row for each place and each area that it lies in or near."""

    place: Any
    area: Any
    gap: Any
    """The distance to the area's outline, also from inside."""
    is_inside: Any


class Outlines:
    """`areas` has the rings of each area, each ring as rows of east and north. The first of a polygon is its shell."""

    def __init__(self, areas: Sequence[Sequence[Sequence[Any]]]) -> None:
        polygons = [(at, polygon) for at, area in enumerate(areas) for polygon in area]
        rings = [ring for _, polygon in polygons for ring in polygon]
        self._area = np.array([at for at, _ in polygons], int)
        corners = np.concatenate([np.empty((0, 2)), *rings])
        sizes = np.array([len(ring) for ring in rings], int)
        ring, position = spread(sizes)
        following = np.arange(len(corners)) + np.where(position == sizes[ring] - 1, 1 - sizes[ring], 1)
        self._starts, self._ends = corners, corners[following]

        polygon_of_ring, position_in_polygon = spread(np.array([len(polygon) for _, polygon in polygons], int))
        self._edges = np.bincount(polygon_of_ring, sizes, len(polygons)).astype(int)
        self._first_edge = np.cumsum(self._edges) - self._edges
        self._low, self._high = np.empty((0, 2)), np.empty((0, 2))
        if polygons:
            self._low = np.minimum.reduceat(corners, self._first_edge)
            self._high = np.maximum.reduceat(corners, self._first_edge)
        self.centres = self._centroids(len(areas), ring, self._area[polygon_of_ring], position_in_polygon == 0)
        """Of each area; NaN for one without a surface."""

    def _centroids(self, count: int, ring: Any, area_of_ring: Any, is_shell: Any) -> Any:
        origin = self._starts[:1] if len(self._starts) else 0
        starts, ends = self._starts - origin, self._ends - origin
        cross = starts[:, 0] * ends[:, 1] - starts[:, 1] * ends[:, 0]
        # A shell counts and a hole is taken off, whichever way they were digitised.
        sign = np.sign(np.bincount(ring, cross, len(is_shell))) * np.where(is_shell, 1, -1)
        cross, area = cross * sign[ring], area_of_ring[ring]
        surface = np.bincount(area, cross, count)
        moments = np.column_stack([np.bincount(area, (starts + ends)[:, axis] * cross, count) for axis in (0, 1)])
        return origin + moments / (3 * np.where(surface > 0, surface, np.nan))[:, None]

    def in_boxes(self, places: Any, reach: float) -> tuple[Any, Any]:
        """Pair each place with the polygons whose bounding box comes within `reach` of it."""
        if not (len(places) and len(self._area)):
            return np.empty(0, int), np.empty(0, int)
        size = max(_CELL, reach)
        cells = np.floor(places / size).astype(np.int64)
        first = np.maximum(np.floor((self._low - reach) / size).astype(np.int64), cells.min(axis=0))
        last = np.minimum(np.floor((self._high + reach) / size).astype(np.int64), cells.max(axis=0))
        extent = np.maximum(last - first + 1, 0)
        polygon, position = spread(extent[:, 0] * extent[:, 1])
        across, up = np.divmod(position, extent[polygon, 1])
        covered = (first[polygon, 0] + across) * _ROW + first[polygon, 1] + up
        order = np.argsort(covered, kind="stable")
        covered, wanted = covered[order], cells[:, 0] * _ROW + cells[:, 1]
        start = np.searchsorted(covered, wanted)
        place, position = spread(np.searchsorted(covered, wanted, "right") - start)
        polygon = polygon[order[start[place] + position]]
        is_near = (places[place] >= self._low[polygon] - reach) & (places[place] <= self._high[polygon] + reach)
        return place[is_near.all(axis=1)], polygon[is_near.all(axis=1)]

    def meet(self, places: Any, reach: float) -> Meetings:
        """Find the areas that hold each place, or whose outline comes within `reach` of it."""
        place, polygon = self.in_boxes(places, reach)
        gap, is_inside = np.empty(len(place)), np.empty(len(place), bool)
        for start in range(0, len(place), _PAIRS_AT_ONCE):
            some = slice(start, start + _PAIRS_AT_ONCE)
            gap[some], is_inside[some] = self._measure(places[place[some]], polygon[some])
        meets = is_inside | (gap <= reach)
        return Meetings(place[meets], self._area[polygon[meets]], gap[meets], is_inside[meets])

    def _measure(self, places: Any, polygons: Any) -> tuple[Any, Any]:
        """Give each place's distance to its polygon's outline, and whether it lies inside."""
        counts = self._edges[polygons]
        pair, position = spread(counts)
        edge = self._first_edge[polygons][pair] + position
        starts, ends = self._starts[edge] - places[pair], self._ends[edge] - places[pair]
        along = ends - starts
        share = -(starts * along).sum(axis=1) / np.maximum((along * along).sum(axis=1), 1e-12)
        gaps = np.hypot(*(starts + along * share.clip(0, 1)[:, None]).T)
        # A ray from inside to the east crosses the outline an odd number of times.
        straddles = (starts[:, 1] > 0) != (ends[:, 1] > 0)
        is_east = (starts[:, 0] * ends[:, 1] - starts[:, 1] * ends[:, 0] > 0) == (along[:, 1] > 0)
        crossings = np.bincount(pair, straddles & is_east, len(places))
        return np.minimum.reduceat(gaps, np.cumsum(counts) - counts), crossings % 2 == 1
