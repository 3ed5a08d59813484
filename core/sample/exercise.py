"""The village as a finished Zürich cadastre, with a few mistakes planted for the validation to find."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..assessment.facade_points import facade_points
from ..assessment.update import update
from ..capture.load_layer import load_layer
from ..dataset import blobs
from ..results.steps import step
from ..runtime.job import Job
from ..runtime.scratch import scratch_folder
from . import future, village

PLANTED = ("range", "mandatory", "code", "bridge-heights", "line-gap")
"""The rule that each mistake breaks. Neither a mistake nor its correction makes a level stale."""
_SECTIONS, _BRIDGE = "Emissionsabschnitt_Linie", 4


def write_exercise(target: Path, surroundings: Path, job: Job) -> None:
    """Every step works on `target`, whose history then shows them."""
    buildings, zones, communes = (f"{surroundings}|layername={name}" for name in ("buildings", "zones", "communes"))
    village.write_surroundings(surroundings)
    job.advance(0.1)
    village.write_roads(target, Job())
    with step("edit", target, None, Job(), {}) as current:
        current.dataset.update(_SECTIONS, ["Bruecke", "Z_Erfassung"], [("Ja", "Ja", _BRIDGE)])
    job.advance(0.2)
    fields: dict[str, Any] = {"height_field": "height", "address_field": "address", "use_field": "use"}
    facade_points(target, None, buildings, ground=village.GROUND, spacing=8, **fields)
    job.advance(0.3)
    with scratch_folder() as folder:
        village.write_levels(target, folder / "levels.csv")
        load_layer(target, None, folder / "levels.csv", "Ermittlung_Punkt", update=True)
    job.advance(0.4)
    future.add_future(target)
    job.advance(0.5)
    basis = {"ZONES": zones, "ZONE_FIELD": "level", "RESIDENTS": buildings, "RESIDENTS_FIELD": "residents"}
    update(target, {**basis, "COMMUNES": communes})
    job.advance(0.6)
    with job.part(0.6, 1), step("edit", target, None, job, {}) as current:
        dataset = current.dataset
        dataset.update("Ermittlung_Punkt", ["Lr_Tag"], [(658.0, 1)])
        dataset.update(_SECTIONS, ["Lre_Nacht"], [(None, 2)])
        dataset.update(_SECTIONS, ["Z_Erfassung"], [("Nein", _BRIDGE)])
        dataset.update("Laermschutzwand_Linie", ["Material"], [("Bambus", 1)])
        *_, lane = dataset.objects(dataset.model.by_name[_SECTIONS], "Version_Emission = '9999001'")
        (x, y, z), *rest = blobs.vertices(lane["Linie"]) or []
        dataset.update(_SECTIONS, ["Linie"], [(blobs.line(dataset.epsg, [(x, y - 0.3, z), *rest]), lane["fid"])])
        job.on_dataset(dataset)
