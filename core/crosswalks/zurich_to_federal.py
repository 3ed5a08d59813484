"""The Zürich cadastre as a federal delivery: one state, and the state `Verfuegt` as legal points."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..dataset import blobs
from ..errors import InputError
from ..language import tr
from ..models.federal.roles import ROLES as FEDERAL
from ..models.vehicles import SWISS10
from ..models.zurich.roles import ROLES as ZURICH
from ..results import working_columns as working
from ..results.limit_values import LEVELS, classify
from . import parameters as given
from . import swiss_codes as codes
from . import zurich_traffic as traffic
from .declaration import ClassWalk, Codes, Computed, Condition, Crosswalk, Given, Origin, fixed
from .source import Context, Source
from .zurich_points import ZurichPoints

_SECTION, _POINT, _RULED = "Emissionsabschnitt_Linie", "Ermittlung_Punkt", "Verfuegt"


def _settle_state(context: Context) -> None:
    heads = (context.by_column(table, "Zustand_Art") for table in ("Version_Emission", "Ausbreitungsberechnung"))
    present = sorted({state for by_state in heads for state in by_state})
    candidates = [state for state in present if state != _RULED] or present
    state = context.given.get(given.STATE.name) or (candidates[0] if len(candidates) == 1 else None)
    if present and state not in present:
        raise InputError(
            tr("Choose one state with the parameter STATE. The dataset has: {states}.").format(
                states=", ".join(present)
            )
        )
    context.given[given.STATE.name] = state
    if state:
        context.job.note(tr("The state {state} is converted.").format(state=state))


def _in_state(source: Source) -> bool:
    return bool(source["parent.Zustand_Art"] == source.given(given.STATE))


def _with_model(*names: str) -> Condition:
    def test(section: Source) -> bool:
        return _in_state(section) and section["parent.Emissionsmodell"] in names

    return Condition(test, "in the chosen state, with this emission model")


def _has_heights(section: Source) -> int:
    return int(section["Z_Erfassung"] == "Ja" or any(z for *_, z in blobs.vertices(section["Linie"]) or ()))


def _situation(section: Source) -> str | None:
    kind = section["Strassentyp"]
    code = codes.ROAD_TYPES.get(kind) or codes.ROAD_TYPES_BY_SPEED.get((kind, section["Vt"]))
    if kind and not code:
        text = tr("{table}.{column}: left empty, as the target has no code for {detail}")
        section.context.job.count(text.format(table="streetemission", column="trafficsituations", detail=kind))
    return code


def _level_remark(section: Source) -> str | None:
    """What the federal codes cannot say. It is data of a Zürich cadastre, and so in German."""
    remarks = {
        "Emissionswerte nur auf Anfrage (OK = Nein).": section["OK"] == "Nein",
        "Strassenbahn nicht eingerechnet.": section["Strassenbahn"] == "Ja_auf_der_Strasse_nicht_eingerechnet",
        "sonROAD mit Nachtkorrektur.": section["parent.Emissionsmodell"] == "sonROAD04_NK",
    }
    return " ".join(text for text, applies in remarks.items() if applies) or None


def _points(point: Source) -> ZurichPoints:
    return point.context.once("points", lambda: ZurichPoints(point.context))


def _limit_class(period: int) -> Computed:
    def code(point: Source) -> str | None:
        known = _points(point)
        if not known.has_sensitivity:
            message = tr(
                "The federal classes need sensitivity levels. Give ZONES and ZONE_FIELD, or run 'Assess limit values'."
            )
            raise InputError(message)
        use, level = ZURICH.points.uses.get(point["Nutzung"]), known.sensitivity(point)
        outcome = classify(FEDERAL.points.classes, level, use, point["Lr_Tag"], point["Lr_Nacht"], known.practice)
        if not known.is_derived_again:
            point.context.once("practice", lambda: point.context.job.note(known.practice.describe()))
            point.context.job.count(tr(outcome.remark), bool(outcome.remark) and period == 0)
        return outcome.codes[period]

    return Computed(code, (), "assessed from the level, the use and the sensitivity level")


def _legal_sensitivity(point: Source) -> str | None:
    known = _points(point)
    return f"k13w{[None, *LEVELS].index(known.sensitivity(point)) + 1}" if known.has_sensitivity else None


def _is_point(point: Source) -> bool:
    return _in_state(point) and point["parent.Zustand_Art"] != _RULED and not _points(point).is_generated(point)


def _for_the_headcount(point: Source) -> dict[str, Any]:
    use = (codes.USES.get(point["Nutzung"]), point["Nutzung"])
    return {
        working.BUILDING: point[working.BUILDING],
        working.SET_SENSITIVITY: point[working.SET_SENSITIVITY],
        working.EXACT_USE: use[1] if use in FEDERAL.points.exact_uses else None,
        working.OTHER_SOURCE: _points(point).other_source(point),
    }


def _has_points(calculation: Source) -> bool:
    query = "SELECT 1 FROM Ermittlung_Punkt WHERE Ausbreitungsberechnung = ?"
    found = calculation.context.dataset.connection.execute(query, (calculation["LBK_Id"],)).fetchone()
    return bool(found) and calculation["Zustand_Art"] == calculation.given(given.STATE) != _RULED


def _holds_traffic_best(target: str) -> Condition:
    """On the way to a third model the traffic figures decide, as no emission model is needed."""

    def test(section: Source) -> bool:
        is_counted = section["Ntc03_Personenwagen"] is not None
        by_category = is_counted and (section["Nt"] is None or section["parent.Emissionsmodell"] == "sonROAD18")
        return _in_state(section) and target == ("inputdata_EsonROAD18" if by_category else "inputdata_EsonRoad")

    return Condition(test, "in the chosen state")


def _input(target: str, suffix: str, when: Condition, columns: dict[str, Origin]) -> ClassWalk:
    columns = {**columns, "streetemission": "tid"}
    walk = ClassWalk(_SECTION, target, columns, when, lambda section: f"{section['tid']}-{suffix}", optional=True)
    return replace(walk, interim_when=_holds_traffic_best(target))


_SURVEY = Codes("parent.Erhebung_Art", {**codes.SURVEYS, None: "k7w4"})
_TRAFFIC_YEAR = Given(given.TRAFFIC_YEAR, "parent.Erhebung_Jahr")
_ROADWAY: dict[str, Origin] = {
    "gradient": "Steigung",
    "SCS": "SCS",
    "track_number": "Anzahl_Spuren",
    "day_modelcorrection": "Modellkorrektur_Tag",
    "night_modelcorrection": "Modellkorrektur_Nacht",
    "remark_modelcorrection": "ModellKorr_Bemerkung",
}
_STREET_INPUT: dict[str, Origin] = {
    "aDTF": traffic.DAILY,
    "Nt": traffic.hourly("t"),
    "Nn": traffic.hourly("n"),
    "P_Nt2": traffic.noisy_share("t"),
    "P_Nn2": traffic.noisy_share("n"),
    "trafficcollection": _SURVEY,
    "remark_trafficcollection": "Verkehr_Bemerkung",
    "refyear_trafficcol": _TRAFFIC_YEAR,
    "roadsurface_correction": Given(given.SURFACE_CORRECTION, "Belagkorrektur_StL86"),
    "str_refyear": "parent.Referenzjahr",
    "used_roadspeed": Computed(
        lambda section: {1: "k1w1", 0: "k1w2"}.get(section.given(given.SIGNALLED_SPEED)),
        (),
        "from the parameter",
        (given.SIGNALLED_SPEED,),
    ),
    **_ROADWAY,
}
_ANY_POINT: dict[str, Origin] = {
    "commercial_use": Codes("Nutzung", {**codes.USES, None: "k4w3"}),
    "EGID": "EGID",
    "pointofdetermination_t": Codes("Ermittlungsort", codes.PLACES),
    "address_pod": "Adresse",
    "floor": "Stockwerk",
    "streetowner": Codes("parent.Beruecksichtigte_Strassen", codes.OWNERS),
}


def _has_trams(section: Source) -> Any:
    counted = any(traffic.trams(period).function(section) is not None for period in "tn")
    return counted and _in_state(section) and section["parent.Emissionsmodell"] != "sonROAD18"


CROSSWALK = Crosswalk(
    "zurich",
    "federal",
    (
        ClassWalk(
            _SECTION,
            "streetemission",
            {
                "level_acquisition": Computed(
                    _has_heights, ("Z_Erfassung",), "yes if surveyed or if any height is not 0"
                ),
                "id_E": "Emi_Abschnitt_Id",
                "street_name": "Strassenname",
                "route_id": "Route",
                "section_from": "Abschnitt_Von",
                "section_to": "Abschnitt_Bis",
                "lrEday": "Lre_Tag",
                "lrEnight": "Lre_Nacht",
                "emodel_street": Codes("parent.Emissionsmodell", codes.EMISSION_MODELS),
                "lrE_remark": Computed(_level_remark, ("OK",), "says what the federal codes cannot"),
                "tram_noise": Codes("Strassenbahn", {**codes.TRAMS, None: "k6w1"}),
                "tunnel": Codes("Tunnel", {**codes.YES_NO, None: 0}),
                "bridge": Codes("Bruecke", {**codes.YES_NO, None: 0}),
                "trafficsituations": Computed(
                    _situation, ("Strassentyp",), "the road type; 50 or 60 km/h by the speed by day"
                ),
            },
            Condition(_in_state, "in the chosen state"),
        ),
        _input(
            "inputdata_EStl86", "stl86", _with_model("StL86Plus"), {**_STREET_INPUT, "Vt_str": "Vt", "Vn_str": "Vn"}
        ),
        _input(
            "inputdata_EsonRoad",
            "sonroad",
            _with_model("sonROAD04", "sonROAD04_NK"),
            {
                **_STREET_INPUT,
                "Vt1_str": "Vt",
                "Vt2_str": traffic.speed("t", "8"),
                "Vn1_str": "Vn",
                "Vn2_str": traffic.speed("n", "8"),
                "rollingnoise_correction": Given(given.ROLLING_CORRECTION),
            },
        ),
        _input(
            "inputdata_EsonROAD18",
            "sonroad18",
            _with_model("sonROAD18"),
            {
                **codes.COUNTS,
                **{f"v{period}c{category}": traffic.speed(period, category) for period in "tn" for category in SWISS10},
                "swiss10_type": fixed("k10w1", "the categories are given, not converted"),
                "swiss10Konv_Nr": Given(given.CONVERTER_VERSION),
                "Refyear_trafficcol": _TRAFFIC_YEAR,
                "air_temperature": Given(given.AIR_TEMPERATURE),
                "signaled_speed": Given(given.SIGNALLED_SPEED),
                "b_pavement_correction": Computed(
                    lambda section: 0 if section["Korrekturwert_Belag"] else None,
                    (),
                    "no, as a standard correction is named",
                ),
                "pavement_correction_stand": Codes("Korrekturwert_Belag", codes.PAVEMENTS),
                **_ROADWAY,
            },
        ),
        _input(
            "inputdata_tram",
            "tram",
            Condition(_has_trams, "in the chosen state, with trams and without sonROAD18"),
            {
                "Ntb_tram": traffic.trams("t"),
                "Nnb_tram": traffic.trams("n"),
                "K2_day_tram": Given(given.TRAM_K2),
                "K2_night_tram": Given(given.TRAM_K2),
                "emissionmodel_tram": Given(given.TRAM_MODEL),
                "tram_refyear": "parent.Referenzjahr",
                "tram_trafficcollection": _SURVEY,
            },
        ),
        ClassWalk(
            "Ausbreitungsberechnung",
            "dispersion_calculation",
            {
                "dispcal_remark": "Bemerkung",
                "model_dispersion": Given(given.PROPAGATION_MODEL),
                "application_dispersion": "Programm",
                "versionnr_dispapp": "Programmversion",
                "heightmodel": "Hoehenmodell",
                "building_database": "Gebaeudedaten",
                "refyear_register": "Referenzjahr",
                "NPR_name": "LBK_Name",
                "I_measurement": Codes("Immissionsmessung", codes.YES_NO),
            },
            Condition(_has_points, "in the chosen state, with points"),
        ),
        ClassWalk(
            _POINT,
            "pointofdetermination",
            {
                "ID_pod": "Ermittlung_Punkt_Id",
                "Lr_day": "Lr_Tag",
                "Lr_night": "Lr_Nacht",
                "mcd_street": "Modellkorrektur_Tag",
                "mcn_street": "Modellkorrektur_Nacht",
                "day_exposure_limit_value": _limit_class(0),
                "night_exposure_limit_value": _limit_class(1),
                **_ANY_POINT,
                "dispersion_calculation": "parent.tid",
            },
            Condition(_is_point, "in the chosen state, without the generated copies of other points"),
            working=_for_the_headcount,
        ),
        ClassWalk(
            _POINT,
            "pointofdetermination_legal",
            {
                "receptor": "Ermittlung_Punkt_Id",
                "lr_max_year": Given(given.RULING_YEAR),
                "lr_max_day": "Lr_Tag",
                "lr_max_night": "Lr_Nacht",
                "es": Computed(_legal_sensitivity, (), "from the zones"),
                **_ANY_POINT,
            },
            Condition(
                lambda point: point["parent.Zustand_Art"] == _RULED and not _points(point).is_generated(point),
                "in the state Verfuegt",
            ),
            optional=True,
        ),
        ClassWalk(
            "Laermschutzwand_Linie",
            "noisebarrier",
            {
                "ID_NB": "LSW_Id",
                "typ_noisebarrier": Codes("LSW_Typ", codes.BARRIERS),
                "height_noisebarrier": "Hoehe_ab_Brueckenplatte",
                "left_reflexionloss": "Links_Reflexionsverlust",
                "right_reflexionloss": "Rechts_Reflexionsverlust",
                "material_noisebarrier": Codes("Material", codes.MATERIALS),
                "remark_noisebarrier": "Bemerkung",
            },
            Condition(lambda barrier: barrier["LSW_Typ"] != "nicht_beruecksichtigt", "considered in the calculation"),
            optional=True,
        ),
    ),
    parameters=(given.STATE, given.ZONES, given.ZONE_FIELD, given.PLANNING_VALUE, given.WHOLE_DECIBELS),
    prepare=_settle_state,
    uses=codes.USES,
)
