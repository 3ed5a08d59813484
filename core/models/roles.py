"""Which attributes of a model play which part in the assessment. A model that can be assessed has a module `roles`."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum, IntEnum
from importlib import import_module
from typing import Any

from ..runtime.errors import InputError
from ..runtime.language import tr
from . import SWISS
from .declaration import Model


class Use(Enum):
    DWELLING = "dwelling"
    BUSINESS = "business"
    """With the bonus of Art. 42 LSV."""
    BUSINESS_WITHOUT_BONUS = "business without bonus"
    NOT_SENSITIVE = "not sensitive"


class Grade(IntEnum):
    WITHIN = 0
    ABOVE_PLANNING = 1
    ABOVE_LIMIT = 2
    ALARM = 3


@dataclass(frozen=True)
class Classes:
    """The codes of the limit-value class."""

    columns: tuple[str, ...]
    """One for day and night together, or one for each."""
    codes: Mapping[Grade, str]
    grades: Mapping[str, Grade]
    no_zone: str
    no_level: str | None = None
    not_calculated: str | None = None
    """For a point that has 0 in the place of both levels, where the code for no level is none that can be delivered."""
    not_sensitive: str | None = None
    planning_value_applies: str | None = None
    """Takes the place of ABOVE_PLANNING's code."""
    near_alarm: str | None = None
    """A code that we never give: at most 5 dB below the alarm value."""
    meanings: Mapping[str, str] = field(default_factory=dict)
    """Plain words for the codes whose labels are formulas."""


@dataclass(frozen=True)
class Points:
    cls: str
    calculation: str
    """The link to the propagation calculation."""
    day: str
    night: str
    use: str
    uses: Mapping[str | None, Use]
    classes: Classes
    place: str
    facade: str
    """The code of `place` for a generated facade point."""
    off_building: tuple[str, ...]
    """The codes of `place` for points that belong to no building."""
    address: str
    floor: str
    floor_name: Callable[[int], str] = str
    egid: str = "EGID"
    day_night: str = ""
    unassessed: Mapping[str, Any] = field(default_factory=dict)
    """What is true of a new point."""
    dominant: str = ""
    building_maximum: str = ""
    main_source: str = ""
    maxima: Mapping[str, str] = field(default_factory=dict)
    """The codes of `place` for the loudest point of a facade, a floor and a vertical."""
    exact_uses: Mapping[tuple[str, str], Use] = field(default_factory=dict)
    """For a converted point: by its code and the finer one that it had before, what the room is."""
    remark: str = ""
    exact_use_remarks: Mapping[str, str] = field(default_factory=dict)
    """For each of the finer codes, the sentence by which a delivery says it."""
    day_only_remark: str = ""
    """The sentence by which a delivery says that nobody stays in the room by night."""
    zone_date: str = ""
    """The attribute that says when the sensitivity level was published."""
    roads: str = ""
    """The attribute with the roads that were considered, if it is the point's and not the calculation's."""

    def exact_use(self, code: Any, handed: Any, remark: Any) -> str | None:
        """Give the finer code of a converted point: that `handed` in a working column, or else that of its remark."""
        said = (exact for exact, sentence in self.exact_use_remarks.items() if sentence in str(remark or ""))
        return next((exact for exact in (handed, *said) if (code, exact) in self.exact_uses), None)

    def use_of(self, code: Any, handed: Any, remark: Any) -> Use | None:
        """Tell what a room is. None for a code that is not in the list."""
        exact = self.exact_use(code, handed, remark)
        return self.exact_uses[code, exact] if exact else self.uses.get(code)

    def is_by_day_only(self, code: Any, handed: Any, remark: Any) -> bool:
        """Tell whether a converted point was a business room that had no limit by night."""
        is_business = self.use_of(code, handed, remark) in (Use.BUSINESS, Use.BUSINESS_WITHOUT_BONUS)
        is_said = bool(self.day_only_remark) and self.day_only_remark in str(remark or "")
        return is_business and (is_said or (code, handed) in self.exact_uses)


@dataclass(frozen=True)
class Headcount:
    """The residents of one commune."""

    number: int
    name: str
    year: int
    calculation: Mapping[str, Any]
    total: float = 0
    without_zone: float = 0
    by_grade: tuple[Mapping[Grade, float], ...] = ()
    """One for each of the class's columns."""


@dataclass(frozen=True)
class Analysis:
    cls: str
    row: Callable[[Headcount], dict[str, Any]]
    key: tuple[str, ...]
    """An analysis replaces one that agrees with it in these. The last is a year."""
    figures: tuple[str, ...]
    """The numbers of people."""
    above_limit: tuple[tuple[str, ...], ...]
    """For each of the class's columns, the figures that add up to the people above the immission limit."""
    series: tuple[str, ...] = ()
    """The attributes that it takes from its calculation."""
    states: tuple[str, ...] = ()
    """Which state an analysis is of, where several could give it: the first."""
    year_made: str = ""
    """The attribute with the year in which it was made, unless its year is that of the population data."""
    remark: str = "Bemerkung"
    """Where it says that it is an estimate: an attribute, or else an extra column."""

    def rank(self, state: Any) -> int:
        return self.states.index(state) if state in self.states else len(self.states)


@dataclass(frozen=True)
class States:
    """The class whose objects each head one state of the emission lines, and its attributes."""

    cls: str
    state: str
    year: str
    name: str
    valid_from: str
    valid_until: str
    update_years: Mapping[str, int] = field(default_factory=dict)
    """By road owner, after how many years the traffic figures are too old."""


@dataclass(frozen=True)
class Traffic:
    lines: str
    levels: tuple[str, str]
    """Of the emission, by day and by night."""
    remark: str
    """Where a line says that its levels were projected, or are out of date."""
    states: States | None = None
    years: Mapping[str, str] = field(default_factory=dict)
    """Without states: for each class with traffic, the attribute with the year of its figures."""
    is_own: Callable[[Mapping[str, Any], Mapping[str, Any]], bool] | None = None
    """Whether a line belongs to the owner of its state."""
    inputs: Mapping[str, str] = field(default_factory=dict)
    """For each emission model whose traffic is not on the line: the child class that has it."""
    offsets: Mapping[str, float] = field(default_factory=dict)
    """By emission model, what its level is above the sound power per metre. StL86+ gives the pressure at 1 m."""
    with_trams: tuple[str, ...] = ()
    """The codes that say that a level includes trams."""
    pavements: Mapping[str, int] = field(default_factory=dict)
    """The decibels of each standard pavement correction."""
    one_way: Mapping[int, str] = field(default_factory=dict)
    """The codes for both directions (0), for the digitising direction (1) and for the other (-1)."""


@dataclass(frozen=True)
class Roles:
    points: Points
    analysis: Analysis
    traffic: Traffic
    calculation_name: str
    """The attribute by which messages name a calculation."""
    barriers: str
    remark: str
    """The calculation's."""
    roads: str = ""
    """The calculation's attribute with the roads that were considered."""
    state: str = ""
    """The calculation's attribute with its state."""
    owner: str = ""
    """The calculation's attribute with the code of its road owner."""
    commune: tuple[str, str] | None = None
    """The calculation's attributes with the commune's number and name."""


def roles_of(model: Model) -> Roles:
    if model.name not in SWISS:
        raise InputError(tr("This works on the two Swiss models only, not on {model}.").format(model=tr(model.label)))
    roles: Roles = import_module(f".{model.name}.roles", __package__).ROLES
    return roles
