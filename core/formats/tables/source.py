"""Any layer of the user's, such as zones or buildings, as input to an operation."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...dataset import blobs, shapes
from ...dataset.store import Dataset
from ...models.declaration import Model
from ...models.spelling import fold
from ...models.types import POINT, POLYGON, Geometry
from ...runtime.errors import InputError, no_such_file, which_layer
from ...runtime.language import tr
from ...runtime.scratch import scratch_folder
from ..reprojection import Reprojection, infer
from ..shapefile.reader import open_shapefile
from .layers import GEOMETRY, Layer, batches, open_layers


@dataclass(frozen=True)
class LayerSource:
    path: Path
    name: str = ""
    """Needed only if the file has several layers."""
    origin: str = ""
    """What the user named, if that is not `path`."""
    crs: int | str | None = None
    """The coordinate system, if the file's own is wrong."""
    shown: Layer | None = None
    """What to read instead of the file: a layer as QGIS shows it."""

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
        layer = self.shown or self._open_file(dataset)
        return replace(layer, crs=self.crs or layer.crs)

    def _open_file(self, dataset: Dataset) -> Layer:
        if not self.path.exists():
            raise no_such_file(self.path)
        if self.path.suffix.lower() in (".shp", ".dbf"):
            return open_shapefile(self.path, dataset.job, [])
        layers = open_layers(self.path, "")
        chosen = [layer for layer in layers if layer.name == self.name or not self.name]
        if len(chosen) != 1:
            raise which_layer(self.path, [layer.name for layer in layers])
        return chosen[0]


def field_named(layer: Any, name: str) -> str:
    """`layer` is anything that has a name and fields."""
    for key in (str, fold):
        for field in layer.fields:
            if key(field) == key(name):
                return field
    message = tr("{layer} has no field {field}. Its fields are: {fields}.")
    raise InputError(message.format(layer=layer.name, field=name, fields=", ".join(layer.fields)))


def features(layer: Layer, dataset: Dataset) -> Iterator[dict[str, Any]]:
    """Each row by field name. Under `GEOMETRY` is its straightened geometry in the dataset's coordinate system."""
    crs, reprojection, outside = layer.crs, None, 0
    with scratch_folder() as scratch:
        for batch in batches(layer, scratch, dataset.job):
            geometries = [_plain(blob, layer.kind, dataset.epsg) for blob in batch.get(GEOMETRY, ())]
            box = next(filter(None, map(blobs.envelope, geometries)), None)
            crs = crs or (box and infer(dataset.model, box, layer.name, dataset.job))
            if box and crs and dataset.epsg and crs != dataset.epsg:
                reprojection = reprojection or Reprojection(crs, dataset.epsg, dataset.job)
                geometries = reprojection.geometries(geometries)
            outside += sum(_is_outside(blob, dataset.model) for blob in geometries)
            batch[GEOMETRY] = geometries or [None] * len(next(iter(batch.values())))
            yield from (dict(zip(batch, row)) for row in zip(*batch.values()))
    if outside:
        text = tr(
            "{layer}: geometries outside the model's range of coordinates: {number}. Is its coordinate system right?"
        )
        dataset.job.warn(text.format(layer=layer.name, number=outside))


def _is_outside(blob: bytes | None, model: Model) -> bool:
    box = model.extent and blobs.envelope(blob)
    if not box or not model.extent:
        return False
    (west, east), (south, north), _ = model.extent
    return not (west <= box[0] and box[1] <= east and south <= box[2] and box[3] <= north)


def _plain(blob: Any, kind: str | None, srs: int) -> bytes | None:
    if kind == POINT and blobs.surveyed_point(blob):
        return bytes(blob)
    shape = blobs.to_ogr(blob)
    if shape is None or kind is None:
        return None
    conformed = shapes.conform(shape, Geometry(kind, has_z=kind != POLYGON or bool(shape.Is3D())), srs)
    return conformed.blob if conformed.whole else shapes.from_ogr(srs, shape.GetLinearGeometry())
