"""Finds out which model and edition a transfer is in, from its header and its first objects."""

from __future__ import annotations

from collections.abc import Iterator
from copy import deepcopy
from pathlib import Path

from ... import models
from ...markup.xml_text import Element, local_name
from ...models.declaration import FeatureClass
from ...models.edition_view import Edition, Interlis
from ...models.spelling import class_named
from ...runtime.errors import InputError
from ...runtime.job import Job
from ...runtime.language import tr
from . import CATALOGUE_TOPIC, NAMESPACE
from .frame import Frame, split

_SAMPLE = 50


def is_catalogue_item(tag: str) -> bool:
    _, topic, name = split(tag)
    return topic == CATALOGUE_TOPIC and name.endswith("_Catalogue")


def transfer_editions() -> Iterator[tuple[Edition, Interlis]]:
    for name in models.SWISS:
        for edition in models.editions(name):
            if edition.interlis:
                yield edition, edition.interlis


def known_topics() -> dict[str, set[str]]:
    topics: dict[str, set[str]] = {}
    for edition, ili in transfer_editions():
        topics.setdefault(ili.name, set()).update(cls.topic for cls in edition.model.classes)
        if ili.catalogue_model:
            topics.setdefault(ili.catalogue_model, set()).add(CATALOGUE_TOPIC)
    return topics


def class_of(edition: Edition, element: Element) -> FeatureClass | None:
    """The class of an object. In an extension it may bear another name, and is then known by its attributes."""
    model, _, name = split(element.tag)
    if edition.interlis and model == edition.interlis.name:
        return next((cls for cls in edition.model.classes if cls.transfer_name == name), None)
    present = {local_name(child.tag) for child in element}

    def likeness(cls: FeatureClass) -> int:
        mandatory = {attribute.transfer_name for attribute in cls.attributes if attribute.mandatory}
        shared = len(present & {attribute.transfer_name for attribute in cls.attributes})
        return shared if len(present & mandatory) >= max(2, 0.6 * len(mandatory)) else 0

    likeliest = max(edition.model.classes, key=likeness)
    return class_named(edition.model, name) or (likeliest if likeness(likeliest) else None)


def recognise(path: Path, job: Job) -> tuple[Edition, Interlis]:
    header = Frame(path)
    sample: list[Element] = []
    foreign: dict[str, None] = {}
    has_catalogue = False
    for _, objects in header.baskets(job):
        for element in objects:
            if is_catalogue_item(element.tag):
                has_catalogue = True
            elif any(_may_be(edition, ili, element, header) for edition, ili in transfer_editions()):
                sample.append(deepcopy(element))
            else:
                foreign[split(element.tag)[0]] = None
        if len(sample) >= _SAMPLE or _is_plain(sample):
            break

    candidates = [
        (_fit(edition, ili, sample, header), edition, ili)
        for edition, ili in transfer_editions()
        if any(_may_be(edition, ili, element, header) for element in sample)
        or (not (sample or foreign or has_catalogue) and ili.name in header.versions)
    ]
    if candidates:
        return max(candidates, key=lambda candidate: candidate[0])[1:]
    if has_catalogue and not foreign:
        message = tr("{file} holds only a catalogue. Give it as the catalogue of an import or export.")
    else:
        message = tr("{file} holds another model ({names}), not a federal or Zürich road-noise cadastre.")
    raise InputError(message.format(file=path.name, names=", ".join(foreign or header.versions) or "?"))


def _is_plain(sample: list[Element]) -> bool:
    """Whether the objects are in a model that we know by name, so that a few are enough."""
    return bool(sample) and any(split(sample[0].tag)[0] == ili.name for _, ili in transfer_editions())


def _may_be(edition: Edition, ili: Interlis, element: Element, header: Frame) -> bool:
    model, _, name = split(element.tag)
    if model == ili.name:
        return True
    if ili.generated:
        return class_named(edition.model, name) is not None
    # Other noise models have classes of the same names, so an extension must show what it extends.
    extends = ili.name in header.versions or ili.catalogue_model in _structure_models(element)
    return extends and class_of(edition, element) is not None


def _structure_models(element: Element) -> set[str]:
    return {split(inner.tag)[0] for child in element for inner in child}


def _fit(edition: Edition, ili: Interlis, sample: list[Element], header: Frame) -> tuple[int, ...]:
    """Greater is better. The draft shares its name with V1_2; the catalogue model and the version tell them apart."""
    named = sum(split(element.tag)[0] == ili.name for element in sample)
    structures = sum(ili.catalogue_model in _structure_models(element) for element in sample)
    declared = (header.versions.get(ili.name) == ili.version) + (
        ili.catalogue_model != ili.name and ili.catalogue_model in header.versions
    )
    attributes = frame = 0
    for element in sample:
        cls = class_of(edition, element)
        names = {attribute.transfer_name for attribute in cls.attributes} if cls else set()
        attributes += sum(local_name(child.tag) in names for child in element)
        east = (element.findtext(f".//{{{NAMESPACE}}}C1") or "").strip().partition(".")[0]
        frame += bool(east) and (len(east) < 7) == (edition.model.epsg != models.model(edition.model.name).epsg)
    return named, structures, declared, frame, attributes
