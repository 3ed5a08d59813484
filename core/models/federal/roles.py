"""The federal model in the assessment."""

from __future__ import annotations

from typing import Any

from ...runtime.language import mark
from ..roles import Analysis, Classes, Grade, Headcount, Points, Roles, Traffic, Use
from .codelists import PAVEMENT, PAVEMENT_STEPS


def _analysis(count: Headcount) -> dict[str, Any]:
    """Each figure includes those above the higher limits (J3 to J8)."""
    limits = {"PV": Grade.ABOVE_PLANNING, "ALV": Grade.ABOVE_LIMIT, "AV": Grade.ALARM}
    return {
        "BFSNr": str(count.number),
        "GemN": count.name,
        "sum_people": round(count.total, 1),
        "withoutsensitivitylevel": round(count.without_zone, 1),
        "analysis_year": count.year,
        **{
            f"{name}_{period}": round(sum(people for grade, people in by_grade.items() if grade >= least), 1)
            for period, by_grade in zip(("day", "night"), count.by_grade)
            for name, least in limits.items()
        },
    }


ROLES = Roles(
    Points(
        "pointofdetermination",
        calculation="dispersion_calculation",
        day="Lr_day",
        night="Lr_night",
        use="commercial_use",
        uses={None: Use.DWELLING, "k4w1": Use.BUSINESS, "k4w2": Use.DWELLING, "k4w3": Use.DWELLING},
        classes=Classes(
            ("day_exposure_limit_value", "night_exposure_limit_value"),
            {Grade.ALARM: "k8w1", Grade.ABOVE_LIMIT: "k8w2", Grade.ABOVE_PLANNING: "k8w4", Grade.WITHIN: "k8w5"},
            {
                "k8w1": Grade.ALARM,
                "k8w2": Grade.ABOVE_LIMIT,
                "k8w3": Grade.ABOVE_PLANNING,
                "k8w4": Grade.ABOVE_PLANNING,
                "k8w5": Grade.WITHIN,
            },
            no_zone="k8w6",
            not_calculated="k8w6",
            planning_value_applies="k8w3",
            meanings={
                "k8w1": mark("alarm value reached"),
                "k8w2": mark("immission limit exceeded"),
                "k8w3": mark("above the planning value, which applies here"),
                "k8w4": mark("immission limit met; above the planning value, which is not stated to apply"),
                "k8w5": mark("planning value met"),
                "k8w6": mark("no sensitivity level"),
            },
        ),
        place="pointofdetermination_t",
        facade="k3w1",
        off_building=("k3w2", "k3w3"),
        address="address_pod",
        floor="floor",
        unassessed={"commercial_use": "k4w3"},
        exact_uses={
            ("k4w2", "Betriebsraum_ohne_Bonus"): Use.BUSINESS_WITHOUT_BONUS,
            ("k4w3", "nicht_laermempfindlich"): Use.NOT_SENSITIVE,
        },
        remark="remark_determination",
        exact_use_remarks={
            "Betriebsraum_ohne_Bonus": "Betriebsraum ohne Bonus.",
            "nicht_laermempfindlich": "Nicht lärmempfindlich.",
        },
        day_only_remark="Aufenthalt nur tags.",
        zone_date="date_exposure_limit",
        roads="streetowner",
    ),
    Analysis(
        "affected_analysis",
        _analysis,
        key=("BFSNr", "analysis_year"),
        figures=(
            "AV_day",
            "AV_night",
            "ALV_day",
            "ALV_night",
            "PV_day",
            "PV_night",
            "sum_people",
            "withoutsensitivitylevel",
        ),
        remark="affected_analysis_remark",
        above_limit=(("ALV_day",), ("ALV_night",)),
    ),
    Traffic(
        "streetemission",
        ("lrEday", "lrEnight"),
        "lrE_remark",
        years={
            "inputdata_Estreet": "refyear_trafficcol",
            "inputdata_EsonRoad": "refyear_trafficcol",
            "inputdata_EStl86": "refyear_trafficcol",
            "inputdata_EsonROAD18": "Refyear_trafficcol",
            "inputdata_tram": "tram_refyear",
        },
        inputs={"k2w4": "inputdata_EsonROAD18", "k2w1": "inputdata_EsonRoad", "k2w2": "inputdata_EStl86"},
        offsets={"k2w1": 0, "k2w2": -3, "k2w4": 0},
        with_trams=("k6w3",),
        pavements=dict(zip(PAVEMENT.by_value, (step for _, step in PAVEMENT_STEPS))),
    ),
    calculation_name="NPR_name",
    barriers="noisebarrier",
    remark="dispcal_remark",
)
