"""What changes the meaning of a value and has no federal attribute goes into a remark.

These are data of a Zürich cadastre, and so in German. The way back reads some of them.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..cadastre.view import CURRENT
from ..emission import marks
from .declaration import Computed
from .source import Source

ON_REQUEST = "Emissionswerte nur auf Anfrage (OK = Nein)."
WITHOUT_TRAM = "Strassenbahn nicht eingerechnet."
NIGHT_CORRECTION = "sonROAD mit Nachtkorrektur."
_NOTE = "says what the federal codes cannot"


def _joined(remarks: Mapping[str, Any]) -> str | None:
    return " ".join(text for text, applies in remarks.items() if text and applies) or None


def _of_levels(section: Source) -> str | None:
    remark, factor = section["Verkehr_Bemerkung"], section["Faktor_K"]
    return _joined(
        {
            marks.mark_in(remark): True,
            ON_REQUEST: section["OK"] == "Nein" and not marks.is_outdated(remark),
            WITHOUT_TRAM: section["Strassenbahn"] == "Ja_auf_der_Strasse_nicht_eingerechnet",
            NIGHT_CORRECTION: section["parent.Emissionsmodell"] == "sonROAD04_NK",
            f"K1 mit Faktor {factor}.": factor not in (None, 1),
        }
    )


def _of_calculation(calculation: Source) -> str | None:
    state, allowance = calculation["Zustand_Art"], calculation["Zuschlag_Planungshorizont"]
    return _joined(
        {
            f"Zustand: {state}.": state != CURRENT,
            f"Pegel mit Zuschlag von {allowance} dB für den Planungshorizont.": allowance,
            calculation["Bemerkung"] or "": True,
        }
    )


def _of_point(point: Source) -> str | None:
    source = point["Hauptlaermquelle_Gebaeude"]
    return _joined(
        {
            "Gebäudemaximum, nicht lagegenau.": point["Ermittlungsort"] == "Gebaeude_Maximum_nicht_lagegenau",
            "Nicht lärmempfindlich.": point["Nutzung"] == "nicht_laermempfindlich",
            f"Hauptlärmquelle: {source}.": source and source != point["parent.GeoIV_Identifikator"],
        }
    )


OF_LEVELS = Computed(_of_levels, ("OK", "Faktor_K"), _NOTE)
OF_CALCULATION = Computed(_of_calculation, ("Bemerkung", "Zuschlag_Planungshorizont"), _NOTE)
OF_POINT = Computed(
    _of_point, (), _NOTE, depends=("Ermittlungsort", "Nutzung", "Hauptlaermquelle_Gebaeude", "Ausbreitungsberechnung")
)
