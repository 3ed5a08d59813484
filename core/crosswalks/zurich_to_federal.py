"""The Zürich cadastre as a federal delivery: one state, and the state `Verfuegt` as legal points."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from .. import models
from ..cadastre import working_columns as working
from ..cadastre.limit_values import LEVELS, classify
from ..cadastre.rulings import rulings
from ..cadastre.timeline import CURRENT, Record, today
from ..cadastre.traffic_years import earlier_versions, stated_year, years_of_counts
from ..dataset import blobs
from ..dataset.sql import sql
from ..models.federal.roles import ROLES as FEDERAL
from ..models.vehicles import SWISS10
from ..models.zurich.roles import ROLES as ZURICH
from ..runtime.errors import InputError
from ..runtime.language import tr
from . import parameters as given
from . import swiss_codes as codes
from . import zurich_remarks as remarks
from . import zurich_traffic as traffic
from .declaration import ClassWalk, Codes, Computed, Condition, Crosswalk, Given, Origin, fixed
from .source import Context, Source
from .zurich_points import ZurichPoints

_SECTION, _POINT, _RULED = "Emissionsabschnitt_Linie", "Ermittlung_Punkt", "Verfuegt"


def _settle_state(context: Context) -> None:
    wanted = context.given.get(given.STATE.name)
    view = context.view
    others = [state for state in view.present if state != _RULED]
    if view.present and (view.state not in view.present or (not wanted and view.state != CURRENT and others[1:])):
        text = tr("Choose one state with the parameter STATE. The dataset has: {states}.")
        raise InputError(text.format(states=", ".join(view.present)))
    context.given[given.STATE.name] = view.state
    view.report(context.job)


def _holds(source: Source, table: str, fid: Any) -> bool:
    shown = source.context.once(
        ("shown", table), lambda: {record["fid"] for record in source.context.view.shown(table)}
    )
    return fid in shown


def _in_state(source: Source) -> bool:
    return _holds(source, next(iter(source.cls.links.values())).parent, source["parent.fid"])


def _is_own(section: Source) -> bool:
    """Zürich 4.3.5: another owner's sections are only there for the calculation."""
    return _in_state(section) and bool(
        ZURICH.traffic.is_own and ZURICH.traffic.is_own(section.values, section.relatives("parent")[0])
    )


def _is_delivered(section: Source) -> bool:
    is_own = _is_own(section)
    text = tr("{file}: sections of another owner were left out").format(file=section.cls.name)
    section.context.job.count(text, _in_state(section) and not is_own)
    return is_own


def _stands(barrier: Source) -> bool:
    def standing() -> set[int]:
        return set(barrier.context.dataset.fids_where(barrier.cls.name, barrier.context.view.where(barrier.cls)))

    return bool(
        barrier["LSW_Typ"] != "nicht_beruecksichtigt" and barrier["fid"] in barrier.context.once("walls", standing)
    )


def _with_model(*names: str) -> Condition:
    def test(section: Source) -> bool:
        return _is_own(section) and section["parent.Emissionsmodell"] in names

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


def _points(point: Source) -> ZurichPoints:
    return point.context.made_by(ZurichPoints)


def _limit_class(period: int) -> Computed:
    def code(point: Source) -> str | None:
        known = _points(point)
        if not known.has_sensitivity:
            message = tr(
                "The federal classes need sensitivity levels. Give ZONES and ZONE_FIELD, or run 'Assess limit values'."
            )
            raise InputError(message)
        if known.is_derived_again and point.context.basis is not None and known.is_decided(point):
            # The target's basis then assesses the point.
            return FEDERAL.points.classes.no_level
        use, level = ZURICH.points.uses.get(point["Nutzung"]), known.sensitivity(point)
        if (
            level is None
            and not known.is_decided(point)
            and point["Belastungsgrenzwert"] in ZURICH.points.classes.grades
        ):
            text = tr("Points that get no federal class, as the zones of their commune are missing")
            point.context.job.count(text, period == 0)
            return None
        outcome = classify(
            FEDERAL.points.classes, level, use, point["Lr_Tag"], point["Lr_Nacht"], known.practice_at(point)
        )
        if not known.is_derived_again:
            point.context.once("practice", lambda: point.context.job.note(known.practice.describe()))
            point.context.job.count(tr(outcome.remark), bool(outcome.remark) and period == 0)
        return outcome.codes[period]

    return Computed(code, (), "assessed from the level, the use and the sensitivity level")


