"""Topic Immission_Strasse: calculations, barriers, points and affected persons (tables F, G, H, O and J)."""

from __future__ import annotations

from ..attribute_roles import Role
from ..declaration import DAY, NIGHT, FeatureClass, Group, Rule, Severity, Unique, optional, required, within
from ..swiss import DB, night_above_day
from ..types import LINE, POINT, Boolean, Date, Geometry, Link, Number, Text
from . import codelists as lists
from .common import IMMISSION_TOPIC, LEVEL, REMARK, YEAR

_CADASTRE = Group("Cadastre", "General")
_METHOD = Group("Method and data", "General")
_LEVELS = Group("Levels", "Assessment")
_ASSESSMENT = Group("Assessment", "Assessment")
_PLACE = Group("Place", "Place")
_SHAPE = Group("Shape and acoustics", "General")
_PEOPLE = Group("People", "General")

_REGISTER_ID = Number(0, 9999999999)
_LOSS = Number(0, 99.9, 1, DB)
_OVERHANG = Number(0, 99.9, 1, "m")
_PERSONS = Number(0, 99999999.9, 1)

_FACADE_NEEDS_BUILDING = Rule(
    "facade-building",
    Severity.WARNING,
    "EGID",
    "\"pointofdetermination_t\" = 'k3w1' AND \"EGID\" IS NULL AND coalesce(\"address_pod\", '') = ''",
    "A facade point needs an EGID or an address, so that its building is known.",
)

# fmt: off
CALCULATION = FeatureClass(
    "dispersion_calculation", "Propagation calculations", topic=IMMISSION_TOPIC, identifier="NPR_name",
    attributes=(
        optional("F1", "dispcal_remark", REMARK, "Remark", group=_CADASTRE, short="remark"),
        *within(
            _METHOD,
            required("F2", "model_dispersion", Text(30), "Propagation model", short="model"),
            required("F3", "application_dispersion", Text(30), "Software", short="software"),
            optional("F4", "versionnr_dispapp", Text(20), "Software version", short="version"),
            optional("F5", "meteorologydata", Text(40), "Weather data", short="meteo"),
            optional("F6", "heightmodel", Text(40), "Terrain model", short="terrain"),
            optional("F7", "building_database", Text(40), "Building data", short="buildings"),
            optional("F8", "geodata_noisebarrier", Text(40), "Barrier data", short="barriers"),
            optional("F9", "emissiondata", Text(40), "Emission data", short="emissions"),
        ),
        required("F10", "refyear_register", YEAR, "Reference year", group=_CADASTRE, short="refyear", role=Role.REFERENCE_YEAR),
        required("F11", "NPR_name", Text(255), "Name of the cadastre", group=_CADASTRE, role=Role.NAME),
        optional("F12", "I_measurement", Boolean(), "Checked by measurements", group=_METHOD, short="measured"),
    ),
)

BARRIER = FeatureClass(
    "noisebarrier", "Noise barriers", topic=IMMISSION_TOPIC, identifier="ID_NB",
    unique=(Unique("ID_NB", Severity.WARNING),),
    attributes=(
        required("G1", "geometry_nb", Geometry(LINE), "Top edge"),
        optional("G2", "height_noisebarrier", Number(0, 99.99, 2, "m"), "Height", group=_SHAPE, short="height"),
        optional("G3", "typ_noisebarrier", lists.BARRIER_TYPE, "Type of barrier", short="type", repeats=True),
        optional("G4", "left_reflexionloss", _LOSS, "Reflection loss, left", group=_SHAPE, short="loss_left"),
        optional("G5", "right_reflexionloss", _LOSS, "Reflection loss, right", group=_SHAPE, short="loss_right"),
        required("G6", "ID_NB", Text(36), "Barrier id", role=Role.RANDOM_ID),
        optional("G7", "remark_noisebarrier", REMARK, "Remark", short="remark"),
        optional("G8", "year_construction", YEAR, "Year of construction", short="year_built", repeats=True),
        optional("G9", "material_noisebarrier", lists.MATERIAL, "Material", short="material", repeats=True),
        optional("", "canti_horz", _OVERHANG, "Overhang, horizontal", group=_SHAPE),
        optional("", "canti_vert", _OVERHANG, "Overhang, vertical", group=_SHAPE),
    ),
)

