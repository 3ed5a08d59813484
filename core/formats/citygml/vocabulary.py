"""The elements that hold the model's classes and attributes. A name such as `noise:mDay` has our prefix."""

from __future__ import annotations

import re
from functools import lru_cache

from ...models.citygml.obstacles import GENERIC_ATTRIBUTES
from ...models.declaration import FeatureClass
from ...models.types import Link

NAMESPACES = {
    "core": "http://www.opengis.net/citygml/2.0",
    "bldg": "http://www.opengis.net/citygml/building/2.0",
    "frn": "http://www.opengis.net/citygml/cityfurniture/2.0",
    "gen": "http://www.opengis.net/citygml/generics/2.0",
    "tran": "http://www.opengis.net/citygml/transportation/2.0",
    "noise": "http://www.citygml.org/ade/noise_de/2.0",
    "gml": "http://www.opengis.net/gml",
}
GML_ID = f"{{{NAMESPACES['gml']}}}id"
HREF = "{http://www.w3.org/1999/xlink}href"

_MODULES = {"Road": "tran", "Railway": "tran", "CityFurniture": "frn", "Building": "bldg", "BuildingPart": "bldg"}
NESTING = {
    "NoiseRoadSegment": "noise:noiseRoadSegmentProperty",
    "NoiseRailwaySegment": "noise:noiseRailwaySegmentProperty",
    "Train": "noise:usedBy",
    "NoiseCityFurnitureSegment": "noise:noiseCityFurnitureSegmentProperty",
    "BuildingPart": "bldg:consistsOfBuildingPart",
}
"""By class: the property of its parent in which it stands."""
GENERIC = {
    "TEXT": "gen:stringAttribute",
    "INTEGER": "gen:intAttribute",
    "REAL": "gen:doubleAttribute",
    "DATE": "gen:dateAttribute",
}
"""By column type."""
SYSTEM, EXTERNAL_NAME, EXTERNAL_URI = REFERENCE = ("informationSystem", "externalName", "externalUri")
"""The columns of an external reference."""
BASE, HEIGHT, MEASURED_HEIGHT = "base", "height", "measuredHeight"
FOOTPRINT = "footprint"

_INHERITED = {"description": "gml", "name": "gml", "creationDate": "core", "terminationDate": "core"}
_OF_MODULE = ("class", "function", "usage", "yearOfConstruction", MEASURED_HEIGHT, "storeysAboveGround")
_VERSION = re.compile(r"/[12]\.0$")
_PREFIXES = {_VERSION.sub("", uri): prefix for prefix, uri in NAMESPACES.items()}


@lru_cache(1024)
def name_of(tag: str) -> str:
    """The same for CityGML 1.0 and 2.0. An element of any other namespace has the prefix `other`."""
    uri, _, local = tag.rpartition("}")
    return f"{_PREFIXES.get(_VERSION.sub('', uri[1:]), 'other')}:{local}"


@lru_cache(1024)
def tag_of(name: str) -> str:
    prefix, _, local = name.partition(":")
    return f"{{{NAMESPACES[prefix]}}}{local}"


def class_element(cls: FeatureClass) -> str:
    return f"{_MODULES.get(cls.name, 'noise')}:{cls.name}"


def generic_attributes(cls: FeatureClass) -> list[str]:
    return [name for name in GENERIC_ATTRIBUTES if name in cls.by_name]


def attribute_elements(cls: FeatureClass) -> dict[str, str]:
    """By column: the element of each attribute that has one to itself."""
    composite = (*REFERENCE, FOOTPRINT, BASE, HEIGHT) if FOOTPRINT in cls.by_name else REFERENCE
    return {
        a.name: f"{_MODULES[cls.name] if a.name in _OF_MODULE else _INHERITED.get(a.name, 'noise')}:{a.name}"
        for a in cls.attributes
        if a.name not in (*composite, *GENERIC_ATTRIBUTES) and not isinstance(a.type, Link)
    }
