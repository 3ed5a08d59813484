"""Decides which class a table holds, and which of its columns fills which attribute."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping

from ..dataset.store import Dataset
from ..formats.tables.source import field_named
from ..models.declaration import TID, FeatureClass, Model
from ..models.spelling import class_named, fold, known_attributes, match_fields
from ..models.types import POINT
from ..runtime.errors import InputError
from ..runtime.language import tr
from .table import Table

X, Y, Z, WKT = "x", "y", "z", "wkt"
POSITION = {
    X: ("x", "e", "east", "easting", "ost", "est", "rechtswert", "xcoord", "xkoord", "gkode", "lon", "longitude"),
    Y: ("y", "n", "north", "northing", "nord", "hochwert", "ycoord", "ykoord", "gkodn", "lat", "latitude"),
    # Not "height" or "Höhe": noise software means the height above the ground by them.
    Z: ("z", "zcoord", "zkoord", "altitude"),
    WKT: ("wkt", "wktgeom", "geometry", "geom"),
}
"""What a column may fill besides the attributes, with the names that it is recognised by."""
_UNIT = re.compile(r"\s*(\[.*\]|\(.*\))$")


def without_unit(name: str) -> str:
    return _UNIT.sub("", name) or name


def header_test(model: Model, mapped: Iterable[str]) -> Callable[[str], bool]:
    attributes = [attribute for cls in model.classes for attribute in known_attributes(model.name, cls.name)]
    names = [
        name for a in attributes for name in (a.name, a.transfer_name, a.short, without_unit(a.caption), *a.aliases)
    ]
    known = set(map(fold, (TID, *names, *mapped, *(name for names in POSITION.values() for name in names)))) - {""}
    return lambda name: fold(name) in known or fold(without_unit(name)) in known


def target_class(model: Model, table: Table, name: str | None, named: Iterable[str], update: bool) -> FeatureClass:
    """The class `name`, or else the only one that fits best. `named` are the attributes that the user named."""
    candidates = list(model.classes)
    if name:
        cls = class_named(model, name) or next((c for c in candidates if fold(tr(c.label)) == fold(name)), None)
    elif not (cls := class_named(model, table.name)):
        if table.kind and not update:
            candidates = [c for c in candidates if c.geometry and c.geometry.kind == table.kind]
        fields = [*map(without_unit, table.fields), *named]
        scores = {c.name: len(match_fields(model, c, fields).columns) for c in candidates if not c.rare}
        candidates = [c for c in candidates if scores.get(c.name) == max(scores.values(), default=0)] or candidates
        cls = candidates[0] if len(candidates) == 1 else None
    if cls is None:
        text = tr("Name the class to load {layer} into: {classes}.")
        raise InputError(text.format(layer=table.name, classes=", ".join(c.name for c in candidates or model.classes)))
    return cls


def target_named(dataset: Dataset, cls: FeatureClass, name: str) -> str:
    """The column of the class, or the part of its position, that the user means."""
    found = match_fields(dataset.model, cls, [name]).columns.get(name)
    others = [*dataset.extra_columns(cls, working=True), *(POSITION if cls.geometry else ())]
    if found not in (TID, *cls.by_name):
        found = next((other for other in others if fold(other) == fold(name)), None)
    if found is None:
        raise InputError(tr("{table} has no attribute {attribute}.").format(table=cls.name, attribute=name))
    return found


def match_columns(dataset: Dataset, cls: FeatureClass, table: Table, mapping: Mapping[str, str]) -> dict[str, str]:
    """For each column that gets filled, the table's field. `mapping` goes from field to attribute, or to nothing."""
    stated = [(field_named(table, field), name) for field, name in mapping.items()]
    chosen: dict[str, str] = {}
    for field, name in stated:
        if name and chosen.setdefault(target := target_named(dataset, cls, name), field) != field:
            raise _rivals(table, target, [chosen[target], field])
    found: dict[str, list[str]] = {}
    for field in table.fields:
        if field not in dict(stated) and (meant := _meaning(dataset, cls, table, field)) and meant not in chosen:
            found.setdefault(meant, []).extend([field] * (1 + (fold(field) in map(fold, table.repeated))))
    for target, fields in found.items():
        if len(fields) > 1:
            raise _rivals(table, target, fields)
        chosen[target] = fields[0]
    return chosen


def _meaning(dataset: Dataset, cls: FeatureClass, table: Table, field: str) -> str | None:
    model, key = dataset.model, fold(without_unit(field))
    match = match_fields(model, cls, [without_unit(field)])
    for name, candidates in match.ambiguous.items():
        text = tr("{layer}: the cut name {field} could be any of {names}. Rename the field to say which.")
        dataset.job.warn(text.format(layer=table.name, field=name, names=", ".join(candidates)))
    found = [name for name in match.columns.values() if name == TID or name in cls.by_name]
    found = found or [name for name in dataset.extra_columns(cls, working=True) if fold(name) == fold(field)]
    found = found or [a.name for a in cls.fields if fold(without_unit(a.caption)) == key]
    # A child may name its parent as people know it.
    found = found or [name for name, link in cls.links.items() if fold(model.by_name[link.parent].identifier) == key]
    if not found and cls.geometry:
        parts = [WKT] * (not table.kind) + ([X, Y] * (not table.kind) + [Z]) * (cls.geometry.kind == POINT)
        found = [part for part in parts if key in POSITION[part]]
    return found[0] if len(found) == 1 else None


def _rivals(table: Table, target: str, fields: list[str]) -> InputError:
    text = tr("{layer}: several columns could fill {attribute}: {columns}. Remove one, or give a mapping.")
    return InputError(text.format(layer=table.name, attribute=target, columns=", ".join(fields)))


def field_key(name: str) -> str:
    """Make a key that is equal for the ways to write a column's name, with or without its unit."""
    return fold(without_unit(name))


def fields_like(table: Table, names: str) -> list[str]:
    """List the columns that have one of some names, which are separated by spaces."""
    return [field for field in table.fields if field_key(field) in map(field_key, names.split())]
