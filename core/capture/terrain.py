"""Heights from a terrain raster."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..formats.reprojection import identify
from ..formats.tables.source import LayerSource
from ..formats.transformation_method import describe
from ..runtime.errors import InputError, no_such_file
from ..runtime.gdal_access import gdal, osr, reporting, spatial_reference
from ..runtime.job import Job
from ..runtime.language import tr

if TYPE_CHECKING:
    from .grid import Grid

# Anything else is a marker for "no data" that the raster does not declare, such as -9999.
_LOWEST, _HIGHEST = -500, 9000


class Terrain:
    def __init__(self, source: LayerSource, epsg: int, job: Job) -> None:
        path = source.path
        self._problem = tr("{file} could not be read").format(file=path.name)
        if not path.exists():
            raise no_such_file(path)
        with reporting(InputError, self._problem):
            self._raster = gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
            placement = self._raster.GetGeoTransform(can_return_null=True)
            crs = source.crs or identify(self._raster.GetSpatialRef())
        self._to_cell = placement and gdal.InvGeoTransform(placement)
        if not self._to_cell or self._raster.RasterCount != 1:
            text = tr("{file} is not a terrain model, which has one band of heights and a position on the map.")
            raise InputError(text.format(file=path.name))
        self._band = self._raster.GetRasterBand(1)
        self._size = self._raster.RasterXSize, self._raster.RasterYSize
        if not crs:
            job.warn(
                tr("{file} names no coordinate system and is taken to be in that of the dataset.").format(
                    file=path.name
                )
            )
        self._transformation, self._epsg, self._crs = None, epsg, crs
        if epsg and crs and crs != epsg:
            with reporting(InputError, tr("The coordinates cannot be transformed")):
                systems = spatial_reference(epsg), spatial_reference(crs)
                self._transformation = osr.CoordinateTransformation(*systems)
            job.warn(f"{path.name}: {describe(crs, epsg)}")

    @cached_property
    def grid(self) -> Grid:
        """Its cells, in the dataset's coordinate system."""
        from .grid import Grid

        raster, placement = self._raster, self._raster.GetGeoTransform()
        if self._transformation or placement[2] or placement[4]:
            systems = {
                "dstSRS": f"EPSG:{self._epsg}",
                "srcSRS": spatial_reference(self._crs or self._epsg).ExportToWkt(),
            }
            with reporting(InputError, self._problem):
                raster = gdal.Warp(
                    "",
                    raster,
                    format="VRT",
                    resampleAlg="bilinear",
                    dstNodata=-9999,
                    outputType=gdal.GDT_Float64,
                    **systems,
                )
        return Grid(raster, self._band, (_LOWEST, _HIGHEST), self._problem)

    def heights(self, places: Iterable[Sequence[float]]) -> list[Any]:
        """A number for each place, or None."""
        return [self.height(place[0], place[1]) for place in places]

    def height(self, x: float, y: float) -> float | None:
        """Interpolated between the centres of the four nearest cells; None if the point's own cell has no data."""
        if self._transformation:
            try:
                with reporting(InputError, ""):
                    x, y, _ = self._transformation.TransformPoint(x, y)
            except InputError:
                return None
        column, row = gdal.ApplyGeoTransform(self._to_cell, x, y)
        if not (0 <= column <= self._size[0] and 0 <= row <= self._size[1]):
            return None
        cells = self._cells_around(column, row)
        if (min(int(column), self._size[0] - 1), min(int(row), self._size[1] - 1)) not in cells:
            return None
        weights = [(1 - abs(across + 0.5 - column)) * (1 - abs(down + 0.5 - row)) for across, down in cells]
        return round(sum(weight * height for weight, height in zip(weights, cells.values())) / sum(weights), 3)

    def _cells_around(self, column: float, row: float) -> dict[tuple[int, int], float]:
        columns, rows = (
            range(max(math.floor(at - 0.5), 0), min(math.floor(at - 0.5) + 2, size))
            for at, size in zip((column, row), self._size)
        )
        window = (columns.start, rows.start, len(columns), len(rows))
        with reporting(InputError, self._problem):
            data = self._band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
            mask = self._band.GetMaskBand().ReadRaster(*window)
        scale, offset = self._band.GetScale() or 1, self._band.GetOffset() or 0
        heights = (stored * scale + offset for (stored,) in struct.iter_unpack("d", data))
        places = ((across, down) for down in rows for across in columns)
        return {at: height for at, height, ok in zip(places, heights, mask) if ok and _LOWEST < height < _HIGHEST}
