"""Reads a CityGML file into a new dataset."""

from __future__ import annotations

import uuid
from contextlib import closing
from pathlib import Path

from ... import models
from ...dataset.schema import FID
from ...dataset.sql import sql
from ...dataset.writer import DatasetWriter
from ...markup import safe_xml
from ...markup.xml_text import Element, local_name
from ...models.declaration import TID, FeatureClass
from ...runtime.errors import InputError
from ...runtime.job import Job
from ...runtime.language import tr
from .. import Loaded, Options
from ..parsing import new_dataset
from . import MODEL, MODEL_NAME, ROOT, VERTICAL_SYSTEM
from .geometry import GeometryReader
from .objects import NOT_KEPT, ObjectReader
from .survey import Survey, members
from .systems import Placement, dataset_system
from .vocabulary import HREF, NESTING, class_element, name_of

_MEMBERS = ("core:cityObjectMember", "gml:featureMember", "gml:featureMembers")


def read(source: Path, path: Path, options: Options, job: Job) -> Loaded:
    root = safe_xml.root_tag(source)
    if name_of(root) != f"core:{ROOT}":
        message = tr("{file} is not CityGML 1.0 or 2.0: its root element is {root}.")
        raise InputError(message.format(file=source.name, root=root))
    with closing(Survey()) as survey:
        with job.part(0, 0.2):
            survey.scan(source, job)
        system = dataset_system(survey.srs_name, survey.position, job)
        dataset = new_dataset(path, models.model(MODEL), job, system.epsg)
        try:
            if system.vertical:
                dataset.set_meta(VERTICAL_SYSTEM, str(system.vertical))
            with job.part(0.2, 1):
                _CityModel(dataset, GeometryReader(survey, Placement(system, job))).read(source)
        except BaseException:
            dataset.close()
            raise
    return Loaded(dataset, dataset.edition)


class _CityModel:
    def __init__(self, dataset: DatasetWriter, geometries: GeometryReader) -> None:
        self._dataset, self._job = dataset, dataset.job
        self._readers = {class_element(cls): ObjectReader(dataset, cls, geometries) for cls in dataset.model.classes}
        self._nested = {NESTING[cls.name]: cls for cls in dataset.model.classes if cls.links}
        dataset.connection.execute("CREATE TEMP TABLE xlinks (class TEXT, parent TEXT, href TEXT)")

    def read(self, source: Path) -> None:
        for member in members(source, self._job):
            name = name_of(member.tag)
            if name in _MEMBERS:
                self._member(member)
            elif name == "gml:name" and member.text and not self._dataset.meta(MODEL_NAME):
                self._dataset.set_meta(MODEL_NAME, " ".join(member.text.split()))
            elif name != "gml:boundedBy":
                self._search(member)
        for reader in self._readers.values():
            reader.flush()
            if reader.extra_columns:
                text = tr("{table}: attributes that the model lacks are kept as extra columns: {columns}.")
                self._job.note(text.format(table=reader.cls.name, columns=", ".join(reader.extra_columns)))
        for cls in self._nested.values():
            self._follow_xlinks(cls)

    def _member(self, member: Element) -> None:
        # A member that refers to an object of this file adds nothing: the object is read where it stands.
        href = member.get(HREF, "#").strip()
        if not len(member) and not href.startswith("#"):
            self._dangling(ROOT, ROOT, href)
        for element in member:
            self._search(element)

    def _search(self, element: Element, counted: bool = False) -> None:
        """Read the object, or else those of the model that stand inside it, as they do in a group."""
        reader = self._readers.get(name_of(element.tag))
        if reader:
            self._object(reader, element, None)
            return
        if not counted:
            self._job.count(tr(NOT_KEPT).format(table=ROOT, element=local_name(element.tag)))
        for child in element:
            if not name_of(child.tag).startswith("gml:"):
                self._search(child, counted=True)

    def _object(self, reader: ObjectReader, element: Element, parent: str | None) -> None:
        self._job.advance()
        holders = [child for child in element if name_of(child.tag) in self._nested]
        tid = reader.add(element, [child for child in element if name_of(child.tag) not in self._nested], parent)
        for holder in holders:
            cls = self._nested[name_of(holder.tag)]
            owner = tid if next(iter(cls.links.values())).parent == reader.cls.name else None
            if cls is reader.cls:
                self._job.count(tr("{table}: parts of a part belong to the building itself").format(table=cls.name))
                owner = parent
            if not len(holder) and holder.get(HREF):
                link = (cls.name, owner, holder.get(HREF).strip())
                self._dataset.connection.execute("INSERT INTO xlinks VALUES (?, ?, ?)", link)
            for child in holder:
                if name_of(child.tag) == class_element(cls):
                    self._object(self._readers[class_element(cls)], child, owner)
                else:
                    self._search(child)

    def _dangling(self, table: str, owner: str, href: str) -> None:
        text = tr("{owner} refers to {href}, which is no {table} in this file.")
        self._dataset.faults(table, [(None, "", href, "link", text.format(owner=owner, href=href, table=table))])

    def _follow_xlinks(self, cls: FeatureClass) -> None:
        """An object has one parent. A train that several segments refer to is copied for each."""
        connection, column = self._dataset.connection, next(iter(cls.links))
        if not connection.execute("SELECT 1 FROM xlinks WHERE class = ?", (cls.name,)).fetchone():
            return
        connection.execute(sql("CREATE INDEX by_tid ON $table (tid)", table=cls.name))
        others = [name for name in self._dataset.columns(cls.name) if name not in (FID, TID, column)]
        template = "SELECT fid, $column, $others FROM $table WHERE tid = ?"
        query = sql(template, column=column, others=others, table=cls.name)
        for parent, href in connection.execute("SELECT parent, href FROM xlinks WHERE class = ?", (cls.name,)):
            self._job.advance()
            row = connection.execute(query, (href[1:],)).fetchone() if href.startswith("#") else None
            if row is None:
                self._dangling(cls.name, parent, href)
            elif row[1] is None:
                self._dataset.update(cls.name, [column], [(parent, row[0])])
            elif row[1] != parent and cls.geometry:
                self._job.count(tr("{table}: a link from a second parent is not kept").format(table=cls.name))
            elif row[1] != parent:
                self._dataset.insert(cls.name, [TID, column, *others], [(f"u{uuid.uuid4()}", parent, *row[2:])])
                self._job.count(tr("{table}: copied for a second parent, with a new id").format(table=cls.name))
        connection.execute("DROP INDEX by_tid")
