"""A federal cadastre as one state of a Zürich one, with its legal points as the state `Verfuegt`."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from typing import Any

from .. import models
from ..cadastre import working_columns as working
from ..cadastre.basis import Basis
from ..cadastre.calculation_marks import with_partial
from ..cadastre.limit_values import classify, day_night_level, has_night_limit, read_level
from ..cadastre.other_sources import other_source_of
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..emission import marks
from ..models.federal.roles import ROLES as FEDERAL
from ..models.roles import Use
from ..models.zurich.roles import ROLES as ZURICH
from . import parameters as given
from . import swiss_codes as codes
from . import zurich_remarks as remarks
from .declaration import ClassWalk, Codes, Computed, Condition, Crosswalk, Given, Origin, fixed
from .source import Context, Source
from .swiss_codes import inverted

_STL86, _SONROAD, _SONROAD18 = "inputdata_EStl86", "inputdata_EsonRoad", "inputdata_EsonROAD18"
_INPUT_OF_MODEL = {"k2w1": _SONROAD, "k2w2": _STL86, "k2w4": _SONROAD18}
_MODELS, _YES_NO = inverted(codes.EMISSION_MODELS), inverted(codes.YES_NO)


def _settle(context: Context) -> None:
    years = list(context.by_column("dispersion_calculation", "refyear_register"))
    if len(years) == 1 and context.given.get(given.REFERENCE_YEAR.name) is None:
        context.given[given.REFERENCE_YEAR.name] = years[0]


def _input(attribute: str, **other_names: str) -> Computed:
    """From the input data of the line's emission model. `other_names` has the attribute's name where it differs."""
    classes = models.model("federal").by_name
    wanted = {table: other_names.get(table, attribute) for table in (_STL86, _SONROAD, _SONROAD18)}
    names = {table: f"{table}.{name}" for table, name in wanted.items() if name in classes[table].by_name}

    def used(line: Source) -> list[str]:
        own = _INPUT_OF_MODEL.get(line["emodel_street"])
        return [name for table, name in names.items() if own in (None, table) and line[name] is not None][:1]

    note = "from the input data of the line's emission model"
    return Computed(lambda line: next(map(line.__getitem__, used(line)), None), tuple(names.values()), note, uses=used)


_YEAR = _input("refyear_trafficcol", inputdata_EsonROAD18="Refyear_trafficcol")


def _says(line: Source, remark: str) -> bool:
    return remark in (line["lrE_remark"] or "")


def _model(line: Source) -> str | None:
    name = _MODELS.get(line["emodel_street"])
    return "sonROAD04_NK" if name == "sonROAD04" and _says(line, remarks.NIGHT_CORRECTION) else name


def _years(line: Source) -> set[Any]:
    """Of the traffic of all lines with its emission model."""

    def collect() -> dict[Any, set[Any]]:
        found: dict[Any, set[Any]] = defaultdict(set)
        for lines in line.context.by_column(line.cls.name, "emodel_street").values():
            for other in (Source(line.context, line.cls, values) for values in lines):
                found[_model(other)] |= {_YEAR.function(other)} - {None}
        return found

    return line.context.once("years", collect).get(_model(line), set())


def _is_projected(line: Source) -> bool:
    """Figures from after the reference year would be grown again if they lost their own year."""
    return bool((_YEAR.function(line) or 0) > (line.given(given.REFERENCE_YEAR) or 9999))


def _traffic_year(line: Source) -> Any:
    years = _years(line)
    return _YEAR.function(line) if _is_projected(line) else min(years) if len(years) == 1 else None


def _version_id(line: Source) -> str:
    apart = f"_{_YEAR.function(line)}" if _is_projected(line) and len(_years(line)) > 1 else ""
    return f"{line.given(given.REFERENCE_YEAR)}_{_model(line)}{apart}"


def _heavy_speed(category: int) -> Computed:
    def speed(line: Source) -> Any:
        if _model(line) != "sonROAD18":
            light, noisy = (line[f"{_SONROAD}.Vt{kind}_str"] for kind in (1, 2))
            return noisy if line["emodel_street"] == "k2w1" and light is not None and noisy < light else None
        cars, buses, lorries = (line[f"{_SONROAD18}.vtc{number}"] for number in (3, 1, 8))
        return line[f"{_SONROAD18}.vtc{category}"] if cars is not None and min(buses, lorries) < cars else None

    sources = (f"{_SONROAD18}.vtc{category}", f"{_SONROAD}.Vt2_str")
    return Computed(speed, sources, "by day, if buses or lorries are slower than cars")


def _levels_fit(line: Source) -> str | None:
    is_unfit = marks.is_outdated(line["lrE_remark"]) or _says(line, remarks.ON_REQUEST)
    return "Nein" if is_unfit else _YES_NO.get(line.given(given.LEVELS_OK))


def _tram(line: Source) -> str | None:
    is_left_out = line["tram_noise"] == "k6w3" and _says(line, remarks.WITHOUT_TRAM)
    return "Ja_auf_der_Strasse_nicht_eingerechnet" if is_left_out else inverted(codes.TRAMS).get(line["tram_noise"])


def _pavement(line: Source) -> str | None:
    code = None if line[f"{_SONROAD18}.b_pavement_correction"] else line[f"{_SONROAD18}.pavement_correction_stand"]
    return inverted(codes.PAVEMENTS).get(code)


def _traffic_remark(line: Source) -> str | None:
    own, is_driven = (
        _input("remark_trafficcollection").function(line),
        _input("used_roadspeed").function(line) == "k1w2",
    )
    is_driven |= _model(line) == "sonROAD18" and line[f"{_SONROAD18}.signaled_speed"] == 0
    parts = (marks.mark_in(line["lrE_remark"]), "Gefahrene Geschwindigkeit." * is_driven)
    return " ".join(filter(None, (*(part for part in parts if part not in (own or "")), own))) or None


def _ruled(name: str) -> Computed:
    note = "as given; a level that the ruling leaves open stays empty, or is NOT_RULED"
    return Computed(lambda point: point.given(given.NOT_RULED), (name,), note, copies=name)


def _ruled_id(point: Source) -> str:
    linked = point.relatives("pointofdetermination")
    return str(linked[0]["ID_pod"]) if len(linked) == 1 else f"V{point[FID]}"


def _room(point: Source) -> tuple[Any, Any, Any]:
    return point["commercial_use"], point[working.EXACT_USE], point["remark_determination"]


def _worse_class(point: Source) -> str | None:
    classes, use = ZURICH.points.classes, FEDERAL.points.use_of(*_room(point))
    if use is Use.NOT_SENSITIVE:
        return classes.not_sensitive
    practice = point.context.once("practice", lambda: Basis(point.context.dataset).practice)
    judged = [point[column] for column in FEDERAL.points.classes.columns]
    if not has_night_limit(classes, use or Use.DWELLING, practice):
        del judged[1]
    grades = [FEDERAL.points.classes.grades.get(code) for code in judged]
    return classes.no_zone if None in grades else classes.codes[max(grade for grade in grades if grade is not None)]


def _legal_class(point: Source) -> str | None:
    level = read_level(point["es"]) or None
    use = Use.BUSINESS if point["commercial_use"] == "k4w1" else Use.DWELLING
    practice = point.context.once("practice", lambda: Basis(point.context.dataset).practice)
    levels = (
        point.given(given.NOT_RULED) if point[name] is None else point[name] for name in ("lr_max_day", "lr_max_night")
    )
    return classify(ZURICH.points.classes, level, use, next(levels), next(levels), practice).codes[0]


def _day_night(day: str, night: str) -> Computed:
    def level(point: Source) -> float | None:
        is_known = None not in (point[day], point[night]) and max(abs(point[day]), abs(point[night])) < 1000
        return day_night_level(point[day], point[night]) if is_known and (point[day] or point[night]) else None

    return Computed(level, (), "from the two levels")


def _from_working_columns(point: Source) -> dict[str, Any]:
    classes = FEDERAL.points.classes
    is_delivered_so = not point[working.PLANNING_MARK] and classes.planning_value_applies in (
        point[c] for c in classes.columns
    )
    return {
        working.BUILDING: point[working.BUILDING],
        working.FACADE: point[working.FACADE],
        working.SET_SENSITIVITY: point[working.SET_SENSITIVITY],
        working.SENSITIVITY: point[working.SENSITIVITY],
        working.DAY_NIGHT_MARK: _day_night("Lr_day", "Lr_night").function(point),
        working.PLANNING_APPLIES: "Ja" if is_delivered_so else point[working.PLANNING_APPLIES],
        "Nutzung": FEDERAL.points.exact_use(*_room(point)),
        "Hauptlaermquelle_Gebaeude": other_source_of(point[working.OTHER_SOURCE], point["remark_determination"]),
    }


def _as_ruled(point: Source) -> dict[str, Any]:
    """The sensitivity level of a ruling wins over the zones."""
    level = read_level(point["es"]) if point["es"] else None
    return {
        working.SET_SENSITIVITY: "keine" if level == "" else level,
        working.DAY_NIGHT_MARK: _day_night("lr_max_day", "lr_max_night").function(point),
    }


def _roads(calculation: Source) -> str | None:
    query = "SELECT DISTINCT streetowner FROM pointofdetermination WHERE dispersion_calculation = ?"
    found = calculation.context.dataset.connection.execute(query, (calculation["tid"],)).fetchall()
    return (inverted(codes.OWNERS).get(found[0][0]) if len(found) == 1 else None) or calculation.given(given.ROADS)


def _is_partial(calculation: Source) -> bool:
    """Tell whether an earlier calculation still holds at some building."""
    context = calculation.context

    def years_in_force() -> list[int]:
        shown = context.view.where(context.dataset.model.by_name["pointofdetermination"])
        query = sql("SELECT DISTINCT dispersion_calculation FROM pointofdetermination WHERE $shown", shown=shown)
        keys = {key for (key,) in context.dataset.connection.execute(query)}
        return [context.view.timeline.year_of(one) for one in context.view.calculations if one["tid"] in keys]

    year = context.view.timeline.year_of(calculation.values)
    return len(context.view.calculations) > 1 and any(
        other < year for other in context.once("in force", years_in_force)
    )


def _ruling_id(point: Source) -> str:
    return f"Verfuegt_{point['lr_max_year']}_{point['streetowner']}"


_HAS_LEVEL = Condition(
    lambda point: point["lr_max_day"] is not None or point["lr_max_night"] is not None, "with a level"
)
_OWNER: dict[str, Origin] = {"GeoIV_Identifikator": Given(given.GEOIV), "Gemeinde_Nr": Given(given.COMMUNE_NUMBER)}
_ANY_POINT: dict[str, Origin] = {
    "Ermittlungsort": Codes("pointofdetermination_t", inverted(codes.PLACES)),
    "Nutzung": Codes("commercial_use", inverted(codes.USES)),
    "Adresse": "address_pod",
    "Stockwerk": "floor",
    "EGID": "EGID",
}
_NOT_STATED = fixed("unbekannt", "the source does not say")

CROSSWALK = Crosswalk(
    "federal",
    "zurich",
    (
        ClassWalk(
            "streetemission",
            "Version_Emission",
            {
                "Emi_Version_Id": Computed(_version_id, (), "one version for each emission model"),
                "Emi_Version": Computed(
                    lambda line: f"{line.given(given.STATE)} {_version_id(line)}", (), "state, year and emission model"
                ),
                **_OWNER,
                "Zustaendige_Stelle": Given(given.OFFICE),
                "Zustand_Art": Given(given.STATE),
                "Referenzjahr": Given(given.REFERENCE_YEAR),
                "Emissionsmodell": Computed(_model, ("emodel_street",), "the code of the same model"),
                "Erhebung_Jahr": Computed(_traffic_year, (), "if its lines agree in it"),
                "Gueltig_ab": Given(given.VALID_FROM),
            },
            tid=lambda line: f"version_{_version_id(line)}",
            once=True,
        ),
        ClassWalk(
            "streetemission",
            "Emissionsabschnitt_Linie",
            {
                "Version_Emission": Computed(_version_id, (), "one version for each emission model"),
                "Emi_Abschnitt_Id": "id_E",
                "Gemeinde_Nr": Given(given.COMMUNE_NUMBER),
                "Lre_Tag": "lrEday",
                "Lre_Nacht": "lrEnight",
                "OK": Computed(
                    _levels_fit, (), "from the parameter; no, if a remark says that they are unfit", (given.LEVELS_OK,)
                ),
                "Z_Erfassung": Codes("level_acquisition", _YES_NO),
                "Strassenname": "street_name",
                "Route": "route_id",
                "Abschnitt_Von": "section_from",
                "Abschnitt_Bis": "section_to",
                "Tunnel": Codes("tunnel", _YES_NO),
                "Bruecke": Codes("bridge", _YES_NO),
                "Strassenbahn": Computed(
                    _tram, ("tram_noise",), "the same code; a remark may say that the level leaves trams out"
                ),
                "Strassentyp": Codes(
                    "trafficsituations",
                    {
                        **inverted(codes.ROAD_TYPES),
                        **{code: kind for (kind, _), code in codes.ROAD_TYPES_BY_SPEED.items()},
                    },
                ),
                "Steigung": _input("gradient"),
                "Belagkorrektur_StL86": _input("roadsurface_correction"),
                "Korrekturwert_Belag": Computed(
                    _pavement,
                    (f"{_SONROAD18}.pavement_correction_stand",),
                    "the standard correction, unless it was measured",
                ),
                "Vt": _input("Vt_str", inputdata_EsonRoad="Vt1_str", inputdata_EsonROAD18="vtc3"),
                "Vn": _input("Vn_str", inputdata_EsonRoad="Vn1_str", inputdata_EsonROAD18="vnc3"),
                "V_LW": _heavy_speed(8),
                "V_Bus": _heavy_speed(1),
                "SCS": _input("SCS"),
                "Anzahl_Spuren": _input("track_number"),
                "Verkehr_Bemerkung": replace(_input("remark_trafficcollection"), function=_traffic_remark),
                "Modellkorrektur_Tag": _input("day_modelcorrection"),
                "Modellkorrektur_Nacht": _input("night_modelcorrection"),
                "ModellKorr_Bemerkung": _input("remark_modelcorrection"),
                **{name: _input(name) for name in ("Nt", "Nn", "P_Nt2", "P_Nn2")},
                **{ours: f"{_SONROAD18}.{theirs}" for theirs, ours in codes.COUNTS.items()},
            },
            working=lambda line: {"Einbahn": line[working.ONE_WAY]},
        ),
        ClassWalk(
            "dispersion_calculation",
            "Ausbreitungsberechnung",
            {
                "LBK_Id": Computed(lambda calculation: str(calculation[FID]), (), "numbered"),
                "Zustand_Art": Given(given.STATE),
                "LBK_Name": "NPR_name",
                **_OWNER,
                "Beruecksichtigte_Strassen": Computed(
                    _roads, (), "what all its points state; else the parameter", (given.ROADS,)
                ),
                "Referenzjahr": "refyear_register",
                "Programm": "application_dispersion",
                "Programmversion": Given(given.PROGRAM_VERSION, "versionnr_dispapp"),
                "Hoehenmodell": "heightmodel",
                "Gebaeudedaten": "building_database",
                "Immissionsmessung": Codes("I_measurement", _YES_NO),
                "Bemerkung": Computed(
                    lambda calculation: (
                        with_partial(calculation["dispcal_remark"]) if _is_partial(calculation) else None
                    ),
                    ("dispcal_remark",),
                    "as given; it also says if earlier calculations still hold at other buildings",
                    is_given=lambda calculation: None if _is_partial(calculation) else calculation["dispcal_remark"],
                ),
            },
            working=lambda calculation: dict(
                zip(("Gemeinde_Nr", "Gemeinde"), (calculation[c] for c in working.COMMUNE))
            ),
        ),
        ClassWalk(
            "pointofdetermination",
            "Ermittlung_Punkt",
            {
                "Ausbreitungsberechnung": Computed(
                    lambda point: point["parent.fid"] and str(point["parent.fid"]), (), "numbered"
                ),
                "Ermittlung_Punkt_Id": "ID_pod",
                "Lr_Tag": "Lr_day",
                "Lr_Nacht": "Lr_night",
                "Lr_TagNacht": _day_night("Lr_day", "Lr_night"),
                "Belastungsgrenzwert": Computed(
                    _worse_class, FEDERAL.points.classes.columns, "the worse of day and night; for a business, the day"
                ),
                "Modellkorrektur_Tag": "mcd_street",
                "Modellkorrektur_Nacht": "mcn_street",
                **_ANY_POINT,
            },
            working=_from_working_columns,
        ),
        ClassWalk(
            "pointofdetermination_legal",
            "Ausbreitungsberechnung",
            {
                "LBK_Id": Computed(_ruling_id, ("lr_max_year",), "one for each year of ruling and kind of roads"),
                "Zustand_Art": fixed("Verfuegt", "legal points are this state"),
                "LBK_Name": Computed(
                    lambda point: f"Verfügung {point['lr_max_year']}",
                    (),
                    "one for each year of ruling and kind of roads",
                ),
                **_OWNER,
                "Beruecksichtigte_Strassen": Codes("streetowner", inverted(codes.OWNERS)),
                "Referenzjahr": Given(given.REFERENCE_YEAR, "lr_max_year"),
                "Programm": _NOT_STATED,
                "Programmversion": _NOT_STATED,
            },
            _HAS_LEVEL,
            _ruling_id,
            once=True,
        ),
        ClassWalk(
            "pointofdetermination_legal",
            "Ermittlung_Punkt",
            {
                "Ausbreitungsberechnung": Computed(_ruling_id, (), "one for each year of ruling and kind of roads"),
                "Ermittlung_Punkt_Id": Computed(_ruled_id, (), "that of the point which refers to it; else numbered"),
                "Lr_Tag": _ruled("lr_max_day"),
                "Lr_Nacht": _ruled("lr_max_night"),
                "Lr_TagNacht": _day_night("lr_max_day", "lr_max_night"),
                "Belastungsgrenzwert": Computed(
                    _legal_class, ("es",), "assessed from the level, the use and the sensitivity level"
                ),
                **_ANY_POINT,
            },
            _HAS_LEVEL,
            working=_as_ruled,
        ),
        ClassWalk(
            "noisebarrier",
            "Laermschutzwand_Linie",
            {
                "LSW_Id": "ID_NB",
                "LSW_Typ": Codes("typ_noisebarrier", inverted(codes.BARRIERS)),
                # The federal height does not say whether it is above a bridge deck, so it is not carried over.
                "Links_Reflexionsverlust": "left_reflexionloss",
                "Rechts_Reflexionsverlust": "right_reflexionloss",
                "Material": Codes("material_noisebarrier", inverted(codes.MATERIALS)),
                "Bemerkung": "remark_noisebarrier",
                "Erfasst_am": Given(given.VALID_FROM),
            },
            optional=True,
        ),
    ),
    parameters=(given.NOT_RULED,),
    prepare=_settle,
    uses=inverted(codes.USES),
)
