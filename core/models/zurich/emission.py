"""Emissions: tables 7 to 15. The seven attribute groups are columns of the emission section."""

from __future__ import annotations

from ..attribute_roles import Role
from ..declaration import (
    DAY,
    NIGHT,
    Attribute,
    FeatureClass,
    Group,
    Rule,
    Severity,
    Unique,
    all_or_none,
    any_filled,
    optional,
    required,
    within,
)
from ..swiss import DB, PER_DAY, PER_HOUR, night_above_day, traffic_mismatch
from ..types import LINE, Date, Geometry, Link, Number, Text
from ..vehicles import CATEGORIES, main_category
from . import codelists as lists
from .common import COMMUNE_NUMBER, EMISSION_TOPIC, OWNER, YEAR

_SONROAD18 = "parent.\"Emissionsmodell\" = 'sonROAD18'"

_OWNER = Group("Road owner", "General")
_STATE = Group("State", "General")
_SECTION = Group("Section", "Emission")
_LEVELS = Group("Emission", "Emission")
_ROAD = Group("Carriageway", "Emission")
_TWO_BY_TWO = Group("Hourly traffic", "Traffic", '"DTV" IS NULL AND "Ntc03_Personenwagen" IS NULL')
_DAILY = Group("Daily traffic", "Traffic", '"Nt" IS NULL AND "Ntc03_Personenwagen" IS NULL')
_ROAD_TYPE = Group("Road type", "Traffic", f'{_SONROAD18} OR "DTV" IS NOT NULL')
_SPEED = Group("Speed", "Traffic")
_SWISS10 = Group("SWISS10 categories", "Traffic", f'"Nt" IS NULL AND "DTV" IS NULL AND {_SONROAD18}')
_HEAVY_SPEED = Group("Speed of heavy vehicles", "Traffic", '"Vt" > 80 OR "Vn" > 80')
_PLUS = Group("Electric vehicles and public buses", "Further vehicles", _SONROAD18)
_SITUATION = Group("Situation", "Situation")
_BRIDGE = Group("Bridge", "Situation", "\"Bruecke\" = 'Ja'")
_TRAM = Group("Tram", "Situation", "\"Strassenbahn\" <> 'Nein'")
_ROUTE = Group("Route", "Details")
_CROSS_SECTION = Group("Cross-section", "Details")
_CORRECTIONS = Group("Corrections", "Details")

_LEVEL = Number(0, 99, 1, DB)
_HOURLY = Number(0, 10000, 1, PER_HOUR)
_SHARE = Number(0, 100, 1, "%")
_CORRECTION = Number(-100, 100, 1, "dB")

# Each family: (what follows Ntc or Nnc in the column's name, the sonROAD18 category)
SWISS10_COLUMNS = (
    ("01_Busse", "1"),
    ("02_Motorraeder", "2"),
    ("03_Personenwagen", "3"),
    ("04_PW_Anhaenger", "4"),
    ("05_Lieferwagen", "5"),
    ("06_Lief_Anhaenger", "6"),
    ("07_Lief_Aufleger", "7"),
    ("08_Lastwagen", "8"),
    ("09_Lastzug", "9"),
    ("10_Sattelzug", "10"),
)
PLUS_COLUMNS = (
    ("01e_EH_Busse", "1e"),
    ("02e_EH_Motorraeder", "2e"),
    ("03h_Hybrid_PW", "3h"),
    ("03e_Elektro_PW", "3e"),
    ("08e_Elektro_LW", "8e"),
    *((category, category) for category in CATEGORIES if main_category(category) == "11"),
)
TRAM_COLUMNS = tuple((f"12{letter}", f"12{letter}") for letter in "defgh")


def _counts(
    table: str, first: int, columns: tuple[tuple[str, str], ...], kind: Number, mandatory: bool = False
) -> list[Attribute]:
    """The day's columns and then the night's, numbered as in the table."""
    rows = [(prefix, period, *column) for prefix, period in (("Ntc", DAY), ("Nnc", NIGHT)) for column in columns]
    return [
        Attribute(
            f"{table}{number:02d}",
            prefix + suffix,
            kind,
            CATEGORIES[category],
            mandatory,
            period=period,
            short=prefix + suffix.partition("_")[0] if "_" in suffix else "",
            role=Role.COUNT,
            category=category,
        )
        for number, (prefix, period, suffix, category) in enumerate(rows, first)
    ]


