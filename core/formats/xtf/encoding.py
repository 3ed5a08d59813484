"""Turns the rows of one class into XTF elements.

Building a tree for each object is slow. Objects with the same attributes filled share one tree, in which only
the values change before it is written again.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from lxml import etree

from ...checks.geometry import stored_vertices
from ...checks.values import NOT_XML
from ...dataset import blobs
from ...dataset.blobs import Vertex
from ...dataset.rounding import half_up
from ...dataset.sql import sql
from ...dataset.store import Dataset
from ...language import tr
from ...models.declaration import TID, Attribute, FeatureClass
from ...models.edition_view import Interlis
from ...models.types import LINE, Boolean, Codelist, Geometry, Link, Number
from ...safe_xml import Element
from ..values import enumerator
from .geometry import stub
from .layout import AXES, structure_tag

_MAX_TEMPLATES = 1000


class Encoder:
    def __init__(self, dataset: Dataset, cls: FeatureClass, ili: Interlis) -> None:
        self._dataset, self._cls, self._ili = dataset, cls, ili
        self._formats = [self._format(attribute) for attribute in cls.attributes]
        self._templates: dict[tuple[bool, ...], Any] = {}

    def elements(self) -> Iterator[Element]:
        """Each is valid only until the next is asked for."""
        cls = self._cls
        line_column = cls.geometry.line_column if cls.geometry else ""
        spare = [line_column] if line_column in self._dataset.columns(cls.name) else []
        for rows in self._dataset.batches(cls, [TID, *cls.by_name, *spare]):
            tids, *stored = zip(*rows)
            lines = stored.pop() if spare else [None] * len(rows)
            columns = [
                self._shapes(a.type, values, lines) if isinstance(a.type, Geometry) else self._texts(a, values, format_)
                for a, values, format_ in zip(cls.attributes, stored, self._formats)
            ]
            for tid, row in zip(self._cleaned(TID, [str(tid or "") for tid in tids]), zip(*columns)):
                key = tuple(map(bool, row))
                root, texts, references, shapes = self._templates.get(key) or self._template(key)
                root.set("TID", tid)
                for at, element in texts:
                    element.text = row[at]
                for at, element in references:
                    element.set("REF", row[at])
                for at, fill in shapes:
                    fill(row[at])
                yield root

    def _format(self, attribute: Attribute) -> Callable[[Any], str]:
        kind = attribute.type
        names: dict[Any, Any] = {}
        if isinstance(kind, Number):
            return lambda v: kind.show(half_up(v, kind.decimals or 0)) if isinstance(v, (int, float)) else str(v)
        if isinstance(kind, Boolean):
            names = {0: "false", 1: "true"}
        elif isinstance(kind, Codelist):
            names = {code.value: code.tid if kind.catalogue else enumerator(code.value) for code in kind.codes}
        elif isinstance(kind, Link) and kind.key != TID:
            query = sql("SELECT $key, tid FROM $parent", key=kind.key, parent=kind.parent)
            names = dict(self._dataset.connection.execute(query))
        return (lambda value: str(names.get(value) or value)) if names else str

    def _texts(self, attribute: Attribute, values: Sequence[Any], format_: Callable[[Any], str]) -> Sequence[Any]:
        distinct = list(set(values) - {None})
        texts = dict(zip(distinct, self._cleaned(attribute.name, list(map(format_, distinct)))))
        return list(map(texts.get, values))

    def _cleaned(self, column: str, texts: list[str]) -> list[str]:
        """Only a forced export meets characters that XML cannot hold."""
        if not NOT_XML.search("".join(texts)):
            return texts
        message = tr("{table}.{column}: characters that XML cannot hold were replaced")
        changed = sum(bool(NOT_XML.search(text)) for text in texts)
        self._dataset.job.count(message.format(table=self._cls.name, column=column), changed)
        return [NOT_XML.sub("\ufffd", text) for text in texts]

    def _shapes(self, kind: Geometry, stored: Sequence[Any], lines: Sequence[Any]) -> list[list[Vertex] | None]:
        shapes = []
        for blob, line in zip(stored, lines):
            vertex = None if kind.kind == LINE else blobs.point_vertex(blob)
            found = [vertex] if vertex else stored_vertices(blob, kind)
            if found and kind.line_column:
                found = self._line_for_point(found[0], line)
            elif found and kind.kind == LINE:
                count, found = len(found), blobs.at_millimetres(found)
                self._count(tr("vertices that repeat the one before were left out"), count - len(found))
            elif not found and blob is not None:
                self._count(tr("unusable geometries were left out"))
            shapes.append(found)
        return shapes

    def _line_for_point(self, point: Vertex, kept_line: str | None) -> list[Vertex]:
        numbers = [float(number) for number in re.findall(r"-?\d+\.?\d*", kept_line or "")]
        line = list(zip(numbers[::3], numbers[1::3], numbers[2::3]))
        if line[:1] == blobs.at_millimetres([point]):
            return line
        self._count(tr("this edition wants a line, so each point is written as a line of 1 mm"))
        return stub(point)

    def _count(self, text: str, number: int = 1) -> None:
        self._dataset.job.count(f"{self._cls.name}: {text}", number)

    def _template(self, key: tuple[bool, ...]) -> Any:
        if len(self._templates) > _MAX_TEMPLATES:
            self._templates.clear()
        root = etree.Element(f"{self._ili.name}.{self._cls.topic}.{self._cls.transfer_name}")
        root.tail = "\n"
        texts: list[tuple[int, Element]] = []
        references: list[tuple[int, Element]] = []
        shapes = []
        filled = [(at, attribute) for at, attribute in enumerate(self._cls.attributes) if key[at]]
        # A role follows the attributes.
        for at, attribute in sorted(filled, key=lambda entry: isinstance(entry[1].type, Link)):
            element, kind = etree.SubElement(root, attribute.transfer_name), attribute.type
            if isinstance(kind, Geometry):
                shapes.append((at, _shape_filler(element, kind)))
            elif isinstance(kind, Codelist) and kind.catalogue:
                structure = etree.SubElement(element, structure_tag(self._ili, kind))
                references.append((at, etree.SubElement(structure, "Reference")))
            else:
                (references if isinstance(kind, Link) else texts).append((at, element))
        self._templates[key] = root, texts, references, shapes
        return self._templates[key]


def _shape_filler(element: Element, kind: Geometry) -> Callable[[list[Vertex]], None]:
    def coord(parent: Element) -> list[Element]:
        holder = etree.SubElement(parent, "COORD")
        return [etree.SubElement(holder, axis) for axis in AXES[: 3 if kind.has_z else 2]]

    def fill_point(found: list[Vertex]) -> None:
        x, y, z = found[0]
        east.text, north.text, height.text = f"{x:.3f}", f"{y:.3f}", f"{z:.3f}" if z == z else None

    def fill_line(found: list[Vertex]) -> None:
        line.clear()
        for vertex in found:
            for axis, number in zip(coord(line), vertex):
                axis.text = f"{number:.3f}" if number == number else None

    if kind.kind == LINE or kind.line_column:
        line = etree.SubElement(element, "POLYLINE")
        return fill_line
    east, north, height = coord(element)
    return fill_point
