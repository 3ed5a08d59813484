"""The codelists. Where a code is itself a name, that name is its label in every language."""

from __future__ import annotations

from ...runtime.language import TRANSLATED
from ..types import Code, Codelist
from .surfaces import MEASURED, SURFACES


def _named(value: str, name: str = "") -> Code:
    return Code(value, name or value, official=dict.fromkeys(("en", *TRANSLATED), name or value))


def _indexes(name: str, labels: dict[int, str]) -> Codelist:
    return Codelist(name, tuple(Code(str(index), label) for index, label in labels.items()), length=4, numeric=True)


ROAD_GROUP = Codelist("GROUP_TXT", (_named("Belangrijke wegen"), _named("Aanvullende wegen")), length=20)
DIRECTION = _indexes("DIRECTION", {1: "in the direction of the line", 2: "against the direction of the line"})
SURFACE = Codelist(
    "SURF_NUM",
    tuple(_named(str(index), name) for index, name in SURFACES.items()),
    length=4,
    numeric=True,
    unlabelled=MEASURED,
)
EMISSION_TYPE = _indexes("EMI_TYPE", {1: "sound power entered directly", 2: "from the train movements"})
# The specification prints this list twice; the second stops at 8.
TRACK = _indexes(
    "CORR_BB",
    {
        1: "concrete sleepers in ballast",
        2: "wooden or zigzag concrete sleepers in ballast",
        3: "ballast with jointed rails or switches",
        4: "block track",
        5: "block track with ballast",
        6: "adjustable rail fastening",
        7: "adjustable rail fastening with ballast",
        8: "embedded rail",
        9: "rails fastened to a concrete slab (metro, light rail)",
        10: "rail dampers on concrete sleepers in ballast",
        11: "HSL Rheda track",
        102: "bb13: rail pads with low damping (2005–2016)",
        103: "bb14: standard rail pads (before 2005)",
    },
)
JOINTS = _indexes(
    "CORR_M",
    {
        1: "no joints",
        2: "jointed rails, or one switch",
        3: "up to 2 switches or crossings in 100 m",
        4: "more than 2 switches in 100 m",
    },
)
CATEGORY = Codelist(
    "CATEGORY", tuple(_named(f"category {n}") for n in ("2", "3", "4", "5", "8", "9a", "11")), length=20
)
ROUGHNESS = Codelist(
    "SROUGH",
    (
        Code("no correction", "no correction"),
        *(_named(f"category {n}") for n in ("2A", "2B", "8A", "8B", "8C", "8D", "9A", "11A")),
    ),
    length=20,
)
BUILDING_USE = _indexes("GEBNUTZUNG", {0: "uninhabited", 1: "inhabited", 2: "school", 3: "hospital", 4: "child care"})
BRIDGE_MODE = _indexes("MODE", {0: "no screening", 1: "screens as a floating obstacle"})
