"""Shapely, with the differences between versions 1.8 and 2 evened out."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from typing import Any

from .requirements import require

require("shapely")

import shapely  # noqa: E402
from shapely.geometry import LineString, Point, box  # noqa: E402
from shapely.strtree import STRtree  # noqa: E402

__all__ = ["IS_SHAPELY_2", "BoxIndex", "LineString", "Point"]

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