_SWISS10_COUNTS = _counts("ZF", 1, SWISS10_COLUMNS, _HOURLY, mandatory=True)
_COUNTED = [
    " + ".join(f'coalesce("{prefix}{suffix}", 0)' for suffix, _ in (*SWISS10_COLUMNS, *PLUS_COLUMNS))
    for prefix in ("Ntc", "Nnc")
]
_ANY_TRAFFIC = any_filled(["Nt", "Nn", "P_Nt2", "P_Nn2", "DTV", *(count.name for count in _SWISS10_COUNTS)])

# fmt: off
VERSION = FeatureClass(
    "Version_Emission", "Emission versions", topic=EMISSION_TOPIC, identifier="Emi_Version_Id",
    unique=(Unique("Emi_Version_Id"),), aliases=("Emission_Version",),
    attributes=(
        required("ZA01", "Emi_Version_Id", Text(32), "Version id", group=_STATE, short="Version_Id", role=Role.NUMBERED_ID),
        required("ZA02", "Emi_Version", Text(255), "Name of the version", group=_STATE, short="Version", role=Role.NAME),
        *within(
            _OWNER,
            required("ZA03", "GeoIV_Identifikator", lists.GEOIV, "Kind of roads (GeoIV)", short="GeoIV_Id"),
            optional("ZA04", "Gemeinde_Nr", COMMUNE_NUMBER, "Commune number", short="Gem_Nr", role=Role.COMMUNE_NUMBER),
            optional("ZA05", "Gemeinde", Text(100), "Commune", role=Role.COMMUNE_NAME),
            required("ZA06", "Zustaendige_Stelle", Text(255), "Responsible office", short="Stelle", role=Role.OFFICE),
        ),
        *within(
            _STATE,
            required("ZA07", "Zustand_Art", lists.STATE, "State", short="Zustand"),
            required("ZA08", "Referenzjahr", YEAR, "Reference year", short="Ref_Jahr", role=Role.REFERENCE_YEAR),
            required("ZA09", "Emissionsmodell", lists.EMISSION_MODEL, "Emission model", short="Emi_Modell", role=Role.EMISSION_MODEL),
            optional("ZA10", "Erhebung_Jahr", YEAR, "Year of the traffic figures", short="Erheb_Jahr", role=Role.TRAFFIC_YEAR),
            optional("ZA11", "Erhebung_Art", lists.SURVEY, "Source of the traffic figures", short="Erheb_Art"),
            required("ZA12", "Gueltig_ab", Date(), "Valid from"),
            optional("ZA13", "Gueltig_bis", Date(), "Valid until", short="Guelt_bis"),
        ),
    ),
    rules=(
        Rule("validity", Severity.ERROR, "Gueltig_bis", '"Gueltig_bis" < "Gueltig_ab"', "The validity ends before it begins."),
    ),
)

