"""Brings any geometry into the form that a class stores: straight, single-part, with height and without M."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..models.types import LINE, POINT, POLYGON, Geometry
from ..runtime.gdal_access import ogr
from ..runtime.language import mark
from . import blobs
from .blobs import NAN, Vertex

# Half of the centimetre that the Swiss models resolve, so that rounding to millimetres stays within it.
ARC_TOLERANCE = 0.005
_DIMENSIONS = {POINT: 0, LINE: 1, POLYGON: 2}


class Conformed(NamedTuple):
    blob: bytes | None
    changes: list[str]
    """What was done to it, as untranslated sentences for the log."""
    whole: bool = True
    """False if `blob` lacks some or all of the original."""


def from_ogr(srs: int, shape: Any) -> bytes:
    return blobs.from_wkb(srs, bytes(shape.ExportToIsoWkb(ogr.wkbNDR)), shape.GetEnvelope())


def conform(shape: Any, target: Geometry, srs: int, decimals: int | None = None) -> Conformed:
    """`shape` is an OGR geometry. Lines whose parts meet end to start become one; other parts cannot be held.

    `decimals` rounds away the noise of a format that stores coordinates on a grid.
    """
    if shape.GetDimension() != _DIMENSIONS[target.kind]:
        return Conformed(None, [], whole=False)
    changes = []
    if shape.IsMeasured():
        changes.append(mark("M values were dropped"))
    if shape.HasCurveGeometry(True):
        changes.append(mark("arcs were replaced by straight segments within 1 cm"))
    if shape.Is3D() and not target.has_z:
        changes.append(mark("heights were dropped, as this class has none"))
    height = NAN if target.default_z is None else target.default_z
    if not shape.Is3D() and target.has_z and target.default_z is not None:
        changes.append(mark("geometries without heights got the height 0"))
    if target.kind == POLYGON:
        return Conformed(_area(shape, target, srs, height if target.has_z else 0.0, decimals), changes)

    parts = [_rounded(part, decimals) for part in _parts(shape, height) if part]
    whole = parts[0]
    for index, part in enumerate(parts[1:], 1):
        if target.kind == POINT or math.dist(whole[-1][:2], part[0][:2]) > 0.0005:
            parts = parts[index:]
            break
        whole += part[1:]
    else:
        parts = []
    blob = blobs.point(srs, *whole[0]) if target.kind == POINT else blobs.line(srs, whole, target.has_z)
    return Conformed(blob, changes, whole=not parts)


def _area(shape: Any, target: Geometry, srs: int, height: float, decimals: int | None) -> bytes:
    area = ogr.Geometry(ogr.wkbMultiPolygon)
    is_single = ogr.GT_Flatten(shape.GetGeometryType()) in (ogr.wkbPolygon, ogr.wkbCurvePolygon, ogr.wkbTriangle)
    for source in [shape] if is_single else shape:
        polygon = ogr.Geometry(ogr.wkbPolygon)
        for boundary in source:
            ring = ogr.Geometry(ogr.wkbLinearRing)
            for vertex in _rounded(_curve(boundary, height), decimals):
                ring.AddPoint(*vertex)
            polygon.AddGeometry(ring)
        area.AddGeometry(polygon)
    area.Set3D(target.has_z)
    return from_ogr(srs, area)


def _rounded(found: list[Vertex], decimals: int | None) -> list[Vertex]:
    if decimals is None:
        return found
    return [(round(x, decimals), round(y, decimals), round(z, decimals)) for x, y, z in found]


def _parts(shape: Any, height: float) -> list[list[Vertex]]:
    if ogr.GT_IsSubClassOf(ogr.GT_Flatten(shape.GetGeometryType()), ogr.wkbGeometryCollection):
        return [part for member in shape for part in _parts(member, height)]
    return [_curve(shape, height)]


def _curve(shape: Any, height: float) -> list[Vertex]:
    kind = ogr.GT_Flatten(shape.GetGeometryType())
    if kind == ogr.wkbCompoundCurve:
        pieces = [_curve(piece, height) for piece in shape]
    else:
        has_z = shape.Is3D()
        points = [(p[0], p[1], height if not has_z or p[2] < blobs.NO_DATA else p[2]) for p in shape.GetPoints() or []]
        if kind != ogr.wkbCircularString:
            return points
        pieces = [straighten(*points[at : at + 3]) for at in range(0, len(points) - 2, 2)]
    return [vertex for index, piece in enumerate(pieces) for vertex in piece[1 if index else 0 :]]


def straighten(start: Vertex, middle: Vertex, end: Vertex) -> list[Vertex]:
    """The arc through three points as straight segments, each within `ARC_TOLERANCE` of it."""
    chord, first, second = _plan(start, end), _plan(start, middle), _plan(middle, end)
    twice_area = abs((middle[0] - start[0]) * (end[1] - start[1]) - (middle[1] - start[1]) * (end[0] - start[0]))
    radius = first / 2 if chord == 0 else chord * first * second / (2 * twice_area) if twice_area else math.inf
    is_flat = max(first, second) <= chord and chord**2 <= 8 * radius * ARC_TOLERANCE
    if is_flat or not ARC_TOLERANCE < radius < 1e9:
        return [start, middle, end]
    arc = ogr.Geometry(ogr.wkbCircularString)
    for vertex in (start, middle, end):
        arc.AddPoint(*vertex)
    # GDAL rounds the number of steps to the nearest, so a step can come out half as long again.
    step = math.degrees(2 * math.acos(1 - ARC_TOLERANCE / radius)) / 1.5
    inner = arc.GetLinearGeometry(max(step, 0.001), ["ADD_INTERMEDIATE_POINT=YES"]).GetPoints()[1:-1]
    return [start, *inner, end]


def _plan(a: Sequence[float], b: Sequence[float]) -> float:
    return math.dist(a[:2], b[:2])
