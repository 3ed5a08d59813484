"""Reads GML's curves and surfaces. GDAL's parser is no help: it follows no xlink and reads a bad number as 0."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from ...dataset import shapes
from ...dataset.blobs import NAN, Vertex
from ...markup.xml_text import Element
from .systems import Placement
from .vocabulary import HREF, name_of, tag_of

if TYPE_CHECKING:
    from .survey import Survey

Face = list[list[Vertex]]
"""Closed rings, the outer one first."""

_MAX_DEPTH = 100
_HIGHEST = 10_000
_STRAIGHT = ("gml:LineString", "gml:LineStringSegment", "gml:LinearRing")
_ARCS = ("gml:Arc", "gml:ArcString")
_FACES = ("gml:Polygon", "gml:PolygonPatch", "gml:Triangle", "gml:Rectangle")
_POSITIONS = ("gml:pos", "gml:posList", "gml:coordinates")
_BESIDE_THE_SHAPE = ("gml:name", "gml:description", "gml:metaDataProperty", "gml:boundedBy", "bldg:opening")
_ENVELOPE = f"{tag_of('gml:boundedBy')}/{tag_of('gml:Envelope')}"


class Unreadable(Exception):
    """The element is not a geometry of the kind that was asked for."""


class _Frame(NamedTuple):
    """What an element inherits from those around it."""

    srs_name: str
    dimension: str | None
    backwards: bool = False
    depth: int = 0

    def inside(self, element: Element) -> _Frame:
        if self.depth > _MAX_DEPTH:
            raise Unreadable
        get = element.get
        backwards = self.backwards != (get("orientation") == "-")
        return _Frame(get("srsName") or self.srs_name, get("srsDimension") or self.dimension, backwards, self.depth + 1)


class GeometryReader:
    def __init__(self, survey: Survey, placement: Placement) -> None:
        self._survey, self._place = survey, placement
        self.has_arcs = False
        """Of the geometry that was read last."""

    def curves(self, holder: Element) -> list[list[Vertex]]:
        """The pieces of the line in the property `holder`, in their order and direction."""
        self.has_arcs = False
        return self._pieces(holder, self._frame_around(holder), set())

    def faces(self, holders: list[Element]) -> list[Face]:
        self.has_arcs = False
        followed: set[str] = set()
        return [
            self._face(element, frame)
            for holder in holders
            for element, frame in self._leaves(holder, self._frame_around(holder), _FACES, followed)
        ]

    def _frame_around(self, element: Element) -> _Frame:
        frame = _Frame(self._survey.default_srs_name, self._survey.default_dimension)
        for outer in reversed(list(element.iterancestors())):
            name = name_of(outer.tag)
            stating = outer if name.startswith("gml:") or name == "core:CityModel" else outer.find(_ENVELOPE)
            if stating is not None:
                frame = frame.inside(stating)
        return _Frame(frame.srs_name, frame.dimension)

    def _leaves(
        self, element: Element, frame: _Frame, wanted: tuple[str, ...], followed: set[str]
    ) -> Iterator[tuple[Element, _Frame]]:
        """The `wanted` elements, however they are wrapped and linked."""
        name, frame = name_of(element.tag), frame.inside(element)
        if name in wanted:
            yield element, frame
        elif name in _POSITIONS:
            raise Unreadable
        elif not len(element) and (href := element.get(HREF)):
            # Following a link only once ends cycles, and links that multiply.
            if href in followed and wanted is _FACES:
                return
            target = None if href in followed else self._survey.target(element)
            if target is None:
                raise Unreadable
            followed.add(href)
            there = self._frame_around(target)._replace(backwards=frame.backwards, depth=frame.depth)
            yield from self._leaves(target, there, wanted, followed)
        else:
            for child in filter(_may_hold_geometry, reversed(element) if frame.backwards else element):
                yield from self._leaves(child, frame, wanted, followed)

    def _pieces(self, holder: Element, frame: _Frame, followed: set[str]) -> list[list[Vertex]]:
        pieces = []
        for element, inner in self._leaves(holder, frame, (*_STRAIGHT, *_ARCS), followed):
            found = self._vertices(element, inner)
            if name_of(element.tag) in _ARCS:
                if len(found) % 2 == 0:
                    raise Unreadable
                self.has_arcs = True
                arcs = [shapes.straighten(*found[at : at + 3]) for at in range(0, len(found) - 2, 2)]
                found = [found[0], *(vertex for arc in arcs for vertex in arc[1:])]
            pieces.append(found[::-1] if inner.backwards else found)
        return pieces

    def _face(self, element: Element, frame: _Frame) -> Face:
        rings = []
        for boundary in element:
            if _may_hold_geometry(boundary):
                pieces = self._pieces(boundary, frame, set())
                ring = [vertex for at, piece in enumerate(pieces) for vertex in piece[bool(at) :]]
                if len(ring) < 4 or ring[0][:2] != ring[-1][:2]:
                    raise Unreadable
                rings.append(ring)
        if not rings:
            raise Unreadable
        return rings

    def _vertices(self, element: Element, frame: _Frame) -> list[Vertex]:
        found: list[Vertex] = []
        srs_name = frame.srs_name
        for child in element:
            name = name_of(child.tag)
            if name not in _BESIDE_THE_SHAPE:
                leaves = (
                    [(child, frame.inside(child))]
                    if name in _POSITIONS
                    else self._leaves(child, frame, _POSITIONS, set())
                )
                for position, inner in leaves:
                    found += _positions(position, inner.dimension)
                    srs_name = inner.srs_name
                if (child.text or "").strip() and name not in _POSITIONS:
                    raise Unreadable
        if len(found) < 2:
            raise Unreadable
        return self._place(srs_name, found)


def _may_hold_geometry(element: Element) -> bool:
    name = name_of(element.tag)
    return name.startswith(("gml:", "bldg:")) and name not in _BESIDE_THE_SHAPE


def _positions(element: Element, dimension: str | None) -> list[Vertex]:
    name, text = name_of(element.tag), element.text or ""
    try:
        if name == "gml:coordinates":
            rows = _tuples(text, element.get("ts", " "), element.get("cs", ","), element.get("decimal", "."))
        else:
            numbers = [float(word) for word in text.split()]
            size = len(numbers) if name == "gml:pos" else int(dimension or _dimension_of(numbers))
            rows = [numbers[at : at + size] for at in range(0, len(numbers), size)]
    except ValueError:
        raise Unreadable from None
    size = len(rows[0]) if rows else 0
    if (
        len(element)
        or size not in (2, 3)
        or any(len(row) != size or not abs(row[0]) + abs(row[1]) < 1e15 for row in rows)
    ):
        raise Unreadable
    if size == 3 and any(math.isinf(row[2]) for row in rows):
        raise Unreadable
    return [(row[0], row[1], row[2] if size == 3 else NAN) for row in rows]


def _dimension_of(numbers: list[float]) -> int:
    """CityGML has three dimensions, but where none are stated and a third number cannot be a height, there are two."""
    is_flat = len(numbers) % 3 or any(abs(number) > _HIGHEST for number in numbers[2::3])
    return 2 if is_flat and all(abs(number) > _HIGHEST for number in numbers) else 3


def _tuples(text: str, between: str, within: str, decimal: str) -> list[list[float]]:
    if within.strip():
        text = within.join(part.strip() for part in text.split(within))
    tuples = text.split(between.strip() or None)
    return [[float(number.replace(decimal, ".")) for number in row.split(within.strip() or None)] for row in tuples]
