"""Between the faces of a building and its block: a footprint with a base and a height."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

from ...dataset.blobs import Vertex
from ...runtime.errors import InputError
from ...runtime.gdal_access import ogr, reporting
from .geometry import Face, Unreadable

_MIN_AREA = 0.01


class Block(NamedTuple):
    footprint: Any
    """An OGR multi-polygon."""
    base: float | None
    height: float | None
    is_exact: bool
    """The faces were such a block already."""


def block_of(faces: list[Face], ground: list[Face]) -> Block:
    """From the lowest to the highest vertex. The footprint is `ground`, or else what the faces cover in plan."""
    levels = sorted({round(z, 3) for face in faces for ring in face for _, _, z in ring if not math.isnan(z)})
    base, top = (levels[0], levels[-1]) if levels else (None, None)
    flat = [face for face in faces if len({round(z, 3) for _, _, z in face[0]}) == 1]
    floors = [face for face in flat if round(face[0][0][2], 3) == base] if len(levels) <= 2 else []
    others = [face for face in faces if face not in flat]
    try:
        with reporting(InputError, ""):
            is_exact = not levels or bool(floors and all(abs(_area(face[0])) < _MIN_AREA for face in others))
            footprint = _covered(ground or floors or faces)
    except InputError:
        raise Unreadable from None
    height = None if base is None or top is None or top == base else round(top - base, 3)
    return Block(footprint, base, height, is_exact)


def _covered(faces: list[Face]) -> Any:
    area = ogr.Geometry(ogr.wkbMultiPolygon)
    for face in faces:
        if abs(_area(face[0])) >= _MIN_AREA:
            polygon = ogr.Geometry(ogr.wkbPolygon)
            for found in face:
                ring = ogr.Geometry(ogr.wkbLinearRing)
                for x, y, _ in found:
                    ring.AddPoint_2D(x, y)
                polygon.AddGeometry(ring)
            area.AddGeometry(polygon)
    # One face stays as it is drawn, so that the checks can report it if it crosses itself.
    if area.GetGeometryCount() > 1 and not area.IsValid():
        area = ogr.ForceToMultiPolygon(area.UnionCascaded())
    if area is None or area.IsEmpty():
        raise Unreadable
    return area


def _area(ring: list[Vertex]) -> float:
    """In plan; positive if the ring runs anticlockwise."""
    east, north, _ = ring[0]
    return sum((a[0] - east) * (b[1] - north) - (b[0] - east) * (a[1] - north) for a, b in zip(ring, ring[1:])) / 2


def floor_of(polygon: Any, base: float) -> Face:
    """An OGR polygon as a face that looks down."""
    rings = [[(point[0], point[1], base) for point in ring.GetPoints() or []] for ring in polygon]
    return [ring[::-1] if (_area(ring) > 0) == (at == 0) else ring for at, ring in enumerate(rings) if ring]


def turned(face: Face, level: float) -> Face:
    """The face looking the other way, at another height."""
    return [[(x, y, level) for x, y, _ in reversed(ring)] for ring in face]


def shell(floor: Face, top: float) -> list[Face]:
    """Floor, roof and walls, all looking outwards."""
    edges = [(a, b) for ring in floor for a, b in zip(ring, ring[1:]) if a[:2] != b[:2]]
    return [floor, turned(floor, top), *([[a, (a[0], a[1], top), (b[0], b[1], top), b, a]] for a, b in edges)]
