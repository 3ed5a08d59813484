"""What every city object has, in the order of the schema, and the kinds of measure."""

from __future__ import annotations

from ..declaration import Group, Rule, Severity, optional, required, within
from ..types import LINE, Date, Geometry, Number, Text

_URI_PART = r"(?:[^%#\[\]]|%[0-9A-Fa-f]{2})*"
_URI = Text(
    pattern=rf"(?:[A-Za-z][A-Za-z0-9+.\-]*:|(?![^/?#]*:)){_URI_PART}(?:#{_URI_PART})?", example="urn:example:4711"
)
_ORIGIN = Group("Origin", "Details")
_CLASSIFICATION = Group("Classification", "Details")


def measure(unit: str, low: float | None = None, high: float | None = None) -> Number:
    """The table gives its ranges to catch extremes, so they bind nothing."""
    return Number(None, None, 3, unit, plausible=None if low is None or high is None else (low, high))


CORRECTION = measure("dB", -10, 10)
BASE_LINE = required("", "lod0BaseLine", Geometry(LINE, default_z=0.0), "Line")

# fmt: off
FEATURE = (
    optional("", "description", Text(multiline=True), "Description", group=_ORIGIN, short="descr"),
    optional("", "name", Text(), "Name"),
)
CITY_OBJECT = (
    *FEATURE,
    *within(
        _ORIGIN,
        optional("", "creationDate", Date("0001-01-01", "9999-12-31"), "Valid from", short="created"),
        optional("", "terminationDate", Date("0001-01-01", "9999-12-31"), "Valid until", short="terminated"),
        optional("", "informationSystem", _URI, "External system", short="ext_system", repeats=True),
        optional("", "externalName", Text(), "Name in the external system", short="ext_name"),
        optional("", "externalUri", _URI, "URI in the external system", short="ext_uri"),
    ),
)
CLASSIFIED = (
    *CITY_OBJECT,
    *within(
        _CLASSIFICATION,
        optional("", "class", Text(), "Class", repeats=True),
        optional("", "function", Text(), "Function", repeats=True),
        optional("", "usage", Text(), "Use", repeats=True),
    ),
)
VALIDITY = Rule("validity", Severity.WARNING, "terminationDate", '"terminationDate" < "creationDate"', "The validity ends before it begins.")
# fmt: on
