"""What the steps share that take a layer of the user's into the basis."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, Union

from ..cadastre.basis import Basis, Part
from ..capture.table import is_spreadsheet, open_with_any_header
from ..dataset import blobs
from ..dataset.store import BATCH, Dataset
from ..formats.tables.layers import Layer
from ..formats.tables.source import LayerSource, field_named
from ..models.spelling import fold
from ..models.types import POLYGON
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from .proposals import proposed

Source = Union[str, Path, LayerSource]


def paths_of(*layers: Source | None) -> list[Path]:
    return [LayerSource.of(layer).path for layer in layers if layer]


def area_layer(dataset: Dataset, source: LayerSource) -> Layer:
    layer = source.open(dataset)
    if layer.kind != POLYGON:
        raise InputError(tr("{layer} must be a layer of areas.").format(layer=layer.name))
    return layer


def table_layer(dataset: Dataset, source: LayerSource, *wanted: str) -> Layer:
    """A layer, or a spreadsheet as 'Load a layer or table' reads it. `wanted` are fields that tell its header."""
    if not is_spreadsheet(source):
        return source.open(dataset)
    table = open_with_any_header(source, dataset, lambda name: fold(name) in map(fold, wanted))
    if "wkt" in map(fold, table.fields):
        return source.open(dataset)

    def read(job: Job) -> Iterator[dict[str, Sequence[Any]]]:
        rows = table.rows()
        while found := list(islice(rows, BATCH)):
            for row in found:
                if row.problem:
                    text = tr("{layer}, row {number}: {problem}")
                    raise InputError(text.format(layer=table.name, number=row.number, problem=row.problem))
            yield {name: [row.values[name] for row in found] for name in table.fields}

    return Layer(source.path, "", table.name, dict.fromkeys(table.fields, "TEXT"), None, None, 0, read=read)


def field_for(basis: Basis, part: Part, name: str, given: str | None, layer: Layer, asked_as: str = "") -> str:
    """Unless one is given, a layer that replaces another is read by the same field, or else by the one that fits."""
    origin = basis.origin(part)
    earlier = origin and origin.fields.get(name)
    if given or (earlier and fold(earlier) in map(fold, layer.fields)):
        return field_named(layer, given or earlier or "")
    if found := proposed(name, layer.fields):
        basis.dataset.job.note(tr("{layer} is read by its field {field}.").format(layer=layer.name, field=found))
        return found
    text = tr("{title}: name the field to read ({name}).").format(title=tr(part.title), name=asked_as or name)
    raise InputError(f"{text} {layer.name}: {', '.join(layer.fields)}.")


def require(basis: Basis, part: Part, calculation: str | None = None) -> None:
    if not basis.origin(part, calculation):
        raise InputError(
            tr("The dataset does not have this yet: {title} ({name}).").format(title=tr(part.title), name=part.name)
        )


def stored_shape(dataset: Dataset, area: Any) -> tuple[Any, ...]:
    """A shapely area as the values of `basis.SHAPE`."""
    west, south, east, north = area.bounds
    return west, east, south, north, blobs.from_wkb(dataset.epsg, area.wkb, (west, east, south, north))


def stored_blob(blob: bytes | None) -> tuple[Any, ...]:
    box = blobs.envelope(blob)
    return (*box, blob) if box and all(abs(side) < 1e12 for side in box) else (None,) * 5
