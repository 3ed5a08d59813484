"""The village in twenty years: with more traffic, and remediated with a quiet pavement on its main road."""

from __future__ import annotations

from pathlib import Path

from ..assessment.traffic_projection import project_traffic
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
PLANNING, REMEDIATED = "Planungshorizont", "Sanierungshorizont"


def add_future(path: Path) -> None:
    """To a village that has its points."""
    project_traffic(path, None, YEAR, GROWTH, scale_levels=True, with_points=True)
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
