"""Turns the rows of one class into XTF text, column by column, as most columns have few distinct values."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ...checks.geometry import stored_vertices
from ...checks.values import NOT_XML
from ...dataset import blobs
from ...dataset.blobs import Vertex
from ...dataset.rounding import half_up
from ...dataset.sql import sql
from ...dataset.store import Dataset
from ...markup.xml_text import escaped, quoted
from ...models.declaration import TID, Attribute, FeatureClass
from ...models.edition_view import Interlis
from ...models.types import LINE, Boolean, Codelist, Geometry, Link, Number, Text
from ...runtime.language import tr
from ..values import enumerator
from .geometry import stub
from .layout import structure_tag

Part = Sequence[str]
"""A text for each object of a batch, or one text for all."""
_PLAIN = bytes(byte for byte in range(32, 256) if byte not in b'&<>"\xef')


class Encoder:
    def __init__(self, dataset: Dataset, cls: FeatureClass, ili: Interlis) -> None:
        self._dataset, self._cls, self._ili = dataset, cls, ili
        # A role follows the attributes.
        self._attributes = sorted(cls.attributes, key=lambda attribute: isinstance(attribute.type, Link))
        self._formats = [self._format(attribute) for attribute in self._attributes]

    def batches(self) -> Iterator[str]:
        """The objects, each on a line of its own."""
        cls = self._cls
        tag = f"{self._ili.name}.{cls.topic}.{cls.transfer_name}"
        line_column = cls.geometry.line_column if cls.geometry else ""
        spare = [line_column] if line_column in self._dataset.columns(cls.name) else []
        filled = self._dataset.filled(cls, [TID, *(attribute.name for attribute in self._attributes)])
        attributes = [(a, format_) for a, format_ in zip(self._attributes, self._formats) if a.name in filled]
        for tids, *stored in self._dataset.columnar(cls, [TID, *(a.name for a, _ in attributes), *spare]):
            lines = stored.pop() if spare else [None] * len(tids)
            parts: list[Part] = [f'<{tag} TID="', self._ids(tids), '">']
            for (attribute, format_), values in zip(attributes, stored):
                if isinstance(attribute.type, Geometry):
                    parts += self._geometries(attribute.transfer_name, attribute.type, values, lines)
                else:
                    parts += self._elements(attribute, values, format_)
            yield from _joined([*parts, f"</{tag}>\n"], len(tids))

    def _ids(self, tids: Sequence[Any]) -> Sequence[str]:
        if _are_plain(tids):
            return tids
        return [quoted(tid)[1:-1] for tid in self._cleaned(TID, [str(tid or "") for tid in tids])]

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

    def _elements(self, attribute: Attribute, values: Sequence[Any], format_: Callable[[Any], str]) -> list[Part]:
        name, kind = attribute.transfer_name, attribute.type
        before, after, written = f"<{name}>", f"</{name}>", escaped
        if isinstance(kind, Codelist) and kind.catalogue:
            structure = structure_tag(self._ili, kind)
            before, after, written = f"{before}<{structure}><Reference REF=", f"/></{structure}>{after}", quoted
        elif isinstance(kind, Link):
            before, after, written = f"<{name} REF=", "/>", quoted
        if isinstance(kind, Text) and _are_plain(values):
            return [before, values, after]
        distinct = list(set(values) - {None})
        texts = self._cleaned(attribute.name, list(map(format_, distinct)))
        elements = {value: text and f"{before}{written(text)}{after}" for value, text in zip(distinct, texts)}
        elements[None] = ""
        is_constant = len(distinct) < 2 and values.count(values[0]) == len(values)
        return [elements[values[0]] if is_constant else list(map(elements.__getitem__, values))]

    def _cleaned(self, column: str, texts: list[str]) -> list[str]:
        """Only a forced export meets characters that XML cannot hold."""
        if not NOT_XML.search("".join(texts)):
            return texts
        message = tr("{table}.{column}: characters that XML cannot hold were replaced")
        changed = sum(bool(NOT_XML.search(text)) for text in texts)
        self._dataset.job.count(message.format(table=self._cls.name, column=column), changed)
        return [NOT_XML.sub("\ufffd", text) for text in texts]

    def _geometries(self, name: str, kind: Geometry, stored: Sequence[Any], lines: Sequence[Any]) -> list[Part]:
        coord = "<COORD><C1>%.3f</C1><C2>%.3f</C2>" + "<C3>%.3f</C3>" * kind.has_z + "</COORD>"
        is_line = kind.kind == LINE or kind.line_column
        if kind.has_z and not is_line and set(map(type, stored)) == {bytes}:
            axes = blobs.joined_points(b"".join(stored), len(stored))
            if axes and math.isfinite(sum(map(sum, axes))):
                return [f"<{name}>", list(map(coord.__mod__, zip(*axes))), f"</{name}>"]
        template = f"<{name}><POLYLINE>{{}}</POLYLINE></{name}>" if is_line else f"<{name}>{{}}</{name}>"
        written = (
            "".join(coord % tuple(vertex[: 2 + kind.has_z]) for vertex in (found if is_line else found[:1]))
            for found in (one or [] for one in self._shapes(kind, stored, lines))
        )
        return [[xml and template.format(xml).replace(">nan<", "><") for xml in written]]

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


def _are_plain(values: Sequence[Any]) -> bool:
    """Whether all are texts that can be written as they are."""
    try:
        return all(values) and not "".join(values).encode().translate(None, _PLAIN)
    except TypeError:
        return False


def _joined(parts: list[Part], count: int) -> Iterator[str]:
    """In texts that are small enough for the processor's cache."""
    merged: list[Part] = []
    for part in parts:
        if isinstance(part, str) and merged and isinstance(merged[-1], str):
            merged[-1] += part
        else:
            merged.append(part)
    pieces = [""] * (count * len(merged))
    for at, part in enumerate(merged):
        pieces[at :: len(merged)] = [part] * count if isinstance(part, str) else part
    step = 500 * len(merged)
    return ("".join(pieces[at : at + step]) for at in range(0, len(pieces), step))
