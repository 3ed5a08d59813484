"""Turns the objects of one class into elements, in the order of the schema."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from ...checks.geometry import stored_vertices
from ...checks.values import ISO_DATE, NOT_XML
from ...dataset import blobs, shapes
from ...dataset.blobs import NAN, Vertex
from ...dataset.rounding import half_up
from ...dataset.store import Dataset
from ...models.declaration import FeatureClass
from ...models.types import Boolean, Geometry, Number
from ...runtime.language import mark, tr
from ..values import as_text
from . import blocks, units
from .geometry import Face
from .systems import System, srs_name
from .vocabulary import (
    BASE,
    EXTERNAL_NAME,
    EXTERNAL_URI,
    FOOTPRINT,
    GENERIC,
    HEIGHT,
    SYSTEM,
    attribute_elements,
    generic_attributes,
)

NOT_WRITTEN = mark("{table}.{column}: not written, as the target has no such attribute")


class Node(NamedTuple):
    name: str
    content: str | Iterable[Node]
    attributes: Mapping[str, str] = {}


def wrapped(*names: str, content: Iterable[Node]) -> Node:
    return Node(names[0], [wrapped(*names[1:], content=content)] if names[1:] else content)


class Encoder:
    def __init__(self, dataset: Dataset, cls: FeatureClass, system: System) -> None:
        self._cls, self._job = cls, dataset.job
        self._elements = attribute_elements(cls)
        self.extras = dataset.extra_columns(cls)
        self._generic = {**dict.fromkeys(generic_attributes(cls), ""), **self.extras}
        self._srs = {"srsName": srs_name(system)} if system.epsg else {}
        self._decimals = 9 if system.is_geographic else 3

    def properties(self, row: Mapping[str, Any], children: Iterable[Node]) -> Iterator[Node]:
        """A building's parts follow its geometry; other children come last."""
        for attribute in self._cls.attributes:
            name, kind = attribute.name, attribute.type
            if name == SYSTEM:
                yield from self._references(row)
                yield from self._generics(row)
            elif name == FOOTPRINT and isinstance(kind, Geometry):
                yield from self._building(row, kind)
                yield from children
            elif name in self._elements and row[name] not in (None, ""):
                if not isinstance(kind, Geometry):
                    yield self._value(name, row[name])
                elif found := stored_vertices(row[name], kind):
                    yield Node(self._elements[name], [Node("gml:LineString", [self._positions(found)], self._srs)])
                else:
                    self._count(mark("{table}.{column}: unusable geometries are not written"), name)
        if FOOTPRINT not in self._cls.by_name:
            yield from children
        if SYSTEM not in self._cls.by_name:
            # Only city objects have generic attributes.
            for name in self.extras:
                self._count(NOT_WRITTEN, name, row[name] is not None)

    def _count(self, text: str, column: str = "", number: int = 1) -> None:
        self._job.count(tr(text).format(table=self._cls.name, column=column), number)

    def text(self, column: str, value: Any) -> str:
        text, replaced = NOT_XML.subn("\ufffd", as_text(value))
        if replaced:
            self._count(mark("{table}.{column}: characters that XML cannot hold were replaced"), column)
        return text

    def _value(self, column: str, value: Any) -> Node:
        kind, element = self._cls.by_name[column].type, self._elements[column]
        if isinstance(kind, Boolean) and value in (0, 1):
            return Node(element, "true" if value else "false")
        if not isinstance(kind, Number):
            return Node(element, self.text(column, value))
        text = kind.show(half_up(value, kind.decimals or 0)) if _is_number(value) else self.text(column, value)
        if column.startswith("yearOf"):
            text = text.zfill(4)
        return Node(element, text, {"uom": units.written(kind.unit)} if kind.unit else {})

    def _references(self, row: Mapping[str, Any]) -> Iterator[Node]:
        """A reference has either a name or a URI, so an object with both gets two."""
        system = [Node("core:informationSystem", self.text(SYSTEM, row[SYSTEM]))] if row[SYSTEM] else []
        for column, element in ((EXTERNAL_NAME, "core:name"), (EXTERNAL_URI, "core:uri")):
            if row[column]:
                target = Node("core:externalObject", [Node(element, self.text(column, row[column]))])
                yield Node("core:externalReference", [*system, target])
        if system and not (row[EXTERNAL_NAME] or row[EXTERNAL_URI]):
            self._count(mark("{table}.{column}: not written without a name or URI in that system"), SYSTEM)

    def _generics(self, row: Mapping[str, Any]) -> Iterator[Node]:
        for column, column_type in self._generic.items():
            value = row[column]
            if value is not None:
                kind = "INTEGER" if isinstance(value, int) else "REAL" if _is_number(value) else "TEXT"
                kind = "DATE" if column_type == "DATE" and ISO_DATE.fullmatch(str(value)) else kind
                name = {"name": self.text(column, column)}
                yield Node(GENERIC[kind], [Node("gen:value", self.text(column, value))], name)

    def _building(self, row: Mapping[str, Any], kind: Geometry) -> Iterator[Node]:
        base, height = (row[name] if _is_number(row[name]) else None for name in (BASE, HEIGHT))
        shape = blobs.to_ogr(row[FOOTPRINT])
        area = shape and blobs.to_ogr(shapes.conform(shape, kind, 0, self._decimals).blob)
        if not area:
            for name in (FOOTPRINT, BASE, HEIGHT):
                self._count(mark("{table}.{column}: not written without a usable outline"), name, row[name] is not None)
            return
        if height is None:
            self._count(mark("{table}: buildings without a height are written as an outline"))
            level = NAN if base is None else half_up(base, 3)
            faces = [blocks.turned(blocks.floor_of(polygon, level), level) for polygon in area]
            yield Node("bldg:lod0FootPrint", [Node("gml:MultiSurface", self._members(faces), self._srs)])
            return
        if base is None:
            self._count(mark("{table}: buildings without a base stand at altitude 0"))
        bottom = half_up(base or 0, 3)
        shells = [blocks.shell(blocks.floor_of(polygon, bottom), bottom + half_up(height, 3)) for polygon in area]
        members = self._members(face for shell in shells for face in shell)
        if len(shells) == 1:
            solid = Node("gml:Solid", [wrapped("gml:exterior", "gml:CompositeSurface", content=members)], self._srs)
            yield Node("bldg:lod1Solid", [solid])
        else:
            # A solid, even a composite one, is all of a piece.
            yield Node("bldg:lod1MultiSurface", [Node("gml:MultiSurface", members, self._srs)])

    def _members(self, faces: Iterable[Face]) -> Iterator[Node]:
        for face in faces:
            rings = [
                wrapped("gml:interior" if at else "gml:exterior", "gml:LinearRing", content=[self._positions(ring)])
                for at, ring in enumerate(face)
            ]
            yield wrapped("gml:surfaceMember", "gml:Polygon", content=rings)

    def _positions(self, found: list[Vertex]) -> Node:
        places = self._decimals
        is_flat = all(math.isnan(z) for *_, z in found)
        texts = [f"{x:.{places}f} {y:.{places}f}" + ("" if is_flat else f" {z:.3f}") for x, y, z in found]
        distinct = [text for text, before in zip(texts, [None, *texts]) if text != before]
        text = " ".join(distinct).replace("nan", "NaN").replace("inf", "INF")
        return Node("gml:posList", text, {"srsDimension": "2" if is_flat else "3"})


def _is_number(value: Any) -> bool:
    return isinstance(value, (int, float)) and math.isfinite(value)
