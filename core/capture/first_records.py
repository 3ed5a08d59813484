"""A new cadastre with the records that its lines and points must belong to."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from .. import models
from ..dataset.output import new_dataset
from ..errors import InputError
from ..job import Job
from ..language import tr
from ..models.declaration import TID, Attribute, FeatureClass, Model
from ..models.types import Text
from .cells import ColumnReader
from .identifiers import generated, new_identifier, new_tid


def parent_classes(model: Model) -> list[FeatureClass]:
    needed = {link.parent for c in model.classes for name, link in c.links.items() if c.by_name[name].mandatory}
    return [cls for cls in model.classes if cls.name in needed and not cls.geometry]


def facts(model: Model, cls: FeatureClass) -> list[Attribute]:
    """What to ask for: the mandatory values that are not generated, and the commune."""
    ids = generated(model, cls)
    return [a for a in cls.fields if a not in ids and (a.mandatory or a.label.startswith("Commune"))]


def new_cadastre(
    target: str | Path,
    model_name: str,
    records: Mapping[str, Mapping[str, Any]],
    epsg: int | None = None,
    job: Job | None = None,
) -> None:
    """`records` has the facts of each parent class that gets a record."""
    model = models.model(model_name)
    problems: dict[str, None] = {}
    objects = {name: _record(model, model.by_name[name], given, problems) for name, given in records.items()}
    if problems:
        raise InputError("\n".join(problems))
    with new_dataset(Path(target), model, job or Job(), None if model.extent else epsg) as dataset:
        for name, values in objects.items():
            dataset.add(name, [values])


def _record(model: Model, cls: FeatureClass, given: Mapping[str, Any], problems: dict[str, None]) -> dict[str, Any]:
    values: dict[str, Any] = {TID: new_tid()}
    for attribute in generated(model, cls):
        values[attribute.name] = new_identifier(attribute.type) if isinstance(attribute.type, Text) else 1
    for attribute in facts(model, cls):
        (cell,) = ColumnReader(attribute).read([given.get(attribute.name)]).values()
        if cell.problem:
            problems[f"{attribute.caption}: {cell.problem}"] = None
        elif cell.value is None and attribute.mandatory:
            problems[tr("{attribute} is mandatory and has no value.").format(attribute=attribute.caption)] = None
        values[attribute.name] = cell.value
    return values
