"""A raster of heights whose rows run east, read a window at a time."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..runtime.errors import InputError
from ..runtime.gdal_access import gdal, reporting


class Grid:
    """A cell is its column and its row. `original` is the band that says how values are scaled."""

    def __init__(self, raster: Any, original: Any, allowed: tuple[float, float], problem: str) -> None:
        west, width, _, north, _, height = raster.GetGeoTransform()
        self._raster, self._allowed, self._problem = raster, allowed, problem
        self._scale, self._offset = original.GetScale() or 1, original.GetOffset() or 0
        self._corner, self.step = np.array([west, north]), np.array([width, height])

    def cell_at(self, places: Any) -> Any:
        return np.floor((np.asarray(places) - self._corner) / self.step).astype(np.int64)

    def place_of(self, cells: Any) -> Any:
        """The middle."""
        return self._corner + (cells + 0.5) * self.step

    def read(self, first: Any, columns: int, rows: int) -> Any:
        """NaN where there is no height, also beyond the raster."""
        found, band = np.full((rows, columns), np.nan), self._raster.GetRasterBand(1)
        start = np.maximum(first, 0)
        size = np.minimum(first + np.array([columns, rows]), (band.XSize, band.YSize)) - start
        if (size > 0).all():
            window = (*start.tolist(), *size.tolist())
            with reporting(InputError, self._problem):
                values = np.frombuffer(band.ReadRaster(*window, buf_type=gdal.GDT_Float64)) * self._scale + self._offset
                mask = np.frombuffer(band.GetMaskBand().ReadRaster(*window), np.uint8)
            values[(mask == 0) | ~((values > self._allowed[0]) & (values < self._allowed[1]))] = np.nan
            (left, top), (across, down) = start - first, size
            found[top : top + down, left : left + across] = values.reshape(down, across)
        return found
