"""Reads catalogue baskets, from the official file or from a transfer."""

from __future__ import annotations

from pathlib import Path

from ...dataset.catalogue import Catalogue
from ...markup.xml_text import Element
from ...models.types import Code
from ...runtime.errors import InputError, no_such_file
from ...runtime.job import Job
from ...runtime.language import tr
from . import NAMESPACE
from .dialect import is_catalogue_item, transfer_editions
from .frame import Frame, split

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
        for _, objects in Frame(path).baskets(job):
            for element in objects:
                if is_catalogue_item(element.tag):
                    add_item(catalogue, element)
    if not catalogue.lists:
        raise InputError(tr("{file} holds no catalogue of the federal model.").format(file=path.name))
    return catalogue
