"""Checks each geometry: its kind, its heights, its vertices and the coordinate domain."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ..dataset import blobs
from ..dataset.blobs import Vertex
from ..dataset.rounding import half_up
from ..dataset.sql import sql
from ..models.declaration import Severity
from ..models.types import LINE, POINT, POLYGON, Geometry
from ..runtime.language import mark, tr
from .findings import Finding
from .inspection import Inspection
from .values import Fault

Extent = Sequence[tuple[float, float]]
_ANYWHERE = ((-1e9, 1e9),) * 3
_AXES = (mark("east"), mark("north"), mark("height"))


def check_geometry(inspection: Inspection) -> Iterator[Finding]:
    kind, column = inspection.cls.geometry, inspection.cls.geometry_column
    if kind is None or column is None:
        return
    name = inspection.cls.by_name[column].transfer_name
    extent = inspection.model.extent or _ANYWHERE
    (west, east), (south, north), (low, high) = extent
    chunks = inspection.concatenated([column])
    if kind.kind == POINT and all(_points_inside(count, joined, extent) for count, joined in chunks):
        return
    for row in inspection.rows(sql("o.$name IS NOT NULL", name=column)):
        vertex = blobs.point_vertex(row[3]) if kind.kind == POINT else None
        if (
            vertex
            and west <= vertex[0] <= east
            and south <= vertex[1] <= north
            and low <= vertex[2] <= high
            and vertex[2]
        ):
            continue
        for fault in _faults(row[3], kind, extent, inspection.transfer):
            yield inspection.finding(fault.severity, fault.rule, row, name, None, fault.text)


def _points_inside(count: int, joined: bytes, extent: Extent) -> bool:
    axes = blobs.joined_points(joined, count)
    # A NaN would slip through min and max, but not through the sum.
    return (
        axes is not None
        and 0.0 not in axes[2]
        and all(
            low <= min(values) and max(values) <= high and not math.isnan(sum(values))
            for values, (low, high) in zip(axes, extent)
        )
    )


def stored_vertices(blob: object, kind: Geometry) -> list[Vertex] | None:
    """The vertices of a point or a line, also where another program stored it with arcs, M values or as parts."""
    found = blobs.vertices(blob)
    if found and isinstance(blob, bytes) and (blobs.type_code(blob) == blobs.POINT_Z) == (kind.kind == POINT):
        return found
    from ..dataset import shapes

    shape = blobs.to_ogr(blob)
    conformed = None if shape is None else shapes.conform(shape, kind, 0)
    return blobs.vertices(conformed.blob) if conformed and conformed.whole else None


def _faults(blob: object, kind: Geometry, extent: Extent, transfer: bool) -> Iterator[Fault]:
    if kind.kind == POLYGON:
        yield from _area_faults(blob)
    elif found := stored_vertices(blob, kind):
        yield from vertex_faults(found, kind, extent, transfer)
        # QGIS digitises at height 0, and no place in Switzerland lies that low.
        if extent is not _ANYWHERE and kind.has_z and kind.default_z is None and any(z == 0 for *_, z in found):
            text = tr("A vertex has the height 0. Give its height above sea level.")
            yield Fault(Severity.WARNING, "height-zero", text)
    else:
        yield Fault(Severity.ERROR, "geometry", tr("The geometry is empty, in several parts or of the wrong kind."))


def vertex_faults(found: Sequence[Vertex], kind: Geometry, extent: Extent, transfer: bool) -> Iterator[Fault]:
    if kind.has_z and not all(vertex[2] > blobs.NO_DATA for vertex in found):
        yield Fault(Severity.ERROR, "height", tr("A vertex has no height (Z)."))
    for axis, (low, high), values in zip(_AXES, extent, zip(*found)):
        known = [value for value in values if axis != "height" or value > blobs.NO_DATA]
        outside = [value for value in known if not low <= value <= high and not low <= half_up(value, 3) <= high]
        if outside:
            text = tr("The coordinate {axis} is {value:.3f}, allowed is {low:.0f} to {high:.0f}.")
            text = text.format(axis=tr(axis), value=outside[0], low=low, high=high)
            yield Fault(Severity.ERROR, "coordinate", text)
    if kind.kind == LINE:
        distinct = len(blobs.at_millimetres(found))
        if distinct < 2:
            yield Fault(Severity.ERROR, "geometry", tr("The line has no length."))
        elif distinct < len(found):
            text = tr("A vertex repeats the one before it, to the millimetre. An XTF export leaves it out.")
            yield Fault(Severity.ERROR if transfer else Severity.WARNING, "repeated-vertex", text)


def _area_faults(blob: object) -> Iterator[Fault]:
    from ..dataset.blobs import to_ogr
    from ..runtime.errors import InputError
    from ..runtime.gdal_access import reporting

    shape = to_ogr(blob)
    try:
        with reporting(InputError, ""):
            is_valid = shape is not None and shape.GetDimension() == 2 and shape.IsValid()
    except InputError:
        is_valid = False
    if not is_valid:
        yield Fault(Severity.ERROR, "geometry", tr("The area is empty, not closed or crosses itself."))
