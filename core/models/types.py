"""The kinds of value that an attribute can hold."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Union

from ..runtime import language

POINT, LINE, POLYGON = "point", "line", "polygon"


@dataclass(frozen=True)
class Text:
    length: int | None = None
    multiline: bool = False
    pattern: str = ""
    """A regular expression that the whole text must match."""
    example: str = ""
    """A text that matches `pattern`, for messages."""


@dataclass(frozen=True)
class Number:
    minimum: float | None = None
    maximum: float | None = None
    decimals: int | None = 0
    """None: any number of decimals."""
    unit: str = ""
    real: bool = False
    """Stored as a real although it has no decimals, because another edition has them."""
    plausible: tuple[float, float] | None = None
    """A value outside this range is allowed but suspect."""

    @property
    def is_integer(self) -> bool:
        return self.decimals == 0 and not self.real

    def show(self, value: float) -> str:
        return f"{value:.15g}" if self.decimals is None else f"{value:.{self.decimals}f}"


@dataclass(frozen=True)
class Boolean:
    pass


@dataclass(frozen=True)
class Date:
    earliest: str = "1582-01-01"
    latest: str = "2999-12-31"


@dataclass(frozen=True)
class Code:
    value: str
    label: str
    tid: str | None = None
    """The id by which a transfer refers to this catalogue item."""
    official: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The label as the specification or the catalogue words it, by language. It wins over a translation."""
    aliases: tuple[str, ...] = ()
    """Other spellings that are read as this code."""

    def label_in(self, language_code: str) -> str:
        return self.official.get(language_code) or language.tr_in(language_code, self.label)

    @property
    def caption(self) -> str:
        return self.official.get(language.current()) or language.tr(self.label)


@dataclass(frozen=True)
class Codelist:
    name: str
    codes: tuple[Code, ...]
    catalogue: bool = False
    """An INTERLIS catalogue, whose items are referred to by id, as opposed to an enumeration."""
    length: int = 100
    """The width of a text column that holds a code."""
    external: str = ""
    """The name in an edition that calls it differently."""
    numeric: bool = False
    """The codes are whole numbers. A dataset holds them as text, a shapefile as numbers."""
    unlabelled: range = range(0)
    """Further numbers that are valid codes and have no label."""

    @cached_property
    def by_value(self) -> dict[str, Code]:
        return {code.value: code for code in self.codes}

    @cached_property
    def allowed(self) -> frozenset[str]:
        return frozenset((*self.by_value, *map(str, self.unlabelled)))

    @property
    def transfer_name(self) -> str:
        return self.external or self.name


@dataclass(frozen=True)
class Link:
    """A reference from a child to its parent. The column holds the value of the parent's `key`."""

    parent: str
    key: str = "tid"
    composition: bool = False
    """The child cannot exist without its parent and is deleted with it."""
    min_children: int = 0
    max_children: int | None = None
    expects_children: bool = False
    """A parent that has a key and no child is allowed but suspect."""


@dataclass(frozen=True)
class Geometry:
    """Points and lines are single parts; polygons are stored as multi-polygons."""

    kind: str
    has_z: bool = True
    default_z: float | None = None
    """The height that the specification prescribes where none was captured."""
    line_column: str = ""
    """In an edition that transfers this point as a line: the extra column that keeps the line, as WKT."""
    level_column: str = ""
    """In an edition that has heights only in the vertices: the column with one height above ground for all of them."""
    absolute_column: str = ""
    """With `level_column`: the yes/no column that says whether the heights of the vertices are absolute."""


ValueType = Union[Text, Number, Boolean, Date, Codelist, Link, Geometry]
