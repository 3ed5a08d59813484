"""A new cadastre with the records that its lines and points must belong to."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from .. import models
from ..cadastre.identifiers import NewIds, generated, new_tid
from ..dataset.output import new_dataset
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.declaration import TID, Attribute, FeatureClass, Model
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from .cells import ColumnReader
from .usual import asked_once, remember


def parent_classes(model: Model) -> list[FeatureClass]:
    needed = {link.parent for c in model.classes for name, link in c.links.items() if c.by_name[name].mandatory}
    return [cls for cls in model.classes if cls.name in needed and not cls.geometry]


def facts(model: Model, cls: FeatureClass) -> list[Attribute]:
    """What to ask for: the mandatory values that are not generated, the commune and the year of the traffic."""
    wanted = (Role.COMMUNE_NUMBER, Role.COMMUNE_NAME, Role.TRAFFIC_YEAR)
    return [a for a in cls.fields if a not in generated(cls) and (a.mandatory or a.role in wanted)]


def is_complete_alone(model: Model, cls: FeatureClass) -> bool:
    """Whether the model allows a record that has no children yet."""
    return not any(link.min_children for _, _, link in model.children_of(cls.name))


def new_cadastre(
    target: str | Path,
    model_name: str,
    records: Mapping[str, Mapping[str, Any]],
    epsg: int | None = None,
    job: Job | None = None,
    usual: Mapping[str, Any] | None = None,
) -> None:
    """`records` has the facts of each parent class that gets a record, and `usual` those that all roads share."""
    model = models.model(model_name)
    problems: dict[str, None] = {}
    objects = {name: _record(model, model.by_name[name], given, problems) for name, given in records.items()}
    shared = _values([replace(a, mandatory=False) for a in asked_once(model)], usual or {}, problems)
    if problems:
        raise InputError("\n".join(problems))
    with new_dataset(Path(target), model, job or Job(), None if model.extent else epsg) as dataset:
        remember(dataset, shared)
        for name, values in objects.items():
            dataset.add(name, [values])


def _record(model: Model, cls: FeatureClass, given: Mapping[str, Any], problems: dict[str, None]) -> dict[str, Any]:
    values = _values(facts(model, cls), given, problems)
    commune = values.get(cls.column(Role.COMMUNE_NUMBER))
    return {TID: new_tid(), **{a.name: NewIds(a, (), commune).next() for a in generated(cls)}, **values}


def _values(attributes: list[Attribute], given: Mapping[str, Any], problems: dict[str, None]) -> dict[str, Any]:
    values = {}
    for attribute in attributes:
        (cell,) = ColumnReader(attribute).read([given.get(attribute.name)]).values()
        if cell.problem:
            problems[f"{attribute.caption}: {cell.problem}"] = None
        elif cell.value is None and attribute.mandatory:
            problems[tr("{attribute} is mandatory and has no value.").format(attribute=attribute.caption)] = None
        values[attribute.name] = cell.value
    return values


def next_record(dataset: Dataset, cls: FeatureClass) -> dict[str, Any]:
    """What the cadastre's latest records already say about a further one of `cls`, and its id."""
    known: dict[str, Any] = {}
    for other in parent_classes(dataset.model):
        *_, last = [{}, *dataset.objects(other)]
        known.update({a.name: last[a.name] for a in facts(dataset.model, other) if last.get(a.name) is not None})
    values = {a.name: known[a.name] for a in facts(dataset.model, cls) if a.name in known and a.role is not Role.NAME}
    for attribute in generated(cls):
        taken = (record[attribute.name] for record in dataset.objects(cls))
        values[attribute.name] = NewIds(attribute, taken, values.get(cls.column(Role.COMMUNE_NUMBER))).next()
    return values
