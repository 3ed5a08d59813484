"""Gives the rows of a table their geometries: in the dataset's coordinate system, single-part and with height."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from statistics import median_low
from typing import Any, NamedTuple

from ..checks.geometry import vertex_faults
from ..dataset import blobs, shapes
from ..dataset.store import Dataset
from ..formats.reprojection import Reprojection, infer
from ..models.declaration import Severity
from ..models.types import POINT, POLYGON, Geometry
from ..runtime.errors import InputError
from ..runtime.gdal_access import ogr, reporting
from ..runtime.language import tr
from .columns import WKT, X, Y, Z
from .table import Table


class Placed(NamedTuple):
    parts: Sequence[bytes] = ()
    problem: str = ""


class Placing:
    def __init__(
        self, dataset: Dataset, kind: Geometry, table: Table, epsg: int | None, is_lenient: bool = False
    ) -> None:
        """If it `is_lenient`, a place need not be fit to store."""
        self._is_lenient = is_lenient
        self._dataset, self._kind, self._table, self._job = dataset, kind, table, dataset.job
        self._crs = epsg or table.crs
        self._swapped = False
        self._reprojection: Reprojection | None = None

    def place(self, rows: Sequence[tuple[bytes | None, Mapping[str, Any]]]) -> list[Placed]:
        """Each row is its geometry, if it has one, and its values for `columns.POSITION`."""
        placed = [self._parts(*row) for row in rows]
        moved = iter(self._in_dataset_system([part for row in placed for part in row.parts]))
        return [row if row.problem else self._checked([next(moved) for _ in row.parts]) for row in placed]

    def _parts(self, blob: bytes | None, values: Mapping[str, Any]) -> Placed:
        srs, height = self._dataset.epsg, values.get(Z)
        vertex = blobs.surveyed_point(blob)
        if values.get(X) is not None and values.get(Y) is not None:
            vertex = (values[X], values[Y], blobs.NAN)
        if vertex and self._kind.kind == POINT:
            return Placed([blobs.point(srs, *vertex[:2], vertex[2] if height is None else height)])
        shape = _from_text(values[WKT]) if values.get(WKT) else blobs.to_ogr(blob)
        if shape is None:
            return Placed(problem=tr("The row has no geometry."))
        parts = [shapes.conform(shape, self._kind, srs)]
        if parts[0].blob and not parts[0].whole:
            parts = [shapes.conform(member, self._kind, srs) for member in shape if not member.IsEmpty()]
            self._count(tr("geometries in several parts became one object for each part"))
        found = [part.blob for part in parts if part.blob and part.whole]
        if len(found) < len(parts):
            return Placed(problem=tr("The geometry is empty, in several parts or of the wrong kind."))
        for change in parts[0].changes:
            self._count(tr(change))
        points = [point for point in map(blobs.point_vertex, found) if point and height is not None]
        return Placed([blobs.point(srs, x, y, height or 0.0) for x, y, _ in points] or found)

    def _count(self, what: str) -> None:
        self._job.count(f"{self._table.name}: {what}")

    def _in_dataset_system(self, parts: list[bytes]) -> list[Any]:
        boxes = [box for box in map(blobs.envelope, parts) if box and math.isfinite(sum(box))]
        if not boxes or not self._dataset.epsg:
            return parts
        if not self._crs:
            self._infer(median_low(box[0] for box in boxes), median_low(box[2] for box in boxes))
        if self._swapped:
            vertices = filter(None, map(blobs.point_vertex, parts))
            parts = [blobs.point(self._dataset.epsg, y, x, z) for x, y, z in vertices]
        if not self._crs or self._crs == self._dataset.epsg:
            return parts
        self._reprojection = self._reprojection or Reprojection(self._crs, self._dataset.epsg, self._job)
        return self._reprojection.geometries(parts)

    def _infer(self, x: float, y: float) -> None:
        model, name = self._dataset.model, self._table.name
        # Swiss surveyors call north X and east Y.
        for swapped in (False, True) if self._kind.kind == POINT and not self._table.kind else (False,):
            self._swapped = swapped
            try:
                self._crs = infer(model, (y, y, x, x) if self._swapped else (x, x, y, y), name, self._job)
            except InputError:
                continue
            if self._swapped:
                self._job.warn(
                    tr("{layer}: x is read as north and y as east, as their values show.").format(layer=name)
                )
            return
        text = tr("The coordinates of {layer} ({x:.0f}, {y:.0f}) do not tell their system. Give the coordinate system.")
        raise InputError(text.format(layer=name, x=x, y=y))

    def _checked(self, parts: list[bytes]) -> Placed:
        extent = self._dataset.model.extent or ((-1e9, 1e9),) * 3
        for part in parts if self._kind.kind != POLYGON and not self._is_lenient else ():
            vertex = blobs.point_vertex(part)
            if vertex and all(low <= value <= high for value, (low, high) in zip(vertex, extent)):
                continue
            for fault in vertex_faults(blobs.vertices(part) or [], self._kind, extent, transfer=False):
                if fault.rule == "height":
                    self._count(tr("geometries have no heights yet; 'Heights from terrain' gives them"))
                elif fault.severity is Severity.ERROR:
                    return Placed(problem=fault.text)
        return Placed(parts)


def _from_text(text: str) -> Any:
    try:
        with reporting(InputError, ""):
            shape = ogr.CreateGeometryFromWkt(text)
    except InputError:
        return None
    return None if shape is None or shape.IsEmpty() else shape
