"""Shapely, with the differences between versions 1.8 and 2 evened out."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from typing import Any

from ..dataset import blobs
from ..runtime.requirements import require

require("shapely")

import numpy as np  # noqa: E402
import shapely  # noqa: E402
import shapely.wkb  # noqa: E402
from shapely.geometry import LineString, MultiPoint, Point, box  # noqa: E402
from shapely.ops import unary_union as union  # noqa: E402
from shapely.strtree import STRtree  # noqa: E402
from shapely.validation import make_valid  # noqa: E402

__all__ = [
    "IS_SHAPELY_2",
    "BoxIndex",
    "LineString",
    "Point",
    "PointCloud",
    "area_of",
    "hull_of",
    "stored_area",
    "union",
]

IS_SHAPELY_2 = not shapely.__version__.startswith("1.")


class BoxIndex:
    """Finds geometries by their bounding boxes."""

    def __init__(self, geometries: Sequence[Any]) -> None:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # 1.8 announces the change that `near` handles
            self._tree = STRtree(geometries)

    def near(self, geometry: Any, distance: float = 0.0) -> list[int]:
        """The positions of the geometries whose boxes come within `distance` of this one's, in ascending order."""
        west, south, east, north = geometry.bounds
        window = box(west - distance, south - distance, east + distance, north + distance)
        return sorted(self._tree.query(window).tolist() if IS_SHAPELY_2 else self._tree.query_items(window))


def area_of(blob: bytes | None) -> Any:
    """A stored geometry as a valid area; None if it is none."""
    if blob is None or blobs.type_code(blob) % 1000 not in (3, 6):
        return None
    from ..dataset.blobs import to_ogr

    shape = to_ogr(blob)
    shape.FlattenTo2D()
    shape.CloseRings()
    try:
        area = shapely.wkb.loads(bytes(shape.ExportToWkb()))
    except (shapely.errors.ShapelyError, ValueError):
        return None
    # A buffer of 0 drops what is left of a repaired outline beside its areas.
    area = area if area.is_valid else make_valid(area).buffer(0)
    return None if area.is_empty else area


def hull_of(places: Sequence[Sequence[float]]) -> Any:
    return MultiPoint([tuple(place) for place in places]).convex_hull


def stored_area(blob: bytes) -> Any:
    """An area of the basis, which was made valid when it was stored."""
    return shapely.wkb.loads(blobs.wkb(blob))


class PointCloud:
    """Many points, among which those inside an area are found at once."""

    def __init__(self, xs: Any, ys: Any) -> None:
        self._order = np.argsort(xs, kind="stable")
        self._xs, self._ys = np.asarray(xs, float)[self._order], np.asarray(ys, float)[self._order]

    @property
    def box(self) -> Any:
        """West, east, south and north."""
        return np.array([self._xs[0], self._xs[-1], self._ys.min(), self._ys.max()] if len(self._xs) else [0.0] * 4)

    def _in_box(self, west: float, east: float, south: float, north: float) -> Any:
        start, end = self._xs.searchsorted(west), self._xs.searchsorted(east, "right")
        ys = self._ys[start:end]
        return start + np.flatnonzero((ys >= south) & (ys <= north))

    def in_box(self, box: Sequence[float]) -> Any:
        return self._order[self._in_box(*box)]

    def nearest_first(self, x: float, y: float, distance: float) -> Any:
        """The positions of the points within `distance`. Of two that are equally near, the earlier comes first."""
        near = self._in_box(x - distance, x + distance, y - distance, y + distance)
        gaps, positions = np.hypot(self._xs[near] - x, self._ys[near] - y), self._order[near]
        order = np.lexsort((positions, gaps))
        return positions[order[gaps[order] <= distance]]

    def inside(self, area: Any) -> Any:
        """The positions of the points in the area's interior."""
        west, south, east, north = area.bounds
        near = self._in_box(west, east, south, north)
        if not len(near):
            return near
        if IS_SHAPELY_2:
            shapely.prepare(area)
            return self._order[near[shapely.contains_xy(area, self._xs[near], self._ys[near])]]
        from shapely.vectorized import contains

        return self._order[near[contains(area, self._xs[near], self._ys[near])]]
