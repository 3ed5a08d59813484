"""Shapefiles whose fields a specification prescribes, as in IMMI's input and output form."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ... import models
from ...checks.geometry import stored_vertices
from ...dataset import blobs
from ...dataset.schema import FID
from ...dataset.sql import sql
from ...dataset.store import Dataset
from ...dataset.writer import DatasetWriter
from ...models.declaration import FeatureClass, Model
from ...models.edition_view import Edition
from ...models.types import Geometry
from ...runtime.language import tr
from ...runtime.scratch import scratch_folder


def best_form(dataset: Dataset) -> Edition:
    """Of the model's prescribed forms, the first that loses the fewest values. Without any, the dataset's edition."""

    def lost(edition: Edition) -> int:
        return sum(
            dataset.count(cls.name, column)
            for cls in edition.model.classes
            for column in dataset.extra_columns(cls)
            if not (cls.geometry and column == cls.geometry.level_column)
        )

    forms = [edition for edition in models.editions(dataset.model.name) if edition.fixed_fields]
    return min(forms, key=lost, default=dataset.edition)


@contextmanager
def with_levels_in_vertices(dataset: Dataset, model: Model, scratch: Path) -> Iterator[Dataset]:
    """The dataset, or a copy in which a line's one height above the ground has moved into its vertices."""
    classes = [
        (cls, cls.geometry)
        for cls in model.classes
        if cls.geometry and cls.geometry.level_column and dataset.count(cls.name, cls.geometry.level_column)
    ]
    if not classes:
        yield dataset
        return
    with scratch_folder(scratch) as folder:
        with DatasetWriter.copy(folder / "levelled.gpkg", dataset, dataset.job) as copy:
            with dataset.job.part(0, 0):
                for cls, kind in classes:
                    _level(copy, cls, kind)
            copy.commit()
            yield copy


def _level(dataset: DatasetWriter, cls: FeatureClass, kind: Geometry) -> None:
    columns = [str(cls.geometry_column), kind.level_column, kind.absolute_column]
    where = sql("typeof($level) = 'real' AND $absolute IS NULL", level=columns[1], absolute=columns[2])
    text = tr("{table}.{column}: written as the relative height of each vertex")
    for rows in dataset.batches(cls, [*columns[:2], FID], where):
        levelled = [
            (blobs.line(dataset.epsg, [(x, y, level) for x, y, _ in found]), None, 0, fid)
            for blob, level, fid in rows
            if (found := stored_vertices(blob, kind))
        ]
        dataset.update(cls.name, columns, levelled)
        dataset.job.count(text.format(table=cls.name, column=kind.level_column), len(levelled))
