"""The terrain beside the roads as points, thinned to a tolerance (Zürich 3.3.1).

The Delaunay triangles of the kept points stay within the tolerance at every cell. Each tile keeps the cells along its
rim, so that its triangles are also those of the whole. A shift of up to a millimetre keeps four points of the grid from
lying on one circle, which would leave it to the noise software how to cut their square.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

import numpy as np

from ..capture.terrain import Terrain
from ..geometry.segments import spread, straight_pieces
from ..runtime.errors import OutputError
from ..runtime.gdal_access import gdal, ogr, reporting
from ..runtime.job import Job
from ..runtime.language import tr

WIDTH, TOLERANCE = 50.0, 0.2
_TILE, _SHIFT = 500, 0.001
_POINT = np.dtype([("order", "u1"), ("type", "<u4"), ("xy", "<f8", 2)])
_TRIANGLE = np.dtype([("head", "u1", 13), ("xy", "<f8", (4, 2))])


def terrain_points(terrain: Terrain, courses: Sequence[Any], width: float, tolerance: float, job: Job) -> Iterator[Any]:
    """Rows of east, north and altitude, a tile at a time."""
    grid = terrain.grid
    reach, done = width + float(np.hypot(*grid.step)), set[tuple[int, int]]()
    memory = ogr.GetDriverByName("Memory").CreateDataSource("")
    strips = memory.CreateLayer("strips", None, ogr.wkbPolygon)
    for course in courses:
        line, strip = ogr.Geometry(ogr.wkbLineString), ogr.Feature(strips.GetLayerDefn())
        for x, y, _ in course:
            line.AddPoint_2D(x, y)
        strip.SetGeometry(line.Buffer(reach * 1.005, 8))
        strips.CreateFeature(strip)
    spacing = min(reach, _TILE * float(np.abs(grid.step).min()))
    starts, shifts = (
        straight_pieces(courses, spacing)[1][:, :2],
        np.arange(-reach - spacing, reach + 2 * spacing, spacing),
    )
    near = (grid.cell_at(starts + shift) // _TILE for shift in product(shifts, repeat=2))
    tiles = sorted({tuple(tile) for found in near for tile in np.unique(found, axis=0).astype(int).tolist()})
    for number, tile in enumerate(tiles):
        job.advance(number / len(tiles))
        first = np.array(tile) * _TILE
        mask = _covered(strips, grid.place_of(first - 0.5), grid.step)
        if not mask.any():
            continue
        heights = np.where(mask, grid.read(first, _TILE + 1, _TILE + 1), np.nan)
        job.count(
            tr("Cells beside the roads for which the terrain model has no height"),
            int((mask & np.isnan(heights))[1:, 1:].sum()),
        )
        down, across = np.nonzero(thinned(heights, first, grid.step, tolerance, job))
        cells = np.column_stack([across, down]) + first
        # Two tiles share their rim.
        is_new = np.array([cell not in done for cell in map(tuple, cells.tolist())], bool)
        done.update(map(tuple, cells[(cells % _TILE == 0).any(axis=1)].tolist()))
        yield np.column_stack([grid.place_of(cells) + _shifts(cells), heights[down, across]])[is_new]


def _covered(strips: Any, corner: Any, step: Any) -> Any:
    with reporting(OutputError, tr("The terrain could not be thinned")):
        raster = gdal.GetDriverByName("MEM").Create("", _TILE + 1, _TILE + 1, 1, gdal.GDT_Byte)
        raster.SetGeoTransform((corner[0], step[0], 0, corner[1], 0, step[1]))
        (west, east), (south, north) = np.sort([corner, corner + step * (_TILE + 1)], axis=0).T
        strips.SetSpatialFilterRect(west, south, east, north)
        gdal.RasterizeLayer(raster, [1], strips, burn_values=[1])
        return np.frombuffer(raster.ReadRaster(), np.uint8).reshape(_TILE + 1, -1) > 0


def _shifts(cells: Any) -> Any:
    """The same for a cell in whichever tile."""
    mixed = np.sin(cells @ np.array([[12.9898, 39.3468], [78.233, 11.135]])) * 43758.5453
    return (2 * (mixed % 1) - 1) * _SHIFT


def thinned(heights: Any, first: Any, step: Any, tolerance: float, job: Job) -> Any:
    """Which cells to keep. Each triangle that errs too much takes its worst cell, until none does."""
    known = ~np.isnan(heights)
    padded, (rows, columns) = np.pad(known, 1), known.shape
    around = [padded[down : down + rows, across : across + columns] for down, across in product(range(3), repeat=2)]
    kept, passed = known & ~np.logical_and.reduce(around), np.empty(0, np.int64)
    while (known & ~kept).any():
        job.advance()
        cells = np.column_stack(np.nonzero(kept)[::-1])
        corners = _triangles(cells * step + _shifts(cells + first)) / step
        whole = corners.round().astype(np.int64)
        keys = np.sort(whole[:, :, 1] * columns + whole[:, :, 0], axis=1) @ np.array([2**40, 2**20, 1])
        is_new = ~np.isin(keys, passed)
        triangle, across, down, errors = _errors(
            corners[is_new], heights[whole[is_new, :, 1], whole[is_new, :, 0]], heights
        )
        wrong = np.flatnonzero((errors > tolerance - 1e-6) & ~kept[down, across])
        if not len(wrong):
            break
        wrong = wrong[np.lexsort((-errors[wrong], triangle[wrong]))]
        failed, worst = np.unique(triangle[wrong], return_index=True)
        kept[down[wrong[worst]], across[wrong[worst]]] = True
        passed = np.setdiff1d(keys, keys[is_new][failed])
    return kept


def _triangles(places: Any) -> Any:
    points = np.zeros(len(places), _POINT)
    points["order"], points["type"], points["xy"] = 1, 1, places
    with reporting(OutputError, tr("The terrain could not be thinned")):
        cloud = ogr.CreateGeometryFromWkb(struct.pack("<BII", 1, 4, len(places)) + points.tobytes())
        found = bytes(cloud.DelaunayTriangulation(0, 0).ExportToWkb(ogr.wkbNDR))
    return np.frombuffer(found, _TRIANGLE, offset=9)["xy"][:, :3]


def _errors(corners: Any, altitudes: Any, heights: Any) -> tuple[Any, ...]:
    """For each cell in one of the triangles: that triangle, the cell's column and row, and how far it lies off."""
    top = np.ceil(corners[:, :, 1].min(axis=1)).astype(int).clip(0)
    bottom = np.floor(corners[:, :, 1].max(axis=1)).astype(int).clip(max=len(heights) - 1)
    triangle, position = spread(np.maximum(bottom - top + 1, 0))
    down, starts, ends = top[triangle] + position, corners[triangle], np.roll(corners, 1, axis=1)[triangle]
    with np.errstate(divide="ignore", invalid="ignore"):
        part = (down[:, None] - starts[:, :, 1]) / (ends - starts)[:, :, 1]
        crossings, crosses = starts[:, :, 0] + part * (ends - starts)[:, :, 0], (part >= 0) & (part <= 1)
        left = np.ceil(np.where(crosses, crossings, heights.shape[1]).min(axis=1) - 1e-9).astype(int).clip(0)
        right = np.floor(np.where(crosses, crossings, -1).max(axis=1) + 1e-9).astype(int).clip(max=heights.shape[1] - 1)
        run, position = spread(np.maximum(right - left + 1, 0))
        triangle, across, down = triangle[run], left[run] + position, down[run]
        space = np.dstack([corners, altitudes])
        normals = np.cross(space[:, 1] - space[:, 0], space[:, 2] - space[:, 0])
        slopes, origins = (-normals[:, :2] / normals[:, 2:])[triangle], space[triangle, 0]
        planes = origins[:, 2] + slopes[:, 0] * (across - origins[:, 0]) + slopes[:, 1] * (down - origins[:, 1])
    return triangle, across, down, np.nan_to_num(np.abs(planes - heights[down, across]))
