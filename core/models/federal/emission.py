"""Topic Emission_Strasse: emission lines and their input data (tables A to E)."""

from ..attribute_roles import Role
from ..declaration import DAY, NIGHT, FeatureClass, Group, Rule, Severity, optional, required, within
from ..swiss import DB, PER_DAY, PER_HOUR, night_above_day, traffic_mismatch
from ..types import LINE, Boolean, Geometry, Number, Text
from . import codelists as lists
from .common import (
    CORRECTION,
    CORRECTIONS,
    EMISSION_TOPIC,
    LEVEL,
    REMARK,
    ROADWAY,
    SPEED,
    TRAFFIC,
    YEAR,
    carriageway,
    emission_link,
    model_corrections,
    only_with_model,
    with_model,
)

_SECTION = Group("Section", "Road")
_CAPTURE = Group("Geometry", "Road")
_EMISSION = Group("Emission", "Emission")
_SOURCE = Group("Source", "Traffic")
_SITUATION = Group("Situation", "Emission")

_HOURLY = Number(0, 999999.9, 1, PER_HOUR)
_SHARE = Number(0, 100, 1, "%")
_SPEED = Number(0, 200, 0, "km/h")
_TRAMS = Number(0, 999.9, 1, PER_HOUR)
_MISMATCH = traffic_mismatch("aDTF", '"Nt"', '"Nn"')
_K2 = Number(-5, 0, 1, DB)

# fmt: off
STREET_EMISSION = FeatureClass(
    "streetemission", "Emission lines", topic=EMISSION_TOPIC, identifier="id_E",
    rules=(night_above_day("lrEday", "lrEnight", LEVEL),),
    attributes=(
        required("A1", "geometry_E", Geometry(LINE, default_z=0.0), "Road axis", role=Role.AXIS),
        required("A2", "level_acquisition", Boolean(), "Heights captured", group=_CAPTURE, short="z_captured", repeats=True, role=Role.ABSOLUTE),
        *within(
            _SECTION,
            required("A3", "id_E", Text(50), "Section id", role=Role.NUMBERED_ID),
            optional("A4", "street_name", Text(50), "Street name", short="street", repeats=True, role=Role.STREET),
            optional("A5", "route_id", Text(50), "Route", repeats=True, role=Role.ROUTE),
            optional("A6", "section_from", Text(50), "Section from", short="sect_from", role=Role.ROUTE_FROM),
            optional("A7", "section_to", Text(50), "Section to", role=Role.ROUTE_TO),
        ),
        optional("A8", "geometry_acquisition", lists.METHOD, "Method of capture", group=_CAPTURE, short="geom_acq", repeats=True),
        optional("A9", "position_accuracy", lists.ACCURACY, "Accuracy of position", group=_CAPTURE, short="accuracy", repeats=True),
        optional("A10", "streetE_remark", REMARK, "Remark", group=_SECTION, short="remark"),
        *within(
            _EMISSION,
            required("A11", "lrEday", LEVEL, "Emission level", period=DAY, role=Role.EMISSION),
            required("A12", "lrEnight", LEVEL, "Emission level", period=NIGHT, role=Role.EMISSION),
            required("A13", "emodel_street", lists.EMISSION_MODEL, "Emission model", short="emodel", repeats=True, role=Role.EMISSION_MODEL),
            optional("A14", "lrE_remark", REMARK, "Remark on the levels"),
        ),
        *within(
            _SITUATION,
            required("A15", "tram_noise", lists.TRAM_NOISE, "Tram", repeats=True, role=Role.TRAM),
            required("A16", "tunnel", Boolean(), "Tunnel", role=Role.TUNNEL),
            optional("A17", "bridge", Boolean(), "Bridge", role=Role.BRIDGE),
            optional("A18", "trafficsituations", lists.TRAFFIC_SITUATION, "Traffic situation", short="situation", repeats=True, role=Role.ROAD_TYPE),
            optional("", "new_trafficsituations", lists.NEW_TRAFFIC_SITUATION, "Traffic situation (new list)", short="situat_new", repeats=True),
        ),
        optional("", "E_streetowner", lists.SECTION_OWNER, "Road owner", group=_SECTION, short="owner", repeats=True),
    ),
)

