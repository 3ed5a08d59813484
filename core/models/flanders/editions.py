"""A dataset has the attributes of both forms. The input form (invoer) and the output form (uitvoer) are views of it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from .. import LABELS
from ..declaration import Attribute, FeatureClass, Model, Rule, Severity
from ..edition_view import Edition, revise, without
from ..types import Geometry
from .common import IS_SPLIT
from .sources import MOVEMENTS, RAILWAY, ROAD
from .surroundings import BRIDGE, BUILDING, GROUND, SCREEN, TERRAIN_LINE, TERRAIN_POINT

LAMBERT_72 = 31370

_MODEL = Model(
    "flanders",
    LABELS["flanders"],
    (TERRAIN_POINT, TERRAIN_LINE, GROUND, BRIDGE, ROAD, RAILWAY, MOVEMENTS, BUILDING, SCREEN),
    LAMBERT_72,
)

_SPLIT = Rule("split-name", Severity.WARNING, "NAME", IS_SPLIT, "Only the output form marks split elements with *.")
_ABSOLUTE = Rule(
    "height-reference",
    Severity.ERROR,
    "REL_HEIGHT",
    '"Z_ABS" AND "REL_HEIGHT" IS NULL',
    "The input form cannot say that heights are absolute. Give the height above the ground, or write the output form.",
)


def _input(cls: FeatureClass) -> FeatureClass:
    if cls in (ROAD, RAILWAY):
        return replace(without(cls, ("Z_ABS", "GEBIED", "WEG_CAT")), rules=(*cls.rules, _SPLIT, _ABSOLUTE))
    return replace(cls, rules=(*cls.rules, _SPLIT)) if cls in (SCREEN, BRIDGE) else cls


def _output(cls: FeatureClass) -> FeatureClass:
    def in_vertices(attribute: Attribute) -> Attribute:
        if not isinstance(attribute.type, Geometry):
            return attribute
        return replace(attribute, type=replace(attribute.type, level_column="REL_HEIGHT", absolute_column="Z_ABS"))

    return revise(without(cls, ("REL_HEIGHT",)), in_vertices) if cls in (ROAD, RAILWAY) else cls


def _form(name: str, change: Callable[[FeatureClass], FeatureClass]) -> Edition:
    return Edition(name, replace(_MODEL, classes=tuple(map(change, _MODEL.classes))), fixed_fields=True)


EDITIONS = (Edition("combined", _MODEL), _form("input", _input), _form("output", _output))
