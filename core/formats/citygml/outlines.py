"""Turns an object's GML geometry into what its class stores."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...dataset import blobs, shapes
from ...markup.xml_text import Element, local_name
from ...models.types import Geometry
from ...runtime.language import mark
from .blocks import block_of
from .geometry import GeometryReader, Unreadable
from .vocabulary import BASE, HEIGHT, name_of

_SURFACES, _FOOTPRINT = "bldg:boundedBy", "bldg:lod0FootPrint"
# From the best source of a block to the last resort.
_BUILDING_GEOMETRY = (
    *(f"bldg:lod{level}{form}" for level in range(1, 5) for form in ("Solid", "MultiSurface")),
    _SURFACES,
    _FOOTPRINT,
)
_ARCS = mark("arcs were replaced by straight segments within 1 cm")


class Outline(NamedTuple):
    values: dict[str, float | None]
    """What the geometry says about other columns."""
    changes: list[str]
    blob: bytes | None = None
    whole: bool = True
    left_out: Sequence[str] = ()


def is_building_geometry(name: str) -> bool:
    return name in _BUILDING_GEOMETRY


def line_outline(reader: GeometryReader, holders: list[Element], kind: Geometry, srs: int) -> Outline:
    pieces = reader.curves(holders[0])
    if not pieces:
        raise Unreadable
    changes = [_ARCS] * reader.has_arcs
    line, whole = pieces[0], True
    for piece in pieces[1:]:
        whole = math.dist(line[-1][:2], piece[0][:2]) <= 0.0005
        if not whole:
            break
        line += piece[1:]
    if kind.default_z is not None and all(math.isnan(z) for *_, z in line):
        changes.append(mark("geometries without heights got the height 0"))
        line = [(x, y, kind.default_z) for x, y, _ in line]
    return Outline({}, changes, blobs.line(srs, line), whole)


def building_outline(reader: GeometryReader, holders: list[Element], kind: Geometry, srs: int) -> Outline:
    names = [name_of(holder.tag) for holder in holders]
    best = min(names, key=_BUILDING_GEOMETRY.index)

    def faces(name: str) -> list[Element]:
        return [holder for holder, other in zip(holders, names) if other == name]

    ground = []
    if not best.startswith("bldg:lod1"):
        grounds = [s for holder in faces(_SURFACES) for s in holder if name_of(s.tag) == "bldg:GroundSurface"]
        ground = reader.faces(grounds or faces(_FOOTPRINT))
    block = block_of(reader.faces(faces(best)), ground)
    changes = [_ARCS] * reader.has_arcs
    if not block.is_exact:
        changes.append(mark("a detailed shape became a block from its lowest to its highest point"))
    left_out = [local_name(holder.tag) for holder, name in zip(holders, names) if name != best or name == _SURFACES]
    values = {BASE: block.base, HEIGHT: block.height}
    return Outline(values, changes, shapes.from_ogr(srs, block.footprint), left_out=list(dict.fromkeys(left_out)))
