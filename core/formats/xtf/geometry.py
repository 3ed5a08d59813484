"""Reads COORD and POLYLINE elements."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...dataset import blobs
from ...dataset.blobs import NAN, Vertex
from ...markup.xml_text import Element, local_name
from ...models.types import Number
from ...runtime.language import mark
from ..values import SPACING, Unfit, strict

_ONLY_NUMBERS = re.compile(r"[0-9.+-]*")
_PARSE = strict(Number(decimals=None))


@dataclass
class Reading:
    vertices: list[Vertex] = field(default_factory=list)
    """Empty if the geometry cannot be read."""
    faults: dict[str, str] = field(default_factory=dict)
    """Untranslated messages with their rule."""

    def number(self, text: str | None) -> float:
        try:
            return float(_PARSE(text)) if _PARSE and text else NAN
        except Unfit as unfit:
            if unfit.problem != SPACING or unfit.stored is None:
                return NAN
            self.faults[mark("A coordinate has white space around it.")] = "transfer"
            return float(unfit.stored)

    def add(self, texts: Sequence[str | None]) -> bool:
        """False if east or north is missing. A missing height is NaN, which the checks report."""
        x, y, z = map(self.number, texts)
        self.vertices.append((x, y, z))
        return x == x and y == y


def plain_points(srs: int, xs: Sequence[str], ys: Sequence[str], zs: Sequence[str]) -> list[bytes | None] | None:
    """A batch of points at once; None if any of them needs a closer look."""
    try:
        if all(_ONLY_NUMBERS.fullmatch("".join(column)) for column in (xs, ys, zs)):
            return [*blobs.points(srs, map(float, xs), map(float, ys), map(float, zs))]
    except (TypeError, ValueError):
        return None
    return None


def read_point(texts: Sequence[str | None]) -> Reading:
    reading = Reading()
    return reading if reading.add(texts) else Reading()


def read_element(element: Element, as_line: bool) -> Reading:
    """`element` is the attribute's own, around the COORD or POLYLINE."""
    shape = element[0]
    if local_name(shape.tag) != ("POLYLINE" if as_line else "COORD") or len(element) > 1:
        return Reading()
    reading = Reading()
    for segment in shape if as_line else [shape]:
        kind = local_name(segment.tag)
        numbers = {local_name(number.tag): number.text for number in segment}
        if kind not in ("COORD", "ARC") or not reading.add([numbers.get(axis) for axis in ("C1", "C2", "C3")]):
            return Reading()
        if (axes := [name for name in numbers if name in ("C1", "C2", "C3")]) != sorted(axes):
            reading.faults[mark("The axes of a coordinate are not in the order C1, C2, C3.")] = "transfer"
        if kind == "ARC" and not _straighten_last(reading, numbers):
            return Reading()
    return reading


def _straighten_last(reading: Reading, numbers: dict[str, str | None]) -> bool:
    from ...dataset.shapes import straighten

    x, y = reading.number(numbers.get("A1")), reading.number(numbers.get("A2"))
    if len(reading.vertices) < 2 or x != x or y != y:
        return False
    start, end = reading.vertices[-2:]
    reading.vertices[-2:] = blobs.at_millimetres(straighten(start, (x, y, (start[2] + end[2]) / 2), end))
    message = mark("The line has an arc, which the model does not allow. It is stored as straight segments.")
    reading.faults[message] = "geometry"
    return True


def line_text(vertices: Sequence[Vertex]) -> str:
    return "LINESTRING Z (" + ", ".join(f"{x:.3f} {y:.3f} {z:.3f}" for x, y, z in vertices) + ")"


def stub(point: Vertex) -> list[Vertex]:
    """The shortest line that can stand for a point, in the edition that wants a line."""
    return blobs.at_millimetres([point, (point[0] + 0.001, point[1], point[2])])