_STREET_INPUT = (
    optional("B1", "inputdata_remark", REMARK, "Remark", group=CORRECTIONS, short="remark"),
    *within(
        TRAFFIC,
        required("B2", "aDTF", Number(0, 999999.9, 1, PER_DAY), "Average daily traffic", role=Role.DAILY),
        required("B3", "Nt", _HOURLY, "Vehicles", period=DAY, role=Role.VEHICLES),
        required("B4", "Nn", _HOURLY, "Vehicles", period=NIGHT, role=Role.VEHICLES),
        required("B5", "P_Nt2", _SHARE, "Share of noisy vehicles", period=DAY, role=Role.NOISY_SHARE),
        required("B6", "P_Nn2", _SHARE, "Share of noisy vehicles", period=NIGHT, role=Role.NOISY_SHARE),
    ),
    required("B7", "gradient", Number(-99.99, 99.99, 2, "%"), "Gradient", group=ROADWAY, role=Role.GRADIENT),
    *within(
        _SOURCE,
        required("B8", "trafficcollection", lists.TRAFFIC_SOURCE, "Source of the traffic figures", short="traf_src", repeats=True, role=Role.TRAFFIC_SOURCE),
        optional("B9", "remark_trafficcollection", REMARK, "Remark on the traffic", short="traf_rem"),
        required("B10", "refyear_trafficcol", YEAR, "Year of the traffic figures", short="traf_year", repeats=True, role=Role.TRAFFIC_YEAR),
    ),
    *carriageway("B11", "B12", "B13"),
    required("B14", "roadsurface_correction", CORRECTION, "Pavement correction", group=ROADWAY, short="surf_corr", role=Role.PAVEMENT_CORRECTION),
    *model_corrections("B15", "B16", "B17"),
    optional("B18", "str_refyear", YEAR, "Year of the calculation", group=CORRECTIONS, short="calc_year", repeats=True),
    required("B19", "used_roadspeed", lists.SPEED_SOURCE, "Speed used", group=_SOURCE, short="speed_src", repeats=True, role=Role.SPEED_SOURCE),
)

# The documentation calls this class abstract, but the published model allows objects of it.
STREET_INPUT = FeatureClass("inputdata_Estreet", "Input data without a model", _STREET_INPUT, EMISSION_TOPIC, rare=True)

SONROAD_INPUT = FeatureClass(
    "inputdata_EsonRoad", "Input data sonROAD", topic=EMISSION_TOPIC, rules=(only_with_model("k2w1"), _MISMATCH),
    attributes=(
        *_STREET_INPUT,
        *within(
            SPEED,
            required("C1", "Vt1_str", _SPEED, "Speed of light vehicles", period=DAY, role=Role.SPEED),
            required("C2", "Vt2_str", _SPEED, "Speed of noisy vehicles", period=DAY, role=Role.LORRY_SPEED),
            required("C3", "Vn1_str", _SPEED, "Speed of light vehicles", period=NIGHT, role=Role.SPEED),
            required("C4", "Vn2_str", _SPEED, "Speed of noisy vehicles", period=NIGHT, role=Role.LORRY_SPEED),
        ),
        required("C5", "rollingnoise_correction", CORRECTION, "Pavement correction of rolling noise", group=ROADWAY, short="roll_corr"),
        emission_link(with_model("k2w1")),
    ),
)

STL86_INPUT = FeatureClass(
    "inputdata_EStl86", "Input data StL86+", topic=EMISSION_TOPIC, rules=(only_with_model("k2w2"), _MISMATCH),
    attributes=(
        *_STREET_INPUT,
        required("D1", "Vt_str", _SPEED, "Speed", period=DAY, group=SPEED, role=Role.SPEED),
        required("D2", "Vn_str", _SPEED, "Speed", period=NIGHT, group=SPEED, role=Role.SPEED),
        emission_link(with_model("k2w2")),
    ),
)

TRAM_INPUT = FeatureClass(
    "inputdata_tram", "Input data tram", topic=EMISSION_TOPIC,
    attributes=(
        required("E1", "Ntb_tram", _TRAMS, "Trams", period=DAY),
        required("E2", "Nnb_tram", _TRAMS, "Trams", period=NIGHT),
        required("E3", "K2_day_tram", _K2, "Level correction K2", period=DAY, short="K2_day"),
        required("E4", "K2_night_tram", _K2, "Level correction K2", period=NIGHT, short="K2_night"),
        optional("E5", "mcd_tram", CORRECTION, "Model correction", period=DAY),
        optional("E6", "mcn_tram", CORRECTION, "Model correction", period=NIGHT),
        required("E7", "emissionmodel_tram", Text(30), "Emission model", short="emodel", repeats=True),
        optional("E8", "tram_refyear", YEAR, "Year of the calculation", short="calc_year", repeats=True),
        optional("E9", "LrEday_tram", LEVEL, "Emission level", period=DAY, short="LrEday"),
        optional("E10", "LrEnight_tram", LEVEL, "Emission level", period=NIGHT, short="LrEnight"),
        required("E11", "tram_trafficcollection", lists.TRAFFIC_SOURCE, "Source of the traffic figures", short="traf_src", repeats=True),
        emission_link("parent.\"tram_noise\" <> 'k6w1' AND parent.\"emodel_street\" <> 'k2w4'"),
    ),
    rules=(
        Rule(
            "tram-sonroad18", Severity.WARNING, "streetemission", "parent.\"emodel_street\" = 'k2w4'",
            "sonROAD18 counts trams in its own input data; separate tram data is for StL86+ and sonROAD.",
        ),
    ),
)
# fmt: on
