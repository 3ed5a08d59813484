"""The sections that a step works on: it changes, cuts and adds them in memory, and writes the difference."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Any

from ..cadastre.identifiers import NewIds, new_tid
from ..cadastre.timeline import Timeline
from ..capture.parents import chosen_parent, warn_if_ended
from ..capture.usual import usual_values
from ..checks.inspection import shown
from ..checks.values import judge
from ..dataset import blobs
from ..dataset.rounding import half_up
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter
from ..emission.road import Road, Values, input_classes, roads_of
from ..formats.values import Unfit, lenient
from ..models.attribute_roles import Role
from ..models.declaration import TID, FeatureClass
from ..models.roles import roles_of
from ..models.types import Number
from ..runtime.errors import InputError
from ..runtime.language import tr
from . import courses
from .courses import Course

_KILOMETRE = lenient(Number(0, 999, None))


def course_of(road: Road) -> list[blobs.Vertex]:
    """Empty if the line is unusable."""
    found = blobs.vertices(road.line[road.cls.geometry_column or ""]) or []
    return found if len(blobs.at_millimetres(found)) > 1 and all(abs(x) + abs(y) < 1e9 for x, y, _ in found) else []


def kilometres(road: Road) -> tuple[float, float] | None:
    """At its first and at its last vertex."""
    try:
        start, end = (_KILOMETRE(road.get(role)) for role in (Role.ROUTE_FROM, Role.ROUTE_TO))
    except Unfit:
        return None
    return None if start is None or end is None or start == end else (start, end)


class Sections:
    """Those with the object ids `selected`, or else all of one version."""

    def __init__(
        self, dataset: DatasetWriter, version: str | None = None, selected: Collection[str] | None = None
    ) -> None:
        self.dataset, self.model, traffic = dataset, dataset.model, roles_of(dataset.model).traffic
        self.cls = cls = self.model.by_name[traffic.lines]
        self.version: Values = {}
        self.is_chosen = version is not None or selected is not None
        """Whether the user has said which version is meant."""
        self._parent: Values = {}
        if traffic.states and selected is None:
            column, link = next(iter(cls.links.items()))
            self.version = chosen_parent(dataset, cls.name, column, version)
            self._parent = {column: self.version[link.key]}
            warn_if_ended(Timeline(dataset), self.version)
        where = " AND ".join(sql("$name = ?", name=name) for name in self._parent) or "1"
        self.roads = roads_of(dataset, where, tuple(self._parent.values()))
        self.others: list[Road] = []
        """Those of the same versions that are not selected."""
        if selected is not None:
            self._select(set(selected))
        self._before = {
            id(values): dict(values) for road in self.roads for values in (road.line, *road.inputs.values())
        }
        taken = dataset.connection.execute(sql("SELECT $name FROM $table", name=cls.identifier, table=cls.name))
        self._ids = NewIds(cls.by_name[cls.identifier], (known for (known,) in taken))
        self._links = input_classes(self.model)
        self._usual = {name: usual_values(dataset, self.model.by_name[name]) for name in (cls.name, *self._links)}

    def _select(self, selected: set[str]) -> None:
        everything, self.roads = self.roads, [road for road in self.roads if road.line[TID] in selected]
        if unknown := selected - {road.line[TID] for road in self.roads}:
            text = tr("No object has {attribute} {value}.")
            raise InputError(text.format(attribute=TID, value=shown(min(map(str, unknown)))))
        versions = {road.version.get(TID) for road in self.roads}
        self.others = [r for r in everything if r.line[TID] not in selected and r.version.get(TID) in versions]

    def add(self, course: Course, values: Values | None = None) -> Road:
        """With what the cadastre knows of all its roads."""
        line = {**dict.fromkeys(self.cls.by_name), **self._usual[self.cls.name], **self._parent, **(values or {})}
        commune = self.cls.column(Role.COMMUNE_NUMBER)
        if self.version.get(commune) is not None:
            line[commune] = self.version[commune]
        road = Road(self.model, line, self.version)
        self._renew_ids(road)
        self.lay(road, course)
        self.roads.append(road)
        return road

    def _renew_ids(self, road: Road) -> None:
        road.line.update({TID: new_tid(), self.cls.identifier: self._ids.next(), FID: None})
        for name, values in road.inputs.items():
            values.update({TID: new_tid(), self._links[name]: road.line[TID], FID: None})

    def lay(self, road: Road, course: Course) -> None:
        road.line[self.cls.geometry_column or ""] = blobs.line(self.dataset.epsg, course)

    def holder(self, road: Road, cls: FeatureClass) -> Values:
        """The road's values of that class. Input data that it lacks is begun."""
        if cls.name != self.cls.name and cls.name not in road.inputs:
            link = {TID: new_tid(), self._links[cls.name]: road.line[TID]}
            road.inputs[cls.name] = {**dict.fromkeys(cls.by_name), **self._usual[cls.name], **link}
            self.set_gradient(road)
        return road.values_of(cls)

    def set_gradient(self, road: Road) -> None:
        """From its heights, if it has any."""
        percent = courses.gradient(course_of(road) or [(0, 0, 0)])
        for cls, attribute in (
            road.playing(Role.GRADIENT) if percent is not None and road.get(Role.ABSOLUTE) != 0 else ()
        ):
            rounded = half_up(percent or 0, getattr(attribute.type, "decimals", 0))
            if road.values_of(cls) and not judge(attribute, rounded):
                road.values_of(cls)[attribute.name] = rounded

    def cut(self, road: Road, distances: Sequence[float]) -> list[Road]:
        """The parts from its start on. The first keeps the ids; each has the input data, and its own kilometres."""
        if not distances:
            return [road]
        course, ends = course_of(road), kilometres(road)
        limits = [0, *distances, length := courses.stations(course)[-1]]
        found = [road]
        for _ in distances:
            inputs = {name: dict(values) for name, values in road.inputs.items()}
            found.append(Road(self.model, dict(road.line), road.version, inputs))
            self._renew_ids(found[-1])
        for at, (part, piece) in enumerate(zip(found, courses.parts(course, distances))):
            self.lay(part, piece)
            for role, limit in zip((Role.ROUTE_FROM, Role.ROUTE_TO), limits[at:]):
                if 0 < limit < length:
                    part.line[self.cls.column(role)] = ends and f"{ends[0] + (ends[1] - ends[0]) * limit / length:.3f}"
        self.roads += found[1:]
        self.dataset.job.tally(tr("Sections that were added by cutting"), len(distances))
        return found

    def write(self) -> None:
        added: dict[str, list[Values]] = defaultdict(list)
        changed: dict[tuple[str, tuple[str, ...]], list[list[Any]]] = defaultdict(list)
        for road in self.roads:
            for table, values in ((self.cls.name, road.line), *road.inputs.items()):
                if values.get(FID) is None:
                    added[table].append(values)
                elif names := tuple(name for name, value in self._before[id(values)].items() if values[name] != value):
                    changed[table, names].append([*(values[name] for name in names), values[FID]])
        for (table, names), rows in changed.items():
            self.dataset.update(table, names, rows)
        for table, objects in added.items():
            columns = [name for name in self.dataset.columns(table) if name != FID]
            self.dataset.insert(table, columns, (list(map(values.get, columns)) for values in objects))
