"""Writes a dataset as a transfer, with its catalogue or its generated model beside it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from ...dataset.sql import sql
from ...dataset.store import Dataset
from ...markup.xml_text import DECLARATION, element, first_tag, start_tag
from ...models.declaration import Model
from ...models.edition_view import Edition, Interlis
from ...runtime.errors import InputError
from ...runtime.job import Job
from ...runtime.language import tr
from .. import Options
from ..losses import count_losses
from . import CATALOGUE_TOPIC, NAMESPACE, SENDER, catalogue, ili
from .encoding import Encoder

Basket = tuple[str, str, Iterable[str]]
"""Tag, id, and the objects as XML."""


def is_same_kind(path: Path) -> bool:
    return path.is_file() and first_tag(path).endswith("}TRANSFER")


def write(dataset: Dataset, path: Path, edition: Edition, options: Options, job: Job) -> None:
    interlis = edition.interlis
    if interlis is None:
        raise InputError(tr("The model {model} has no INTERLIS form.").format(model=edition.model.name))
    model = dataset.catalogue.applied_to(edition)
    count_losses(dataset, model, with_extra_columns=False)
    versions = {interlis.catalogue_model: interlis.catalogue_version} if interlis.catalogue_model else {}
    _write_transfer(path, {**versions, interlis.name: interlis.version}, interlis, _baskets(dataset, model, interlis))

    if interlis.generated:
        path.with_name(f"{interlis.name}.ili").write_text(ili.model_text(model, interlis), encoding="utf-8")
        job.warn(
            tr("The transfer follows the unofficial model {name}.ili, written beside it.").format(name=interlis.name)
        )
    elif not (interlis.catalogue_is_known or dataset.catalogue.is_of(edition)):
        text = tr(
            "The catalogue references rely on the built-in catalogue, whose ids for {edition} are inferred from the "
            "official V1_1 catalogue. Load the official catalogue of this edition to be certain."
        )
        job.warn(text.format(edition=edition.name))
    if options.write_catalogue and interlis.catalogue_model:
        beside = path.with_name(f"{path.stem}_catalogue.xml")
        tag = f"{interlis.catalogue_model}.{CATALOGUE_TOPIC}"
        _write_transfer(beside, versions, interlis, [(tag, tag, catalogue.items(model, interlis))])
        job.note(tr("The catalogue is written to {file}.").format(file=beside.name))


def _baskets(dataset: Dataset, model: Model, interlis: Interlis) -> Iterator[Basket]:
    sizes = {cls.name: dataset.count(cls.name) for cls in model.classes}
    total, done = sum(sizes.values()), 0

    def objects(topic: str) -> Iterator[str]:
        nonlocal done
        for cls in model.classes:
            if cls.topic == topic and sizes[cls.name]:
                with dataset.job.part(done / total, (done + sizes[cls.name]) / total):
                    yield from Encoder(dataset, cls, interlis).batches()
                done += sizes[cls.name]

    for topic in dict.fromkeys(cls.topic for cls in model.classes if sizes[cls.name]):
        tag, kept = f"{interlis.name}.{topic}", dataset.meta(f"basket {topic}")
        yield tag, kept if kept and not _is_object_id(dataset, model, kept) else tag, objects(topic)


def _is_object_id(dataset: Dataset, model: Model, text: str) -> bool:
    queries = (sql("SELECT 1 FROM $table WHERE tid = ?", table=cls.name) for cls in model.classes)
    return any(dataset.connection.execute(query, (text,)).fetchone() for query in queries)


def _write_transfer(path: Path, versions: dict[str, str], interlis: Interlis, baskets: Iterable[Basket]) -> None:
    names = "".join(
        element("MODEL", NAME=name, VERSION=version, URI=interlis.uri) for name, version in versions.items()
    )
    header = element("HEADERSECTION", element("MODELS", names), SENDER=SENDER, VERSION="2.3")
    with path.open("wb") as file, ThreadPoolExecutor(1) as pool:
        # One text goes to the disk while the next is made.
        written = pool.submit(file.write, f'{DECLARATION}<TRANSFER xmlns="{NAMESPACE}">\n{header}\n'.encode())
        for data in map(str.encode, _data_section(baskets)):
            written.result()
            written = pool.submit(file.write, data)
        written.result()


def _data_section(baskets: Iterable[Basket]) -> Iterator[str]:
    yield "<DATASECTION>\n"
    for tag, bid, objects in baskets:
        yield start_tag(tag, {"BID": bid}) + "\n"
        yield from objects
        yield f"</{tag}>\n"
    yield "</DATASECTION></TRANSFER>"
