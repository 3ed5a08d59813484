"""The village in twenty years: with more traffic, and remediated with a quiet pavement on its main road."""

from __future__ import annotations

from pathlib import Path

from ..assessment.traffic_projection import project_traffic
from ..cadastre.stale_emissions import stale_emissions
from ..cadastre.view import View
from ..capture.load_layer import load_layer
from ..dataset.store import Dataset
from ..emission.road import roads_of
from ..models.attribute_roles import Role
from ..results.steps import step
from ..roads.new_version import new_version
from ..runtime.job import Job
from ..runtime.scratch import scratch_folder
from . import village

YEAR, GROWTH, PAVEMENT = 2045, 1.5, -3.0
_GAIN_WITH_TRAMS = 1.0
"""In decibels. Synthetic, as the projection does not scale a level that includes trams."""
PLANNING, REMEDIATED = "Planungshorizont", "Sanierungshorizont"


def add_future(path: Path) -> None:
    """Add both states to a village that has its points."""
    project_traffic(path, None, YEAR, GROWTH, scale_levels=True, with_points=True)
    _renew_stale_emissions(path)
    with Dataset.open(path) as dataset:
        (planned,) = View(dataset, PLANNING).shown("Version_Emission")
    made = new_version(path, None, version=planned["Emi_Version_Id"], state=REMEDIATED, with_points=True)
    with step("edit", path, None, Job(), {}) as current:
        roads = [
            road
            for road in roads_of(current.dataset, "Version_Emission = ?", (made,))
            if road.get(Role.STREET) == "Hauptstrasse"
        ]
        rows = [
            (PAVEMENT, *(round(road.line[name] + PAVEMENT, 1) for name in road.roles.levels), road.line["fid"])
            for road in roads
        ]
        current.dataset.update(roads[0].cls.name, ["Belagkorrektur_StL86", *roads[0].roles.levels], rows)
    with scratch_folder() as folder:
        village.write_levels(path, folder / "levels.csv", (PLANNING, REMEDIATED))
        load_layer(path, None, folder / "levels.csv", "Ermittlung_Punkt", update=True)


def _renew_stale_emissions(path: Path) -> None:
    """Stand in for the noise software at the sections whose levels the projection has left stale."""
    with step("edit", path, None, Job(), {}) as current:
        rows = [
            (*(round(level + _GAIN_WITH_TRAMS, 1) for level in section.levels), "Ja", section.fid)
            for section, _ in stale_emissions(current.dataset)
        ]
        current.dataset.update("Emissionsabschnitt_Linie", ["Lre_Tag", "Lre_Nacht", "OK"], rows)
