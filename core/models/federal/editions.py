"""V1_3, and each earlier edition as its differences to the one after it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from .. import LABELS
from ..declaration import Attribute, FeatureClass, Model
from ..edition_view import Edition, Interlis, moved, renamed, revise, without
from ..swiss import LV03, LV95, LV95_EXTENT
from ..types import POINT, Codelist, Date, Geometry, Number, Text, ValueType
from ..vehicles import CATEGORIES, SWISS10, main_category
from . import emission, immission, sonroad18
from .common import YEAR

V1_3 = Model(
    "federal",
    LABELS["federal"],
    (
        emission.STREET_EMISSION,
        emission.STREET_INPUT,
        emission.SONROAD_INPUT,
        emission.STL86_INPUT,
        emission.TRAM_INPUT,
        sonroad18.SONROAD18_INPUT,
        immission.CALCULATION,
        immission.BARRIER,
        immission.LEGAL_POINT,
        immission.POINT_OF_DETERMINATION,
        immission.ANALYSIS,
    ),
    LV95,
    LV95_EXTENT,
    expects_objects=True,
)

_SONROAD18, _LEGAL = "inputdata_EsonROAD18", "pointofdetermination_legal"
_YEAR_COLUMN = "year_exposure_limit"


def _retyped(cls: FeatureClass, change: Callable[[Attribute], ValueType]) -> FeatureClass:
    return revise(cls, lambda attribute: replace(attribute, type=change(attribute)))


def _v1_2(cls: FeatureClass) -> FeatureClass:
    lengths = {"versionnr_dispapp": 8, "NPR_name": 50}

    def change(attribute: Attribute) -> Attribute:
        kind = attribute.type
        if isinstance(kind, Text):
            length = lengths.get(attribute.name, 256 if kind.length == 255 else kind.length)
            return replace(attribute, type=replace(kind, length=length))
        if isinstance(kind, Date):
            # A year is no date, so it has a column of its own.
            return replace(attribute, name=_YEAR_COLUMN, type=YEAR, external=attribute.name, year_of=attribute.name)
        return attribute

    if cls.name == _SONROAD18:
        cls = without(cls, [f"N{period}c12{tram}" for period in "tn" for tram in "ghi"])
        cls = without(cls, ["SCS", "track_number", "direction_seperate"])
        cls = without(cls, ["day_modelcorrection", "night_modelcorrection", "remark_modelcorrection"])
    names = {
        "level_acquisition": "level_aquisition",
        "K2_day_tram": "LqD_tram",
        "K2_night_tram": "LqN_tram",
        "vtc12": "vtc12a",
        "vnc12": "vnc12a",
        "meteorologydata": "meterologydata",
        "Imm_NatRoads": "remark_pod",
        "ImmLegal_NatRoads": "remark_legal_pod",
    }
    return renamed(revise(cls, change), names)


_DRAFT_NAMES = {
    "geometry_acquisition": "geometry_acqusition",
    "remark_trafficcollection": "trafficcol_remark",
    "day_modelcorrection": "modelcorrection_day",
    "night_modelcorrection": "modelcorrection_night",
    "remark_modelcorrection": "modelcorrection_remark",
    "str_refyear": "refyear_modcal_str",
    "tram_refyear": "refyear_modcal_tram",
    "tram_trafficcollection": "trafficcollection_tram",
    "b_pavement_correction": "pavement_correction",
    "model_dispersion": "dispersionmodel",
    "application_dispersion": "dispersionapplication",
    "geodata_noisebarrier": "noisebarrier_geodata",
    "height_noisebarrier": "noisebarrierheight",
    "typ_noisebarrier": "noisebarriertyp",
    "left_reflexionloss": "reflexionloss_left",
    "right_reflexionloss": "reflexionloss_right",
    "remark_noisebarrier": "noisebarrier_remark",
    "material_noisebarrier": "material",
    "remark_determination": "determination_remark",
    "commercial_use": "operation_status",
    "day_exposure_limit_value": "exposure_limit_value_d",
    "night_exposure_limit_value": "exposure_limit_value_n",
    "date_exposure_limit": "exposure_limit_date",
    "Imm_NatRoads": "remark_legal",
    "ImmLegal_NatRoads": "remark_legal",
    "geometry_l_pod": "geometry_pod_l",
}
_DRAFT_CATALOGUES = {
    "commercial_use": "operation_status",
    "typ_noisebarrier": "noisebarriertype",
    "material_noisebarrier": "noisebarrier_material",
}
_DRAFT_LACKS = (
    "new_trafficsituations",
    "E_streetowner",
    "day_street_signaled_speed",
    "night_street_signaled_speed",
    "canti_horz",
    "canti_vert",
    "EGRID",
)


def _draft_attribute(attribute: Attribute) -> Attribute:
    kind, name = attribute.type, attribute.name
    if name == _YEAR_COLUMN:
        return Attribute("H15", attribute.year_of, Date("1900-01-01", "2100-12-31"), attribute.label)
    if isinstance(kind, Text):
        kind = Text(256 if name == "receptor" else kind.length, multiline=True)
    elif isinstance(kind, Codelist):
        kind = replace(kind, external=_DRAFT_CATALOGUES.get(kind.name, ""))
    elif name == "gradient":
        kind = Number(-99.9, 99.9, 1, "%")
    elif isinstance(kind, Number) and (name == "air_temperature" or name.startswith(("Ntc", "Nnc"))):
        kind = replace(kind, decimals=1)
    elif name == "geometry_l_pod":
        kind = Geometry(POINT, line_column="geometry_pod_l")
    mandatory = {"b50_315Hz": True, "lr_max_year": False}.get(name, attribute.mandatory)
    return replace(attribute, type=kind, mandatory=mandatory)


def _with_every_speed(cls: FeatureClass) -> FeatureClass:
    """The draft has a speed for each category that it counts: 46 more than the published editions."""
    counted = [category for category in CATEGORIES if f"Ntc{category}" in cls.by_name]
    basic = [category for category in counted if main_category(category) in SWISS10]
    kind = Number(0, 130, 1, "km/h")
    speeds = [*sonroad18.speeds(basic, kind), *sonroad18.speeds([c for c in counted if c not in basic], kind)]
    speeds = [replace(a, name=a.name[:-1], external=a.name) if a.name.endswith("c12a") else a for a in speeds]
    added = [speed for speed in speeds if speed.name not in cls.by_name]
    cls = without(cls, [speed.name for speed in speeds])
    cls = replace(cls, attributes=(*cls.attributes, *speeds), rules=(*cls.rules, *sonroad18.speed_rules(added)))
    return moved(cls, [speed.name for speed in speeds], after="Nnc13e")


def _draft(cls: FeatureClass) -> FeatureClass:
    cls = renamed(revise(without(cls, _DRAFT_LACKS), _draft_attribute), _DRAFT_NAMES)
    if cls.name == _SONROAD18:
        return _with_every_speed(cls)
    return replace(cls, external="inputdata_EsonROAD") if cls.name == "inputdata_EsonRoad" else cls


_V1_1_LACKS = (
    "trafficsituations",
    "year_construction",
    "material_noisebarrier",
    "floor",
    "streetowner",
    "Imm_NatRoads",
    _LEGAL,
)
# V1_1 puts most catalogue references last: (attributes, the one that they follow)
_V1_1_ORDER = (
    (["tram_noise"], "bridge"),
    (["trafficcollection"], "str_refyear"),
    (["typ_noisebarrier"], "remark_noisebarrier"),
    (["GemN"], "withoutsensitivitylevel"),
    (["date_exposure_limit", "commercial_use", "pointofdetermination_t"], "address_pod"),
)


def _v1_1_type(attribute: Attribute) -> ValueType:
    kind = attribute.type
    if isinstance(kind, Text):
        return Text(multiline="remark" in attribute.name)
    if isinstance(kind, Codelist):
        return replace(kind, codes=tuple(code for code in kind.codes if code.value != "k2w4"))
    return kind


def _v1_1(cls: FeatureClass) -> FeatureClass:
    cls = _retyped(without(cls, _V1_1_LACKS), _v1_1_type)
    for names, after in _V1_1_ORDER:
        if names[0] in cls.by_name:
            cls = moved(cls, names, after)
    return cls


V1_2 = replace(V1_3, classes=tuple(map(_v1_2, V1_3.classes)))
DRAFT = replace(V1_2, classes=tuple(map(_draft, V1_2.classes)))
V1_1 = replace(DRAFT, classes=tuple(_v1_1(cls) for cls in DRAFT.classes if cls.name not in (_SONROAD18, _LEGAL)))


def _interlis(suffix: str, version: str, catalogue_suffix: str = "", catalogue_version: str = "") -> Interlis:
    stem = "LBK_Haupt_uebrigeStrassen_"
    return Interlis(
        stem + suffix,
        version,
        "https://models.geo.admin.ch/BAFU/",
        stem + (catalogue_suffix or suffix),
        catalogue_version or version,
        catalogue_is_known=suffix.endswith("V1_1"),
        reference_may_be_empty=bool(catalogue_suffix),
    )


EDITIONS = (
    Edition("V1_3", V1_3, _interlis("V1_3", "2025-01-15")),
    Edition("V1_2", V1_2, _interlis("V1_2", "2023-01-24")),
    Edition("V1_1", V1_1, _interlis("LV95_V1_1", "2018-09-12", "Codelisten_V1_1")),
    Edition("draft-2021", DRAFT, _interlis("V1_2", "2021-09-08", "Codelisten_V1_2", "2021-09-16")),
    Edition(
        "V1_1-LV03",
        replace(V1_1, epsg=LV03),
        _interlis("LV03_V1_1", "2018-09-12", "Codelisten_V1_1"),
        writable=False,
    ),
)
