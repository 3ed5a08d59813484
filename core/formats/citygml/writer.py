"""Writes a dataset as CityGML 2.0 with the Noise ADE."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TextIO

from ...checks.values import NOT_XML
from ...dataset import blobs
from ...dataset.sql import Sql, sql
from ...dataset.store import Dataset
from ...markup.xml_text import DECLARATION, escaped, first_tag, start_tag
from ...models.declaration import TID, FeatureClass
from ...models.edition_view import Edition
from ...runtime.errors import InputError
from ...runtime.job import Job
from ...runtime.language import tr
from .. import Options
from ..losses import count_losses
from . import MODEL, MODEL_NAME, ROOT, VERTICAL_SYSTEM
from .encoding import Encoder, Node
from .systems import System, srs_name, system_named
from .vocabulary import BASE, FOOTPRINT, HEIGHT, NAMESPACES, NESTING, class_element, name_of

_XSI = "http://www.w3.org/2001/XMLSchema-instance"
_SCHEMAS = {
    "gen": "http://schemas.opengis.net/citygml/generics/2.0/generics.xsd",
    "noise": "http://schemas.opengis.net/citygml/examples/2.0/ade/noise-ade/CityGML-NoiseADE.xsd",
}


def is_same_kind(path: Path) -> bool:
    return path.is_file() and name_of(first_tag(path)) == f"core:{ROOT}"


def write(dataset: Dataset, path: Path, edition: Edition, options: Options, job: Job) -> None:
    if edition.model.name != MODEL:
        message = tr("A dataset of the model {model} is not written as CityGML. Convert it to the model citygml first.")
        raise InputError(message.format(model=edition.model.name))
    count_losses(dataset, edition.model, with_extra_columns=True)
    locations = " ".join(f"{NAMESPACES[prefix]} {location}" for prefix, location in _SCHEMAS.items())
    namespaces = {f"xmlns:{prefix}": uri for prefix, uri in {**NAMESPACES, "xsi": _XSI}.items()}
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(DECLARATION)
        root = Node(f"core:{ROOT}", _CityModel(dataset).nodes(), {**namespaces, "xsi:schemaLocation": locations})
        _write(file, root, "\n")


def _write(file: TextIO, node: Node, indentation: str) -> None:
    file.write(start_tag(node.name, node.attributes))
    if isinstance(node.content, str):
        file.write(escaped(node.content))
    else:
        for child in node.content:
            file.write(indentation + " ")
            _write(file, child, indentation + " ")
        file.write(indentation)
    file.write(f"</{node.name}>")


class _CityModel:
    def __init__(self, dataset: Dataset) -> None:
        self._dataset, self._job, self._model = dataset, dataset.job, dataset.model
        self._system = system_named(f"EPSG:{dataset.epsg}+{dataset.meta(VERTICAL_SYSTEM) or ''}")
        self._encoders = {cls.name: Encoder(dataset, cls, self._system) for cls in self._model.classes}
        self._sources = {cls.name: dataset.source(cls) for cls in self._model.classes}
        self._queries: dict[tuple[str, str], tuple[list[str], Sql]] = {}
        self._total, self._done = sum(dataset.count(cls.name) for cls in self._model.classes), 0
        self._prefix = "id_"
        while any(self._has_id_like(cls, f"{self._prefix}[0-9]*") for cls in self._model.classes):
            self._prefix += "_"

    def _has_id_like(self, cls: FeatureClass, pattern: str) -> bool:
        query = sql("SELECT 1 FROM $source WHERE tid GLOB ?", source=self._sources[cls.name])
        return self._dataset.connection.execute(query, (pattern,)).fetchone() is not None

    def nodes(self) -> Iterator[Node]:
        if name := self._dataset.meta(MODEL_NAME):
            yield Node("gml:name", NOT_XML.sub("\ufffd", name))
        yield from _envelope(self._dataset, self._system)
        for cls in self._model.classes:
            where = Sql("1")
            for column, link in cls.links.items():
                template = "NOT coalesce($column IN (SELECT tid FROM $parent), 0)"
                where = sql(template, column=column, parent=self._sources[link.parent])
            for row in self._rows(cls, where):
                if "creationDate" in cls.by_name:
                    yield Node("core:cityObjectMember", [self._object(cls, row)])
                else:
                    # What is no city object cannot stand alone.
                    self._job.count(tr("{table}: objects without a parent are not written").format(table=cls.name))

    def _rows(self, cls: FeatureClass, where: Sql, *parameters: Any) -> Iterator[dict[str, Any]]:
        if (cls.name, where) not in self._queries:
            columns = [TID, *cls.by_name, *self._encoders[cls.name].extras]
            template = "SELECT $columns FROM $source WHERE $where ORDER BY fid"
            query = sql(template, columns=columns, source=self._sources[cls.name], where=where)
            self._queries[cls.name, where] = columns, query
        columns, query = self._queries[cls.name, where]
        for row in self._dataset.connection.execute(query, parameters):
            self._done += 1
            if self._done % 100 == 0:
                self._job.advance(self._done / self._total)
            yield dict(zip(columns, row))

    def _object(self, cls: FeatureClass, row: dict[str, Any]) -> Node:
        encoder = self._encoders[cls.name]
        tid = encoder.text(TID, row[TID])
        if tid[:1].isdigit():
            tid = self._prefix + tid
            text = tr("{table}: ids got the prefix {prefix}, as a gml:id cannot begin with a digit")
            self._job.count(text.format(table=cls.name, prefix=self._prefix))
        children = (
            Node(NESTING[child.name], [self._object(child, values)])
            for child, column, _ in self._model.children_of(cls.name)
            for values in self._rows(child, sql("$column = ?", column=column), row[TID])
        )
        return Node(class_element(cls), encoder.properties(row, children), {"gml:id": tid} if tid else {})


def _envelope(dataset: Dataset, system: System) -> Iterator[Node]:
    low, high = [math.inf] * 3, [-math.inf] * 3
    for cls in dataset.model.classes:
        columns = [FOOTPRINT, BASE, HEIGHT] if FOOTPRINT in cls.by_name else [cls.geometry_column or TID]
        with dataset.job.part(0, 0):
            for rows in dataset.batches(cls, columns) if cls.geometry else ():
                corners = [corner for row in rows for corner in _corners(*row)]
                for axis, values in enumerate(zip(*corners)):
                    finite = list(filter(math.isfinite, values))
                    low[axis], high[axis] = min([low[axis], *finite]), max([high[axis], *finite])
    if math.isfinite(sum(low)):
        places = 9 if system.is_geographic else 3
        limits = (("gml:lowerCorner", low), ("gml:upperCorner", high))
        nodes = [Node(name, " ".join(f"{value:.{places}f}" for value in corner)) for name, corner in limits]
        attributes = {"srsDimension": "3", **({"srsName": srs_name(system)} if system.epsg else {})}
        yield Node("gml:boundedBy", [Node("gml:Envelope", nodes, attributes)])


def _corners(blob: Any, *block: Any) -> list[blobs.Vertex]:
    if not block:
        return blobs.vertices(blob) or []
    base, height = (value if isinstance(value, (int, float)) else 0 for value in block)
    box = blobs.envelope(blob)
    return [(box[0], box[2], base), (box[1], box[3], base + height)] if box else []
