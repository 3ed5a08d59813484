"""The points whose level exceeds what was ruled (LSV Art. 37a)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..cadastre.rulings import Rulings
from ..cadastre.view import View
from ..dataset.editor import batched
from ..dataset.rounding import half_up
from ..dataset.store import Dataset
from ..models.roles import roles_of
from .changes import CHANGED, rows_of


class Excess(NamedTuple):
    class_name: str
    id: str
    address: str | None
    floor: str | None
    attributes: dict[str, list[float]]
    """For each period in which it is exceeded: the ruled level and the level."""
    geometry: bytes | None

    @property
    def decibels(self) -> dict[str, float]:
        return {name: round(level - ruled, 1) for name, (ruled, level) in self.attributes.items()}

    def as_json(self) -> dict[str, Any]:
        found = {"class": self.class_name, "id": self.id, "change": CHANGED, "attributes": self.attributes}
        return {**found, "excess": self.decibels, "address": self.address, "floor": self.floor}


def excesses(ruled: Dataset, known: Rulings, view: View) -> Iterator[Excess]:
    """A period for which nothing or 0 was ruled has no limit."""
    roles = roles_of(view.model).points
    cls = view.model.by_name[roles.cls]
    columns = (cls.identifier, roles.address, roles.floor, cls.geometry_column or "", roles.day, roles.night)
    for fids in batched(sorted(known.of_point)):
        limits = rows_of(ruled, known.cls, known.levels, [known.of_point[fid] for fid in fids])
        for (name, address, floor, geometry, *levels), allowed in zip(
            rows_of(view.dataset, cls, columns, fids), limits
        ):
            found = {
                column: [limit, level]
                for column, limit, level in zip(columns[-2:], allowed, levels)
                if isinstance(limit, (int, float))
                and isinstance(level, (int, float))
                and 0 < half_up(limit, 1) < half_up(level, 1)
            }
            if found:
                yield Excess(cls.name, name, address, floor, found, geometry)
