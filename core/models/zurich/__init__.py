"""The model of the Canton of Zürich, 144 A, B and C, version 7.4 (chapter 6 of its documentation)."""

from .. import LABELS
from ..declaration import Model
from ..edition_view import Edition, Interlis
from ..swiss import LV95, LV95_EXTENT
from .emission import SECTION, VERSION
from .immission import ANALYSIS, BARRIER, BURDEN, CALCULATION, POINT_CLASS

_MODEL = Model(
    "zurich",
    LABELS["zurich"],
    (VERSION, SECTION, CALCULATION, POINT_CLASS, BARRIER, ANALYSIS, BURDEN),
    LV95,
    LV95_EXTENT,
)
_INTERLIS = Interlis("LBK_ZH_144_inoffiziell_V7_4", "2026-05-08", "urn:noise-cadastre:unofficial", generated=True)

EDITIONS = (Edition("7.4", _MODEL, _INTERLIS),)
