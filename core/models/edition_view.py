"""An edition is a view of a model: the dataset's columns under the names, types and order of one publication."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace

from .declaration import Attribute, FeatureClass, Model


@dataclass(frozen=True)
class Interlis:
    """How an edition appears in an INTERLIS transfer."""

    name: str
    version: str
    uri: str
    catalogue_model: str = ""
    catalogue_version: str = ""
    catalogue_is_known: bool = False
    """The built-in ids of the catalogue items are those of the official catalogue, not an inference."""
    reference_may_be_empty: bool = False
    generated: bool = False
    """No published .ili exists: we write one, and read any model whose classes bear our names."""


@dataclass(frozen=True)
class Edition:
    name: str
    model: Model
    interlis: Interlis | None = None
    writable: bool = True
    fixed_fields: bool = False
    """The specification prescribes the fields of a shapefile, so it gets no `tid` and no extra column."""


def revise(cls: FeatureClass, change: Callable[[Attribute], Attribute]) -> FeatureClass:
    return replace(cls, attributes=tuple(map(change, cls.attributes)))


def renamed(cls: FeatureClass, names: Mapping[str, str]) -> FeatureClass:
    """`names` maps the dataset's columns to the edition's names."""
    return revise(cls, lambda a: replace(a, external=names.get(a.name, a.external)))


def without(cls: FeatureClass, names: Iterable[str]) -> FeatureClass:
    dropped = set(names)
    return replace(cls, attributes=tuple(a for a in cls.attributes if a.name not in dropped))


def moved(cls: FeatureClass, names: Iterable[str], after: str) -> FeatureClass:
    """The same class with the attributes `names` standing right after another."""
    moving = [cls.by_name[name] for name in names]
    rest = [a for a in cls.attributes if a not in moving]
    at = [a.name for a in rest].index(after) + 1
    return replace(cls, attributes=(*rest[:at], *moving, *rest[at:]))