SECTION = FeatureClass(
    "Emissionsabschnitt_Linie", "Emission sections", topic=EMISSION_TOPIC, identifier="Emi_Abschnitt_Id",
    unique=(Unique("Emi_Abschnitt_Id", scope=(*OWNER, 'parent."Zustand_Art"', 'parent."Gueltig_bis"'), scope_label="for one road owner and state"),),
    network_scope='"Version_Emission"',
    attributes=(
        required(
            "ZB01", "Version_Emission", Link("Version_Emission", "Emi_Version_Id", composition=True), "Emission version",
            group=_SECTION, short="Version_Id", aliases=("Emi_Version_Id",),
        ),
        required("ZB02", "Linie", Geometry(LINE, default_z=0.0), "Road axis", role=Role.AXIS),
        required("ZB03", "Emi_Abschnitt_Id", Text(32), "Section id", group=_SECTION, short="Abschn_Id", role=Role.NUMBERED_ID),
        required("ZB04", "Gemeinde_Nr", COMMUNE_NUMBER, "Commune number", group=_SECTION, short="Gem_Nr", repeats=True, role=Role.COMMUNE_NUMBER),
        required("ZB05", "Lre_Tag", _LEVEL, "Emission level", period=DAY, group=_LEVELS, role=Role.EMISSION),
        required("ZB06", "Lre_Nacht", _LEVEL, "Emission level", period=NIGHT, group=_LEVELS, role=Role.EMISSION),
        optional("ZB07", "Z_Erfassung", lists.YES_NO, "Heights surveyed", group=_BRIDGE, short="Z_erfasst", role=Role.SURVEYED),
        *within(
            _ROAD,
            required("ZB08", "Steigung", Number(-200, 200, 1, "%"), "Gradient", role=Role.GRADIENT),
            optional("ZB09", "Belagkorrektur_StL86", Number(-20, 20, 1, "dB"), "Pavement correction StL86+", short="Belag_StL", role=Role.PAVEMENT_CORRECTION),
            optional("ZB10", "Strassenbelag", Text(100), "Pavement", short="Belag", repeats=True),
            optional("ZB11", "Korrekturwert_Belag", lists.PAVEMENT, "Pavement correction sonROAD18", short="Belag_KB", repeats=True, role=Role.PAVEMENT_CODE),
        ),
        required("ZB12", "OK", lists.YES_NO, "Levels fit for permits and planning", group=_LEVELS, role=Role.LEVELS_FIT),
        optional("ZB13", "Strassenname", Text(100), "Street name", group=_SECTION, short="Strasse", repeats=True, role=Role.STREET),
        *within(
            _ROUTE,
            optional("ZB14", "Route", Text(50), "Route", repeats=True, role=Role.ROUTE),
            optional("ZB15", "Abschnitt_Von", Text(100), "Section from", short="Abschn_Von", role=Role.ROUTE_FROM),
            optional("ZB16", "Abschnitt_Bis", Text(100), "Section to", short="Abschn_Bis", role=Role.ROUTE_TO),
        ),
        optional("ZB17", "Vt", Number(0, 120, 0, "km/h"), "Speed", period=DAY, group=_SPEED, role=Role.SPEED),
        optional("ZB18", "Vn", Number(0, 120, 0, "km/h"), "Speed", period=NIGHT, group=_SPEED, role=Role.SPEED),
        optional("ZB19", "Tunnel", lists.TUNNEL, "Tunnel", group=_SITUATION, role=Role.TUNNEL),
        optional("ZB20", "Bruecke", lists.BRIDGE, "Bridge", group=_SITUATION, role=Role.BRIDGE),
        *within(
            _CROSS_SECTION,
            optional("ZB21", "SCS", Number(0, 99.99, 2, "m"), "Distance between the outer lane axes", repeats=True),
            optional("ZB22", "Anzahl_Spuren", Number(1, 4), "Number of lanes", short="Spuren", repeats=True),
            optional("ZB23", "Einbahn", lists.ONE_WAY, "One-way", repeats=True, role=Role.ONE_WAY),
        ),
        optional("ZB24", "Zusatzbreite_Links", Number(0, 50, 1, "m"), "Extra width of the deck, left", group=_BRIDGE, short="Breite_L"),
        optional("ZB25", "Zusatzbreite_Rechts", Number(0, 50, 1, "m"), "Extra width of the deck, right", group=_BRIDGE, short="Breite_R"),
        optional("ZB26", "Strassenbahn", lists.TRAM, "Tram", group=_SITUATION, short="Tram", repeats=True, role=Role.TRAM),
        *within(
            _CORRECTIONS,
            optional("ZB27", "Verkehr_Bemerkung", Text(100), "Remark on the traffic", short="Verk_Bem"),
            optional("ZB28", "Modellkorrektur_Tag", _CORRECTION, "Model correction", period=DAY, short="MK_Tag", role=Role.MODEL_CORRECTION),
            optional("ZB29", "Modellkorrektur_Nacht", _CORRECTION, "Model correction", period=NIGHT, short="MK_Nacht", role=Role.MODEL_CORRECTION),
            optional("ZB30", "ModellKorr_Bemerkung", Text(100), "Remark on the model correction", short="MK_Bem"),
        ),
        optional("ZB31", "Links_Schirmhoehe", Number(0, 20, 2, "m"), "Height of self-screening, left", group=_CROSS_SECTION, short="Schirm_L", role=Role.SELF_SCREENING),
        optional("ZB32", "Rechts_Schirmhoehe", Number(0, 20, 2, "m"), "Height of self-screening, right", group=_CROSS_SECTION, short="Schirm_R", role=Role.SELF_SCREENING),
        optional("ZB33", "Faktor_K", Number(1, 10), "Factor for the correction K1", group=_CORRECTIONS, role=Role.K1_FACTOR),
        optional("ZB34", "Kreisel", lists.YES_NO, "Roundabout", group=_SITUATION, role=Role.ROUNDABOUT),
        optional("ZB35", "RBBS_relevant", lists.YES_NO, "Position from the cantonal road axes (RBBS)", group=_ROUTE, short="RBBS", repeats=True),
        optional(
            "ZC01", "Strassentyp", lists.ROAD_TYPE, "Road type", group=_ROAD_TYPE, short="Str_Typ", repeats=True,
            required_when=_ROAD_TYPE.shown_when, role=Role.ROAD_TYPE,
        ),
        *all_or_none(
            _TWO_BY_TWO,
            required("ZD01", "Nt", _HOURLY, "Vehicles", period=DAY, role=Role.VEHICLES),
            required("ZD02", "Nn", _HOURLY, "Vehicles", period=NIGHT, role=Role.VEHICLES),
            required("ZD03", "P_Nt2", _SHARE, "Share of noisy vehicles", period=DAY, role=Role.NOISY_SHARE),
            required("ZD04", "P_Nn2", _SHARE, "Share of noisy vehicles", period=NIGHT, role=Role.NOISY_SHARE),
        ),
        optional("ZE01", "DTV", Number(0, 1000000, 0, PER_DAY), "Average daily traffic", group=_DAILY, role=Role.DAILY),
        *all_or_none(_SWISS10, *_SWISS10_COUNTS),
        *within(_PLUS, *_counts("ZG", 1, PLUS_COLUMNS, _HOURLY)),
        *all_or_none(
            _HEAVY_SPEED,
            required("ZH01", "V_LW", Number(0, 130, 0, "km/h"), "Speed of lorries", role=Role.LORRY_SPEED),
            required("ZH02", "V_Bus", Number(0, 130, 0, "km/h"), "Speed of buses and vehicles with trailer", role=Role.BUS_SPEED),
        ),
        *within(
            _TRAM,
            optional("ZJ01", "Strassenbahnbelag", lists.TRAM_SURFACE, "Surface under the tram", short="Tram_Belag", repeats=True),
            *_counts("ZJ", 2, TRAM_COLUMNS, Number(0, 1000, 1, PER_HOUR)),
        ),
    ),
    rules=(
        Rule(
            "traffic-group", Severity.ERROR, "Nt", f"NOT {_ANY_TRAFFIC}",
            "The section has no traffic. Fill in the hourly traffic, the daily traffic or the SWISS10 categories.",
        ),
        Rule(
            "bridge-heights", Severity.WARNING, "Z_Erfassung", "\"Bruecke\" = 'Ja' AND coalesce(\"Z_Erfassung\", 'Nein') = 'Nein'",
            "A bridge needs surveyed heights of its carriageway; the terrain model does not give them.",
        ),
        night_above_day("Lre_Tag", "Lre_Nacht", _LEVEL),
        traffic_mismatch("DTV", '"Nt"', '"Nn"'),
        traffic_mismatch("DTV", _COUNTED[0], _COUNTED[1], unless='"Nt" IS NOT NULL OR "Ntc03_Personenwagen" IS NULL'),
        Rule(
            "speed-missing", Severity.WARNING, "Vt", '"DTV" IS NOT NULL AND ("Vt" IS NULL OR "Vn" IS NULL)',
            "A daily traffic needs the signalled speed, by day and by night (Zürich 4.3.3).",
        ),
        Rule(
            "lorry-speed", Severity.WARNING, "V_LW", '("Vt" >= 120 OR "Vn" >= 120) AND "V_LW" IS NULL',
            "At 120 km/h, give the lower speeds of lorries and buses (Zürich 4.3.3).",
        ),
    ),
)
# fmt: on
