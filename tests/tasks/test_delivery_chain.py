"""From real footprints and zones to both deliveries. The levels are synthetic."""

import json
import random

from osgeo import ogr

from support.datasets import rows
from support.reference import ilivalidator
from support.zurich import section, zurich_dataset


def shifted_zones(shared, buildings, path):
    """The zones are from another village. The largest one of level II is moved to the middle of the buildings."""
    zones = json.loads((shared / "data" / "sensitivity-zones.geojson").read_text(encoding="utf-8"))
    areas = [
        ogr.CreateGeometryFromJson(json.dumps(zone["geometry"]))
        for zone in zones["features"]
        if zone["properties"]["typ_kt"].endswith("_II")
    ]
    here = max(areas, key=lambda area: area.GetArea()).PointOnSurface().GetPoint_2D()
    there = buildings[len(buildings) // 2]["geometry"]["coordinates"][0][0]

    def move(coordinates):
        if isinstance(coordinates[0], list):
            return [move(part) for part in coordinates]
        return [coordinates[0] + there[0] - here[0], coordinates[1] + there[1] - here[1]]

    for zone in zones["features"]:
        zone["geometry"]["coordinates"] = move(zone["geometry"]["coordinates"])
    path.write_text(json.dumps(zones), encoding="utf-8")
    return path


def test_whole_chain(run, shared, tmp_path):
    footprints = json.loads((shared / "data" / "survey-buildings.geojson").read_text(encoding="utf-8"))
    for building in footprints["features"]:
        building["properties"]["residents"] = 3
    buildings = tmp_path / "buildings.geojson"
    buildings.write_text(json.dumps(footprints), encoding="utf-8")
    zones = {"ZONES": shifted_zones(shared, footprints["features"], tmp_path / "zones.geojson"), "ZONE_FIELD": "typ_kt"}
    residents = {"RESIDENTS": buildings, "RESIDENTS_FIELD": "residents"}
    current = zurich_dataset(tmp_path / "start.gpkg", sections=[section(1)])

    def step(name, **parameters):
        nonlocal current
        current = run(
            name, INPUT=current, OUTPUT=tmp_path / f"{len(list(tmp_path.iterdir()))}.gpkg", LOAD=False, **parameters
        )["OUTPUT"]

    step("facadepoints", BUILDINGS=buildings, HEIGHT=7, GROUND=450)
    points = rows(current, "Ermittlung_Punkt")
    outlines = ogr.Geometry(ogr.wkbGeometryCollection)
    for building in footprints["features"]:
        outlines.AddGeometry(ogr.CreateGeometryFromJson(json.dumps(building["geometry"])))
    distances = [outlines.Distance(ogr.CreateGeometryFromWkt(row["geometry"])) for row in points[::2]]
    assert 0 < min(distances) <= max(distances) <= 0.051
    assert len(points) > 1000

    rng = random.Random(1)
    levels = {row["Ermittlung_Punkt_Id"]: rng.randint(450, 705) / 10 for row in points}
    lines = [f"{name};{day};{day - 10:.1f}" for name, day in levels.items()]
    (tmp_path / "levels.csv").write_text("\n".join(["Ermittlung_Punkt_Id;Lr_Tag;Lr_Nacht", *lines]), encoding="utf-8")
    step("loadlayer", FILE=tmp_path / "levels.csv", CLASS="Ermittlung_Punkt", UPDATE=True)
    step("assess", **zones)
    step("dominantpoints")
    step("affectedpersons", **residents)

    assessed = rows(current, "Ermittlung_Punkt")
    in_level_ii = [row for row in assessed if row.get("work_es") == "II"]
    assert len(in_level_ii) > 100
    assert all((row["Belastungsgrenzwert"][:5] in ("Immis", "Alarm")) == (row["Lr_Tag"] > 60) for row in in_level_ii)
    maxima = [
        row["Belastungsgrenzwert"] for row in assessed if row["Ermittlungsort"] == "Gebaeude_Maximum_dominante_Punkte"
    ]
    (analysis,) = rows(current, "Betroffenen_Analyse")
    assert (
        analysis["AW_Einwohner"] + analysis["IGW_Einwohner"]
        == 3 * sum(code[:5] in ("Immis", "Alarm") for code in maxima)
        > 0
    )

    assert run("exportgdb", INPUT=current, OUTPUT=tmp_path / "zurich.gdb")["ERRORS"] == 0
    assert len(rows(tmp_path / "zurich.gdb", "Ermittlung_Punkt")) == len(assessed)

    step("convertmodel", MODEL=0, PROPAGATION_MODEL="synthetic", **zones)
    step("affectedpersons", COMMUNE_NUMBER=191, COMMUNE_NAME="Luegisland", **residents)
    run("exportxtf", INPUT=current, WRITE_CATALOGUE=True, OUTPUT=tmp_path / "federal.xtf")
    assert ilivalidator(shared / "interlis", tmp_path / "federal_catalogue.xml", tmp_path / "federal.xtf") == (True, [])
    assert {row["ID_pod"]: row["Lr_day"] for row in rows(current, "pointofdetermination")} == levels
    assert rows(current, "affected_analysis")[0]["sum_people"] == 3 * len(footprints["features"])
