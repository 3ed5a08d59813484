"""How a crosswalk is declared: for each class of the target, a table from its attributes to where they come from.

A source is named by its attribute. `parent.X` is an attribute of the object's parent, and `Child.X` one of its
only child of the class `Child`.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Union

from .. import models
from .parameters import Parameter
from .source import Source


@dataclass(frozen=True)
class Codes:
    """A code, or a yes/no value, for each of the source's. The key None stands for an empty value."""

    source: str
    table: Mapping[Any, Any]


@dataclass(frozen=True)
class Given:
    """The source's value if it has one, and otherwise the parameter."""

    parameter: Parameter
    source: str = ""


@dataclass(frozen=True)
class Computed:
    """`note` says how, for the log and the reference page. `sources` are the attributes that this carries over."""

    function: Callable[[Source], Any]
    sources: tuple[str, ...]
    note: str
    parameters: tuple[Parameter, ...] = ()
    copies: str = ""
    """A source that is taken as it is, if it has a value."""
    uses: Callable[[Source], list[str]] | None = None
    """Where not every object carries over all of `sources`: the ones that this object does."""
    is_given: Callable[[Source], Any] | None = None
    """Like `copies`, where it depends on the object: the value to take as it is, or None."""
    depends: tuple[str, ...] | None = None
    """All of the object's own columns that decide the value. It is then computed once for each combination."""


Origin = Union[str, Codes, Given, Computed]


def fixed(value: Any, note: str) -> Computed:
    return Computed(lambda _: value, (), note)


@dataclass(frozen=True)
class Condition:
    test: Callable[[Source], Any]
    note: str


@dataclass(frozen=True)
class ClassWalk:
    source: str
    target: str
    columns: Mapping[str, Origin]
    """By attribute of the target. Geometries are copied unless they are listed."""
    when: Condition | None = None
    tid: Callable[[Source], str] = field(default=lambda source: str(source["tid"]))
    once: bool = False
    """Several sources share one target object: the first with each tid makes it."""
    optional: bool = False
    """An object that cannot be completed is left out. Otherwise it is written, and the checks report it."""
    per_parent: bool = False
    """A source that several parents share makes an object for each."""
    interim_when: Condition | None = None
    """Takes the place of `when` on the way to a third model."""
    working: Callable[[Source], Mapping[str, Any]] | None = None
    """What a model hands the next in working columns, or takes back from them. None values are left out."""


@dataclass(frozen=True)
class Crosswalk:
    source: str
    target: str
    classes: tuple[ClassWalk, ...]
    parameters: tuple[Parameter, ...] = ()
    """Those that conditions use; the ones in the tables are found there."""
    prepare: Callable[[Any], None] | None = None
    """Called with the `Context` before anything is converted, to refuse or to settle parameters."""
    uses: Mapping[str, str] | None = None
    """Between the Swiss models, which take the basis along: the target's code for each use of a room."""
    is_interim: bool = False
    """Its result is only read by the next step, so that what the model demands does not matter."""

    def leading_to(self, following: Crosswalk) -> Crosswalk:
        """Only the classes and attributes that `following` reads."""
        read: dict[str, set[str]] = {}
        for walk in following.classes:
            for name in ("tid", *(name for origin in walk.columns.values() for name in sources_of(origin))):
                relative, _, attribute = name.rpartition(".")
                read.setdefault(relative or walk.source, set()).add(attribute)

        def narrowed(walk: ClassWalk) -> ClassWalk:
            wanted = {*read[walk.target], *models.model(self.target).by_name[walk.target].links}
            columns = {name: origin for name, origin in walk.columns.items() if name in wanted}
            return replace(walk, columns=columns, when=walk.interim_when or walk.when)

        return replace(self, classes=tuple(narrowed(w) for w in self.classes if w.target in read), is_interim=True)

    def all_parameters(self) -> list[Parameter]:
        origins = [origin for walk in self.classes for origin in walk.columns.values()]
        used = [parameter for origin in origins for parameter in parameters_of(origin)]
        return list(dict.fromkeys([*self.parameters, *used]))


def parameters_of(origin: Origin) -> tuple[Parameter, ...]:
    return (
        (origin.parameter,) if isinstance(origin, Given) else origin.parameters if isinstance(origin, Computed) else ()
    )


def sources_of(origin: Origin) -> tuple[str, ...]:
    if isinstance(origin, str):
        return (origin,)
    return origin.sources if isinstance(origin, Computed) else (origin.source,) if origin.source else ()
