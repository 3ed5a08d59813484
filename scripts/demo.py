"""The main job on a synthetic village, through the Processing algorithms: `demo.py FOLDER`."""

from __future__ import annotations

import shutil
import sys
from pathlib import Path
from typing import Any

from checkout import run_algorithm, start_qgis

_MARKER = ".noise-cadastre-demo"


def step(title: str, algorithm: str, **parameters: Any) -> dict[str, Any]:
    print(f"\n== {title}", flush=True)
    return run_algorithm(algorithm, verbose=True, **parameters)


def assess_village(cadastre: Path, surroundings: Path) -> None:
    """From roads and footprints to classes, dominant points and affected persons. Every step works in place."""
    from noise_cadastre.core.runtime.job import Job
    from noise_cadastre.core.sample import village

    buildings, zones, communes = (f"{surroundings}|layername={name}" for name in ("buildings", "zones", "communes"))
    village.write_surroundings(surroundings)
    village.write_roads(cadastre, Job())
    fields = {"HEIGHT_FIELD": "height", "ADDRESS_FIELD": "address", "USE_FIELD": "use", "GROUND": village.GROUND}
    step("Facade points", "facadepoints", INPUT=cadastre, BUILDINGS=buildings, SPACING=8, **fields)
    village.write_levels(cadastre, levels := cadastre.with_name("levels.csv"))
    step("Synthetic levels", "loadlayer", INPUT=cadastre, FILE=levels, UPDATE=True)
    people = {"RESIDENTS": buildings, "RESIDENTS_FIELD": "residents", "COMMUNES": communes}
    step("Zones and residents", "update", INPUT=cadastre, ZONES=zones, ZONE_FIELD="level", **people)


def correct_a_level(cadastre: Path) -> None:
    """The quietest point of the table turns out to be at 72 dB. Every result follows."""
    header, *rows = cadastre.with_name("levels.csv").read_text(encoding="utf-8").splitlines()
    name, _, night = min((row.split(";") for row in rows), key=lambda cells: float(cells[1]))
    (correction := cadastre.with_name("correction.csv")).write_text(
        f"{header}\n{name};72.0;{night}\n", encoding="utf-8"
    )
    step("A corrected level", "loadlayer", INPUT=cadastre, FILE=correction, UPDATE=True)


def compare_states(cadastre: Path) -> None:
    from noise_cadastre.core.sample.future import add_future

    add_future(cadastre)
    for title, old, new in (("Twenty years of growth", 0, 1), ("What a quiet pavement achieves", 1, 2)):
        report = cadastre.with_name(f"comparison-{new}.html")
        step(title, "compare", OLD=cadastre, OLD_STATE=old, NEW_STATE=new, REPORT=report)


def deliver(cadastre: Path, folder: Path) -> Path:
    """To the canton and to the Confederation. Returns the federal transfer."""
    step("To the canton", "exportgdb", INPUT=cadastre, OUTPUT=folder / "zurich.gdb")
    federal = {"MODEL": 0, "PROPAGATION_MODEL": "synthetisch", "SIGNALLED_SPEED": 1, "WRITE_CATALOGUE": True}
    step("To the Confederation", "convertmodel", INPUT=cadastre, OUTPUT=folder / "federal.xtf", **federal)
    if step("Validate the transfer", "validate", INPUT=folder / "federal.xtf", REPORT=folder / "report.html")["ERRORS"]:
        raise SystemExit("The village has errors.")
    step("History", "history", INPUT=cadastre)
    return folder / "federal.xtf"


def draw(zurich: Path, federal: Path, folder: Path) -> None:
    from qgis.core import QgsProject, QgsReferencedRectangle

    from noise_cadastre.core.sample.village import NAME
    from noise_cadastre.project.layers import add_dataset, extent_of
    from noise_cadastre.project.sample import add_surroundings

    project = QgsProject.instance()
    opened = add_dataset(project, zurich)
    buildings = add_surroundings(project, folder / "surroundings.gpkg", opened.group)
    extent = extent_of([buildings], project.crs(), project)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))
    project.write(str(folder / "village.qgz"))

    common = {"BACKGROUND": buildings, "DPI": 150}
    step(
        "Federal map", "exportmap", INPUT=federal, TITLE=f"{NAME}: BAFU 144.1", OUTPUT=folder / "federal.png", **common
    )
    for scale in (500, 2000, 10_000, 50_000):
        output = folder / f"zurich-{scale}.png"
        step(
            f"Zürich map 1:{scale}",
            "exportmap",
            INPUT=zurich,
            TITLE=f"{NAME}: ZH 144",
            SCALE=scale,
            OUTPUT=output,
            **common,
        )
    step("An extract", "extract", INPUT=zurich, QUERY="Musterweg 2", OUTPUT=folder / "extract.pdf")
    project.clear()


def main(folder: Path) -> None:
    if folder.exists() and any(folder.iterdir()) and not (folder / _MARKER).exists():
        raise SystemExit(f"{folder} holds other files. Name a new folder.")
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    (folder / _MARKER).touch()
    application, plugin = start_qgis()
    cadastre = folder / "Musterdorf.gpkg"
    assess_village(cadastre, folder / "surroundings.gpkg")
    correct_a_level(cadastre)
    compare_states(cadastre)
    draw(cadastre, deliver(cadastre, folder), folder)
    print(f"\nDone. Open {folder / 'village.qgz'} in QGIS, or look at {folder / 'federal.png'}.")
    plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "build/demo").resolve())
