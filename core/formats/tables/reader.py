"""Reads a set of layers into a new dataset: recognises the model, the classes and the fields, then copies."""

from __future__ import annotations

import uuid
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ... import models
from ...dataset import blobs, shapes
from ...dataset.schema import KEPT, OWN_TABLES
from ...dataset.writer import DatasetWriter
from ...models.declaration import TID, FeatureClass, Model
from ...models.spelling import known_attributes, match_fields, recognise
from ...models.types import POINT, Codelist, Geometry
from ...runtime.errors import InputError
from ...runtime.gdal_access import spatial_reference
from ...runtime.job import Job
from ...runtime.language import tr
from .. import Loaded, values
from ..intake import Intake
from ..links import labels_to_keys
from ..reprojection import Reprojection, infer
from .layers import GEOMETRY, Layer, batches

# What ArcGIS computes itself and adds to every export.
_COMPUTED = {"shape_length", "shape_leng", "shape_area"}


def read_layers(source: Path, layers: list[Layer], path: Path, job: Job) -> Loaded:
    kept = sum(layer.count for layer in layers if layer.name == KEPT)
    job.count(tr("{table}: not read, as its rows belong to the dataset that was copied").format(table=KEPT), kept)
    layers = [layer for layer in layers if layer.name not in OWN_TABLES]
    model = _model(source, layers)
    classes = [(layer, _class(model, layer)) for layer in layers]
    for layer, cls in classes:
        if cls is None:
            job.warn(tr("{layer} holds no class of the model and is not imported.").format(layer=layer.name))
    crs = next((layer.crs for layer, cls in classes if cls and layer.kind and isinstance(layer.crs, int)), None)
    # The checks and the crosswalks measure in metres.
    is_kept = crs and not model.extent and not spatial_reference(crs).IsGeographic()
    dataset = DatasetWriter.create(path, model, job, crs if is_kept else None)
    try:
        total, done = sum(layer.count for layer in layers) or 1, 0
        shown = Counter(cls.name for _, cls in classes if cls)
        seen: dict[str, set[int]] = {name: set() for name, number in shown.items() if number > 1}
        for layer, cls in classes:
            with job.part(done / total, (done + layer.count) / total):
                if cls:
                    _LayerReader(dataset, cls, layer).read(seen.get(cls.name))
            done += layer.count
        labels_to_keys(dataset)
    except BaseException:
        dataset.close()
        raise
    return Loaded(dataset, dataset.edition)


def _model(source: Path, layers: list[Layer]) -> Model:
    stated = {layer.model_name for layer in layers if layer.model_name}
    if len(stated) == 1:
        return models.model(stated.pop())
    votes: Counter[str] = Counter()
    for layer in layers:
        if found := recognise(models.all_models(), layer.name, layer.kind, list(layer.fields)):
            votes[found.model.name] += 1
    if not votes:
        message = tr("{file} holds no layer of a known noise model. Its layers are: {layers}.")
        raise InputError(message.format(file=source.name, layers=", ".join(layer.name for layer in layers) or "–"))
    return models.model(votes.most_common(1)[0][0])


def _class(model: Model, layer: Layer) -> FeatureClass | None:
    if layer.class_name in model.by_name:
        return model.by_name[layer.class_name]
    found = recognise(models.all_models(), layer.name, layer.kind, list(layer.fields))
    return found.cls if found and found.model.name == model.name else None


