"""How a data model is declared. Schema, checks, forms, formats and reference pages derive from this.

A *condition* is written in what SQLite and QGIS expressions have in common: quoted column names, literals,
comparisons, AND, OR, NOT, IN, IS NULL, CASE, coalesce and abs. A yes/no column stands alone (`NOT "tunnel"`).
`parent."name"` is a column of the object's parent.
"""

from __future__ import annotations

import hashlib
import sys
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from typing import Any

from ..runtime.language import mark, tr
from .attribute_roles import Role
from .types import Codelist, Geometry, Link, Number, Text, ValueType

TID = "tid"
DAY, EVENING, NIGHT = mark("day"), mark("evening"), mark("night")


class Severity(str, Enum):
    ERROR = "error"
    WARNING = "warning"


@dataclass(frozen=True)
class Group:
    """Attributes that stand together in a form."""

    label: str
    tab: str
    shown_when: str = ""
    """A condition; without one the group always applies."""


GENERAL = Group(mark("General"), mark("General"))


@dataclass(frozen=True)
class Attribute:
    number: str
    """Its number in the specification's object catalogue, where it has one."""
    name: str
    """Its column in the dataset."""
    type: ValueType
    label: str
    mandatory: bool = False
    required_when: str = ""
    """A condition under which an otherwise optional value is mandatory."""
    period: str = ""
    """DAY, EVENING or NIGHT. Attributes that share a label and differ in this stand side by side."""
    group: Group = GENERAL
    short: str = ""
    """Its field in a shapefile, where the name has more than ten characters. Never changed once released."""
    aliases: tuple[str, ...] = ()
    """Other names under which it is read."""
    repeats: bool = False
    """Usually the same along a road, so that a form offers the last value again."""
    external: str = ""
    """The name in an edition that calls it differently."""
    year_of: str = ""
    """In an edition that has a year where the dataset has a date: that date's column."""
    role: Role | None = None
    category: str = ""
    """The sonROAD18 category of a count or a speed."""

    @property
    def transfer_name(self) -> str:
        return self.external or self.name

    @property
    def room(self) -> int:
        """How many characters it can hold. That is any number, unless it is a text with a length."""
        if isinstance(self.type, Text) and self.type.length:
            return self.type.length
        return sys.maxsize

    @property
    def caption(self) -> str:
        """The label in the current language, with its period and unit."""
        text = f"{tr(self.label)}, {tr(self.period)}" if self.period else tr(self.label)
        unit = self.type.unit if isinstance(self.type, Number) else ""
        return f"{text} [{tr(unit)}]" if unit else text


def required(number: str, name: str, kind: ValueType, label: str, **details: Any) -> Attribute:
    return Attribute(number, name, kind, label, mandatory=True, **details)


def optional(number: str, name: str, kind: ValueType, label: str, **details: Any) -> Attribute:
    return Attribute(number, name, kind, label, **details)


def within(group: Group, *attributes: Attribute) -> tuple[Attribute, ...]:
    return tuple(replace(attribute, group=group) for attribute in attributes)


def all_or_none(group: Group, *attributes: Attribute) -> tuple[Attribute, ...]:
    """A group that may stay empty: its mandatory attributes are mandatory once any of it is filled."""
    started = any_filled(attribute.name for attribute in attributes)
    return tuple(
        replace(attribute, group=group, mandatory=False, required_when=started if attribute.mandatory else "")
        for attribute in attributes
    )


def any_filled(names: Iterable[str]) -> str:
    return "(" + " OR ".join(f'"{name}" IS NOT NULL' for name in names) + ")"


@dataclass(frozen=True)
class Rule:
    """A demand on one object beyond the types of its values."""

    id: str
    severity: Severity
    attribute: str
    """Where the finding points."""
    broken_when: str
    message: str


@dataclass(frozen=True)
class Unique:
    attribute: str
    severity: Severity = Severity.ERROR
    scope: tuple[str, ...] = ()
    """Expressions; the value is unique among the objects that agree in all of them."""
    scope_label: str = mark("in the dataset")


