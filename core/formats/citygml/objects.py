"""Collects the objects of one class from a CityGML file and stores them in batches."""

from __future__ import annotations

import re
import uuid
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

from lxml import etree

from ...dataset.store import BATCH
from ...dataset.writer import DatasetWriter
from ...markup.xml_text import Element, local_name
from ...models.declaration import TID, FeatureClass
from ...models.types import Date, Number, Text, ValueType
from ...runtime.errors import InputError
from ...runtime.language import mark, tr
from .. import values
from ..intake import Intake
from . import units
from .geometry import GeometryReader, Unreadable
from .outlines import Outline, building_outline, is_building_geometry, line_outline
from .vocabulary import (
    EXTERNAL_NAME,
    EXTERNAL_URI,
    FOOTPRINT,
    GENERIC,
    GML_ID,
    HEIGHT,
    HREF,
    MEASURED_HEIGHT,
    REFERENCE,
    SYSTEM,
    attribute_elements,
    generic_attributes,
    name_of,
)

MAX_EXTRA_COLUMNS = 1000
NOT_KEPT = mark("{table}: {element} is not kept")
_GENERIC_TYPES: dict[str, ValueType] = {"INTEGER": Number(), "REAL": Number(decimals=None), "DATE": Date()}
_COLUMN_TYPES = {element: column_type for column_type, element in GENERIC.items()}
_REFERENCE_PARTS = {"core:informationSystem": SYSTEM, "core:name": EXTERNAL_NAME, "core:uri": EXTERNAL_URI}
_INDENTATION = re.compile(r"[\t\r\n]")
_TIME_ZONE = re.compile(r"(?<=\d\d-\d\d)(?:Z|[+-]\d\d:\d\d)$")


def _text(element: Element, multiline: bool = False) -> str:
    """Without the line breaks and indentation with which a program has laid it out."""
    text = "".join(element.itertext()).strip()
    lines = filter(None, (line.strip() for line in _INDENTATION.split(text)))
    return text if multiline else " ".join(lines)


def _as_written(element: Element) -> str:
    return f"{_text(element)} {element.get('uom', '')}".strip()