def _legal_sensitivity(point: Source) -> str | None:
    known = _points(point)
    return f"k13w{[None, *LEVELS].index(known.sensitivity(point)) + 1}" if known.has_sensitivity else None


def _is_point(point: Source) -> bool:
    return point.values["Ausbreitungsberechnung"] in point.context.made_by(_shown) and _points(point).holds(point)


def _is_ruled(point: Source) -> bool:
    return point.values["Ausbreitungsberechnung"] in point.context.made_by(_given_rulings) and _is_original(point)


def _is_original(point: Source) -> bool:
    return not _points(point).is_generated(point)


def _calculations(context: Context) -> dict[Any, Source]:
    cls = context.dataset.model.by_name["Ausbreitungsberechnung"]
    return {key: Source(context, cls, found[0]) for key, found in context.by_column(cls.name, "LBK_Id").items()}


def _ruled_ones(context: Context) -> set[Any]:
    return {key for key, one in _calculations(context).items() if one["Zustand_Art"] == _RULED}


def _given_rulings(context: Context) -> set[Any]:
    """Give the keys of the rulings, without those that were given after the day which is converted."""
    timeline = context.view.timeline
    return {one[timeline.calculation_key] for one in timeline.calculations_holding(_RULED, context.view.day)}


def _shown(context: Context) -> set[Any]:
    held = {key for key, one in _calculations(context).items() if _holds(one, one.cls.name, one["fid"])}
    return held - _ruled_ones(context)


def _for_the_headcount(point: Source) -> dict[str, Any]:
    own = point.values.get
    use = (codes.USES.get(own("Nutzung") or ""), own("Nutzung"))
    return {
        working.BUILDING: own(working.BUILDING),
        working.FACADE: own(working.FACADE),
        working.SET_SENSITIVITY: own(working.SET_SENSITIVITY),
        working.SENSITIVITY: None if _points(point).is_decided(point) else own(working.SENSITIVITY),
        working.EXACT_USE: use[1] if use in FEDERAL.points.exact_uses else None,
        working.PLANNING_APPLIES: own(working.PLANNING_APPLIES),
        working.OTHER_SOURCE: _points(point).other_source(point),
    }


def _has_points(calculation: Source) -> bool:
    shown = calculation.context.view.where(calculation.context.dataset.model.by_name[_POINT])
    query = sql("SELECT 1 FROM Ermittlung_Punkt WHERE Ausbreitungsberechnung = ? AND $shown", shown=shown)
    found = calculation.context.dataset.connection.execute(query, (calculation["LBK_Id"],)).fetchone()
    return (
        bool(found)
        and _holds(calculation, calculation.cls.name, calculation["fid"])
        and calculation["Zustand_Art"] != _RULED
    )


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


def _traffic_year(section: Source) -> Any:
    """Give the year of the count. Counts that were projected, or renewed in a later version, have that version's."""
    timeline, version = section.context.view.timeline, section.relatives("parent")[0]
    year = section.context.once(("years", version["fid"]), lambda: years_of_counts(timeline, version))[section["fid"]]
    if section["parent.Zustand_Art"] != CURRENT:
        return year
    is_later = section.context.once(("later", version["fid"]), lambda: bool(earlier_versions(timeline, version)))
    if is_later and year == stated_year(timeline, version):
        return year
    return section["parent.Erhebung_Jahr"] or section.given(given.TRAFFIC_YEAR)


def _counted_year(section: Source) -> Any:
    """Give the year of the count, if that is what is delivered."""
    stated = section["parent.Erhebung_Jahr"]
    return stated if section["parent.Zustand_Art"] == CURRENT and _traffic_year(section) == stated else None


def _new_ids(context: Context) -> dict[int, str]:
    """Give by fid a new id to each point whose id an earlier calculation has too.

    It must be unique in the canton (H7).
    """
    template = (
        "SELECT fid, Ermittlung_Punkt_Id, Ausbreitungsberechnung FROM Ermittlung_Punkt WHERE $shown"
        " AND Ermittlung_Punkt_Id IN (SELECT Ermittlung_Punkt_Id FROM Ermittlung_Punkt WHERE $shown"
        " GROUP BY 1 HAVING min(Ausbreitungsberechnung) <> max(Ausbreitungsberechnung))"
    )
    calculations = {one["LBK_Id"]: one for one in context.view.calculations}
    rows = []
    if len(calculations) > 1:
        rows = context.dataset.connection.execute(sql(template, shown=context.view.originals)).fetchall()
    return _with_suffixes("pointofdetermination", rows, calculations)


