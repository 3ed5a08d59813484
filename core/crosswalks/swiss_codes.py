"""The codes of the Zürich model with their federal counterparts. The way back inverts these tables."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..models.federal import codelists as federal
from ..models.zurich import codelists as zurich
from ..models.zurich.emission import PLUS_COLUMNS, SWISS10_COLUMNS, TRAM_COLUMNS

YES_NO = {"Ja": 1, "Nein": 0}
EMISSION_MODELS = {
    "sonROAD04": "k2w1",
    "sonROAD04_NK": "k2w1",
    "StL86Plus": "k2w2",
    "andere": "k2w3",
    "sonROAD18": "k2w4",
}
TRAMS = {
    "Nein": "k6w1",
    "Ja_auf_eigenem_Trassee": "k6w2",
    "Ja_auf_der_Strasse_und_eingerechnet": "k6w3",
    "Ja_auf_der_Strasse_nicht_eingerechnet": "k6w3",
}
SURVEYS = {"Verkehrserhebung": "k7w1", "Verkehrsmodell": "k7w2", "andere": "k7w4", "Projekt": "k7w4"}
BARRIERS = {
    "Wand": "k5w1",
    "Wall": "k5w2",
    "Galerie": "k5w3",
    "Portal": "k5w4",
    "Andere": "k5w5",
    "Stuetzmauer": "k5w5",
}
# Both models list these in the same order.
MATERIALS = dict(zip(zurich.MATERIAL.by_value, federal.MATERIAL.by_value))
OWNERS = dict(zip(zurich.OWNERS.by_value, federal.ROAD_OWNER.by_value))
# "Business" in the federal model is what gets the bonus of Art. 42 LSV.
USES = {
    "Betriebsraum_mit_Bonus": "k4w1",
    "Wohnen": "k4w2",
    "Betriebsraum_ohne_Bonus": "k4w2",
    "keine_Angaben": "k4w3",
    "nicht_laermempfindlich": "k4w3",
}
PLACES = {
    "Fassadenpunkt": "k3w1",
    **dict.fromkeys(zurich.PLACE.by_value, "k3w1"),
    "Freifeldpunkt": "k3w2",
    "Baulinien_Punkt": "k3w3",
}
# No federal code exists for KB80_minus7 to KB80_minus9.
_ZURICH_PAVEMENTS = {steps: code for code, steps in zurich.PAVEMENT_STEPS.items()}
PAVEMENTS = {_ZURICH_PAVEMENTS[steps]: code for steps, code in zip(federal.PAVEMENT_STEPS, federal.PAVEMENT.by_value)}
# No federal code exists for six lanes.
ROAD_TYPES = {
    "SS_30": "k9w1",
    "SS_50": "k9w2",
    "VS_80": "k9w5",
    "HVS_80": "k9w8",
    "HLS_80_2_Spuren": "k9w9",
    "HLS_100_2_Spuren": "k9w10",
    **dict(
        zip((code for code in zurich.ROAD_TYPE.by_value if "_4_Spuren" in code), (f"k9w{n}" for n in range(11, 20)))
    ),
}
ROAD_TYPES_BY_SPEED = {
    ("VS_50_60", 50): "k9w3",
    ("VS_50_60", 60): "k9w4",
    ("HVS_50_60", 50): "k9w6",
    ("HVS_50_60", 60): "k9w7",
}

# The columns of hourly counts: Zürich's by the federal one.
COUNTS = {
    f"{prefix}{category}": f"{prefix}{suffix}"
    for prefix in ("Ntc", "Nnc")
    for suffix, category in (*SWISS10_COLUMNS, *PLUS_COLUMNS, *TRAM_COLUMNS)
}


def inverted(table: Mapping[Any, Any]) -> dict[Any, Any]:
    """Where several codes lead to one, the first comes back."""
    return {federal_code: code for code, federal_code in reversed(list(table.items()))}
