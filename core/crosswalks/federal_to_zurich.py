"""A federal cadastre as one state of a Zürich one, with its legal points as the state `Verfuegt`."""

from __future__ import annotations

from typing import Any

from .. import models
from ..dataset.schema import FID
from ..models.federal.roles import ROLES as FEDERAL
from ..models.roles import Use
from ..models.zurich.roles import ROLES as ZURICH
from ..results import working_columns as working
from ..results.basis import Basis
from ..results.limit_values import classify, day_night_level, read_level
from . import parameters as given
from . import swiss_codes as codes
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


def _version_id(line: Source) -> str:
    return f"{line.given(given.REFERENCE_YEAR)}_{_MODELS.get(line['emodel_street'])}"


def _heavy_speed(category: int) -> Computed:
    def speed(line: Source) -> Any:
        cars, buses, lorries = (line[f"{_SONROAD18}.vtc{number}"] for number in (3, 1, 8))
        return line[f"{_SONROAD18}.vtc{category}"] if cars is not None and min(buses, lorries) < cars else None

    return Computed(speed, (f"{_SONROAD18}.vtc{category}",), "by day, if buses or lorries are slower than cars")


def _worse_class(point: Source) -> str | None:
    classes = ZURICH.points.classes
    judged = [point[column] for column in FEDERAL.points.classes.columns]
    grades = [
        FEDERAL.points.classes.grades.get(code)
        for code in (judged[:1] if point["commercial_use"] == "k4w1" else judged)
    ]
    return classes.no_zone if None in grades else classes.codes[max(grade for grade in grades if grade is not None)]


def _legal_class(point: Source) -> str | None:
    level = read_level(point["es"]) or None
    use = Use.BUSINESS if point["commercial_use"] == "k4w1" else Use.DWELLING
    practice = point.context.once("practice", lambda: Basis(point.context.dataset).practice)
    return classify(ZURICH.points.classes, level, use, point["lr_max_day"], point["lr_max_night"], practice).codes[0]


def _day_night(day: str, night: str) -> Computed:
    def level(point: Source) -> float | None:
        is_known = None not in (point[day], point[night]) and max(abs(point[day]), abs(point[night])) < 1000
        return day_night_level(point[day], point[night]) if is_known else None

    return Computed(level, (), "from the two levels")


def _from_working_columns(point: Source) -> dict[str, Any]:
    is_exact = (point["commercial_use"], point[working.EXACT_USE]) in FEDERAL.points.exact_uses
    return {
        working.BUILDING: point[working.BUILDING],
        working.SET_SENSITIVITY: point[working.SET_SENSITIVITY],
        working.DAY_NIGHT_MARK: _day_night("Lr_day", "Lr_night").function(point),
        "Nutzung": point[working.EXACT_USE] if is_exact else None,
        "Hauptlaermquelle_Gebaeude": point[working.OTHER_SOURCE],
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


def _ruling_id(point: Source) -> str:
    return f"Verfuegt_{point['lr_max_year']}_{point['streetowner']}"


_COMPLETE = Condition(lambda point: None not in (point["lr_max_day"], point["lr_max_night"]), "with both levels")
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
                "Emissionsmodell": Codes("emodel_street", _MODELS),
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
                    lambda line: _YES_NO.get(line.given(given.LEVELS_OK)), (), "from the parameter", (given.LEVELS_OK,)
                ),
                "Z_Erfassung": Codes("level_acquisition", _YES_NO),
                "Strassenname": "street_name",
                "Route": "route_id",
                "Abschnitt_Von": "section_from",
                "Abschnitt_Bis": "section_to",
                "Tunnel": Codes("tunnel", _YES_NO),
                "Bruecke": Codes("bridge", _YES_NO),
                "Strassenbahn": Codes("tram_noise", inverted(codes.TRAMS)),
                "Strassentyp": Codes(
                    "trafficsituations",
                    {
                        **inverted(codes.ROAD_TYPES),
                        **{code: kind for (kind, _), code in codes.ROAD_TYPES_BY_SPEED.items()},
                    },
                ),
                "Steigung": _input("gradient"),
                "Belagkorrektur_StL86": _input("roadsurface_correction"),
                "Korrekturwert_Belag": Codes(f"{_SONROAD18}.pavement_correction_stand", inverted(codes.PAVEMENTS)),
                "Vt": _input("Vt_str", inputdata_EsonRoad="Vt1_str", inputdata_EsonROAD18="vtc3"),
                "Vn": _input("Vn_str", inputdata_EsonRoad="Vn1_str", inputdata_EsonROAD18="vnc3"),
                "V_LW": _heavy_speed(8),
                "V_Bus": _heavy_speed(1),
                "SCS": _input("SCS"),
                "Anzahl_Spuren": _input("track_number"),
                "Verkehr_Bemerkung": _input("remark_trafficcollection"),
                "Modellkorrektur_Tag": _input("day_modelcorrection"),
                "Modellkorrektur_Nacht": _input("night_modelcorrection"),
                "ModellKorr_Bemerkung": _input("remark_modelcorrection"),
                **{name: _input(name) for name in ("Nt", "Nn", "P_Nt2", "P_Nn2")},
                **{ours: f"{_SONROAD18}.{theirs}" for theirs, ours in codes.COUNTS.items()},
            },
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
                "Bemerkung": "dispcal_remark",
            },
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
                "Referenzjahr": Given(given.REFERENCE_YEAR),
                "Programm": _NOT_STATED,
                "Programmversion": _NOT_STATED,
            },
            _COMPLETE,
            _ruling_id,
            once=True,
        ),
        ClassWalk(
            "pointofdetermination_legal",
            "Ermittlung_Punkt",
            {
                "Ausbreitungsberechnung": Computed(_ruling_id, (), "one for each year of ruling and kind of roads"),
                "Ermittlung_Punkt_Id": Computed(lambda point: f"V{point[FID]}", (), "numbered"),
                "Lr_Tag": "lr_max_day",
                "Lr_Nacht": "lr_max_night",
                "Lr_TagNacht": _day_night("lr_max_day", "lr_max_night"),
                "Belastungsgrenzwert": Computed(
                    _legal_class, ("es",), "assessed from the level, the use and the sensitivity level"
                ),
                **_ANY_POINT,
            },
            _COMPLETE,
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
    prepare=_settle,
    uses=inverted(codes.USES),
)
