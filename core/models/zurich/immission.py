"""Immissions: tables 16 to 20."""

from ..attribute_roles import Role
from ..declaration import DAY, NIGHT, FeatureClass, Group, Rule, Severity, Unique, optional, required, within
from ..swiss import DB, night_above_day
from ..types import LINE, POINT, Date, Geometry, Link, Number, Text
from . import codelists as lists
from .common import COMMUNE_NUMBER, IMMISSION_TOPIC, OWNER, YEAR

_CADASTRE = Group("Cadastre", "General")
_METHOD = Group("Method and data", "General")
_LEVELS = Group("Levels", "General")
_ASSESSMENT = Group("Assessment", "General")
_PLACE = Group("Place", "General")
_SHAPE = Group("Shape and acoustics", "General")
_PEOPLE = Group("People", "General")

_LEVEL = Number(0, 100, 1, DB)
_CORRECTION = Number(-100, 100, 1, DB)
_LOSS = Number(0, 25, 1, DB)
_PERSONS = Number(0, 9999999)

# Two versions of one year each have their calculation, whose remark then names the version.
_OF_ITS_VERSION = """CASE WHEN parent."Bemerkung" LIKE 'Zur Emissionsversion %' THEN parent."LBK_Id" END"""

# fmt: off
CALCULATION = FeatureClass(
    "Ausbreitungsberechnung", "Propagation calculations", topic=IMMISSION_TOPIC, identifier="LBK_Id",
    unique=(Unique("LBK_Id"),),
    attributes=(
        *within(
            _CADASTRE,
            required("ZK01", "LBK_Id", Text(32), "Cadastre id", role=Role.NUMBERED_ID),
            required("ZK02", "Zustand_Art", lists.STATE, "State", short="Zustand"),
            required("ZK03", "LBK_Name", Text(100), "Name of the cadastre", role=Role.NAME),
            required("ZK04", "GeoIV_Identifikator", lists.GEOIV, "Kind of roads (GeoIV)", short="GeoIV_Id"),
            required("ZK05", "Beruecksichtigte_Strassen", lists.OWNERS, "Roads considered", short="Strassen"),
            optional("ZK06", "Gemeinde_Nr", Number(1, 99999), "Commune number", short="Gem_Nr", role=Role.COMMUNE_NUMBER),
            optional("ZK07", "Gemeinde", Text(100), "Commune", role=Role.COMMUNE_NAME),
            required("ZK08", "Referenzjahr", YEAR, "Reference year", short="Ref_Jahr", role=Role.REFERENCE_YEAR),
        ),
        *within(
            _METHOD,
            optional("ZK09", "Zuschlag_Planungshorizont", Number(0, 10, 1, "dB"), "Allowance for the planning horizon", short="Zuschlag"),
            required("ZK10", "Programm", Text(255), "Software"),
            required("ZK11", "Programmversion", Text(255), "Software version", short="Prog_Vers"),
            optional("ZK12", "Hoehenmodell", Text(255), "Terrain model", short="Hoehenmod"),
            optional("ZK13", "Gebaeudedaten", Text(255), "Building data", short="Geb_Daten", aliases=("Gebaeuedaten",)),
            optional("ZK14", "Immissionsmessung", lists.YES_NO, "Checked by measurements", short="Messung"),
            optional("ZK15", "Bemerkung", Text(255), "Remark"),
        ),
    ),
)

POINT_CLASS = FeatureClass(
    "Ermittlung_Punkt", "Points of determination", topic=IMMISSION_TOPIC, identifier="Ermittlung_Punkt_Id",
    unique=(Unique("Ermittlung_Punkt_Id", scope=(*OWNER, 'parent."Zustand_Art"', 'parent."Referenzjahr"', _OF_ITS_VERSION), scope_label="for one road owner, state and year"),),
    rules=(night_above_day("Lr_Tag", "Lr_Nacht", _LEVEL),),
    attributes=(
        required(
            "ZL01", "Ausbreitungsberechnung", Link("Ausbreitungsberechnung", "LBK_Id", composition=True),
            "Propagation calculation", short="LBK_Id",
        ),
        required("ZL02", "Punkt", Geometry(POINT), "Point"),
        required("ZL03", "Ermittlung_Punkt_Id", Text(32), "Point id", short="Punkt_Id", role=Role.RANDOM_ID),
        *within(
            _LEVELS,
            required("ZL04", "Lr_Tag", _LEVEL, "Rating level", period=DAY),
            required("ZL05", "Lr_Nacht", _LEVEL, "Rating level", period=NIGHT),
            optional("ZL06", "Lr_TagNacht", _LEVEL, "Day-night level", short="Lr_TN", aliases=("LrTagNacht",)),
        ),
        required("ZL07", "Ermittlungsort", lists.PLACE, "Type of point", group=_PLACE, short="Ort", repeats=True),
        *within(
            _ASSESSMENT,
            optional("ZL08", "Hauptlaermquelle_Gebaeude", lists.GEOIV, "Main source of the building", short="Hauptquell", aliases=("Hauptlaermquelle_Gebäude",)),
            optional("ZL09", "Nutzung", lists.USE, "Use of the room"),
            required("ZL10", "Belastungsgrenzwert", lists.LIMIT_CLASS, "Limit-value class", short="Grenzwert"),
        ),
        optional("ZL11", "Modellkorrektur_Tag", _CORRECTION, "Model correction", period=DAY, group=_LEVELS, short="MK_Tag"),
        optional("ZL12", "Modellkorrektur_Nacht", _CORRECTION, "Model correction", period=NIGHT, group=_LEVELS, short="MK_Nacht"),
        *within(
            _PLACE,
            optional("ZL13", "Adresse", Text(255), "Address"),
            optional("ZL14", "Stockwerk", Text(100), "Floor"),
            optional("ZL15", "EGID", Number(0, 999999999), "Building id (EGID)"),
        ),
    ),
)