def _new_section_ids(context: Context) -> dict[int, str]:
    """Give by fid a new id to each section whose id another version has too, as the federal model has no versions."""
    versions = {one["Emi_Version_Id"]: one for one in context.view.versions}
    if len(versions) < 2:
        return {}
    cls, is_own = context.dataset.model.by_name[_SECTION], ZURICH.traffic.is_own
    with context.job.part(0, 0):
        rows = [
            (one["fid"], one["Emi_Abschnitt_Id"], one["Version_Emission"])
            for one in context.dataset.objects(cls, context.view.where(cls))
            if one["Version_Emission"] in versions and is_own and is_own(one, versions[one["Version_Emission"]])
        ]
    return _with_suffixes("streetemission", [row for row in rows if row[1] is not None], versions)


def _with_suffixes(target: str, rows: Iterable[tuple[int, Any, Any]], parents: Mapping[Any, Record]) -> dict[int, str]:
    """Give by fid a free id to each object whose id an earlier one has. A row is its fid, id and parent's key."""
    # The commune's number stays over the years, where the id of a calculation or version does not.
    owners = {key: str(one["Gemeinde_Nr"] or str(one["GeoIV_Identifikator"])[-1:]) for key, one in parents.items()}
    ordered = sorted(rows, key=lambda row: (owners.get(row[2], ""), row[0]))
    cls, taken, seen = models.model("federal").by_name[target], {name for _, name, _ in ordered}, set()
    found: dict[int, str] = {}
    for fid, name, key in ordered:
        while name in seen and found.get(fid, name) in taken:
            found[fid] = cls.derived_id(found.get(fid, name), f"_{owners.get(key, key)}")
        seen.add(name)
        taken.add(found.get(fid, name))
    return found


_UNIQUE_SECTION_ID = Computed(
    lambda section: section.context.made_by(_new_section_ids).get(section["fid"]),
    ("Emi_Abschnitt_Id",),
    "as given; with the commune's number after it, where two versions have one id",
    is_given=lambda section: (
        None if section["fid"] in section.context.made_by(_new_section_ids) else section["Emi_Abschnitt_Id"]
    ),
)


_UNIQUE_ID = Computed(
    lambda point: point.context.made_by(_new_ids).get(point["fid"]),
    ("Ermittlung_Punkt_Id",),
    "as given; with the commune's number after it, where two calculations have one id",
    is_given=lambda point: None if point["fid"] in point.context.made_by(_new_ids) else point["Ermittlung_Punkt_Id"],
)


def _ruling_years(context: Context) -> dict[Any, Any]:
    """Give the year of each ruling (O8), by its calculation's key.

    It is the reference year, unless that is a horizon which has not come. The parameter stands in for such a year, and
    for the one year of a cadastre whose rulings all have the same.
    """
    years = {key: one["Referenzjahr"] for key, one in _calculations(context).items() if one["Zustand_Art"] == _RULED}
    stated = context.given.get(given.RULING_YEAR.name)
    if stated and len(set(years.values())) == 1:
        return dict.fromkeys(years, stated)
    return {key: year if isinstance(year, int) and year <= int(today()[:4]) else stated for key, year in years.items()}


_RULING_YEAR = Computed(
    lambda point: point.context.made_by(_ruling_years).get(point["Ausbreitungsberechnung"]),
    (),
    "the reference year of its calculation, if that has come; else the parameter",
    (given.RULING_YEAR,),
)


def _has_national_roads(point: Source) -> int | None:
    roads = point["parent.Beruecksichtigte_Strassen"]
    return int(roads.startswith("National")) if roads in codes.OWNERS else None


def _zone_date(point: Source) -> Any:
    return _points(point).zone_date(point) or point.given(given.ZONES_DATE)