POINT_OF_DETERMINATION = FeatureClass(
    "pointofdetermination", "Points of determination", topic=IMMISSION_TOPIC, identifier="ID_pod",
    unique=(Unique("ID_pod", Severity.WARNING),), rules=(_FACADE_NEEDS_BUILDING, night_above_day("Lr_day", "Lr_night", LEVEL)),
    attributes=(
        optional("H1", "remark_determination", REMARK, "Remark", group=_PLACE, short="remark"),
        *within(
            _LEVELS,
            required("H2", "Lr_day", LEVEL, "Rating level", period=DAY),
            required("H3", "Lr_night", LEVEL, "Rating level", period=NIGHT),
            optional("H4", "mcd_street", _LOSS, "Model correction", period=DAY),
            optional("H5", "mcn_street", _LOSS, "Model correction", period=NIGHT),
        ),
        required("H6", "geometry_pod", Geometry(POINT), "Point"),
        required("H7", "ID_pod", Text(36), "Point id", group=_PLACE, role=Role.RANDOM_ID),
        required("H8", "commercial_use", lists.COMMERCIAL_USE, "Business use", group=_ASSESSMENT, short="business"),
        *within(
            _PLACE,
            optional("H9", "EGID", _REGISTER_ID, "Building id (EGID)"),
            optional("H10", "EDID", _REGISTER_ID, "Entrance id (EDID)"),
            required("H11", "pointofdetermination_t", lists.POINT_TYPE, "Type of point", short="point_type", repeats=True),
            optional("H12", "address_pod", Text(100), "Address", short="address"),
        ),
        *within(
            _ASSESSMENT,
            required("H13", "day_exposure_limit_value", lists.LIMIT_CLASS, "Limit-value class", period=DAY, short="limit_day"),
            required("H14", "night_exposure_limit_value", lists.LIMIT_CLASS, "Limit-value class", period=NIGHT, short="limit_nigh"),
            optional("H15", "date_exposure_limit", Date(), "Date of the sensitivity levels", short="es_date", repeats=True),
        ),
        optional("H16", "floor", Text(10), "Floor", group=_PLACE),
        *within(
            _LEVELS,
            optional("H17", "streetowner", lists.ROAD_OWNER, "Roads considered", short="owner", repeats=True),
            optional("H18", "Imm_NatRoads", Boolean(), "Includes national roads", short="nat_roads", repeats=True),
            required("", "dispersion_calculation", Link("dispersion_calculation", min_children=1), "Propagation calculation", short="calc"),
        ),
        optional("", "pointofdetermination_legal", Link("pointofdetermination_legal"), "Legal point", group=_ASSESSMENT, short="legal"),
    ),
)

LEGAL_POINT = FeatureClass(
    "pointofdetermination_legal", "Legal points", topic=IMMISSION_TOPIC,
    attributes=(
        optional("O1", "determination_l_remark", REMARK, "Remark", group=_PLACE, short="remark"),
        required("O2", "geometry_l_pod", Geometry(POINT), "Point"),
        optional("O3", "commercial_use", lists.COMMERCIAL_USE, "Business use", group=_ASSESSMENT, short="business"),
        *within(
            _PLACE,
            optional("O4", "EGID", _REGISTER_ID, "Building id (EGID)"),
            optional("O5", "EDID", _REGISTER_ID, "Entrance id (EDID)"),
            optional("", "EGRID", _REGISTER_ID, "Parcel id (EGRID)"),
            required("O6", "pointofdetermination_t", lists.POINT_TYPE, "Type of point", short="point_type", repeats=True),
            optional("O7", "address_pod", Text(255), "Address", short="address"),
        ),
        *within(
            _LEVELS,
            required("O8", "lr_max_year", YEAR, "Year of the ruling", short="max_year", repeats=True, role=Role.RULING_YEAR),
            optional("O9", "lr_max_day", LEVEL, "Highest permitted level", period=DAY, role=Role.RULED_LEVEL),
            optional("O10", "lr_max_night", LEVEL, "Highest permitted level", period=NIGHT, short="lr_max_nig", role=Role.RULED_LEVEL),
        ),
        optional("O11", "receptor", Text(50), "Name of the point", group=_PLACE, role=Role.NAME_OF_POINT),
        optional("O12", "es", lists.SENSITIVITY, "Sensitivity level", group=_ASSESSMENT),
        optional("O13", "floor", Text(10), "Floor", group=_PLACE),
        required("O14", "streetowner", lists.ROAD_OWNER, "Roads considered", group=_LEVELS, short="owner", repeats=True),
        optional("O15", "ImmLegal_NatRoads", Boolean(), "Includes national roads", group=_LEVELS, short="nat_roads", repeats=True),
    ),
    rules=(
        _FACADE_NEEDS_BUILDING,
        night_above_day("lr_max_day", "lr_max_night", LEVEL),
        Rule(
            "legal-level", Severity.WARNING, "lr_max_day", '"lr_max_day" IS NULL AND "lr_max_night" IS NULL',
            "A legal point needs a permitted level for the day or for the night.",
        ),
    ),
)

_COUNTS = (
    required("J3", "PV_day", _PERSONS, "People above the planning value", period=DAY),
    required("J4", "PV_night", _PERSONS, "People above the planning value", period=NIGHT),
    required("J5", "ALV_day", _PERSONS, "People above the immission limit", period=DAY),
    required("J6", "ALV_night", _PERSONS, "People above the immission limit", period=NIGHT),
    required("J7", "AV_day", _PERSONS, "People at or above the alarm value", period=DAY),
    required("J8", "AV_night", _PERSONS, "People at or above the alarm value", period=NIGHT),
)
_UNZONED = required("J10", "withoutsensitivitylevel", _PERSONS, "People without a sensitivity level", short="without_es")

ANALYSIS = FeatureClass(
    "affected_analysis", "Affected persons", topic=IMMISSION_TOPIC, identifier="GemN",
    expected_with="pointofdetermination",
    unique=(Unique("BFSNr", Severity.WARNING, ('"analysis_year"',), "for one year"),),
    attributes=(
        required("J1", "BFSNr", Text(10), "Commune number"),
        required("J11", "GemN", Text(50), "Commune"),
        optional("J2", "affected_analysis_remark", REMARK, "Remark", short="remark"),
        *within(_PEOPLE, *_COUNTS, required("J9", "sum_people", _PERSONS, "Residents in all"), _UNZONED),
        required("J12", "analysis_year", YEAR, "Year of the analysis", short="year"),
    ),
    rules=tuple(
        Rule(
            "affected-total", Severity.WARNING, count.name, f'"{count.name}" > "sum_people"',
            "More people are counted than live in the commune.",
        )
        for count in (*_COUNTS, _UNZONED)
    ),
)
# fmt: on
