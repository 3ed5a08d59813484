"""An object of the source dataset, as a crosswalk's functions see it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import Any, TypeVar

from ..cadastre.basis import Basis
from ..cadastre.view import View
from ..dataset.store import Dataset
from ..models.declaration import FeatureClass
from .parameters import DAY, STATE, Parameter

T = TypeVar("T")


class NotGiven(Exception):
    """A value cannot be computed without these parameters."""

    def __init__(self, names: list[str]) -> None:
        super().__init__(", ".join(names))


class Context:
    """What all objects of one conversion share."""

    def __init__(self, dataset: Dataset, given: dict[str, Any]) -> None:
        self.dataset, self.given, self.job = dataset, given, dataset.job
        self.basis: Basis | None = None
        """The target's, if it gets one."""
        self._remembered: dict[Any, Any] = {}
        self._parents: dict[str, tuple[str, dict[Any, list[dict[str, Any]]]]] = {}

    @cached_property
    def view(self) -> View:
        """The state and the day that are converted."""
        return View(self.dataset, self.given.get(STATE.name), self.given.get(DAY.name))

    def once(self, key: Any, make: Callable[[], T]) -> T:
        if key not in self._remembered:
            self._remembered[key] = make()
        remembered: T = self._remembered[key]
        return remembered

    def made_by(self, make: Callable[[Context], T]) -> T:
        """Like `once`, with the function as its own key."""
        if make not in self._remembered:
            self._remembered[make] = make(self)
        remembered: T = self._remembered[make]
        return remembered

    def by_column(self, table: str, column: str) -> dict[Any, list[dict[str, Any]]]:
        """The objects of a class, grouped by one of their values."""

        def load() -> dict[Any, list[dict[str, Any]]]:
            grouped: dict[Any, list[dict[str, Any]]] = {}
            with self.job.part(0, 0):
                for values in self.dataset.objects(self.dataset.model.by_name[table]):
                    grouped.setdefault(values[column], []).append(values)
            grouped.pop(None, None)
            return grouped

        return self.once((table, column), load)

    def parents(self, cls: FeatureClass) -> tuple[str, dict[Any, list[dict[str, Any]]]]:
        """The column that links the class to its parents, and those by their key."""
        if cls.name not in self._parents:
            column, link = next(iter(cls.links.items()))
            self._parents[cls.name] = column, self.by_column(link.parent, link.key)
        return self._parents[cls.name]


class Source:
    __slots__ = ("_parents", "cls", "context", "values")

    def __init__(self, context: Context, cls: FeatureClass, values: Mapping[str, Any]) -> None:
        self.context, self.cls, self.values = context, cls, values
        self._parents: list[dict[str, Any]] | None = None

    def per_parent(self) -> Iterator[Source]:
        """The object once for each of its parents, as if it had no other."""
        for parent in self.relatives("parent"):
            single = Source(self.context, self.cls, self.values)
            single._parents = [parent]
            yield single

    def __getitem__(self, name: str) -> Any:
        if name in self.values:
            return self.values[name]
        relative, _, attribute = name.rpartition(".")
        found = self.relatives(relative) if relative else []
        return found[0].get(attribute) if found else None

    def relatives(self, name: str) -> list[dict[str, Any]]:
        """The parent, or the children of the class `name`."""
        if name == "parent":
            if self._parents is None:
                column, parents = self.context.parents(self.cls)
                self._parents = parents.get(self.values[column], [])
            return self._parents
        links = self.context.dataset.model.by_name[name].links
        column, link = next((column, link) for column, link in links.items() if link.parent == self.cls.name)
        return self.context.by_column(name, column).get(self.values[link.key], [])

    def given(self, parameter: Parameter) -> Any:
        return self.context.given.get(parameter.name)

    def needed(self, *parameters: Parameter) -> list[Any]:
        """Their values. If one is not given, the attribute that is being computed stays empty and the log says why."""
        if missing := [parameter.name for parameter in parameters if self.given(parameter) is None]:
            raise NotGiven(missing)
        return [self.given(parameter) for parameter in parameters]
