"""Catalogue baskets: read from the official file or from a transfer, and written beside a transfer."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from lxml import etree

from ...dataset.catalogue import Catalogue
from ...dataset.schema import FID
from ...dataset.sql import literal, sql
from ...dataset.writer import DatasetWriter
from ...errors import InputError, no_such_file
from ...job import Job
from ...language import tr
from ...models.declaration import Model
from ...models.edition_view import Interlis
from ...models.types import Code, Codelist
from ...safe_xml import Element
from . import CATALOGUE_TOPIC, NAMESPACE
from .dialect import Header, baskets, is_catalogue_item, split, transfer_editions

_IN = {"": NAMESPACE}


def add_item(catalogue: Catalogue, element: Element) -> bool:
    """Take a catalogue item. False if it belongs to no list of the federal model."""
    model, _, name = split(element.tag)
    for edition, ili in transfer_editions():
        lists = edition.model.codelists.values() if model == ili.catalogue_model else ()
        codelist = next((c for c in lists if f"{c.transfer_name}_Catalogue" == name), None)
        if codelist:
            break
    else:
        return False
    tid, value = element.get("TID"), element.findtext("Code", "", _IN).strip()
    if not tid or not value:
        message = tr("The catalogue item in line {line} lacks its id or its code.")
        raise InputError(message.format(line=element.sourceline))
    texts = element.iterfind(".//Text/..", _IN)
    labels = {text.findtext("Language", "de", _IN).strip(): text.findtext("Text", "", _IN).strip() for text in texts}
    codes = catalogue.lists.setdefault(codelist.name, [])
    if any((code.tid == tid) != (code.value == value) for code in codes):
        message = tr("The catalogue gives the code {code} or the id {tid} to two different items.")
        raise InputError(message.format(code=value, tid=tid))
    if all(code.tid != tid for code in codes):
        codes.append(Code(value, labels.get("en") or labels.get("de") or value, tid, labels))
    catalogue.edition = edition.name
    return True


def read_catalogue(path: Path, job: Job) -> Catalogue:
    if not path.is_file():
        raise no_such_file(path)
    catalogue = Catalogue()
    with job.part(0, 0):
        for _, objects in baskets(path, Header(), job):
            for element in objects:
                if is_catalogue_item(element.tag):
                    add_item(catalogue, element)
    if not catalogue.lists:
        raise InputError(tr("{file} holds no catalogue of the federal model.").format(file=path.name))
    return catalogue


def adopt(dataset: DatasetWriter, path: Path) -> None:
    """Keep a catalogue file in the dataset, and turn references that were kept as they came into its codes."""
    catalogue = read_catalogue(path, dataset.job)
    dataset.set_catalogue(catalogue)
    for cls in dataset.model.classes:
        for attribute in cls.fields:
            kind = attribute.type
            if isinstance(kind, Codelist) and kind.name in catalogue.lists:
                codes = {code.tid: code.value for code in kind.codes if code.tid not in kind.by_value}
                where = sql("$column IN ($tids)", column=attribute.name, tids=[literal(tid) for tid in codes if tid])
                for rows in dataset.batches(cls, [attribute.name, FID], where):
                    dataset.update(cls.name, [attribute.name], [(codes[tid], fid) for tid, fid in rows])


def items(model: Model, ili: Interlis) -> Iterator[Element]:
    for codelist in model.codelists.values():
        for code in codelist.codes if codelist.catalogue else ():
            tag = f"{ili.catalogue_model}.{CATALOGUE_TOPIC}.{codelist.transfer_name}_Catalogue"
            item = etree.Element(tag, TID=code.tid or "")
            etree.SubElement(item, "Code").text = code.value
            texts = item
            for name in ("Definition", "LocalisationCH_V1.MultilingualText", "LocalisedText"):
                texts = etree.SubElement(texts, name)
            for language, label in (code.official or {"de": code.label}).items():
                text = etree.SubElement(texts, "LocalisationCH_V1.LocalisedText")
                etree.SubElement(text, "Language").text = language
                etree.SubElement(text, "Text").text = label
            yield item
