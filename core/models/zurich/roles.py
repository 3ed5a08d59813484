"""The Zürich model in the assessment."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from ..roles import Analysis, Classes, Grade, Headcount, Points, Roles, States, Traffic, Use
from .codelists import PAVEMENT_STEPS

_CODES = {
    Grade.ALARM: "Alarmwert_ueberschritten",
    Grade.ABOVE_LIMIT: "Immissionsgrenzwert_ueberschritten",
    Grade.ABOVE_PLANNING: "Planungswert_ueberschritten",
    Grade.WITHIN: "Planungswert_eingehalten",
}


_COMMUNAL = ("KGeoIV_Id_144_C", "KGeoIV_Id_144_B_Gemeinde")
# The upper ends of the intervals in 2.3.3
_UPDATE_YEARS = {**dict.fromkeys(_COMMUNAL, 15), "KGeoIV_Id_144_A": 10, "KGeoIV_Id_144_B_Kanton": 10}


def _analysis(count: Headcount) -> dict[str, Any]:
    """Each figure is one band (ZN04 to ZN06)."""
    bands = {"AW": Grade.ALARM, "IGW": Grade.ABOVE_LIMIT, "PW": Grade.ABOVE_PLANNING}
    return {
        "Gemeinde_Nr": count.number,
        "Gemeinde": count.name,
        "Beruecksichtigte_Strassen": count.calculation["Beruecksichtigte_Strassen"],
        "Referenzjahr": count.calculation["Referenzjahr"],
        "Analysejahr": count.year,
        **{f"{name}_Einwohner": int(count.by_grade[0].get(grade, 0) + 0.5) for name, grade in bands.items()},
    }


@lru_cache(8)
def _geoiv_columns(names: tuple[str, ...]) -> list[str]:
    return [name for name in names if name.lower().startswith("geoiv")]


def _is_own(section: Mapping[str, Any], version: Mapping[str, Any]) -> bool:
    """4.3.5 compares the GeoIV identifiers of section and version, but table 8 gives a section none.

    It counts where a delivery has it as an extra column. A commune's own sections also bear its number.
    """
    stated = next(filter(None, map(section.get, _geoiv_columns(tuple(section)))), None)
    if stated is not None and str(stated).strip().lower() != str(version["GeoIV_Identifikator"]).lower():
        return False
    is_communal = version["GeoIV_Identifikator"] in _COMMUNAL
    numbers = {version["Gemeinde_Nr"], section["Gemeinde_Nr"]} - {None}
    return stated is not None or not is_communal or len(numbers) < 2


ROLES = Roles(
    Points(
        "Ermittlung_Punkt",
        calculation="Ausbreitungsberechnung",
        day="Lr_Tag",
        night="Lr_Nacht",
        day_night="Lr_TagNacht",
        use="Nutzung",
        uses={
            None: Use.DWELLING,
            "Wohnen": Use.DWELLING,
            "keine_Angaben": Use.DWELLING,
            "Betriebsraum_mit_Bonus": Use.BUSINESS,
            "Betriebsraum_ohne_Bonus": Use.BUSINESS_WITHOUT_BONUS,
            "nicht_laermempfindlich": Use.NOT_SENSITIVE,
        },
        classes=Classes(
            ("Belastungsgrenzwert",),
            _CODES,
            # In every sensitivity level, the alarm value minus 5 dB is at or above the immission limit.
            {**{code: grade for grade, code in _CODES.items()}, "AW_minus5_ueberschritten": Grade.ABOVE_LIMIT},
            no_zone="Nicht_berechnet",
            no_level="Nicht_berechnet",
            not_sensitive="nicht_laermempfindlich",
            near_alarm="AW_minus5_ueberschritten",
        ),
        place="Ermittlungsort",
        facade="Fassadenpunkt",
        off_building=("Freifeldpunkt", "Baulinien_Punkt"),
        address="Adresse",
        floor="Stockwerk",
        floor_name=lambda floor: f"{floor}. OG" if floor else "EG",
        unassessed={"Belastungsgrenzwert": "Nicht_berechnet"},
        dominant="Dominanter_Punkt",
        building_maximum="Gebaeude_Maximum_dominante_Punkte",
        maxima={"facade": "Fassaden_Maximum", "floor": "Etagen_Maximum", "vertical": "Vertikales_Maximum"},
        main_source="Hauptlaermquelle_Gebaeude",
    ),
    Analysis(
        "Betroffenen_Analyse",
        _analysis,
        key=("Gemeinde_Nr", "Beruecksichtigte_Strassen", "Referenzjahr"),
        figures=("AW_Einwohner", "IGW_Einwohner", "PW_Einwohner"),
        above_limit=(("AW_Einwohner", "IGW_Einwohner"),),
        series=("Beruecksichtigte_Strassen", "Referenzjahr"),
        states=("Istzustand", "Planungshorizont", "Sanierungshorizont", "Verfuegt"),
        year_made="Analysejahr",
    ),
    Traffic(
        "Emissionsabschnitt_Linie",
        ("Lre_Tag", "Lre_Nacht"),
        "Verkehr_Bemerkung",
        States(
            "Version_Emission", "Zustand_Art", "Referenzjahr", "Emi_Version", "Gueltig_ab", "Gueltig_bis", _UPDATE_YEARS
        ),
        is_own=_is_own,
        offsets={"StL86Plus": -3, "sonROAD04": 0, "sonROAD04_NK": 0, "sonROAD18": 0},
        with_trams=("Ja_auf_der_Strasse_und_eingerechnet",),
        pavements={code: step for code, (_, step) in PAVEMENT_STEPS.items()},
        one_way={0: "Nein", 1: "Ja_in_Digitalisierrichtung", -1: "Ja_gegen_Digitalisierrichtung"},
    ),
    calculation_name="LBK_Id",
    barriers="Laermschutzwand_Linie",
    remark="Bemerkung",
    roads="Beruecksichtigte_Strassen",
    state="Zustand_Art",
    owner="GeoIV_Identifikator",
    commune=("Gemeinde_Nr", "Gemeinde"),
)
