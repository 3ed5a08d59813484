"""Terrain, ground, buildings, screens and bridges (chapters B, C, F, G and H)."""

from ..attribute_roles import Role
from ..declaration import FeatureClass, Group, Rule, Severity, optional, required, within
from ..types import LINE, POINT, POLYGON, Boolean, Geometry, Number
from . import codelists as lists
from .common import NAME, SPLIT_NAME, TEXT, UNIQUE_NAME, real

_ACOUSTICS = Group("Shape and acoustics", "General")
_PEOPLE = Group("People", "General")

_AREA = required("", "geometry", Geometry(POLYGON, has_z=False), "Outline")
_ALTITUDE = optional("", "ABS_HEIGHT", real("m", None), "Altitude", role=Role.OWN_HEIGHT)
_IS_ABSOLUTE = required("", "Z_ABS", Boolean(), "Heights are absolute", repeats=True, role=Role.ABSOLUTE)
_REFLECTS = optional("", "REFLECTION", Boolean(), "Reflects", group=_ACOUSTICS, repeats=True)
_LOSS = optional("", "ABSORPTION", real("dB"), "Reflection loss", group=_ACOUSTICS, repeats=True)

# fmt: off
_NO_ALTITUDE = Rule(
    "height-reference", Severity.WARNING, "ABS_HEIGHT", '"ABS_HEIGHT" IS NULL',
    "Without an altitude, the heights of the vertices count; they are 0 unless they were captured.",
)

TERRAIN_POINT = FeatureClass(
    "HOEP", "Terrain points", (required("", "geometry", Geometry(POINT, default_z=0.0), "Point"), _ALTITUDE), rules=(_NO_ALTITUDE,)
)
TERRAIN_LINE = FeatureClass(
    "HOEL", "Terrain lines", (required("", "geometry", Geometry(LINE, default_z=0.0), "Line"), _ALTITUDE), rules=(_NO_ALTITUDE,)
)

GROUND = FeatureClass(
    "Dbod", "Ground", identifier="NAME", unique=UNIQUE_NAME,
    attributes=(
        _AREA,
        NAME,
        required("", "G", Number(0, 1, None), "Ground factor (0 reflects, 1 absorbs)"),
        optional("", "PRIO", Number(1), "Priority where areas overlap"),
    ),
)

BUILDING = FeatureClass(
    "HAUS", "Buildings", identifier="NAME", unique=UNIQUE_NAME,
    attributes=(
        _AREA,
        NAME,
        required("", "REL_HEIGHT", real("m"), "Height", group=_ACOUSTICS),
        *within(
            _PEOPLE,
            optional("", "GEBNUTZUNG", lists.BUILDING_USE, "Use"),
            optional("", "SENS_TYPE", TEXT, "Kind of sensitive use"),
            optional("", "BEW_DIREKT", real(), "Residents"),
            optional("", "WNG_DIREKT", real(), "Dwellings"),
        ),
        _REFLECTS,
        _LOSS,
    ),
)

# Left and right are as seen from the first vertex towards the last.
SCREEN = FeatureClass(
    "WAND", "Noise barriers", identifier="NAME", unique=UNIQUE_NAME,
    attributes=(
        required("", "geometry", Geometry(LINE), "Top edge"),
        SPLIT_NAME,
        _IS_ABSOLUTE,
        _REFLECTS,
        optional("", "ABSORP_L", real("dB"), "Reflection loss, left", group=_ACOUSTICS, repeats=True),
        optional("", "ABSORP_R", real("dB"), "Reflection loss, right", group=_ACOUSTICS, repeats=True),
    ),
)

BRIDGE = FeatureClass(
    "BRCK", "Bridges", identifier="NAME", unique=UNIQUE_NAME,
    attributes=(
        required("", "geometry", Geometry(LINE), "Axis of the deck"),
        SPLIT_NAME,
        _IS_ABSOLUTE,
        *within(
            _ACOUSTICS,
            optional("", "MODE", lists.BRIDGE_MODE, "Screening", repeats=True),
            required("", "WIDTH", real("m"), "Width of the deck"),
            optional("", "HBAR_LE", real("m"), "Height of the barrier, left"),
            optional("", "HBAR_RI", real("m"), "Height of the barrier, right"),
        ),
        _REFLECTS,
        _LOSS,
    ),
)
# fmt: on
