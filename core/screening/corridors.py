"""The areas in which the free field exceeds a limit."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..cadastre.limit_values import LEVELS
from ..geometry.planar import LineString, area_of, union
from ..roads.courses import stations
from ..runtime.errors import OutputError
from ..runtime.gdal_access import gdal, ogr, reporting
from ..runtime.job import Job
from ..runtime.language import tr
from .limits import IMMISSION, PLANNING, Zoning, threshold
from .sources import Sources

_NODES, _FINEST = 150_000, 1.0


class Corridor(NamedTuple):
    limit: int
    level: str
    area: Any


def corridors(sources: Sources, zoning: Zoning, job: Job) -> Iterator[Corridor]:
    """Those of the planning value contain those of the immission limit."""
    levels = [level for level in LEVELS if level in zoning.areas or level == zoning.elsewhere]
    if not sources.courses:
        return
    xs, ys = _grid(sources, zoning, threshold(levels[0], PLANNING))
    job.note(tr("The corridors are drawn from a grid of {size:.0f} m.").format(size=xs[1] - xs[0]))
    nodes = np.column_stack([np.tile(xs, len(ys)), np.repeat(ys, len(xs)), np.zeros(len(xs) * len(ys))])
    with job.part(0, 0.6):
        energies = sources.at(nodes)
    zones = {level: union(areas) for level, areas in zoning.areas.items()}
    for level in levels:
        stricter = [zones[other] for other in LEVELS[: LEVELS.index(level)] if other in zones]
        others = [area for other, area in zones.items() if other != level]
        for limit in (PLANNING, IMMISSION):
            job.advance()
            allowed = threshold(level, limit)
            parts = _contoured((energies / allowed).max(axis=1).reshape(len(ys), -1), xs, ys)
            area = union([*parts, *_narrow(sources, allowed, xs[1] - xs[0])])
            inside = area.intersection(zones[level]).difference(union(stricter)) if level in zones else None
            outside = area.difference(union([*others, *stricter])) if level == zoning.elsewhere else None
            area = union([part.buffer(0) for part in (inside, outside) if part is not None])
            if not area.is_empty:
                yield Corridor(limit, level, area)


def _grid(sources: Sources, zoning: Zoning, lowest: Any) -> tuple[Any, Any]:
    """It reaches as far as all roads in one place could exceed the lowest limit, but not beyond the zones."""
    lengths = np.array([stations(course)[-1] for course in sources.courses])
    reach = math.sqrt((lengths @ sources.powers / lowest).max() / math.tau)
    vertices = np.array([vertex[:2] for course in sources.courses for vertex in course])
    low, high = vertices.min(axis=0) - reach, vertices.max(axis=0) + reach
    if not zoning.elsewhere:
        boxes = np.array([area.bounds for areas in zoning.areas.values() for area in areas])
        low = np.maximum(low, boxes[:, :2].min(axis=0))
        high = np.maximum(low, np.minimum(high, boxes[:, 2:].max(axis=0)))
    step = max(_FINEST, math.sqrt((high - low).prod() / _NODES), (high - low).max() / 5000)
    xs, ys = (np.arange(start - step, end + 2 * step, step) for start, end in zip(low, high))
    return xs, ys


def _contoured(excess: Any, xs: Any, ys: Any) -> list[Any]:
    """Beside a straight road the inverse of the energy grows in a straight line, so that is what is interpolated."""
    from ..dataset.shapes import from_ogr

    step, inverse = xs[1] - xs[0], 1 / np.maximum(excess, 1e-3)
    with reporting(OutputError, tr("The corridors could not be drawn")):
        raster = gdal.GetDriverByName("MEM").Create("", len(xs), len(ys), 1, gdal.GDT_Float64)
        raster.SetGeoTransform((xs[0] - step / 2, step, 0, ys[0] - step / 2, 0, step))
        raster.GetRasterBand(1).WriteRaster(0, 0, len(xs), len(ys), (-inverse).tobytes())
        memory = ogr.GetDriverByName("Memory").CreateDataSource("")
        bands = memory.CreateLayer("bands", None, ogr.wkbMultiPolygon)
        bands.CreateField(ogr.FieldDefn("high", ogr.OFTReal))
        options = ["FIXED_LEVELS=-1,1", "POLYGONIZE=YES", "ELEV_FIELD_MAX=0"]
        if inverse.min() < 1:
            gdal.ContourGenerateEx(raster.GetRasterBand(1), bands, options)
        found = [area_of(from_ogr(0, band.GetGeometryRef())) for band in bands if band["high"] > -1]
    return [area for area in found if area is not None]


def _narrow(sources: Sources, allowed: Any, step: float) -> Iterator[Any]:
    """A corridor that could slip between the nodes is as wide as its road alone makes it, taken as endless."""
    for course, width in zip(sources.courses, (sources.powers / allowed).max(axis=1) / 2):
        if width >= 1:
            yield LineString([vertex[:2] for vertex in course]).buffer(
                min(width, 1.5 * step), 3, cap_style=2 if width > 1.5 * step else 1
            )
