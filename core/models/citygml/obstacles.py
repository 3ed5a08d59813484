"""Barriers and buildings. The attributes stand in the order of the schema."""

from ..declaration import FeatureClass, Group, Rule, Severity, optional, required, within
from ..types import POLYGON, Code, Codelist, Geometry, Link, Number, Text
from .common import BASE_LINE, CITY_OBJECT, CLASSIFIED, VALIDITY, measure

_SHAPE = Group("Shape and acoustics", "General")
_LEVELS = Group("Levels", "Assessment")
_PEOPLE = Group("People", "Assessment")

_LEVEL = measure("dB", 15, 120)
_LOSS = measure("dB", 0, 200)
_ROW = r"[0-9]+(?:\s+[0-9]+){8}"
# The upper level of a class, then the points for road, rail, industry and aircraft in Lden, and again in Lnight.
_POINT_COUNTS = Text(multiline=True, pattern=rf"\s*{_ROW}(?:\s+{_ROW})*\s*", example="45 1 0 0 0 2 0 0 0")

BARRIER_TYPE = Codelist(
    "NoiseCityFurnitureSegmentTypeType",
    (
        Code("1", "wall"),
        Code("2", "embankment", aliases=("bank",)),
        Code("3", "wall on an embankment", aliases=("wall/bank",)),
        Code("4", "gabion"),
        Code("5", "gabion on an embankment", aliases=("gabion/bank",)),
        Code("6", "blinds"),
        Code("7", "flexed barrier"),
        Code("9999", "other"),
    ),
    length=4,
    numeric=True,
)
_TOP_EDGE = Codelist(
    "topEdge", (Code("absolute", "at its altitude"), Code("relative", "at its height above the ground")), length=10
)

GENERIC_ATTRIBUTES = ("reflectionCorrectionLeft", "reflectionCorrectionRight", "topEdge")
"""Not of the ADE. They keep what other models say about a barrier, and a file has them as generic attributes."""

# fmt: off
BARRIER = FeatureClass("CityFurniture", "Noise barriers", CLASSIFIED, identifier="name", rules=(VALIDITY,))

BARRIER_SEGMENT = FeatureClass(
    "NoiseCityFurnitureSegment", "Barrier segments", rules=(VALIDITY,),
    attributes=(
        optional("", "CityFurniture", Link("CityFurniture"), "Noise barrier", short="barrier", repeats=True),
        *CITY_OBJECT,
        optional("", "type", BARRIER_TYPE, "Type of barrier", repeats=True),
        *within(
            _SHAPE,
            optional("", "reflection", Text(), "Kind of surface", repeats=True),
            optional("", "reflectionCorrection", _LOSS, "Reflection loss", short="refl_corr", repeats=True),
            optional("", "reflectionCorrectionLeft", _LOSS, "Reflection loss, left", short="refl_left", repeats=True),
            optional("", "reflectionCorrectionRight", _LOSS, "Reflection loss, right", short="refl_right", repeats=True),
            optional("", "topEdge", _TOP_EDGE, "The line is the top edge"),
            optional("", "height", measure("m", 0, 100), "Height"),
            optional("", "distance", measure("m", 0, 100), "Distance from the road axis"),
        ),
        BASE_LINE,
    ),
)

# An LOD1 solid is its footprint, base and height. A building that consists of parts may have none of its own.
_BUILDING = (
    *CLASSIFIED,
    optional("", "yearOfConstruction", Number(1, 9999), "Year of construction", short="year_built"),
    *within(
        _SHAPE,
        optional("", "measuredHeight", measure("m"), "Measured height", short="meas_h"),
        optional("", "storeysAboveGround", Number(0), "Storeys above the ground", short="storeys"),
        optional("", "footprint", Geometry(POLYGON, has_z=False), "Outline"),
        optional("", "base", measure("m"), "Altitude of the base"),
        optional("", "height", Number(0.001, None, 3, "m"), "Height"),
        optional("", "buildingReflection", Text(), "Kind of surface", short="reflection", repeats=True),
        optional("", "buildingReflectionCorrection", _LOSS, "Reflection loss", short="refl_corr", repeats=True),
    ),
    *within(
        _LEVELS,
        optional("", "buildingLDenMax", _LEVEL, "Highest Lden", short="LDenMax"),
        optional("", "buildingLDenMin", _LEVEL, "Lowest Lden", short="LDenMin"),
        optional("", "buildingLDenEq", _LEVEL, "Mean Lden", short="LDenEq"),
        optional("", "buildingLNightMax", _LEVEL, "Highest Lnight", short="LNightMax"),
        optional("", "buildingLNightMin", _LEVEL, "Lowest Lnight", short="LNightMin"),
        optional("", "buildingLNightEq", _LEVEL, "Mean Lnight", short="LNightEq"),
    ),
    optional("", "buildingHabitants", Number(1), "Residents", group=_PEOPLE, short="habitants"),
    optional("", "buildingAppartments", Number(1), "Dwellings", group=_PEOPLE, short="dwellings"),
    optional("", "buildingImmissionPoints", _POINT_COUNTS, "Points by level, in rows of nine", group=_LEVELS, short="imm_points"),
    optional("", "remark", Text(multiline=True), "Remark"),
)
_BUILDING_RULES = (
    VALIDITY,
    *(
        Rule("level-order", Severity.WARNING, f"{level}Min", f'"{level}Min" > "{level}Max"', "The lowest level is above the highest.")
        for level in ("buildingLDen", "buildingLNight")
    ),
    Rule("building-solid", Severity.WARNING, "base", '"height" IS NOT NULL AND "base" IS NULL', "Without a base, the building is exported at altitude 0."),
)

BUILDING = FeatureClass("Building", "Buildings", _BUILDING, rules=_BUILDING_RULES)
BUILDING_PART = FeatureClass(
    "BuildingPart", "Building parts", rules=_BUILDING_RULES,
    attributes=(required("", "Building", Link("Building", composition=True), "Building"), *_BUILDING),
)
# fmt: on