@dataclass(frozen=True)
class FeatureClass:
    name: str
    label: str
    attributes: tuple[Attribute, ...]
    """In the order of the transfer format, with the geometry and the links."""
    topic: str = ""
    identifier: str = ""
    """The attribute by which people know an object."""
    rules: tuple[Rule, ...] = ()
    unique: tuple[Unique, ...] = ()
    network_scope: str | None = None
    """For lines that form a network: an expression that is equal for the lines of one network."""
    rare: bool = False
    """Allowed by the model but not meant to be captured; a project shows it only if it has objects."""
    expected_with: str = ""
    """Another class. A delivery that has objects of that one and none of this is suspect."""
    aliases: tuple[str, ...] = ()
    external: str = ""

    @property
    def transfer_name(self) -> str:
        return self.external or self.name

    @cached_property
    def by_name(self) -> dict[str, Attribute]:
        return {attribute.name: attribute for attribute in self.attributes}

    @cached_property
    def geometry_column(self) -> str | None:
        return next((a.name for a in self.attributes if isinstance(a.type, Geometry)), None)

    @cached_property
    def geometry(self) -> Geometry | None:
        return next((a.type for a in self.attributes if isinstance(a.type, Geometry)), None)

    @cached_property
    def fields(self) -> tuple[Attribute, ...]:
        """Every attribute but the geometry."""
        return tuple(a for a in self.attributes if not isinstance(a.type, Geometry))

    @cached_property
    def links(self) -> dict[str, Link]:
        """By column. The first is the one that `parent` means in a condition."""
        return {a.name: a.type for a in self.attributes if isinstance(a.type, Link)}

    @cached_property
    def by_role(self) -> dict[Role | None, list[Attribute]]:
        return {role: [a for a in self.fields if a.role is role] for role in {a.role for a in self.fields}}

    @cached_property
    def _playing(self) -> dict[tuple[Role, str], list[Attribute]]:
        return {}

    def playing(self, role: Role, period: str = "") -> list[Attribute]:
        """With a period, those of that period and those that hold for any."""
        if (found := self._playing.get((role, period))) is None:
            found = [a for a in self.by_role.get(role, ()) if not period or a.period in (period, "")]
            self._playing[role, period] = found
        return found

    def column(self, role: Role, period: str = "") -> str:
        """Empty if no attribute has the role."""
        return next((attribute.name for attribute in self.playing(role, period)), "")

    def derived_id(self, original: Any, suffix: str, column: str = "") -> str:
        """An identifier made from another. One that would be too long keeps its start and a digest of the rest."""
        kind = self.by_name[column or self.identifier].type
        room = (kind.length if isinstance(kind, Text) and kind.length else 255) - len(suffix)
        text = str(original)
        return (
            text if len(text) <= room else text[: room - 8] + hashlib.sha256(text.encode()).hexdigest()[:8]
        ) + suffix


@dataclass(frozen=True)
class Model:
    name: str
    label: str
    classes: tuple[FeatureClass, ...]
    """Parents before their children."""
    epsg: int
    """The coordinate system of a new dataset."""
    extent: tuple[tuple[float, float], ...] | None = None
    """The allowed east, north and height. A model with an extent is always stored in `epsg`."""
    tid_pattern: str = r"[0-9A-Za-z_][0-9A-Za-z_.\-]*"
    expects_objects: bool = False
    """An empty delivery is suspect."""

    @cached_property
    def by_name(self) -> dict[str, FeatureClass]:
        return {cls.name: cls for cls in self.classes}

    @cached_property
    def codelists(self) -> dict[str, Codelist]:
        kinds = (attribute.type for cls in self.classes for attribute in cls.attributes)
        return {kind.name: kind for kind in kinds if isinstance(kind, Codelist)}

    def children_of(self, parent: str) -> list[tuple[FeatureClass, str, Link]]:
        """Each class that links to `parent`, with its link column and the link."""
        return [(c, column, link) for c in self.classes for column, link in c.links.items() if link.parent == parent]

    def with_codelists(self, lists: dict[str, Codelist]) -> Model:
        def swap(attribute: Attribute) -> Attribute:
            kind = attribute.type
            changed = isinstance(kind, Codelist) and kind.name in lists
            return replace(attribute, type=lists[kind.name]) if changed else attribute  # type: ignore[union-attr]

        return replace(self, classes=tuple(replace(c, attributes=tuple(map(swap, c.attributes))) for c in self.classes))
