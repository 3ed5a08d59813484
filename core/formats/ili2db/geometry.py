"""ili2db's geometries in the form that a dataset stores."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...dataset import blobs, shapes
from ...dataset.writer import DatasetWriter
from ...models.declaration import FeatureClass
from ...models.types import LINE, POINT, Geometry
from ...runtime.language import tr
from ..intake import Intake
from ..xtf.geometry import line_text, stub

# ili2gpkg writes big-endian WKB with the old flag for heights, GDAL the ISO form.
_POINTS = {b"\x00\x80\x00\x00\x01": struct.Struct(">3d"), b"\x01\xe9\x03\x00\x00": struct.Struct("<3d")}


def stored(
    dataset: DatasetWriter, cls: FeatureClass, kind: Geometry, given: Sequence[Any], intake: Intake
) -> dict[str, Sequence[Any]]:
    """The geometry's column; and where an edition has a line for a point, the column that keeps that line."""
    column, srs = cls.geometry_column or "", dataset.epsg
    geometries: list[bytes | None] = [None] * len(given)
    lines: list[str | None] = [None] * len(given)
    for row, blob in enumerate(given):
        body = blobs.wkb(blob) if isinstance(blob, bytes) and not blobs.is_empty(blob) else b""
        if kind.kind == POINT and len(body) == 29 and (numbers := _POINTS.get(body[:5])):
            geometries[row] = blobs.point(srs, *numbers.unpack_from(body, 5))
        elif (shape := blobs.to_ogr(blob)) is not None:
            is_line = bool(kind.line_column) and shape.GetDimension() == 1
            geometries[row], changes, is_whole = shapes.conform(
                shape, replace(kind, kind=LINE) if is_line else kind, srs
            )
            for change in changes:
                dataset.job.count(f"{cls.name}: {tr(change)}")
            if not is_whole:
                intake.keep(row, column, shape.ExportToIsoWkt(), "geometry")
            if is_line and (found := blobs.vertices(geometries[row])):
                geometries[row] = blobs.point(srs, *found[0])
                lines[row] = line_text(found) if blobs.at_millimetres(found) != stub(found[0]) else None
        elif body:
            intake.keep(row, column, body.hex(), "geometry")
    if not any(lines):
        return {column: geometries}
    dataset.add_column(cls.name, kind.line_column)
    text = tr("{table}: a line became its first vertex, and is kept whole in the column {column}")
    dataset.job.count(text.format(table=cls.name, column=kind.line_column), len(lines) - lines.count(None))
    return {column: geometries, kind.line_column: lines}
