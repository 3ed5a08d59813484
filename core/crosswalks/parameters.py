"""Every parameter of a crosswalk. They stand apart so that `convertmodel` can offer them without loading a model."""

from dataclasses import dataclass

from ..models.types import Boolean, Code, Codelist, Date, Number, Text, ValueType
from ..runtime.language import mark


@dataclass(frozen=True)
class Parameter:
    """What the target needs and the source lacks."""

    name: str
    type: ValueType
    label: str


def _choice(name: str, *values: str) -> Codelist:
    return Codelist(name, tuple(Code(value, value) for value in values))


_YEAR = Number(1900, 2100)
_PERCENT = Number(0, 100, None)

ZONES = Parameter("ZONES", Text(), mark("Sensitivity zones"))
ZONE_FIELD = Parameter("ZONE_FIELD", Text(), mark("Field with the sensitivity level"))
STATE = Parameter(
    "STATE", _choice("Zustand_Art", "Istzustand", "Planungshorizont", "Sanierungshorizont", "Verfuegt"), mark("State")
)
DAY = Parameter("DAY", Date(), mark("Valid on (default: today)"))
ZONES_DATE = Parameter("ZONES_DATE", Date(), mark("Date of the sensitivity levels, where the zones have none"))
NOT_RULED = Parameter("NOT_RULED", Number(0, 0), mark("0 stands for a level that a ruling leaves open"))
PLANNING_VALUE = Parameter("PLANNING_VALUE", Boolean(), mark("The planning value applies (new installation)"))
WHOLE_DECIBELS = Parameter("WHOLE_DECIBELS", Boolean(), mark("Round levels to whole decibels before comparing"))
PROPAGATION_MODEL = Parameter("PROPAGATION_MODEL", Text(30), mark("Propagation model"))
RULING_YEAR = Parameter("RULING_YEAR", _YEAR, mark("Year of the ruling, for legal points"))
TRAFFIC_YEAR = Parameter("TRAFFIC_YEAR", _YEAR, mark("Year of the traffic figures, where the source has none"))
SIGNALLED_SPEED = Parameter("SIGNALLED_SPEED", Boolean(), mark("Speeds are the signalled ones"))
AIR_TEMPERATURE = Parameter("AIR_TEMPERATURE", Number(-100, 100, 0), mark("Air temperature for sonROAD18 [°C]"))
CONVERTER_VERSION = Parameter("CONVERTER_VERSION", Text(40), mark("Version of the SWISS10 converter"))
ROLLING_CORRECTION = Parameter(
    "ROLLING_CORRECTION", Number(-99.9, 99.9, 1), mark("Pavement correction of rolling noise for sonROAD [dB]")
)
SURFACE_CORRECTION = Parameter(
    "SURFACE_CORRECTION",
    Number(-99.9, 99.9, 1),
    mark("Pavement correction for StL86+ and sonROAD, where the source has none [dB]"),
)
TRAM_K2 = Parameter("TRAM_K2", Number(-5, 0, 1), mark("Level correction K2 of trams [dB]"))
TRAM_MODEL = Parameter("TRAM_MODEL", Text(30), mark("Emission model of trams"))
GEOIV = Parameter(
    "GEOIV",
    _choice(
        "GeoIV_Identifikator",
        "GeoIV_Id_142",
        "KGeoIV_Id_144_A",
        "KGeoIV_Id_144_B_Kanton",
        "KGeoIV_Id_144_B_Gemeinde",
        "KGeoIV_Id_144_C",
        "Dritte",
    ),
    mark("Kind of roads (GeoIV)"),
)
ROADS = Parameter(
    "ROADS",
    _choice(
        "Anlagehalter",
        "Kantonsstrassen",
        "Nationalstrassen",
        "Gemeindestrassen",
        "National_und_Kantonsstrassen",
        "National_Kantons_und_Gemeindestrassen",
        "Kantons_und_Gemeindestrassen",
    ),
    mark("Roads considered"),
)
COMMUNE_NUMBER = Parameter("COMMUNE_NUMBER", Number(1, 9999), mark("Commune number"))
OFFICE = Parameter("OFFICE", Text(255), mark("Responsible office"))
REFERENCE_YEAR = Parameter("REFERENCE_YEAR", _YEAR, mark("Reference year, where the source has none"))
VALID_FROM = Parameter("VALID_FROM", Date(), mark("Valid from, and date of capture of barriers"))
LEVELS_OK = Parameter("LEVELS_OK", Boolean(), mark("Levels fit for permits and planning"))
PROGRAM_VERSION = Parameter("PROGRAM_VERSION", Text(255), mark("Software version, where the source has none"))
EVENING_SHARE = Parameter(
    "EVENING_SHARE", _PERCENT, mark("Share of the 16 hours' traffic that falls in the 4 evening hours [%]")
)
HEAVY_SHARE = Parameter("HEAVY_SHARE", _PERCENT, mark("Share of heavy vehicles among the medium and heavy ones [%]"))
DIRECTION_SHARE = Parameter(
    "DIRECTION_SHARE", _PERCENT, mark("Share of the traffic that runs in the direction of the line [%]")
)
UNIT_LENGTH = Parameter("UNIT_LENGTH", Number(1, 1000, None), mark("Length of a train unit [m]"))
BRAKING_SHARE = Parameter("BRAKING_SHARE", _PERCENT, mark("Share of train units that brake [%]"))
TRAIN_CATEGORY = Parameter(
    "TRAIN_CATEGORY",
    _choice("CATEGORY", *(f"category {number}" for number in ("2", "3", "4", "5", "8", "9a", "11"))),
    mark("Vehicle category (RMR), where the type of train is none"),
)

ALL = tuple(value for value in list(globals().values()) if isinstance(value, Parameter))
