"""Geometries as GeoPackage stores them. Plain points and lines are packed here, for speed; `shapes` has the rest."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import chain
from typing import Any

from ..runtime.errors import InputError

Vertex = tuple[float, float, float]
"""East, north and height. A height that is not known is NaN."""
NAN = float("nan")
NO_DATA = -1e38
"""In a shapefile, any height below this stands for none."""

POINT_Z, LINE, LINE_Z = 1001, 2, 1002
_POINT = struct.Struct("<2sBBiBI3d")
_POINT_BODY = struct.pack("<BI", 1, POINT_Z)
_HEADER = struct.Struct("<2sBBi4d")
_WKB_HEAD = struct.Struct("<BI")
_XYZ = struct.Struct("<3d")
_ENVELOPE_BYTES = (0, 32, 48, 48, 64, 0, 0, 0)
_EMPTY = 0x10


def point(srs: int, x: float, y: float, z: float) -> bytes:
    return _POINT.pack(b"GP", 0, 1, srs, 1, POINT_Z, x, y, z)


def points(srs: int, xs: Iterable[float], ys: Iterable[float], zs: Iterable[float]) -> list[bytes]:
    return list(map(partial(_POINT.pack, b"GP", 0, 1, srs, 1, POINT_Z), xs, ys, zs))


def plan_point(srs: int, x: float | None, y: float | None) -> bytes | None:
    return None if x is None else struct.pack("<2sBBiBI2d", b"GP", 0, 1, srs, 1, 1, x, y)


def line(srs: int, vertices: Sequence[Sequence[float]], has_z: bool = True) -> bytes:
    xs, ys = [vertex[0] for vertex in vertices], [vertex[1] for vertex in vertices]
    numbers = list(chain.from_iterable(vertices if has_z else zip(xs, ys)))
    body = struct.pack(f"<BII{len(numbers)}d", 1, LINE_Z if has_z else LINE, len(vertices), *numbers)
    return from_wkb(srs, body, (min(xs), max(xs), min(ys), max(ys)))


def from_wkb(srs: int, body: bytes, envelope: Sequence[float]) -> bytes:
    """`envelope` is west, east, south, north."""
    return _HEADER.pack(b"GP", 0, 3, srs, *envelope) + body


def wkb(blob: bytes) -> bytes:
    return blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :]


def is_empty(blob: object) -> bool:
    return not isinstance(blob, bytes) or len(blob) < 13 or bool(blob[3] & _EMPTY)


def point_vertex(blob: object) -> Vertex | None:
    """The coordinates of a plain point with height; None for anything else."""
    if type(blob) is bytes and len(blob) == 37 and blob[8:13] == _POINT_BODY and not blob[3] & _EMPTY:
        return _XYZ.unpack_from(blob, 13)
    return None


def surveyed_point(blob: object) -> Vertex | None:
    """Like `point_vertex`, for a source: None too if the point has no real height."""
    vertex = point_vertex(blob)
    return vertex if vertex and vertex[2] > NO_DATA else None


def joined_points(joined: bytes, count: int) -> list[Sequence[float]] | None:
    """The east, north and height values of `count` blobs in a row, if all are plain points like the first."""
    size = _POINT.size
    if len(joined) != count * size or not point_vertex(joined[:size]):
        return None
    if any(joined[at::size] != joined[at : at + 1] * count for at in range(13)):
        return None
    axes: list[Sequence[float]] = []
    for start in (13, 21, 29):
        gathered = bytearray(8 * count)
        for byte in range(8):
            gathered[byte::8] = joined[start + byte :: size]
        axes.append(struct.unpack(f"<{count}d", gathered))
    return axes


def vertices(blob: object) -> list[Vertex] | None:
    """The vertices of a plain point or line; None for anything else."""
    if not isinstance(blob, bytes) or is_empty(blob):
        return None
    body = wkb(blob)
    order, kind = _WKB_HEAD.unpack_from(body) if len(body) > 9 else (0, 0)
    if order == 1 and kind == POINT_Z and len(body) == 29:
        return [_XYZ.unpack_from(body, 5)]
    if order == 1 and kind in (LINE, LINE_Z):
        count = int.from_bytes(body[5:9], "little")
        if kind == LINE_Z and len(body) == 9 + 24 * count:
            return list(_XYZ.iter_unpack(body[9:]))
        if kind == LINE and len(body) == 9 + 16 * count:
            return [(x, y, NAN) for x, y in struct.iter_unpack("<2d", body[9:])]
    return None


def type_code(blob: bytes) -> int:
    body = wkb(blob)
    return int.from_bytes(body[1:5], "little" if body[:1] == b"\x01" else "big")


def envelope(blob: object) -> tuple[float, float, float, float] | None:
    """West, east, south and north."""
    if not isinstance(blob, bytes) or is_empty(blob):
        return None
    if blob[3] >> 1 & 7 and len(blob) >= 40:
        return struct.unpack_from("<4d" if blob[3] & 1 else ">4d", blob, 8)
    body = wkb(blob)
    if type_code(blob) % 1000 == 1 and len(body) >= 21:
        x, y = struct.unpack_from("<2d" if body[0] else ">2d", body, 5)
        return x, x, y, y
    shape = to_ogr(blob)
    return None if shape is None else shape.GetEnvelope()


def to_ogr(blob: object) -> Any:
    """None for an empty or damaged geometry."""
    from ..runtime.gdal_access import ogr, reporting

    if not isinstance(blob, bytes) or is_empty(blob):
        return None
    try:
        with reporting(InputError, ""):
            shape = ogr.CreateGeometryFromWkb(wkb(blob))
    except InputError:
        return None
    return None if shape is None or shape.IsEmpty() else shape


def position(blob: object) -> tuple[float, float] | tuple[None, None]:
    """Where a finding about this geometry is drawn: the point, the middle of a line, the centre of an area."""
    vertex = point_vertex(blob)
    if vertex:
        x, y = vertex[:2]
    elif found := vertices(blob):
        before, after = found[(len(found) - 1) // 2], found[len(found) // 2]
        x, y = (before[0] + after[0]) / 2, (before[1] + after[1]) / 2
    elif box := envelope(blob):
        x, y = (box[0] + box[1]) / 2, (box[2] + box[3]) / 2
    else:
        return None, None
    return (x, y) if abs(x) + abs(y) < 1e100 else (None, None)


def at_millimetres(found: Sequence[Vertex]) -> list[Vertex]:
    """Rounded as a transfer holds them, without the vertices that then repeat the one before in plan."""
    kept: list[Vertex] = []
    for x, y, z in found:
        vertex = (round(x, 3), round(y, 3), round(z, 3))
        if not kept or vertex[:2] != kept[-1][:2]:
            kept.append(vertex)
    return kept


def spot(blob: Any) -> tuple[Vertex, ...]:
    """Give a point's place to the millimetre, however its geometry is encoded."""
    return tuple(at_millimetres(vertices(blob) or ()))


def polygons(blob: object) -> list[list[Any]]:
    """Give the rings of each polygon of an area, as NumPy rows of east and north. Anything else has none."""
    import numpy as np

    if not isinstance(blob, bytes) or is_empty(blob):
        return []
    body, found = wkb(blob), []
    try:
        order, kind = _WKB_HEAD.unpack_from(body)
        if order != 1 or kind not in (3, 6, 1003, 1006):
            return []
        axes, is_multiple = 2 + kind // 1000, kind % 1000 == 6
        count, at = (struct.unpack_from("<I", body, 5)[0], 9) if is_multiple else (1, 0)
        for _ in range(count):
            (ring_count,) = struct.unpack_from("<I", body, at + 5)
            at, rings = at + 9, []
            for _ in range(ring_count):
                (size,) = struct.unpack_from("<I", body, at)
                rings.append(np.frombuffer(body, "<f8", size * axes, at + 4).reshape(size, axes)[:, :2])
                at += 4 + 8 * axes * size
            if rings and len(rings[0]) > 2:
                found.append([ring for ring in rings if len(ring) > 2])
    except (struct.error, ValueError):
        return []
    return found
