"""How a style is declared: rows as in a Darstellungsmodell's table, and the rows of its pop-up."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Union

if TYPE_CHECKING:
    from .binding import Binding

Colour = tuple[int, int, int]
Expression = Callable[["Binding"], str]
"""Gives a QGIS expression for the fields and the spellings of one layer."""

BLACK = (0, 0, 0)
POINTS, MILLIMETRES, MAP_UNITS = "Point", "MM", "MapUnit"


@dataclass(frozen=True)
class Marker:
    colour: Colour
    size: float
    unit: str
    outline: float = 0
    """The width of a black outline."""
    shape: str = "circle"


@dataclass(frozen=True)
class Stroke:
    colour: Colour
    width: float
    unit: str = POINTS
    dashes: str = "solid"
    """Or "dash" or "dot"."""


@dataclass(frozen=True)
class EndMarkers:
    marker: Marker


@dataclass(frozen=True)
class Fill:
    colour: Colour | None
    opacity: float = 1
    outline: Stroke | None = None


Part = Union[Marker, Stroke, EndMarkers, Fill]


@dataclass(frozen=True)
class Row:
    """A legend entry. Earlier ones draw on top. If it has `rows`, its symbol is only the legend's, and they draw."""

    label: str
    symbol: tuple[Part, ...] = ()
    """From the bottom to the top."""
    when: Expression | None = None
    scales: tuple[float, float] | None = None
    """Denominators: beyond the first, up to and including the second."""
    rows: tuple[Row, ...] = ()
    code: str = ""
    """In a style that is `by_code`."""


@dataclass(frozen=True)
class Tip:
    """A row of the pop-up. Without `shown` it is the attribute's value, and without `label` its label."""

    attribute: str = ""
    label: str = ""
    shown: Expression | None = None


@dataclass(frozen=True)
class Style:
    id: str
    cls: str | None
    """None for a style of the user's commune boundaries."""
    rows: tuple[Row, ...]
    needs: tuple[str, ...] = ()
    """The attributes without which it cannot be applied; `a|b` is either."""
    by_code: str = ""
    """The attribute whose code alone picks the row. QGIS draws that faster than rules."""
    scale_limit: float = 0
    """The greatest denominator at which the layer shows."""
    tips: tuple[Tip, ...] = ()
    label: Expression | None = None
    label_limit: float = 0
    omits: str = ""
    """Tells why objects may not be drawn."""
    on_request: bool = False
    """A map of its own, which a printed map shows only if it is asked for."""

    @property
    def model(self) -> str:
        return self.id.partition("_")[0]


def is_code(attribute: str, *codes: str) -> Expression:
    return lambda layer: layer.has_code(attribute, *codes)


def all_of(*conditions: Expression) -> Expression:
    return lambda layer: " AND ".join(f"({condition(layer)})" for condition in conditions)


def is_not(condition: Expression) -> Expression:
    """Also true where the value is empty."""
    return lambda layer: f"NOT coalesce({condition(layer)}, FALSE)"


def tips(*attributes: str) -> tuple[Tip, ...]:
    return tuple(Tip(attribute) for attribute in attributes)
