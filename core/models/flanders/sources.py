"""Roads and railways (chapters D and E), with the attributes of both the input and the output form."""

from __future__ import annotations

from ...runtime.language import mark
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
    all_or_none,
    any_filled,
    optional,
    required,
    within,
)
from ..swiss import PER_HOUR
from ..types import LINE, Boolean, Geometry, Link, Number, Text
from . import codelists as lists
from .common import SPLIT_NAME, TEXT, UNIQUE_NAME, real

# Not in the order of the clock: 2 is the night.
ROAD_PERIODS = {DAY: "1", NIGHT: "2", EVENING: "3"}
TRAIN_PERIODS = {DAY: "ND", EVENING: "NE", NIGHT: "NN"}
VEHICLES = {"LIGHT": mark("Light vehicles"), "MID": mark("Medium vehicles"), "HEAVY": mark("Heavy vehicles")}
IMPORTANT = 3_000_000
"""Vehicles a year, above which a road is an important one."""
# Section, segment and track. The specification does not say on which side the mark of a split stands.
RAILWAY_NAME = Text(254, pattern=r"(\* ?)?[0-9]{4}-[0-9]{3}-[^*]{4,8}( ?\*+)?", example="0123-001-L50A")

_ROUTE = Group("Route", "General")
_HEIGHT = Group("Height", "General")
_TRAFFIC = Group("Hourly traffic", "Traffic")
_SPEED = Group("Speed", "Traffic")
_YEARLY = Group("Yearly traffic", "Traffic")
_ROADWAY = Group("Carriageway", "General")
_EMISSION = Group("Emission", "General")
_TRACK = Group("Track", "General")
_JOINTS = Group("Joints and switches", "General", '"CORR_BB" = \'3\' OR "CORR_M" IS NOT NULL')
_ROUGHNESS = Group("Corrections", "Traffic")

_HEIGHTS = within(
    _HEIGHT,
    optional("", "REL_HEIGHT", real("m", None), "Height above the ground", role=Role.OWN_HEIGHT),
    optional("", "Z_ABS", Boolean(), "Heights are absolute", role=Role.ABSOLUTE),
)
_ONE_HEIGHT = Rule(
    "height-reference",
    Severity.WARNING,
    "REL_HEIGHT",
    '"REL_HEIGHT" IS NOT NULL AND "Z_ABS" IS NOT NULL',
    "The input form takes the height from REL_HEIGHT and the output form from the vertices. Fill in only one.",
)
_ROAD_COLUMNS = [(f"{kind}_{n}", VEHICLES[kind], period) for kind in VEHICLES for period, n in ROAD_PERIODS.items()]
_COUNTS = [required("", f"Q_{end}", real(PER_HOUR), label, period=period) for end, label, period in _ROAD_COLUMNS]


_HOURS = {DAY: 12, EVENING: 4, NIGHT: 8}
_A_YEAR = "365 * (" + " + ".join(f'{_HOURS[count.period]} * "{count.name}"' for count in _COUNTS) + ")"


def _by_period(stem: str, kind: Number, label: str, group: Group, count: str = "") -> list[Attribute]:
    return [
        optional(
            "", f"{stem}_{end}", kind, label, period=period, group=group, required_when=count and f'"{count}_{end}" > 0'
        )
        for period, end in TRAIN_PERIODS.items()
    ]


