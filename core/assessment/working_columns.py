"""What one step of the assessment leaves for the next. Deliveries leave these columns out."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from typing import Any

from ..dataset.schema import WORKING_PREFIX
from ..dataset.store import Dataset
from ..errors import InputError
from ..language import tr
from ..models.declaration import TID, FeatureClass
from ..models.roles import Points
from ..models.types import Text

SENSITIVITY = f"{WORKING_PREFIX}es"
EXCEEDANCE = f"{WORKING_PREFIX}exceedance"
BUILDING = f"{WORKING_PREFIX}building"
"""Tells apart the buildings that have no EGID."""


def building_of(point: Mapping[str, Any], roles: Points) -> Any:
    """A key that is equal for the points of one building; None if the point names none. EGID 0 means unknown."""
    if point[roles.place] in roles.off_building:
        return None
    return point[roles.egid] or point.get(BUILDING) or point[roles.address] or None


def derived_id(cls: FeatureClass, original: Any, suffix: str, column: str = "") -> str:
    """An identifier made from another. One that would be too long keeps its start and a digest of the rest."""
    kind = cls.by_name[column or cls.identifier].type
    room = (kind.length if isinstance(kind, Text) and kind.length else 255) - len(suffix)
    text = str(original)
    return (text if len(text) <= room else text[: room - 8] + hashlib.sha256(text.encode()).hexdigest()[:8]) + suffix


def chosen_parent(dataset: Dataset, child: str, column: str, wanted: str | None) -> dict[str, Any]:
    """The parent record that `wanted` names by its id or identifier, or else the only one."""
    parent = dataset.model.by_name[dataset.model.by_name[child].links[column].parent]
    with dataset.job.part(0, 0):
        records = list(dataset.objects(parent))
    found = [record for record in records if wanted is None or wanted in (record[TID], record[parent.identifier])]
    if len(found) == 1:
        return found[0]
    if not records:
        raise InputError(tr("The dataset has no {table} yet. Add one first.").format(table=parent.name))
    names = ", ".join(str(record[parent.identifier] or record[TID]) for record in records)
    raise InputError(
        tr("Name one {table} to work on. The dataset has: {names}.").format(table=parent.name, names=names)
    )
