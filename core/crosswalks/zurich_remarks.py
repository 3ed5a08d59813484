"""What changes the meaning of a value and has no federal attribute goes into a remark.

These are data of a Zürich cadastre, and so in German. The way back reads some of them.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..cadastre import calculation_marks, other_sources
from ..cadastre.timeline import CURRENT
from ..emission import marks
from ..models.federal.roles import ROLES as FEDERAL
from ..models.roles import Use
from ..models.zurich.roles import ROLES as ZURICH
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
            _own_remark(calculation["Bemerkung"]): True,
        }
    )


def _own_remark(remark: Any) -> str:
    """Leave out what only tells Zürich's calculations apart."""
    remark = calculation_marks.with_start(calculation_marks.with_version(remark, None), None)
    return calculation_marks.with_partial(remark, False) or ""


def _is_by_day_only(point: Source) -> bool:
    basis = point.context.basis
    is_business = ZURICH.points.uses.get(point["Nutzung"]) in (Use.BUSINESS, Use.BUSINESS_WITHOUT_BONUS)
    return is_business and not (basis is not None and basis.practice.business_at_night)


def _of_point(point: Source) -> str | None:
    source = point["Hauptlaermquelle_Gebaeude"]
    return _joined(
        {
            "Gebäudemaximum, nicht lagegenau.": point["Ermittlungsort"] == "Gebaeude_Maximum_nicht_lagegenau",
            FEDERAL.points.exact_use_remarks.get(point["Nutzung"], ""): True,
            FEDERAL.points.day_only_remark: _is_by_day_only(point),
            other_sources.as_remark(source): source and source != point["parent.GeoIV_Identifikator"],
        }
    )


OF_LEVELS = Computed(_of_levels, ("OK", "Faktor_K"), _NOTE)
OF_CALCULATION = Computed(_of_calculation, ("Bemerkung", "Zuschlag_Planungshorizont"), _NOTE)
OF_POINT = Computed(
    _of_point, (), _NOTE, depends=("Ermittlungsort", "Nutzung", "Hauptlaermquelle_Gebaeude", "Ausbreitungsberechnung")
)
