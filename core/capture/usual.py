"""What a cadastre knows about its roads, so that a new one does not ask for it again."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from .. import models
from ..dataset.sql import sql
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..models.attribute_roles import Role
from ..models.declaration import Attribute, FeatureClass, Model
from ..models.roles import roles_of

_KEY = "usual"
_SHARED = (Role.EMISSION_MODEL, Role.TRAFFIC_YEAR, Role.TRAFFIC_SOURCE, Role.SPEED_SOURCE)
_OF_EACH_ROAD = (Role.TRAM, Role.ABSOLUTE)


def asked_once(model: Model) -> list[Attribute]:
    """In a model that has no version to hold them."""
    traffic = roles_of(model).traffic if model.name in models.SWISS else None
    classes = [model.by_name[name] for name in (traffic.lines, *traffic.inputs.values())] if traffic else []
    found = {a.role: a for cls in classes for role in _SHARED for a in cls.playing(role)}
    return [found[role] for role in _SHARED if role in found]


def remember(dataset: DatasetWriter, values: Mapping[str, Any]) -> None:
    if given := {name: value for name, value in values.items() if value is not None}:
        dataset.set_meta(_KEY, json.dumps(given))


def usual_values(dataset: Dataset, cls: FeatureClass) -> dict[str, Any]:
    """The mandatory values on which all objects of the class agree; without objects, those of New cadastre."""
    stated = json.loads(dataset.meta(_KEY) or "{}")
    by_role = {a.role: stated.get(a.name) for a in asked_once(dataset.model)}
    found = {}
    for attribute in cls.fields:
        if attribute.repeats and attribute.mandatory and attribute.role not in _OF_EACH_ROAD:
            template = "SELECT DISTINCT $name FROM $source WHERE $name NOT NULL LIMIT 2"
            rows = dataset.connection.execute(sql(template, name=attribute.name, source=dataset.source(cls))).fetchall()
            found[attribute.name] = by_role.get(attribute.role) if not rows else rows[0][0] if len(rows) == 1 else None
    return {name: value for name, value in found.items() if value is not None}
