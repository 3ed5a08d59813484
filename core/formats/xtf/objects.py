"""Collects the objects of one class from a transfer and stores them in batches."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from operator import attrgetter, itemgetter
from typing import TYPE_CHECKING, Any

from lxml import etree

from ...checks.geometry import vertex_faults
from ...dataset import blobs
from ...dataset.store import BATCH
from ...dataset.writer import DatasetWriter
from ...markup.xml_text import Element
from ...models.declaration import TID, FeatureClass
from ...models.edition_view import Interlis
from ...models.types import LINE, Geometry
from ...runtime.errors import InputError
from ...runtime.language import tr
from .. import values
from ..intake import Intake
from . import geometry
from .layout import AXES, Examiner, Layout

if TYPE_CHECKING:
    from ..reprojection import Reprojection

MAX_EXTRA_COLUMNS = 1000
_MAX_CACHED_TAGS = 200_000
_TAG = attrgetter("tag")
_NAMESPACES = re.compile(r' xmlns(:\w+)?="[^"]*"')


def written(element: Element) -> str | None:
    """An element's content as text: its value, its reference, or else its XML."""
    if len(element):
        return _NAMESPACES.sub("", "".join(etree.tostring(child, encoding="unicode") for child in element).strip())
    return element.get("REF") or element.text


