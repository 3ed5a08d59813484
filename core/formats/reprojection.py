"""Moves coordinates into a dataset's coordinate system, and says how."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ..dataset import blobs, shapes
from ..models.declaration import Model
from ..models.swiss import LV03, LV95
from ..runtime.errors import InputError
from ..runtime.gdal_access import gdal, osr, reporting, spatial_reference
from ..runtime.job import Job
from ..runtime.language import tr
from .transformation_method import describe

WGS84 = 4326


class Reprojection:
    """`source` is an EPSG code or WKT. Heights stay as they are; positions are rounded to the millimetre."""

    def __init__(self, source: int | str, target: int, job: Job) -> None:
        self._target = target
        with reporting(InputError, tr("The coordinates cannot be transformed")):
            origin, destination = spatial_reference(source), spatial_reference(target)
            self._transformation = osr.CoordinateTransformation(origin, destination)
        self._decimals = 9 if destination.IsGeographic() else 3
        if (message := describe(source, target)) not in job.messages:
            job.warn(message)

    def _move(self, points: Sequence[Sequence[float]]) -> list[tuple[float, float]]:
        # A position that cannot be transformed comes back infinite, and the checks report it.
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            moved = self._transformation.TransformPoints([point[:2] for point in points])
        except RuntimeError:
            moved = [self._move([point])[0] for point in points] if len(points) > 1 else [(math.inf, math.inf)]
        finally:
            gdal.PopErrorHandler()
        return [(round(point[0], self._decimals), round(point[1], self._decimals)) for point in moved]

    def geometries(self, column: Sequence[bytes | None]) -> list[bytes | None]:
        """A batch of stored geometries, transformed."""
        points = [blobs.point_vertex(blob) for blob in column]
        moved = iter(self._move([point for point in points if point]) if any(points) else ())
        return [
            blobs.point(self._target, *next(moved), point[2]) if point else blob and self._geometry(blob)
            for blob, point in zip(column, points)
        ]

    def _geometry(self, blob: bytes) -> bytes:
        shape = blobs.to_ogr(blob)
        self._move_shape(shape)
        return shapes.from_ogr(self._target, shape)

    def _move_shape(self, shape: Any) -> None:
        for index in range(shape.GetGeometryCount()):
            self._move_shape(shape.GetGeometryRef(index))
        points = [] if shape.GetGeometryCount() else shape.GetPoints()
        for index, (point, position) in enumerate(zip(points, self._move(points) if points else ())):
            if shape.Is3D():
                shape.SetPoint(index, *position, point[2])
            else:
                shape.SetPoint_2D(index, *position)


def identify(reference: Any) -> int | str | None:
    """The EPSG code of an OGR reference's horizontal part, or else its WKT. None if it defines nothing."""
    if reference is None or not (reference.IsProjected() or reference.IsGeographic()):
        return None
    if "undefined" in (reference.GetName() or "").lower():
        return None
    reference = reference.Clone()
    if reference.IsCompound():
        reference.StripVertical()
    if reference.GetAuthorityName(None) == "EPSG":
        return int(reference.GetAuthorityCode(None))
    for match, confidence in reference.FindMatches():
        if confidence >= 70 and match.GetAuthorityName(None) == "EPSG":
            return int(match.GetAuthorityCode(None))
    return str(reference.ExportToWkt())


def infer(model: Model, box: Sequence[float], layer: str, job: Job) -> int:
    """The system of coordinates that name none, where their range (west, east, south, north) leaves no doubt."""
    candidates = (LV95, LV03, WGS84) if model.epsg == LV95 else (model.epsg,)
    x, y = (box[0] + box[1]) / 2, (box[2] + box[3]) / 2
    for epsg in filter(None, candidates):
        west, south, east, north = area_of_use(epsg, model.epsg)
        if west <= x <= east and south <= y <= north:
            text = tr("{layer} names no coordinate system. Its coordinates are those of EPSG:{epsg}.")
            job.warn(text.format(layer=layer, epsg=epsg))
            return epsg
    text = tr(
        "{layer} names no coordinate system, and its coordinates ({x:.0f}, {y:.0f}) do not tell. Add its .prj file."
    )
    raise InputError(text.format(layer=layer, x=x, y=y))


def area_of_use(epsg: int, home: int) -> tuple[float, float, float, float]:
    """The area in which `home` is used, in the coordinates of `epsg`."""
    area = spatial_reference(home).GetAreaOfUse()
    corners = [
        (longitude, latitude)
        for longitude in (area.west_lon_degree - 0.2, area.east_lon_degree + 0.2)
        for latitude in (area.south_lat_degree - 0.2, area.north_lat_degree + 0.2)
    ]
    moved = osr.CoordinateTransformation(spatial_reference(WGS84), spatial_reference(epsg)).TransformPoints(corners)
    xs, ys = [point[0] for point in moved], [point[1] for point in moved]
    return min(xs), min(ys), max(xs), max(ys)
