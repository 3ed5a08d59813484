"""The commune that a section lies in, as far as the cadastre knows it, against one that a table names."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from ..cadastre.basis import COMMUNES, Basis
from ..dataset.store import Dataset
from ..emission.road import Road
from ..formats.values import as_id
from ..models.attribute_roles import Role
from ..models.spelling import is_same_place
from .courses import stations, vertex_at
from .sections import course_of

_APART = 2000.0
"""In metres. Where communes are unknown, sections of one name with a wider gap between them are two streets."""


def _number(value: Any) -> int | None:
    text = as_id(value) or ""
    return int(text) if text.isdecimal() else None


class Communes:
    """A commune is named by a text, which is its number or its name."""

    def __init__(self, dataset: Dataset) -> None:
        self._dataset, self._basis = dataset, Basis(dataset)
        self._of_road: dict[tuple[Road, bytes | None], int | None] = {}
        self._called: dict[str, set[int]] = {}

    def lies_in(self, road: Road, commune: str) -> bool:
        """Say whether the road is known to lie in the commune."""
        return self._number_of(road) in self._numbers_called(commune)

    def is_elsewhere(self, road: Road, commune: str) -> bool:
        """Say whether the road is known to lie in another commune. An empty text names none."""
        if not commune or (own := self._number_of(road)) is None or self.lies_in(road, commune):
            return False
        return bool(self._numbers_called(commune)) or own in self._names

    def are_several(self, roads: Sequence[Road]) -> bool:
        """Say whether roads lie in several communes, or in places far apart where that is unknown."""
        numbers = {self._number_of(road) for road in roads}
        if len(numbers - {None}) > 1:
            return True
        return None in numbers and len(roads) > 1 and _are_far_apart(roads)

    def _numbers_called(self, commune: str) -> set[int]:
        if commune not in self._called:
            if (number := _number(commune)) is not None:
                self._called[commune] = {number}
            else:
                self._called[commune] = {
                    known for known, names in self._names.items() if any(is_same_place(commune, n) for n in names)
                }
        return self._called[commune]

    @cached_property
    def _names(self) -> dict[int, set[str]]:
        names = defaultdict(set)
        for written, name in self._stated_names():
            if name and (number := _number(written)) is not None:
                names[number].add(str(name))
        return dict(names)

    def _stated_names(self) -> Iterator[Sequence[Any]]:
        """Give each pair of number and name in the basis, the versions, the calculations and the analyses."""
        yield self._basis.get("COMMUNE_NUMBER"), self._basis.get("COMMUNE_NAME")
        if self._basis.origin(COMMUNES):
            yield from self._basis.rows(COMMUNES, ("number", "name"))
        with self._dataset.job.part(0, 0):
            for cls in self._dataset.model.classes:
                columns = [cls.column(Role.COMMUNE_NUMBER), cls.column(Role.COMMUNE_NAME)]
                if all(columns):
                    for rows in self._dataset.batches(cls, columns):
                        yield from rows

    def _number_of(self, road: Road) -> int | None:
        """Take the section's own number, else the commune around its middle, else that of the whole cadastre."""
        # A road that is cut keeps its identity, but not its middle.
        key = road, road.line[road.cls.geometry_column or ""]
        if key not in self._of_road:
            number = _number(road.get(Role.COMMUNE_NUMBER))
            if number is None and self._basis.origin(COMMUNES):
                number = self._number_around(road)
            elif number is None:
                number = _number(self._basis.get("COMMUNE_NUMBER"))
            self._of_road[key] = number
        return self._of_road[key]

    @cached_property
    def _outlines(self) -> tuple[list[int | None], list[Any], Any]:
        """The numbers, the areas, and an index of those."""
        from ..geometry.planar import BoxIndex, stored_area

        rows = list(self._basis.rows(COMMUNES, ("number", "shape")))
        areas = [stored_area(shape) for _, shape in rows]
        return [_number(number) for number, _ in rows], areas, BoxIndex(areas)

    def _number_around(self, road: Road) -> int | None:
        from ..geometry.planar import Point

        numbers, areas, index = self._outlines
        if not areas or not (course := course_of(road)):
            return None
        along = stations(course)
        middle = Point(vertex_at(course, along, along[-1] / 2)[:2])
        return next((numbers[at] for at in index.near(middle) if areas[at].intersects(middle)), None)


def _are_far_apart(roads: Sequence[Road]) -> bool:
    from ..geometry.planar import hull_of, union

    courses = filter(None, map(course_of, roads))
    surroundings = [hull_of([vertex[:2] for vertex in course]).buffer(_APART / 2, 4) for course in courses]
    return bool(union(surroundings).geom_type == "MultiPolygon")
