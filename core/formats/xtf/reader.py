"""Reads a transfer into a new dataset."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from pathlib import Path

from ... import models
from ...dataset.catalogue import Catalogue
from ...dataset.schema import OWN_TABLES
from ...dataset.sql import literal, sql
from ...dataset.writer import DatasetWriter, unused
from ...markup.safe_xml import Found, Run
from ...markup.xml_text import Element, local_name
from ...models.declaration import TID, FeatureClass
from ...models.edition_view import Edition, Interlis
from ...runtime.errors import InputError
from ...runtime.job import Job
from ...runtime.language import tr
from ...runtime.scratch import patiently
from .. import Loaded, Options
from ..links import links_to_keys
from ..parsing import new_dataset
from .catalogue_reader import add_item, read_catalogue
from .dialect import class_of, is_catalogue_item, known_topics, recognise, transfer_editions
from .frame import Frame, split
from .objects import ObjectReader
from .plain_objects import PlainObjects, can_be_plain

MAX_EXTRA_CLASSES = 200


def read(source: Path, path: Path, options: Options, job: Job) -> Loaded:
    with job.part(0, 0):
        edition, ili = recognise(source, job)
    catalogue = read_catalogue(options.catalogue, job) if options.catalogue else Catalogue()
    job.note(
        tr("{file} is in {model}, edition {edition}.").format(file=source.name, model=ili.name, edition=edition.name)
    )
    while True:
        dataset = new_dataset(path, models.model(edition.model.name), job)
        try:
            transfer = _Transfer(dataset, edition, ili, catalogue)
            if transfer.read(source):
                return Loaded(dataset, edition, transfer=True)
        except BaseException:
            dataset.close()
            raise
        # The embedded catalogue came after objects that refer to it. Now that it is known, start over.
        dataset.close()
        patiently(Path.unlink, path)
        job.forget_counts()
        catalogue = transfer.catalogue


class _Transfer:
    def __init__(self, dataset: DatasetWriter, edition: Edition, ili: Interlis, given: Catalogue) -> None:
        self._dataset, self._edition, self._ili = dataset, edition, ili
        self.catalogue, self._is_given = given, bool(given.lists)
        self._came_late = False
        self._readers: dict[str, ObjectReader] = {}
        self._by_tag: dict[str, tuple[ObjectReader, bool]] = {}
        self._latest_tag, self._plain = "", dict[str, PlainObjects]()
        self._basket_ids: dict[str, list[str]] = defaultdict(list)
        self._basket_ends: dict[str, list[int]] = defaultdict(list)
        """By class: the number of its objects at the end of each basket."""
        self._baskets_done = 0
        self._reprojection = None
        if edition.model.epsg != dataset.epsg:
            from ..reprojection import Reprojection

            self._reprojection = Reprojection(edition.model.epsg, dataset.epsg, dataset.job)

    def read(self, source: Path) -> bool:
        """False if it has to be done again with `catalogue`."""
        frame, current = Frame(source), None
        for basket, objects in frame.baskets(self._dataset.job, self._shortcut):
            if basket is not current:
                self._end_basket()
                self._begin_basket(basket)
                current = basket
            if isinstance(objects, Run):
                self._by_tag[objects[0].tag][0].add_columns(objects.values)
                continue
            for element in objects:
                known = self._by_tag.get(element.tag) or self._meet(element)
                if known:
                    known[0].add(element, known[1])
            self._latest_tag = objects[-1].tag if objects else self._latest_tag
        self._end_basket()
        if self._came_late:
            return False
        frame.conclude(known_topics())
        for message in frame.faults:
            self._fault("transfer", message)
        for message in frame.remarks:
            self._dataset.job.warn(message)
        self._dataset.set_catalogue(self.catalogue)
        self._dataset.index_links()
        self._check_baskets()
        links_to_keys(self._dataset, self._edition.model)
        self._report_extras()
        return True

    def _shortcut(self, chunk: bytes) -> Found | None:
        """More of the class that came last is to be expected."""
        reader, is_plain = self._by_tag.get(self._latest_tag, (None, False))
        if not (reader and is_plain and can_be_plain(reader.cls)):
            return None
        if self._latest_tag not in self._plain:
            self._plain[self._latest_tag] = PlainObjects(self._latest_tag, reader.cls, self._ili)
        return self._plain[self._latest_tag].find(chunk)

    def _fault(self, rule: str, message: str, cls: str = "") -> None:
        self._dataset.faults(cls, [(None, "", None, rule, message)])

    def _begin_basket(self, basket: Element) -> None:
        bid = basket.get("BID", "")
        taken = any(bid in ids for ids in self._basket_ids.values())
        if taken or not re.fullmatch(self._edition.model.tid_pattern, bid):
            text = tr("The basket id '{bid}' is missing, malformed or used twice.")
            self._fault("transfer", text.format(bid=bid))
        else:
            self._basket_ids[local_name(basket.tag).rpartition(".")[2]].append(bid)

    def _end_basket(self) -> None:
        self._baskets_done += 1
        for name, reader in self._readers.items():
            reader.flush()
            ends = self._basket_ends[name]
            ends += [0] * (self._baskets_done - 1 - len(ends)) + [reader.count]

    def _meet(self, element: Element) -> tuple[ObjectReader, bool] | None:
        """The reader for a tag that has none yet. None for a catalogue item, which is taken here."""
        if is_catalogue_item(element.tag) and add_item(Catalogue() if self._is_given else self.catalogue, element):
            self._came_late = not self._is_given and bool(self._readers)
            return None
        model, topic, name = split(element.tag)
        is_plain = model == self._ili.name
        if not is_plain and any(model == ili.name for _, ili in transfer_editions()):
            message = tr("The transfer mixes the models {first} and {second}. Split it into one file for each.")
            raise InputError(message.format(first=self._ili.name, second=model))
        found = class_of(self._edition, element)
        cls = (
            self.catalogue.applied_to(self._edition).by_name[found.name] if found else self._extra_class(name or model)
        )
        if is_plain and not found:
            text = tr("The model has no class {name}. Its objects are kept in an extra table.")
            self._fault("unknown-class", text.format(name=name), name)
        elif is_plain and topic != cls.topic:
            text = tr("The class {name} belongs to the topic {topic}, not to {other}.")
            self._fault("transfer", text.format(name=name, topic=cls.topic, other=topic), cls.name)
        if cls.name not in self._readers:
            self._readers[cls.name] = ObjectReader(self._dataset, cls, self._ili, self._reprojection)
        self._by_tag[element.tag] = self._readers[cls.name], is_plain and bool(found)
        return self._by_tag[element.tag]

    def _extra_class(self, name: str) -> FeatureClass:
        if len(self._readers) > MAX_EXTRA_CLASSES:
            message = tr("The transfer has more than {limit} classes that the model lacks, which is the limit.")
            raise InputError(message.format(limit=MAX_EXTRA_CLASSES))
        wanted = f"x_{name}" if name.lower().startswith(("gpkg", "rtree", "sqlite")) else name
        table = unused(wanted, [*self._dataset.model.by_name, *OWN_TABLES, *self._readers])
        self._dataset.add_table(table)
        return FeatureClass(table, table, ())

    def _check_baskets(self) -> None:
        """No link may leave its basket, and no object may have a basket's id."""
        for topic, ids in self._basket_ids.items():
            if len(ids) == 1:
                self._dataset.set_meta(f"basket {topic}", ids[0])
            else:
                text = tr("The {count} baskets of the topic {topic} become one.")
                self._dataset.job.note(text.format(count=len(ids), topic=topic))
        all_ids = [bid for ids in self._basket_ids.values() for bid in ids]
        for cls in self._edition.model.classes:
            if cls.name not in self._readers:
                continue
            for at in range(0, len(all_ids), 500):
                query = sql(
                    "SELECT fid, tid FROM $table WHERE tid IN ($ids)",
                    table=cls.name,
                    ids=map(literal, all_ids[at : at + 500]),
                )
                text = tr("The object id is also the id of a basket.")
                rows = self._dataset.connection.execute(query).fetchall()
                self._dataset.faults(cls.name, [(fid, TID, tid, "tid-unique", text) for fid, tid in rows])
            if len(self._basket_ids[cls.topic]) > 1:
                self._check_links_stay_inside(cls)

    def _check_links_stay_inside(self, cls: FeatureClass) -> None:
        text = tr("{attribute} refers to an object in another basket.")
        for column, link in cls.links.items():
            template = "SELECT c.fid, p.fid, p.tid FROM $child c JOIN $parent p ON p.tid = c.$column"
            rows = self._dataset.connection.execute(sql(template, child=cls.name, parent=link.parent, column=column))
            ends, parent_ends = self._basket_ends[cls.name], self._basket_ends[link.parent]
            faults = [
                (fid, column, tid, "link", text.format(attribute=column))
                for fid, parent, tid in rows
                if bisect_left(ends, fid) != bisect_left(parent_ends, parent)
            ]
            self._dataset.faults(cls.name, faults)

    def _report_extras(self) -> None:
        job = self._dataset.job
        for name, reader in self._readers.items():
            if name not in self._edition.model.by_name:
                job.count(
                    tr("{table}: not a class of the model; kept as an extra table").format(table=name), reader.count
                )
            elif reader.extra_columns:
                text = tr("{table}: attributes that the model lacks are kept as extra columns: {columns}.")
                job.note(text.format(table=name, columns=", ".join(reader.extra_columns.values())))