# fmt: off
ROAD = FeatureClass(
    "STRt", "Roads", identifier="NAME", unique=UNIQUE_NAME,
    attributes=(
        required("", "geometry", Geometry(LINE, default_z=0.0), "Road axis", role=Role.AXIS),
        SPLIT_NAME,
        optional("", "GROUP_TXT", lists.ROAD_GROUP, "Group in IMMI", repeats=True),
        *within(
            _ROUTE,
            optional("", "IDENT8", TEXT, "Route", repeats=True),
            optional("", "KM_VAN", real("km", None), "Section from"),
            optional("", "KM_TOT", real("km", None), "Section to"),
        ),
        optional("", "TOTAAL_2R", real(), "Vehicles a year, both directions", group=_YEARLY),
        optional("", "TOTAAL_1R", real(), "Vehicles a year, this direction", group=_YEARLY),
        optional("", "GEBIED", real("", None), "Road owner", group=_ROUTE, repeats=True),
        optional("", "WEG_CAT", real("", None), "Road category (RSV)", group=_ROUTE, repeats=True),
        *_HEIGHTS,
        # Lden needs all three periods.
        *all_or_none(_TRAFFIC, *_COUNTS),
        *(
            optional("", f"V_{end}", real("km/h"), label, period=period, group=_SPEED, required_when=f'"Q_{end}" > 0', repeats=True)
            for end, label, period in _ROAD_COLUMNS
        ),
        optional("", "DIRECTION", lists.DIRECTION, "Direction of travel", group=_ROADWAY),
        optional("", "SURF_NUM", lists.SURFACE, "Pavement", group=_ROADWAY, repeats=True),
    ),
    rules=(
        _ONE_HEIGHT,
        Rule("traffic-group", Severity.WARNING, "Q_LIGHT_1", f"NOT {any_filled(count.name for count in _COUNTS)}", "The road has no traffic."),
        Rule("direction", Severity.WARNING, "DIRECTION", '"DIRECTION" IS NULL', "Each direction of travel is a line of its own. Say which this is."),
        Rule("yearly-total", Severity.WARNING, "TOTAAL_1R", f'abs({_A_YEAR} - "TOTAAL_1R") > "TOTAAL_1R" / 10.0 + 1', "The yearly traffic and 365 days of the hourly traffic differ by more than a tenth."),
        Rule("yearly-total", Severity.WARNING, "TOTAAL_2R", f'"TOTAAL_2R" + 1 < coalesce("TOTAAL_1R", 0.9 * {_A_YEAR})', "Both directions together have fewer vehicles a year than this line."),
        Rule(
            "road-group", Severity.WARNING, "GROUP_TXT",
            f"(\"TOTAAL_2R\" > {IMPORTANT} AND \"GROUP_TXT\" = 'Aanvullende wegen') OR (\"TOTAAL_2R\" <= {IMPORTANT} AND \"GROUP_TXT\" = 'Belangrijke wegen')",
            "The important roads are those with more than 3 million vehicles a year.",
        ),
    ),
)

RAILWAY = FeatureClass(
    "SCHt", "Railways", identifier="NAME", unique=UNIQUE_NAME,
    attributes=(
        required("", "geometry", Geometry(LINE, default_z=0.0), "Track axis"),
        optional("", "NAME", RAILWAY_NAME, "Name", role=Role.SPLIT_NAME),
        *_HEIGHTS,
        *within(
            _EMISSION,
            optional("", "EMI_TYPE", lists.EMISSION_TYPE, "Source of the emission", repeats=True),
            optional("", "EMIS_ID", TEXT, "Id of the train movements", required_when="\"EMI_TYPE\" = '2'"),
            optional("", "D_E_N", Boolean(), "Has figures for the evening", repeats=True),
        ),
        optional("", "CORR_BB", lists.TRACK, "Type of track", group=_TRACK, repeats=True),
        optional("", "CORR_M", lists.JOINTS, "Joints and switches", group=_JOINTS),
        optional("", "NR_TRACKS", Number(1, 2), "Number of tracks", group=_TRACK, repeats=True),
        optional("", "TOT_TREIN", Number(0), "Trains a year", group=_EMISSION),
    ),
    rules=(
        _ONE_HEIGHT,
        Rule("unused-value", Severity.WARNING, "CORR_M", "\"CORR_M\" <> '1' AND coalesce(\"CORR_BB\", '') <> '3'", "CORR_M counts only with CORR_BB = 3."),
        Rule("unused-value", Severity.WARNING, "EMIS_ID", "\"EMIS_ID\" <> '' AND \"EMI_TYPE\" = '1'", "The train movements count only with EMI_TYPE = 2."),
    ),
)

# Several segments may have the same EMIS_ID, and then share these rows.
MOVEMENTS = FeatureClass(
    "voertuigbewegingen", "Train movements", identifier="ID",
    attributes=(
        required("", "CATEGORY", lists.CATEGORY, "Vehicle category (RMR)"),
        required("", "ID", Link("SCHt", "EMIS_ID", expects_children=True), "Railway segment"),
        *_by_period("QC", real("1/h"), "Units that do not brake", _TRAFFIC),
        *_by_period("QCR", real("1/h"), "Units that brake", _TRAFFIC),
        *_by_period("VC", real("km/h"), "Units that do not brake", _SPEED, count="QC"),
        *_by_period("VCR", real("km/h"), "Units that brake", _SPEED, count="QCR"),
        *(optional("", f"SROUGH_{end}", lists.ROUGHNESS, "Roughness correction", period=period, group=_ROUGHNESS) for period, end in TRAIN_PERIODS.items()),
        optional("", "TYPE_CODE", TEXT, "Type of train"),
    ),
)
# fmt: on
