"""An emission line with its version and its input data, read and written by role."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ..dataset.sql import Sql, sql
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.declaration import TID, Attribute, FeatureClass, Model
from ..models.roles import Traffic, roles_of

Values = dict[str, Any]


def input_classes(model: Model) -> dict[str, str]:
    """The classes with a line's input data, each with its link column."""
    return {child.name: column for child, column, _ in model.children_of(roles_of(model).traffic.lines)}


@dataclass(eq=False)
class Road:
    model: Model
    line: Values
    version: Mapping[str, Any] = field(default_factory=dict)
    inputs: dict[str, Values] = field(default_factory=dict)
    """By class."""

    @cached_property
    def roles(self) -> Traffic:
        return roles_of(self.model).traffic

    @cached_property
    def cls(self) -> FeatureClass:
        return self.model.by_name[self.roles.lines]

    @property
    def name(self) -> str:
        return str(self.line.get(self.cls.identifier) or self.line.get(TID))

    @property
    def emission_model(self) -> Any:
        if states := self.roles.states:
            return self.version.get(self.model.by_name[states.cls].column(Role.EMISSION_MODEL))
        return self.line.get(self.cls.column(Role.EMISSION_MODEL))

    @property
    def input_class(self) -> FeatureClass | None:
        """That of the emission model; for a model without one, the most detailed that the line has."""
        if not self.roles.inputs:
            return None
        present = (name for name in self.roles.inputs.values() if name in self.inputs)
        return self.model.by_name.get(self.roles.inputs.get(self.emission_model) or next(present, ""))

    @property
    def classes(self) -> list[FeatureClass]:
        return [self.cls, found] if (found := self.input_class) else [self.cls]

    def values_of(self, cls: FeatureClass) -> Values:
        return self.line if cls.name == self.cls.name else self.inputs.get(cls.name, {})

    def playing(self, role: Role, period: str = "") -> Iterator[tuple[FeatureClass, Attribute]]:
        return ((cls, attribute) for cls in self.classes for attribute in cls.playing(role, period))

    def get(self, role: Role, period: str = "", category: str = "") -> Any:
        for cls in self.classes:
            for attribute in cls.playing(role, period):
                if attribute.category == category and (value := self.values_of(cls).get(attribute.name)) is not None:
                    return value
        return None

    def number(self, role: Role, period: str = "", category: str = "") -> float | None:
        """None too for what another program has stored that is no usable number."""
        value = self.get(role, period, category)
        return value if isinstance(value, (int, float)) and abs(value) < 1e9 else None

    def is_yes(self, role: Role) -> bool:
        return self.get(role) in (1, "Ja")

    def counts(self, period: str) -> dict[str, float]:
        """By category, those that are filled."""
        found = ((a.category, self.values_of(cls).get(a.name)) for cls, a in self.playing(Role.COUNT, period))
        return {category: count for category, count in found if isinstance(count, (int, float)) and abs(count) < 1e9}


def roads_of(dataset: Dataset, where: str = "1", parameters: tuple[Any, ...] = ()) -> list[Road]:
    """`where` is a condition on the lines, as in `Dataset.batches`."""
    model, traffic = dataset.model, roles_of(dataset.model).traffic
    lines, versions, column = model.by_name[traffic.lines], {}, ""
    with dataset.job.part(0, 0):
        if traffic.states:
            column, link = next(iter(lines.links.items()))
            versions = {version[link.key]: version for version in dataset.objects(model.by_name[link.parent])}
        found = dataset.objects(lines, where, parameters)
        roads = [Road(model, line, versions.get(line.get(column), {})) for line in found]
        by_tid = {road.line[TID]: road for road in roads}
        for name, link_column in input_classes(model).items() if roads else ():
            template = "$link IN (SELECT tid FROM $lines o WHERE $where)"
            theirs = sql(template, link=link_column, lines=dataset.source(lines), where=Sql(where))
            for values in dataset.objects(model.by_name[name], *(() if where == "1" else (theirs, parameters))):
                if values[link_column] in by_tid:
                    by_tid[values[link_column]].inputs.setdefault(name, values)
    return roads


def each_road(dataset: Dataset, where: str) -> Iterator[Road]:
    """Like `roads_of`, but only a thousand are in memory at a time."""
    fids = sorted(dataset.fids_where(roles_of(dataset.model).traffic.lines, "1"))
    for at in range(0, len(fids), 1000):
        some = fids[at : at + 1000]
        yield from roads_of(dataset, f"({where}) AND fid BETWEEN ? AND ?", (some[0], some[-1]))