class ObjectReader:
    def __init__(
        self, dataset: DatasetWriter, cls: FeatureClass, ili: Interlis, reprojection: Reprojection | None
    ) -> None:
        self._dataset, self.cls, self._reprojection = dataset, cls, reprojection
        self._intake = Intake(dataset, cls.name, cls.fields, values.strict)
        self._examiners = {plain: Examiner(cls, ili, plain, self._extra_column) for plain in (True, False)}
        self._columns = [TID, *cls.by_name, *AXES]
        if cls.geometry and cls.geometry.line_column:
            self._columns.append(cls.geometry.line_column)
        self.extra_columns: dict[str, str] = {}
        self._layouts: dict[tuple[Any, ...], tuple[Layout, list[int], list[int], Callable[..., Any], bool]] = {}
        self._cached_tags = 0
        self._rows: list[Sequence[Any]] = []
        self._gathered: dict[str, list[Any]] = defaultdict(list)
        """By column, the objects that came before `_rows`."""
        self.count = 0

    @property
    def _waiting(self) -> int:
        return len(self._gathered[TID]) + len(self._rows)

    def add_columns(self, columns: Mapping[str, Sequence[str | None]]) -> None:
        self._gather()
        nothing = [None] * len(columns[TID])
        for name in self._columns:
            self._gathered[name] += columns.get(name, nothing)
        if self._waiting >= BATCH:
            self.flush()

    def _gather(self) -> None:
        for name, found in zip(self._columns, zip(*self._rows)):
            self._gathered[name] += found
        self._rows = []

    def add(self, element: Element, is_plain: bool) -> None:
        elements = list(element.iter())
        shape = (len(element), *map(_TAG, elements))
        layout, texts, references, arrange, is_odd = self._layouts.get(shape) or self._learn(shape, elements, is_plain)
        found = [elements[at].text for at in texts]
        found += [elements[at].get("REF") for at in references]
        found += (element.get("TID"), None)
        row = arrange(found)
        self._rows.append(self._completed(row, layout, elements) if is_odd else row)
        if len(self._rows) == BATCH:
            self.flush()

    def _learn(self, shape: tuple[Any, ...], elements: list[Element], is_plain: bool) -> Any:
        layout = self._examiners[is_plain].layout(elements)
        order = [*layout.texts, *layout.references, TID]
        arrange = itemgetter(*(order.index(column) if column in order else -1 for column in self._columns))
        self._cached_tags += len(shape)
        if self._cached_tags > _MAX_CACHED_TAGS:
            self._layouts.clear()
            self._cached_tags = len(shape)
        is_odd = bool(layout.whole or layout.kept or layout.faults)
        self._layouts[shape] = layout, list(layout.texts.values()), list(layout.references.values()), arrange, is_odd
        return self._layouts[shape]

    def _extra_column(self, name: str) -> str:
        if name not in self.extra_columns:
            if len(self.extra_columns) >= MAX_EXTRA_COLUMNS:
                message = tr("{table} has more than {limit} attributes that the model lacks, which is the limit.")
                raise InputError(message.format(table=self.cls.name, limit=MAX_EXTRA_COLUMNS))
            self.flush()
            column = self.extra_columns[name] = self._dataset.free_name(self.cls.name, name, self._columns)
            self._dataset.add_column(self.cls.name, column)
            self._columns.append(column)
            self._layouts.clear()
        return self.extra_columns[name]

    def _completed(self, picked: Sequence[Any], layout: Layout, elements: list[Element]) -> list[Any]:
        row, at = list(picked), self._waiting
        value: bytes | str | None
        for column, position in layout.whole.items():
            if column == self.cls.geometry_column and self.cls.geometry:
                value = self._geometry(column, self.cls.geometry, elements[position], row)
            else:
                value = written(elements[position])
            row[self._columns.index(column)] = value
        for column, position, problem in layout.kept:
            content = written(elements[position])
            if content and (problem == "repeated" or content.strip()):
                self._intake.keep(at, column, content, problem)
        for attribute, rule, message in layout.faults:
            self._intake.fault(at, attribute, None, rule, message)
        return row

    def _geometry(self, column: str, kind: Geometry, element: Element, row: list[Any]) -> bytes | None:
        at, srs = self._waiting, self._dataset.epsg
        reading = geometry.read_element(element, as_line=kind.kind == LINE or bool(kind.line_column))
        self._note(at, column, reading, "" if reading.vertices else written(element) or "")
        found = reading.vertices
        if not found:
            return None
        if kind.kind == LINE:
            if not kind.has_z and any(z == z for *_, z in found):
                self._dataset.job.count(f"{self.cls.name}: " + tr("heights were dropped, as this class has none"))
            return blobs.line(srs, found, kind.has_z)
        if kind.line_column and blobs.at_millimetres(found) != geometry.stub(found[0]):
            self._dataset.add_column(self.cls.name, kind.line_column)
            row[self._columns.index(kind.line_column)] = geometry.line_text(found)
            text = tr("{table}: a line became its first vertex, and is kept whole in the column {column}")
            self._dataset.job.count(text.format(table=self.cls.name, column=kind.line_column))
            for fault in vertex_faults(found, Geometry(LINE), self._dataset.model.extent or (), transfer=True):
                self._intake.fault(at, column, None, fault.rule, fault.text)
        return blobs.point(srs, *found[0])

    def _note(self, at: int, column: str, reading: geometry.Reading, original: str) -> None:
        if not reading.vertices:
            self._intake.keep(at, column, original, "geometry")
        for message, rule in reading.faults.items():
            self._intake.fault(at, column, None, rule, tr(message))

    def _points(self, column: str, read: Sequence[Any], axes: list[Sequence[Any]]) -> list[bytes | None]:
        points = geometry.plain_points(self._dataset.epsg, *axes)
        if points is None:
            points = list(read)
            for at, texts in enumerate(zip(*axes)):
                if any(texts):
                    reading = geometry.read_point(texts)
                    self._note(at, column, reading, " ".join(map(str, texts)))
                    points[at] = blobs.point(self._dataset.epsg, *reading.vertices[0]) if reading.vertices else None
        return points

    def flush(self) -> None:
        if not self._waiting:
            return
        self._gather()
        columns: dict[str, Sequence[Any]] = dict(self._gathered)
        axes = [columns.pop(axis) for axis in AXES]
        if name := self.cls.geometry_column:
            columns[name] = self._points(name, columns[name], axes)
            if self._reprojection:
                columns[name] = self._reprojection.geometries(columns[name])
        self._intake.store(columns)
        self.count += self._waiting
        self._gathered.clear()
