"""A dataset's catalogue: taken from the official file, and written beside a transfer."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ...dataset.schema import FID
from ...dataset.sql import literal, sql
from ...dataset.writer import DatasetWriter
from ...markup.xml_text import element, escaped
from ...models.declaration import Model
from ...models.edition_view import Interlis
from ...models.types import Codelist
from ..parsing import read_catalogue
from . import CATALOGUE_TOPIC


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


def items(model: Model, ili: Interlis) -> Iterator[str]:
    for codelist in model.codelists.values():
        for code in codelist.codes if codelist.catalogue else ():
            texts = "".join(
                element(
                    "LocalisationCH_V1.LocalisedText",
                    element("Language", escaped(language)) + element("Text", escaped(label)),
                )
                for language, label in (code.official or {"de": code.label}).items()
            )
            for name in ("LocalisedText", "LocalisationCH_V1.MultilingualText", "Definition"):
                texts = element(name, texts)
            tag = f"{ili.catalogue_model}.{CATALOGUE_TOPIC}.{codelist.transfer_name}_Catalogue"
            yield element(tag, element("Code", escaped(code.value)) + texts, TID=code.tid or "") + "\n"