BARRIER = FeatureClass(
    "Laermschutzwand_Linie", "Noise barriers", topic=IMMISSION_TOPIC, identifier="LSW_Id",
    unique=(Unique("LSW_Id", Severity.WARNING),),
    attributes=(
        required("ZM01", "Linie", Geometry(LINE), "Top edge"),
        required("ZM02", "LSW_Id", Text(32), "Barrier id", role=Role.RANDOM_ID),
        required("ZM03", "LSW_Typ", lists.BARRIER_TYPE, "Type of barrier", repeats=True),
        *within(
            _SHAPE,
            optional("ZM04", "Hoehe_ab_Brueckenplatte", Number(0, 50, 2, "m"), "Height above the bridge deck", short="Hoehe_Br"),
            optional("ZM05", "Links_Reflexionsverlust", _LOSS, "Reflection loss, left", short="Verlust_L"),
            optional("ZM06", "Rechts_Reflexionsverlust", _LOSS, "Reflection loss, right", short="Verlust_R"),
        ),
        optional("ZM07", "Material", lists.MATERIAL, "Material", repeats=True),
        optional("ZM08", "Bemerkung", Text(255), "Remark"),
        required("ZM09", "Erfasst_am", Date(), "Captured on", repeats=True, role=Role.CAPTURED_ON),
        optional("ZM10", "Gueltig_bis", Date(), "Valid until", short="Guelt_bis", role=Role.VALID_UNTIL),
    ),
    rules=(
        Rule("validity", Severity.WARNING, "Gueltig_bis", '"Gueltig_bis" < "Erfasst_am"', "The validity ends before the barrier was captured."),
    ),
)

ANALYSIS = FeatureClass(
    "Betroffenen_Analyse", "Affected persons", topic=IMMISSION_TOPIC, identifier="Gemeinde", aliases=("Betroffene_Analyse",),
    unique=(Unique("Gemeinde_Nr", Severity.WARNING, ('"Beruecksichtigte_Strassen"', '"Referenzjahr"'), "for the same roads and year"),),
    attributes=(
        required("ZN01", "Gemeinde_Nr", COMMUNE_NUMBER, "Commune number", short="Gem_Nr", role=Role.COMMUNE_NUMBER),
        required("ZN02", "Beruecksichtigte_Strassen", lists.OWNERS, "Roads considered", short="Strassen"),
        required("ZN03", "Gemeinde", Text(100), "Commune", role=Role.COMMUNE_NAME),
        *within(
            _PEOPLE,
            required("ZN04", "AW_Einwohner", _PERSONS, "People at or above the alarm value", short="AW_Einw"),
            required("ZN05", "IGW_Einwohner", _PERSONS, "People between immission limit and alarm value", short="IGW_Einw"),
            optional("ZN06", "PW_Einwohner", _PERSONS, "People between planning value and immission limit", short="PW_Einw"),
        ),
        required("ZN07", "Referenzjahr", YEAR, "Reference year", short="Ref_Jahr", role=Role.REFERENCE_YEAR),
        required("ZN08", "Analysejahr", YEAR, "Year of the analysis", short="Jahr_Ana"),
    ),
)

BURDEN = FeatureClass(
    "Belastungsmass_Linie", "Burden by road section", topic=IMMISSION_TOPIC,
    attributes=(
        required("ZP01", "Geometrie", Geometry(LINE, has_z=False), "Line"),
        required("ZP02", "Gemeinde_Nr", COMMUNE_NUMBER, "Commune number", short="Gem_Nr", repeats=True, role=Role.COMMUNE_NUMBER),
        required("ZP03", "Gemeinde", Text(100), "Commune", repeats=True, role=Role.COMMUNE_NAME),
        required("ZP04", "Belastungsklasse", lists.BURDEN_CLASS, "Burden class", short="Klasse"),
        optional("ZP05", "Szenario", Text(100), "Scenario", repeats=True),
        required("ZP06", "Referenzjahr", YEAR, "Reference year", short="Ref_Jahr", repeats=True, role=Role.REFERENCE_YEAR),
        required("ZP07", "Analysejahr", YEAR, "Year of the analysis", short="Jahr_Ana", repeats=True),
        required("ZP08", "Beruecksichtigte_Strassen", lists.OWNERS, "Roads considered", short="Strassen", repeats=True),
        required("ZP09", "Quelle_Einw", Text(100), "Source of the population figures", short="Quelle", repeats=True),
        # Change 5.9 adds it; table 20 omits it.
        optional("", "GeoIV_Identifikator", lists.GEOIV, "Kind of roads (GeoIV)", short="GeoIV_Id", repeats=True),
    ),
)
# fmt: on