class _LayerReader:
    def __init__(self, dataset: DatasetWriter, cls: FeatureClass, layer: Layer) -> None:
        self._dataset, self._cls, self._layer, self._job = dataset, cls, layer, dataset.job
        attributes = (*cls.fields, *known_attributes(dataset.model.name, cls.name))
        self._intake = Intake(dataset, cls.name, attributes, values.lenient)
        self._columns = self._match({attribute.name for attribute in attributes})
        self._crs = layer.crs
        self._reprojection: Reprojection | None = None

    def _match(self, declared: set[str]) -> dict[str, str]:
        layer, table = self._layer, self._cls.name
        parts = {part for continuation in layer.continued.values() for part in continuation}
        computed = {name for name in layer.fields if name.lower() in _COMPUTED and name not in layer.columns}
        fields = [name for name in layer.fields if name not in (*parts, *computed)]
        stated = {name: column for name, column in layer.columns.items() if name in fields}
        columns = {name: column for name, column in stated.items() if column in declared or column == TID}
        match = match_fields(self._dataset.model, self._cls, [name for name in fields if name not in stated])
        columns.update({name: column for name, column in match.columns.items() if column not in columns.values()})
        for name, candidates in match.ambiguous.items():
            text = tr("{layer}: the cut name {field} could be any of {names}. Rename the field to say which.")
            self._job.warn(text.format(layer=layer.name, field=name, names=", ".join(candidates)))
        existing = self._dataset.extra_columns(self._cls, working=True)
        extras = [name for name in fields if name not in columns]
        for name in extras:
            wanted = stated.get(name, name)
            columns[name] = wanted if wanted in existing else self._dataset.free_name(table, wanted, declared)
            self._dataset.add_column(table, columns[name], layer.fields[name])
        if extras:
            text = tr("{table}: attributes that the model lacks are kept as extra columns: {columns}.")
            self._job.note(text.format(table=table, columns=", ".join(columns[name] for name in extras)))
        return columns

    def read(self, seen: set[int] | None) -> None:
        """`seen` has the objects of the class's earlier layers: a project shows one table by day and by night."""
        cls, own = self._cls, set[int]()
        for batch in batches(self._layer, self._dataset.path.parent, self._job):
            self._drop_empty_rows(batch)
            if seen is not None and TID in self._columns.values():
                self._drop_repeats(batch, seen, own)
            count = len(next(iter(batch.values()), ()))
            columns = {column: self._values(batch, name, column) for name, column in self._columns.items()}
            columns[TID] = self._tids(columns.get(TID) or [None] * count)
            if cls.geometry and cls.geometry_column and GEOMETRY in batch:
                columns[cls.geometry_column] = self._geometries(batch[GEOMETRY], cls.geometry, cls.geometry_column)
            elif GEOMETRY in batch:
                text = tr("{table}: geometries were dropped, as this class has none").format(table=cls.name)
                self._job.count(text, count - batch[GEOMETRY].count(None))
            self._intake.store(columns)
        if seen is not None:
            seen |= own

    def _drop_repeats(self, batch: dict[str, Sequence[Any]], seen: set[int], own: set[int]) -> None:
        prints = list(map(hash, zip(*(batch[name] for name in sorted(batch)))))
        own.update(prints)
        text = tr("{layer}: objects that an earlier layer has too were read once").format(layer=self._layer.name)
        self._job.tally(text, sum(row in seen for row in prints))
        for name, column in batch.items():
            batch[name] = [value for value, row in zip(column, prints) if row not in seen]

    def _drop_empty_rows(self, batch: dict[str, Sequence[Any]]) -> None:
        if all(None in column for column in batch.values()):
            filled = [any(value is not None for value in row) for row in zip(*batch.values())]
            self._job.count(tr("{layer}: empty rows were skipped").format(layer=self._layer.name), filled.count(False))
            for name, column in batch.items():
                batch[name] = [value for value, keep in zip(column, filled) if keep]

    def _values(self, batch: dict[str, Sequence[Any]], name: str, column: str) -> Sequence[Any]:
        found = batch[name]
        if name in self._layer.continued:
            pieces = zip(found, *(batch[part] for part in self._layer.continued[name]))
            return ["".join(values.as_text(piece) for piece in row) or None for row in pieces]
        kind = self._cls.by_name[column].type if column in self._cls.by_name else None
        if isinstance(kind, Codelist) and name in self._layer.domains:
            codes = values.domain_codes(self._layer.domains[name], kind)
            ours = {value: codes.get(values.as_text(value), value) for value in set(found)}
            return list(map(ours.__getitem__, found))
        return found

    def _tids(self, given: Sequence[Any]) -> list[str]:
        tids = [tid if type(tid) is str else values.as_text(tid) for tid in given]
        self._job.count(
            tr("{table}: objects without an id (tid) were given one").format(table=self._cls.name), tids.count("")
        )
        return [tid or f"u{uuid.uuid4()}" for tid in tids]

    def _geometries(self, stored: Sequence[Any], kind: Geometry, column: str) -> list[bytes | None]:
        srs, decimals = self._dataset.epsg, self._layer.decimals
        geometries: list[bytes | None] = []
        originals = {}
        for row, blob in enumerate(stored):
            vertex = blobs.surveyed_point(blob) if kind.kind == POINT else None
            if vertex:
                x, y, z = vertex
                if decimals:
                    x, y, z = round(x, decimals), round(y, decimals), round(z, decimals)
                geometries.append(blobs.point(srs, x, y, z))
            elif (shape := blobs.to_ogr(blob)) is not None:
                conformed = shapes.conform(shape, kind, srs, decimals)
                geometries.append(conformed.blob)
                for change in conformed.changes:
                    self._job.count(f"{self._cls.name}: {tr(change)}")
                if not conformed.whole:
                    originals[row] = shape.ExportToIsoWkt()
            else:
                geometries.append(None)
        for row, text in originals.items():
            self._intake.keep(row, column, text, "geometry")
        return self._in_dataset_system(geometries)

    def _in_dataset_system(self, geometries: list[bytes | None]) -> list[bytes | None]:
        box = next(filter(None, map(blobs.envelope, geometries)), None)
        if box is None or not self._dataset.epsg:
            return geometries
        self._crs = self._crs or infer(self._dataset.model, box, self._layer.name, self._job)
        if self._crs == self._dataset.epsg:
            return geometries
        self._reprojection = self._reprojection or Reprojection(self._crs, self._dataset.epsg, self._job)
        return self._reprojection.geometries(geometries)
