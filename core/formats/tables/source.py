"""Any layer of the user's, such as zones or buildings, as input to an operation."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...dataset import blobs, shapes
from ...dataset.store import Dataset
from ...errors import InputError, no_such_file, which_layer
from ...language import tr
from ...models.spelling import fold
from ...models.types import POINT, POLYGON, Geometry
from ...scratch import scratch_folder
from ..reprojection import Reprojection, infer
from ..shapefile.reader import open_shapefile
from .layers import GEOMETRY, Layer, batches, open_layers


@dataclass(frozen=True)
class LayerSource:
    path: Path
    name: str = ""
    """Needed only if the file has several layers."""
    origin: str = ""
    """What the user named, if `path` is only a copy of it."""

    def __str__(self) -> str:
        return self.origin or str(self.path.absolute()) + f"|layername={self.name}" * bool(self.name)

    @staticmethod
    def of(source: str | Path | LayerSource) -> LayerSource:
        """From a path, or from `path|layername=name` as QGIS writes it."""
        if isinstance(source, LayerSource):
            return source
        path, _, name = str(source).partition("|layername=")
        return LayerSource(Path(path), name.partition("|")[0])

    def open(self, dataset: Dataset) -> Layer:
        if not self.path.exists():
            raise no_such_file(self.path)
        if self.path.suffix.lower() in (".shp", ".dbf"):
            return open_shapefile(self.path, dataset.job, [])
        layers = open_layers(self.path, "")
        chosen = [layer for layer in layers if layer.name == self.name or not self.name]
        if len(chosen) != 1:
            raise which_layer(self.path, [layer.name for layer in layers])
        return chosen[0]


def field_named(layer: Layer, name: str) -> str:
    for key in (str, fold):
        for field in layer.fields:
            if key(field) == key(name):
                return field
    message = tr("{layer} has no field {field}. Its fields are: {fields}.")
    raise InputError(message.format(layer=layer.name, field=name, fields=", ".join(layer.fields)))


def features(layer: Layer, dataset: Dataset) -> Iterator[dict[str, Any]]:
    """Each row by field name. Under `GEOMETRY` is its straightened geometry in the dataset's coordinate system."""
    crs, reprojection = layer.crs, None
    with scratch_folder() as scratch:
        for batch in batches(layer, scratch, dataset.job):
            geometries = [_plain(blob, layer.kind, dataset.epsg) for blob in batch.get(GEOMETRY, ())]
            box = next(filter(None, map(blobs.envelope, geometries)), None)
            crs = crs or (box and infer(dataset.model, box, layer.name, dataset.job))
            if box and crs and dataset.epsg and crs != dataset.epsg:
                reprojection = reprojection or Reprojection(crs, dataset.epsg, dataset.job)
                geometries = reprojection.geometries(geometries)
            batch[GEOMETRY] = geometries or [None] * len(next(iter(batch.values())))
            yield from (dict(zip(batch, row)) for row in zip(*batch.values()))


def _plain(blob: Any, kind: str | None, srs: int) -> bytes | None:
    if kind == POINT and blobs.point_vertex(blob):
        return bytes(blob)
    shape = shapes.to_ogr(blob)
    if shape is None or kind is None:
        return None
    conformed = shapes.conform(shape, Geometry(kind, has_z=kind != POLYGON or bool(shape.Is3D())), srs)
    return conformed.blob if conformed.whole else shapes.from_ogr(srs, shape.GetLinearGeometry())
