"""Input data for sonROAD18 (table X). Its families of columns are generated from the vehicle categories."""

from __future__ import annotations

from ..attribute_roles import Role
from ..declaration import DAY, NIGHT, Attribute, FeatureClass, Group, Rule, Severity, optional, required, within
from ..swiss import PER_HOUR
from ..types import Boolean, Number, Text
from ..vehicles import CATEGORIES, SWISS10, main_category
from . import codelists as lists
from .common import (
    EMISSION_TOPIC,
    ROADWAY,
    YEAR,
    carriageway,
    emission_link,
    model_corrections,
    only_with_model,
    with_model,
)

_SWISS10 = Group("SWISS10 categories", "Traffic")
_SOURCE = Group("Source", "Traffic")
_ELECTRIC = Group("Electric and hybrid vehicles", "Further vehicles")
_FURTHER = {
    "11": Group("Public buses", "Further vehicles"),
    "12": Group("Trams", "Further vehicles"),
    "13": Group("Agricultural vehicles", "Further vehicles"),
}
_SPEEDS = Group("Speed", "Speed")
_PAVEMENT = Group("Pavement", "Road")
_SPECTRUM = Group("Measured pavement correction", "Road", shown_when='"b_pavement_correction"')

_BASIC = [category for category in CATEGORIES if main_category(category) in SWISS10]
_PUBLIC = [category for category in CATEGORIES if category not in _BASIC and category != "12"]
_PERIODS = (("t", DAY), ("n", NIGHT))
_SPEED = Number(0, 130, 0, "km/h", real=True)
_BANDS = ("50_315", "400", "500", "630", "800", "1000", "1250", "1600", "2000", "2500", "3159", "4000", "5000_10000")


def _number(first: int, category: str, period: str) -> str:
    """Table X numbers a row by its main category, from `first`. Its letters follow no rule and are left off."""
    main = int(main_category(category))
    night = 0 if period == DAY else 10 if main <= 10 else 4
    return f"X{first + main - 1 + night + (10 if main > 10 else 0)}"


def _counts(categories: list[str]) -> list[Attribute]:
    return [
        Attribute(
            _number(1, category, period),
            f"N{letter}c{category}",
            Number(0, 10000, 2, PER_HOUR),
            CATEGORIES[category],
            mandatory=category in SWISS10,
            period=period,
            group=_SWISS10 if category in SWISS10 else _FURTHER.get(main_category(category), _ELECTRIC),
            role=Role.COUNT,
            category=category,
        )
        for letter, period in _PERIODS
        for category in categories
    ]


def speeds(categories: list[str], kind: Number = _SPEED) -> list[Attribute]:
    return [
        Attribute(
            _number(31, category, period),
            f"v{letter}c{category}",
            kind,
            CATEGORIES[category],
            mandatory=category in SWISS10,
            period=period,
            group=_SPEEDS,
            role=Role.SPEED,
            category=category,
        )
        for letter, period in _PERIODS
        for category in categories
    ]


def speed_rules(attributes: list[Attribute]) -> tuple[Rule, ...]:
    message = "sonROAD18 holds for 0 km/h and for 20 to 130 km/h, not for speeds in between."
    return tuple(
        Rule("sonroad18-speed", Severity.WARNING, a.name, f'"{a.name}" > 0 AND "{a.name}" < 20', message)
        for a in attributes
    )


_ALL_SPEEDS = [*speeds(list(SWISS10)), *speeds(["11", "12", "13"])]
_SIGNALLED = Number(0, 130, 0, "km/h")

# fmt: off
SONROAD18_INPUT = FeatureClass(
    "inputdata_EsonROAD18", "Input data sonROAD18", topic=EMISSION_TOPIC,
    attributes=(
        *_counts(_BASIC),
        *_counts(_PUBLIC),
        *_ALL_SPEEDS,
        *within(
            _SOURCE,
            required("X58", "swiss10_type", lists.SWISS10_SOURCE, "Source of the traffic figures", short="sw10_type", repeats=True),
            required("X58a", "swiss10Konv_Nr", Text(40), "Version of the SWISS10 converter", short="sw10_konv", repeats=True),
            required("X58b", "Refyear_trafficcol", YEAR, "Year of the traffic figures", short="traf_year", repeats=True, role=Role.TRAFFIC_YEAR),
        ),
        required("X59", "air_temperature", Number(-100, 100, 0, "°C", real=True), "Air temperature", group=ROADWAY, short="air_temp", repeats=True),
        *within(
            _SPEEDS,
            required("X60", "signaled_speed", Boolean(), "Speeds are the signalled ones", short="v_signaled", repeats=True),
            optional("", "day_street_signaled_speed", _SIGNALLED, "Signalled speed", period=DAY, short="v_sig_day", role=Role.SIGNALLED_SPEED),
            optional("", "night_street_signaled_speed", _SIGNALLED, "Signalled speed", period=NIGHT, short="v_sig_nigh", role=Role.SIGNALLED_SPEED),
        ),
        required("X61", "gradient", Number(-99, 99, 0, "%", real=True), "Gradient", group=ROADWAY, role=Role.GRADIENT),
        required("X62", "b_pavement_correction", Boolean(), "Pavement correction measured", group=_PAVEMENT, short="pav_measur", repeats=True),
        optional("X63", "pavement_correction_stand", lists.PAVEMENT, "Standard pavement correction", group=_PAVEMENT, short="pav_stand", repeats=True, role=Role.PAVEMENT_CODE),
        *(
            optional(
                f"X65{letter}", f"b{band}Hz", Number(-20, 20, 1, "dB"), f"{band.replace('_', '–')} Hz",
                group=_SPECTRUM, short="b5k_10kHz" if band == "5000_10000" else "",
            )
            for letter, band in zip("abcdefghijklm", _BANDS)
        ),
        *carriageway(),
        *model_corrections(),
        emission_link(with_model("k2w4")),
    ),
    rules=(
        only_with_model("k2w4"),
        Rule(
            "pavement-standard", Severity.WARNING, "pavement_correction_stand",
            'NOT "b_pavement_correction" AND "pavement_correction_stand" IS NULL',
            "The pavement correction was not measured, so a standard correction must be chosen.",
        ),
        *speed_rules(_ALL_SPEEDS),
    ),
)
# fmt: on
