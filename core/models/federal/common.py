"""Types and attributes that several federal classes share."""

from __future__ import annotations

from ..attribute_roles import Role
from ..declaration import DAY, NIGHT, Attribute, Group, Rule, Severity, optional, required, within
from ..swiss import DB
from ..types import Boolean, Link, Number, Text

EMISSION_TOPIC, IMMISSION_TOPIC = "Emission_Strasse", "Immission_Strasse"

REMARK = Text(255, multiline=True)
LEVEL = Number(0, 120, 1, DB)
CORRECTION = Number(-99.9, 99.9, 1, DB)
YEAR = Number(1900, 2100)

TRAFFIC = Group("Traffic", "Traffic")
SPEED = Group("Speed", "Traffic")
ROADWAY = Group("Carriageway", "Road")
CORRECTIONS = Group("Corrections", "Corrections")


def emission_link(applies: str) -> Attribute:
    """The emission line's form offers this kind of input data when `applies` holds."""
    link = Link("streetemission", composition=True, max_children=1)
    group = Group("Emission line", "Other", shown_when=applies)
    return required("", "streetemission", link, "Emission line", group=group, short="emission")


def with_model(code: str) -> str:
    return f"parent.\"emodel_street\" = '{code}'"


def carriageway(*numbers: str) -> tuple[Attribute, ...]:
    distance, lanes, separate = numbers or ("", "", "")
    return within(
        ROADWAY,
        optional(distance, "SCS", Number(0, 99.99, 2, "m"), "Distance between the outer lane axes", repeats=True),
        optional(lanes, "track_number", Number(0, 99), "Number of lanes", short="lanes", repeats=True),
        optional(
            separate,
            "direction_seperate",
            Boolean(),
            "Directions separated",
            short="dir_separ",
            repeats=True,
            role=Role.SEPARATED,
        ),
    )


def model_corrections(*numbers: str) -> tuple[Attribute, ...]:
    day, night, remark = numbers or ("", "", "")
    return within(
        CORRECTIONS,
        optional(
            day,
            "day_modelcorrection",
            CORRECTION,
            "Model correction",
            period=DAY,
            short="mc_day",
            role=Role.MODEL_CORRECTION,
        ),
        optional(
            night,
            "night_modelcorrection",
            CORRECTION,
            "Model correction",
            period=NIGHT,
            short="mc_night",
            role=Role.MODEL_CORRECTION,
        ),
        optional(remark, "remark_modelcorrection", REMARK, "Remark on the model correction", short="mc_remark"),
    )


def only_with_model(code: str) -> Rule:
    return Rule(
        "input-model",
        Severity.WARNING,
        "streetemission",
        f"parent.\"emodel_street\" <> '{code}'",
        "This input data is for another emission model than the one that its emission line names.",
    )