class ObjectReader:
    def __init__(self, dataset: DatasetWriter, cls: FeatureClass, geometries: GeometryReader) -> None:
        self.cls, self._dataset, self._geometries = cls, dataset, geometries
        self._intake = Intake(dataset, cls.name, cls.fields, values.lenient)
        self._columns = {element: column for column, element in attribute_elements(cls).items()}
        self._extras: dict[tuple[str, str, int], str] = {}
        self._rows: list[dict[str, Any]] = []
        self._row: dict[str, Any] = {}
        self._seen: Counter[tuple[str, str]] = Counter()

    @property
    def extra_columns(self) -> list[str]:
        return list(self._extras.values())

    def add(self, element: Element, properties: list[Element], parent: str | None) -> str:
        """`properties` are the object's children that are no objects themselves. Returns its id."""
        tid = self._id(element)
        self._row = {TID: tid, **dict.fromkeys(self.cls.links, parent)}
        self._seen.clear()
        shapes = []
        for child in properties:
            name = name_of(child.tag)
            if name in self._columns:
                self._attribute(self._columns[name], child, is_noise=name.startswith("noise:"))
            elif name == "core:externalReference" and SYSTEM in self.cls.by_name:
                self._reference(child)
            elif FOOTPRINT in self.cls.by_name and is_building_geometry(name):
                shapes.append(child)
            elif name != "gml:boundedBy":
                self._extra(child)
        if shapes:
            self._building(shapes)
        self._rows.append(self._row)
        if len(self._rows) == BATCH:
            self.flush()
        return tid

    def flush(self) -> None:
        if self._rows:
            names = dict.fromkeys(name for row in self._rows for name in row)
            self._intake.store({name: [row.get(name) for row in self._rows] for name in names})
            self._rows = []

    def _count(self, text: str, **details: str) -> None:
        self._dataset.job.count(tr(text).format(table=self.cls.name, **details))

    def _keep(self, column: str, value: str, problem: str) -> None:
        self._intake.keep(len(self._rows), column, value, problem)

    def _fault(self, attribute: str, value: str | None, rule: str, message: str) -> None:
        self._intake.fault(len(self._rows), attribute, value, rule, message.format(attribute=attribute))

    def _id(self, element: Element) -> str:
        tid = str(element.get(GML_ID, "").strip())
        if not tid:
            self._count(mark("{table}: objects without an id (tid) were given one"))
        elif tid[0].isdigit():
            self._fault(TID, tid, "tid", tr("A gml:id cannot begin with a digit."))
        return tid or f"u{uuid.uuid4()}"

    def _attribute(self, column: str, element: Element, is_noise: bool) -> None:
        kind = self.cls.by_name[column].type
        if column in self._row:
            self._keep(column, _as_written(element), "repeated")
            if is_noise:
                self._fault(column, None, "repeated-attribute", tr("{attribute} may be given only once."))
        elif column == self.cls.geometry_column:
            self._outline([element], line_outline)
        elif len(element):
            self._row[column] = None
            self._keep(column, _as_written(element), "type")
        elif isinstance(kind, Number) and kind.unit:
            self._row[column] = self._measure(column, kind, element)
        elif isinstance(kind, Date):
            self._row[column] = _TIME_ZONE.sub("", _text(element))
        else:
            self._row[column] = _text(element, isinstance(kind, Text) and kind.multiline and not kind.pattern)
            if element.get("codeSpace"):
                self._count(NOT_KEPT, element=f"{column}/@codeSpace")

    def _measure(self, column: str, kind: Number, element: Element) -> str | float | None:
        text, uom = _text(element), element.get("uom", "").strip()
        factor = units.factor(uom, kind.unit) if uom else 1
        if text and not uom:
            message = tr("{attribute} has no unit (uom) and is read in {unit}.")
            self._fault(column, text, "unit", message.format(attribute=column, unit=units.written(kind.unit)))
        if not text or factor == 1:
            return text
        try:
            if factor is None:
                raise values.Unfit("unit")
            number: float = values.lenient(kind)(text)
        except values.Unfit as unfit:
            self._keep(column, _as_written(element), unfit.problem)
            return None
        self._count(mark("{table}.{column}: converted from {unit}"), column=column, unit=uom)
        return round(number * factor, 9)

    def _reference(self, element: Element) -> None:
        parts = ((_REFERENCE_PARTS.get(name_of(part.tag)), part) for part in element.iter())
        found = {column: _text(part) for column, part in parts if column}
        is_first = not any(column in self._row for column in REFERENCE)
        completes = found.get(SYSTEM) == self._row.get(SYSTEM) and not found.keys() & self._row.keys() - {SYSTEM}
        if is_first or completes:
            self._row.update(found)
        else:
            column = EXTERNAL_URI if EXTERNAL_URI in found else EXTERNAL_NAME
            self._keep(column, " ".join(found.values()), "repeated")

    def _outline(self, holders: list[Element], read: Callable[..., Outline]) -> None:
        column = str(self.cls.geometry_column)
        try:
            outline = read(self._geometries, holders, self.cls.geometry, self._dataset.epsg)
        except Unreadable:
            outline = Outline({}, [], whole=False)
        self._row.update({**outline.values, column: outline.blob})
        if not outline.whole:
            written = (etree.tostring(holder, encoding="unicode", with_tail=False) for holder in holders)
            self._keep(column, "".join(written), "geometry")
        for change in outline.changes:
            self._dataset.job.count(f"{self.cls.name}: {tr(change)}")
        for name in outline.left_out:
            self._count(NOT_KEPT, element=name)

    def _building(self, shapes: list[Element]) -> None:
        self._outline(shapes, building_outline)
        if self._row[FOOTPRINT] and self._row.get(HEIGHT) is None:
            try:
                height = values.lenient(self.cls.by_name[HEIGHT].type)(self._row.get(MEASURED_HEIGHT))
            except values.Unfit:
                return
            if height and height > 0:
                self._row[HEIGHT] = height
                self._count(mark("{table}: the height is measuredHeight, as the geometry has none"))

    def _extra(self, element: Element) -> None:
        """Generic attributes and other plain values become extra columns."""
        name = name_of(element.tag)
        if name.startswith("noise:"):
            self._fault(local_name(element.tag), None, "unknown-attribute", tr("The model has no {attribute}."))
        if name.startswith("gen:"):
            for label, column_type, text in _generics(element, ""):
                if label in generic_attributes(self.cls) and label not in self._row:
                    self._row[label] = text
                else:
                    self._store_extra(label, column_type, text)
        elif len(element) or element.get(HREF):
            self._count(NOT_KEPT, element=local_name(element.tag))
        else:
            self._store_extra(local_name(element.tag), "TEXT", _as_written(element))

    def _store_extra(self, name: str, column_type: str, text: str) -> None:
        value: Any = text or None
        if column_type in _GENERIC_TYPES and text:
            try:
                value = values.strict(_GENERIC_TYPES[column_type])(text)  # type: ignore[misc]
            except values.Unfit:
                column_type = "TEXT"
        self._seen[name, column_type] += 1
        key = (name, column_type, self._seen[name, column_type])
        if key not in self._extras:
            if len(self._extras) >= MAX_EXTRA_COLUMNS:
                message = tr("{table} has more than {limit} attributes that the model lacks, which is the limit.")
                raise InputError(message.format(table=self.cls.name, limit=MAX_EXTRA_COLUMNS))
            self._extras[key] = self._dataset.free_name(self.cls.name, name)
            self._dataset.add_column(self.cls.name, self._extras[key], column_type)
        self._row[self._extras[key]] = value


def _generics(element: Element, prefix: str) -> Iterator[tuple[str, str, str]]:
    """Name, column type and text. The members of a set bear its name before theirs."""
    kind, name = name_of(element.tag), prefix + (element.get("name", "").strip() or local_name(element.tag))
    if kind == "gen:genericAttributeSet":
        for member in element:
            yield from _generics(member, f"{name}_")
    else:
        yield name, _COLUMN_TYPES.get(kind, "TEXT"), _as_written(element[0] if len(element) == 1 else element)
