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


def assess_village(folder: Path) -> Path:
    """From roads and footprints to a Zürich cadastre with classes, dominant points and affected persons."""
    from noise_cadastre.core.job import Job
    from noise_cadastre.core.sample import village

    work, surroundings = folder / "steps", folder / "surroundings.gpkg"
    buildings, zones = (f"{surroundings}|layername={name}" for name in ("buildings", "zones"))
    village.write_surroundings(surroundings)
    village.write_roads(work / "roads.gpkg", Job())
    fields = {"HEIGHT_FIELD": "height", "ADDRESS_FIELD": "address", "USE_FIELD": "use", "GROUND": village.GROUND}
    current = step(
        "Facade points",
        "facadepoints",
        INPUT=work / "roads.gpkg",
        BUILDINGS=buildings,
        SPACING=8,
        OUTPUT=work / "points.gpkg",
        **fields,
    )["OUTPUT"]
    village.write_levels(Path(current), work / "levels.csv")
    chain: tuple[tuple[str, str, dict[str, Any], Path], ...] = (
        (
            "Synthetic levels",
            "loadlayer",
            {"FILE": work / "levels.csv", "CLASS": "Ermittlung_Punkt", "UPDATE": True},
            work / "levels.gpkg",
        ),
        ("Limit values", "assess", {"ZONES": zones, "ZONE_FIELD": "level"}, work / "assessed.gpkg"),
        ("Dominant points", "dominantpoints", {}, work / "dominant.gpkg"),
        (
            "Affected persons",
            "affectedpersons",
            {"RESIDENTS": buildings, "RESIDENTS_FIELD": "residents"},
            folder / "zurich.gpkg",
        ),
    )
    for title, algorithm, parameters, output in chain:
        current = step(title, algorithm, INPUT=current, OUTPUT=output, **parameters)["OUTPUT"]
    return Path(current)


def deliver_federal(zurich: Path, folder: Path) -> Path:
    """Export, import again and validate."""
    work, surroundings = folder / "steps", folder / "surroundings.gpkg"
    step(
        "Zürich to federal",
        "convertmodel",
        INPUT=zurich,
        MODEL=0,
        PROPAGATION_MODEL="synthetisch",
        SIGNALLED_SPEED=1,
        OUTPUT=work / "converted.gpkg",
    )
    residents = {"RESIDENTS": f"{surroundings}|layername=buildings", "RESIDENTS_FIELD": "residents"}
    communes = f"{surroundings}|layername=communes"
    step(
        "Affected persons",
        "affectedpersons",
        INPUT=work / "converted.gpkg",
        COMMUNES=communes,
        OUTPUT=work / "counted.gpkg",
        **residents,
    )
    step("Export XTF", "exportxtf", INPUT=work / "counted.gpkg", WRITE_CATALOGUE=True, OUTPUT=folder / "federal.xtf")
    step("Import XTF", "importxtf", INPUT=folder / "federal.xtf", OUTPUT=folder / "federal.gpkg")
    if step("Validate", "validate", INPUT=folder / "federal.gpkg", REPORT=folder / "report.html")["ERRORS"]:
        raise SystemExit("The village has errors.")
    return folder / "federal.gpkg"


def draw(zurich: Path, federal: Path, folder: Path) -> None:
    from qgis.core import QgsProject, QgsReferencedRectangle

    from noise_cadastre.core.sample.village import NAME
    from noise_cadastre.project.layers import add_dataset, extent_of
    from noise_cadastre.project.sample import add_surroundings

    project = QgsProject.instance()
    add_dataset(project, zurich).group.setItemVisibilityChecked(False)
    opened = add_dataset(project, federal)
    buildings = add_surroundings(project, folder / "surroundings.gpkg", opened.group, with_communes=True)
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
    project.clear()


def main(folder: Path) -> None:
    if folder.exists() and any(folder.iterdir()) and not (folder / _MARKER).exists():
        raise SystemExit(f"{folder} holds other files. Name a new folder.")
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    (folder / _MARKER).touch()
    application, plugin = start_qgis()
    zurich = assess_village(folder)
    step("Export geodatabase", "exportgdb", INPUT=zurich, OUTPUT=folder / "zurich.gdb")
    draw(zurich, deliver_federal(zurich, folder), folder)
    print(f"\nDone. Open {folder / 'village.qgz'} in QGIS, or look at {folder / 'federal.png'}.")
    plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "build/demo").resolve())