def _legal_point(point: Source) -> Any:
    def links() -> dict[int, Any]:
        dataset = point.context.dataset
        found, years = rulings(dataset, point.context.view).of_point, point.context.made_by(_ruling_years)
        ruled = dataset.rows_at(_POINT, ["tid", "Ausbreitungsberechnung"], found.values())
        return {fid: ruled[at][0] for fid, at in found.items() if years.get(ruled[at][1])}

    return point.context.once("legal points", links).get(point["fid"])


_TRAFFIC_YEAR = Computed(
    _traffic_year,
    ("parent.Erhebung_Jahr",),
    "of the count, else the parameter; for a future state, its reference year",
    (given.TRAFFIC_YEAR,),
    is_given=_counted_year,
)
_NATIONAL = Computed(_has_national_roads, (), "from the roads considered", depends=("Ausbreitungsberechnung",))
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


def _ruled(name: str) -> Computed:
    return Computed(lambda _: None, (name,), "as given; 0 is no ruling", is_given=lambda point: point[name] or None)


def _has_trams(section: Source) -> Any:
    counted = any(traffic.trams(period).function(section) is not None for period in "tn")
    return counted and _is_own(section) and section["parent.Emissionsmodell"] != "sonROAD18"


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
                "id_E": _UNIQUE_SECTION_ID,
                "street_name": "Strassenname",
                "route_id": "Route",
                "section_from": "Abschnitt_Von",
                "section_to": "Abschnitt_Bis",
                "lrEday": "Lre_Tag",
                "lrEnight": "Lre_Nacht",
                "emodel_street": Codes("parent.Emissionsmodell", codes.EMISSION_MODELS),
                "lrE_remark": remarks.OF_LEVELS,
                "tram_noise": Codes("Strassenbahn", {**codes.TRAMS, None: "k6w1"}),
                "tunnel": Codes("Tunnel", {**codes.YES_NO, None: 0}),
                "bridge": Codes("Bruecke", {**codes.YES_NO, None: 0}),
                "trafficsituations": Computed(
                    _situation, ("Strassentyp",), "the road type; 50 or 60 km/h by the speed by day"
                ),
            },
            Condition(_is_delivered, "in the chosen state, the owner's own"),
            interim_when=Condition(_in_state, "in the chosen state"),
            working=lambda section: {working.ONE_WAY: section["Einbahn"]},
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
                "dispcal_remark": remarks.OF_CALCULATION,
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
            working=lambda calculation: dict(
                zip(working.COMMUNE, (calculation["Gemeinde_Nr"], calculation["Gemeinde"]))
            ),
        ),
        ClassWalk(
            _POINT,
            "pointofdetermination",
            {
                "ID_pod": _UNIQUE_ID,
                "Lr_day": "Lr_Tag",
                "Lr_night": "Lr_Nacht",
                "mcd_street": "Modellkorrektur_Tag",
                "mcn_street": "Modellkorrektur_Nacht",
                "day_exposure_limit_value": _limit_class(0),
                "night_exposure_limit_value": _limit_class(1),
                **_ANY_POINT,
                "remark_determination": remarks.OF_POINT,
                "date_exposure_limit": Computed(_zone_date, (), "when the zone was published; else the parameter"),
                "Imm_NatRoads": _NATIONAL,
                "dispersion_calculation": "parent.tid",
                "pointofdetermination_legal": Computed(_legal_point, (), "the ruled point with its id or in its place"),
            },
            Condition(_is_point, "in the chosen state, without the generated copies of other points"),
            working=_for_the_headcount,
        ),
        ClassWalk(
            _POINT,
            "pointofdetermination_legal",
            {
                "receptor": "Ermittlung_Punkt_Id",
                "lr_max_year": _RULING_YEAR,
                "lr_max_day": _ruled("Lr_Tag"),
                "lr_max_night": _ruled("Lr_Nacht"),
                "ImmLegal_NatRoads": _NATIONAL,
                "es": Computed(_legal_sensitivity, (), "from the zones"),
                **_ANY_POINT,
            },
            Condition(_is_ruled, "in the state Verfuegt"),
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
            Condition(_stands, "considered in the calculation, and standing on the day"),
            optional=True,
        ),
    ),
    parameters=(
        given.STATE,
        given.DAY,
        given.ZONES_DATE,
        given.ZONES,
        given.ZONE_FIELD,
        given.PLANNING_VALUE,
        given.WHOLE_DECIBELS,
    ),
    prepare=_settle_state,
    uses=codes.USES,
)
