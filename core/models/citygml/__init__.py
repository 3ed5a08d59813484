"""The CityGML Noise ADE. Structure from its schema, ranges and meanings from its table of attributes."""

from .. import LABELS
from ..declaration import Model
from ..edition_view import Edition
from .obstacles import BARRIER, BARRIER_SEGMENT, BUILDING, BUILDING_PART
from .traffic import RAILWAY, RAILWAY_SEGMENT, ROAD, ROAD_SEGMENT, TRAIN

UTM_32 = 25832

_MODEL = Model(
    "citygml",
    LABELS["citygml"],
    (ROAD, ROAD_SEGMENT, RAILWAY, RAILWAY_SEGMENT, TRAIN, BARRIER, BARRIER_SEGMENT, BUILDING, BUILDING_PART),
    UTM_32,
    tid_pattern=r"\w[\w.\-]*",
)

EDITIONS = (Edition("2.0", _MODEL),)
