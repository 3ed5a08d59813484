"""The village as a finished Zürich cadastre, with a few mistakes planted for the validation to find."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..assessment.assess import assess
from ..assessment.dominant_points import dominant_points
from ..assessment.facade_points import facade_points
from ..capture.load_layer import load_layer
from ..dataset import blobs
from ..dataset.output import changed_copy
from ..job import Job
from ..scratch import scratch_folder
from . import village

PLANTED = ("range", "mandatory", "code", "bridge-heights", "line-gap")
"""The rule that each mistake breaks."""


def write_exercise(target: Path, surroundings: Path, job: Job) -> None:
    village.write_surroundings(surroundings)
    with scratch_folder() as folder:
        roads, points, loaded, assessed, whole = (folder / f"{step}.gpkg" for step in range(5))
        levels = folder / "levels.csv"
        village.write_roads(roads, Job())
        fields: dict[str, Any] = {"height_field": "height", "address_field": "address", "use_field": "use"}
        facade_points(roads, points, f"{surroundings}|layername=buildings", ground=village.GROUND, spacing=8, **fields)
        village.write_levels(points, levels)
        load_layer(points, loaded, levels, "Ermittlung_Punkt", update=True)
        assess(loaded, assessed, f"{surroundings}|layername=zones", "level")
        dominant_points(assessed, whole)
        with changed_copy(whole, target, job) as dataset:
            sections = "Emissionsabschnitt_Linie"
            dataset.update("Ermittlung_Punkt", ["Lr_Tag"], [(658.0, 1)])
            dataset.update(sections, ["Lre_Nacht"], [(None, 2)])
            dataset.update(sections, ["Bruecke"], [("Ja", 4)])
            dataset.update("Laermschutzwand_Linie", ["Material"], [("Bambus", 1)])
            *_, lane = dataset.objects(dataset.model.by_name[sections])
            (x, y, z), *rest = blobs.vertices(lane["Linie"]) or []
            dataset.update(sections, ["Linie"], [(blobs.line(dataset.epsg, [(x, y - 0.3, z), *rest]), lane["fid"])])
