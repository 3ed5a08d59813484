"""Roads, railways and trains. The attributes stand in the order of the schema."""

from __future__ import annotations

from ..attribute_roles import Role
from ..declaration import (
    DAY,
    EVENING,
    NIGHT,
    Attribute,
    FeatureClass,
    Group,
    Rule,
    Severity,
    optional,
    required,
    within,
)
from ..swiss import PER_DAY, PER_HOUR
from ..types import Boolean, Link, Number, Text
from .common import BASE_LINE, CITY_OBJECT, CLASSIFIED, CORRECTION, FEATURE, VALIDITY, measure

PERIODS = {DAY: "Day", EVENING: "Evening", NIGHT: "Night"}

_HOURLY = Group("Hourly traffic", "Traffic")
_DAILY = Group("Daily traffic", "Traffic")
_SPEED = Group("Speed", "Traffic")
_ROADWAY = Group("Carriageway", "General")
_TRACK = Group("Track", "General")
_SITUATION = Group("Situation", "General")

_SHARE = measure("%", 0, 100)


def _by_period(name: str, kind: Number, label: str, group: Group, short: str = "") -> list[Attribute]:
    """`name` and `short` have a place for the period."""
    return [
        optional("", name.format(word), kind, label, period=period, group=group, short=short.format(word[0]))
        for period, word in PERIODS.items()
    ]


# fmt: off
ROAD = FeatureClass("Road", "Roads", CLASSIFIED, identifier="name", rules=(VALIDITY,))

ROAD_SEGMENT = FeatureClass(
    "NoiseRoadSegment", "Road segments",
    attributes=(
        optional("", "Road", Link("Road"), "Road", repeats=True),
        *CITY_OBJECT,
        *within(
            _HOURLY,
            optional("", "mDay", measure(PER_HOUR, 0, 20000), "Vehicles", period=DAY),
            optional("", "mEvening", measure(PER_HOUR, 0, 10000), "Vehicles", period=EVENING),
            optional("", "mNight", measure(PER_HOUR, 0, 10000), "Vehicles", period=NIGHT),
            optional("", "mDay16", measure(PER_HOUR, 0, 10000), "Vehicles, day and evening"),
            *_by_period("p{}", _SHARE, "Share of heavy vehicles", _HOURLY),
            optional("", "pDay16", _SHARE, "Share of heavy vehicles, day and evening"),
        ),
        optional("", "dtv", measure(PER_DAY, 0, 100000), "Average daily traffic", group=_DAILY),
        *_by_period("speed{}Pkw", measure("km/h", 30, 130), "Speed limit of cars", _SPEED, "speed{}Pkw"),
        *_by_period("speed{}Lkw", measure("km/h", 30, 80), "Speed limit of heavy vehicles", _SPEED, "speed{}Lkw"),
        *within(
            _ROADWAY,
            optional("", "roadSurfaceMaterial", Text(), "Pavement", short="surface", repeats=True),
            optional("", "roadSurfaceCorrection", CORRECTION, "Pavement correction", short="surf_corr", repeats=True),
            optional("", "distanceCarriageway", measure("m", 5, 50), "Width of the carriageway", short="width", repeats=True),
            optional("", "distanceD", measure("m", 5, 50), "Distance from the outer lane axis to the road axis", repeats=True),
        ),
        optional("", "bridge", Boolean(), "Bridge", group=_SITUATION, role=Role.BRIDGE),
        optional("", "tunnel", Boolean(), "Tunnel", group=_SITUATION, role=Role.TUNNEL),
        optional("", "roadGradientPercent", measure("%", -30, 30), "Gradient", group=_ROADWAY, short="gradient", role=Role.GRADIENT),
        BASE_LINE,
        optional("", "lineage", Text(), "Source", repeats=True),
    ),
    rules=(
        VALIDITY,
        Rule("lane-distance", Severity.ERROR, "distanceD", '"distanceD" >= "distanceCarriageway"', "distanceD must be less than distanceCarriageway."),
    ),
)

RAILWAY = FeatureClass("Railway", "Railways", CLASSIFIED, identifier="name", rules=(VALIDITY,))

RAILWAY_SEGMENT = FeatureClass(
    "NoiseRailwaySegment", "Railway segments", rules=(VALIDITY,),
    attributes=(
        optional("", "Railway", Link("Railway"), "Railway", repeats=True),
        *CITY_OBJECT,
        optional("", "railwaySurfaceMaterial", Text(), "Type of track", group=_TRACK, short="surface", repeats=True),
        optional("", "railwaySurfaceCorrection", CORRECTION, "Track correction", group=_TRACK, short="surf_corr", repeats=True),
        optional("", "bridge", Boolean(), "Bridge", group=_SITUATION, role=Role.BRIDGE),
        optional("", "crossing", Boolean(), "Level crossing", group=_SITUATION),
        optional("", "curveRadius", measure("m"), "Curve radius", group=_TRACK, short="radius"),
        optional("", "additionalCorrectionSegment", CORRECTION, "Further correction", group=_TRACK, short="add_corr"),
        BASE_LINE,
    ),
)

TRAIN = FeatureClass(
    "Train", "Trains",
    attributes=(
        required("", "NoiseRailwaySegment", Link("NoiseRailwaySegment", composition=True), "Railway segment", short="segment"),
        *FEATURE,
        required("", "trainType", Text(), "Type of train"),
        optional("", "trainTypeCorrection", CORRECTION, "Correction for the type of train", short="type_corr"),
        *_by_period("brakePortion{}", _SHARE, "Share with disc brakes", _HOURLY, "brake{}"),
        *_by_period("length{}", measure("m", 10, 10000), "Length of all trains in an hour", _HOURLY, "length{}"),
        *_by_period("speed{}", measure("km/h", 30, 400), "Speed", _SPEED, "speed{}"),
        optional("", "additionalCorrectionTrain", CORRECTION, "Further correction", short="add_corr"),
    ),
)
# fmt: on
