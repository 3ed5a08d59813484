"""The steps that work building by building: facade points, dominant points, main source and affected persons."""

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsProcessingException

from noise_cadastre import validate
from noise_cadastre.core.assessment.assess import assess
from support.datasets import rows, write_dataset
from support.zurich import CALCULATION, EAST, NORTH, at, box, point, write_layer, zurich_dataset

POINTS = "Ermittlung_Punkt"


@pytest.fixture
def step(run, tmp_path):
    """Runs a step. Returns the output's path, and the log."""
    outputs = iter(range(100))

    def run_step(name, source, **parameters):
        output = tmp_path / f"step{next(outputs)}.gpkg"
        return output, run(name, INPUT=source, OUTPUT=output, LOAD=False, **parameters)["log"]

    return run_step


def place(row):
    x, y, z = ogr.CreateGeometryFromWkt(row["geometry"]).GetPoint()
    return round(x - EAST, 3), round(y - NORTH, 3), z


def test_facade_points_stand_outside_free_walls_on_every_floor(step, tmp_path):
    houses = [
        (box(0, 0, 10, 4), {"egid": 11, "h": 8.4}),
        (box(10, 0, 14, 4), {"egid": None, "h": 5.2}),
        (box(30, 0, 33, 3), {"egid": 13, "h": 2.0}),
    ]
    buildings = write_layer(tmp_path / "houses.gpkg", houses)
    output, log = step(
        "facadepoints",
        zurich_dataset(tmp_path / "a.gpkg"),
        BUILDINGS=buildings,
        HEIGHT_FIELD="h",
        GROUND=400,
        SPACING=5,
    )
    found = {place(row): row for row in rows(output, POINTS)}
    first = [(2.5, -0.05), (7.5, -0.05), (2.5, 4.05), (7.5, 4.05), (-0.05, 2)]
    second = [(12, -0.05), (14.05, 2), (12, 4.05)]
    assert set(found) == {(*xy, z) for xy in first for z in (402.5, 405.3, 408.1)} | {(*xy, 402.5) for xy in second} | {
        (10.05, 2, 408.1)
    }
    top = found[-0.05, 2, 408.1]
    assert (top["EGID"], top["Stockwerk"], top["Ermittlungsort"], top["Ausbreitungsberechnung"]) == (
        11,
        "2. OG",
        "Fassadenpunkt",
        "1",
    )
    assert "lower than the first point or higher than 300 m (count: 1)" in log
    assert {finding.attribute for finding in validate(output)} == {"Lr_Tag", "Lr_Nacht"}, "only the levels are missing"


def test_facade_point_ids_are_stable(step, tmp_path):
    one, other = box(0, 0, 10, 4), box(20, 0, 30, 9)
    reversed_ring = "POLYGON ((" + ", ".join(reversed(one[10:-2].split(", "))) + "))"
    dataset, ids = zurich_dataset(tmp_path / "a.gpkg"), []
    for name, footprints in (("x", [one, other]), ("y", [other, reversed_ring])):
        buildings = write_layer(tmp_path / f"{name}.gpkg", [(wkt, {"a": 1}) for wkt in footprints])
        output, _ = step("facadepoints", dataset, BUILDINGS=buildings, HEIGHT=6, GROUND=400)
        ids.append({(row["tid"], row["Ermittlung_Punkt_Id"]): place(row) for row in rows(output, POINTS)})
    assert ids[0] == ids[1]
    again, _ = step("facadepoints", output, BUILDINGS=buildings, HEIGHT=6, GROUND=400)
    assert len(rows(again, POINTS)) == len(ids[0]) == 2 * (6 + 8)


def test_courtyards_and_the_lowest_ground_of_a_terrain(step, tmp_path):
    terrain = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "dtm.tif"), 60, 60, 1, gdal.GDT_Float32)
    terrain.SetGeoTransform((EAST - 20.5, 1, 0, NORTH + 40.5, 0, -1))
    terrain.SetProjection(osr.GetUserInputAsWKT("EPSG:2056"))
    terrain.GetRasterBand(1).WriteArray(np.tile(500 - 0.25 * np.arange(-20, 40), (60, 1)))
    del terrain
    ring = box(0, 0, 20, 20)[:-1] + ", " + box(8, 8, 12, 12)[9:]
    calculation = {
        "tid": "c",
        "model_dispersion": "x",
        "application_dispersion": "x",
        "refyear_register": 2020,
        "NPR_name": "x",
    }
    dataset = write_dataset(tmp_path / "a.gpkg", "federal", {"dispersion_calculation": [calculation]})
    buildings = write_layer(tmp_path / "houses.gpkg", [(ring, {"EGID": 5})])
    output, _ = step("facadepoints", dataset, BUILDINGS=buildings, TERRAIN=tmp_path / "dtm.tif", SPACING=20)
    found = {place(row) for row in rows(output, "pointofdetermination")}
    outside, inside = (
        [(10, -0.05), (10, 20.05), (-0.05, 10), (20.05, 10)],
        [(10, 8.05), (10, 11.95), (8.05, 10), (11.95, 10)],
    )
    assert found == {(*xy, 495 + 2.5) for xy in (*outside, *inside)}
    with pytest.raises(QgsProcessingException, match="ground height is not known"):
        step("facadepoints", dataset, BUILDINGS=buildings)


@pytest.fixture
def assessed(tmp_path):
    """In level II. The loudest point of the first stack is a shop, whose limit is higher."""
    points = [
        point(1, Punkt=at(0, 0, 402), EGID=1, Lr_Tag=66.0, Lr_Nacht=57.0, Nutzung="Betriebsraum_mit_Bonus"),
        point(2, Punkt=at(0, 0, 405), EGID=1, Lr_Tag=63.0, Lr_Nacht=52.0),
        point(3, Punkt=at(5, 0, 402), EGID=1, Lr_Tag=61.0, Lr_Nacht=54.0),
        point(4, Punkt=at(5, 0, 405), EGID=1, Lr_Tag=75.0, Lr_Nacht=70.0, Nutzung="nicht_laermempfindlich"),
        point(5, Punkt=at(50, 0), EGID=2, Lr_Tag=71.0, Lr_Nacht=46.0),
        point(6, Punkt=at(80, 0), EGID=3, Lr_Tag=56.0, Lr_Nacht=40.0),
        point(7, Punkt=at(90, 0), Ermittlungsort="Freifeldpunkt"),
        point(8, Punkt=at(500, 0), EGID=4),
    ]
    zones = write_layer(tmp_path / "zones.gpkg", [(box(-10, -10, 100, 10), {"es": "II"})])
    assess(zurich_dataset(tmp_path / "a.gpkg", points=points), tmp_path / "assessed.gpkg", zones, "es")
    return tmp_path / "assessed.gpkg"


def test_dominant_points_by_greatest_exceedance(step, assessed):
    once, _ = step("dominantpoints", assessed)
    added = [(row["Ermittlungsort"], row["Ermittlung_Punkt_Id"].partition("-")[0]) for row in rows(once, POINTS)[8:]]
    assert [name for kind, name in added if kind == "Dominanter_Punkt"] == ["2", "3", "5", "6", "8"]
    assert [name for kind, name in added if kind == "Gebaeude_Maximum_dominante_Punkte"] == ["3", "5", "6", "8"]
    assert validate(once) == []
    twice, _ = step("dominantpoints", once)
    assert rows(twice, POINTS) == rows(once, POINTS)


def test_dominant_points_need_an_assessment(step, tmp_path):
    with pytest.raises(QgsProcessingException, match="Run 'Assess limit values' first"):
        step("dominantpoints", zurich_dataset(tmp_path / "a.gpkg", points=[point(1)]))


def test_main_source_by_the_3_db_rule(step, tmp_path):
    # Total levels are 65.8 and 58.4. Per building: use, and the own levels by day and night.
    cases = [
        ("Wohnen", 50.0, 55.4),
        ("Wohnen", 65.8, 55.3),
        ("Betriebsraum_mit_Bonus", 62.8, 40.0),
        ("Betriebsraum_mit_Bonus", 62.7, 58.4),
    ]
    points = [point(n, EGID=n, Nutzung=use) for n, (use, *_) in enumerate(cases, 1)]
    points += [point(5, EGID=2, Lr_Tag=50.0, Lr_Nacht=40.0), point(6, EGID=6)]
    own = [(n, day, night) for n, (_, day, night) in enumerate(cases, 1)] + [(5, 50.0, 40.0)]
    table = write_layer(
        tmp_path / "own.gpkg", [(None, {"id": n, "Lr_Tag": day, "Lr_Nacht": night}) for n, day, night in own]
    )
    output, log = step(
        "mainsource", zurich_dataset(tmp_path / "a.gpkg", points=points), OWN_LEVELS=table, ID_FIELD="id", OTHER_OWNER=1
    )
    own_roads, canton = "KGeoIV_Id_144_C", "KGeoIV_Id_144_A"
    assert [row.get("Hauptlaermquelle_Gebaeude") for row in rows(output, POINTS)] == [
        own_roads,
        canton,
        own_roads,
        canton,
        canton,
        None,
    ]
    assert "lacks a total or an own level (count: 1)" in log


RESIDENTS = [(1, 10), (2, 4), (3, 7), (4, 2), (99, 30)]


def test_zurich_counts_each_building_once_in_bands(step, tmp_path, assessed):
    table = write_layer(tmp_path / "people.gpkg", [(None, {"EGID": egid, "n": people}) for egid, people in RESIDENTS])
    with_copies, _ = step("dominantpoints", assessed)
    output, log = step("affectedpersons", with_copies, RESIDENTS=table, RESIDENTS_FIELD="n", YEAR=2020)
    output, _ = step("affectedpersons", output, RESIDENTS=table, RESIDENTS_FIELD="n", YEAR=2021)
    (analysis,) = rows(output, "Betroffenen_Analyse")
    assert [
        analysis[name] for name in ("AW_Einwohner", "IGW_Einwohner", "PW_Einwohner", "Gemeinde_Nr", "Analysejahr")
    ] == [4, 10, 7, 191, 2021]
    assert "Residents who match no point and count as not affected: 30, such as at 99." in log
    assert [finding.rule for finding in validate(output)] == ["residents-unmatched"]


@pytest.mark.parametrize("by", ["points", "footprints"])
def test_federal_counts_cumulatively_by_commune_and_location(step, tmp_path, by):
    classes = {
        0: ("k8w2", "k8w1"),
        5: ("k8w4", "k8w5"),
        50: ("k8w3", "k8w2"),
        150: ("k8w6", "k8w6"),
        180: ("k8w1", "k8w4"),
    }
    points = [
        {
            "tid": f"p{x}",
            "geometry_pod": at(x, -0.05),
            "EGID": 1 + x // 10,
            "pointofdetermination_t": "k3w1",
            "dispersion_calculation": "c",
        }
        | {"day_exposure_limit_value": day, "night_exposure_limit_value": night}
        for x, (day, night) in classes.items()
    ]
    dataset = write_dataset(
        tmp_path / "a.gpkg", "federal", {"dispersion_calculation": [{"tid": "c"}], "pointofdetermination": points}
    )
    homes = [(4, 10), (52, 5), (80, 100), (152, 3), (182, 1)]
    shapes = [f"POINT ({EAST + x} {NORTH + 4})" if by == "points" else box(x - 5, 0, x + 5, 8) for x, _ in homes]
    residents = write_layer(tmp_path / "people.gpkg", [(wkt, {"n": people}) for wkt, (_, people) in zip(shapes, homes)])
    areas = [
        (box(-50, -50, 100, 50), {"BFS_NUMMER": 1, "NAME": "West"}),
        (box(100, -50, 200, 50), {"BFS_NUMMER": 2, "NAME": "Ost"}),
    ]
    output, _ = step(
        "affectedpersons",
        dataset,
        RESIDENTS=residents,
        RESIDENTS_FIELD="n",
        COMMUNES=write_layer(tmp_path / "communes.gpkg", areas),
    )
    columns = (
        "GemN",
        "PV_day",
        "ALV_day",
        "AV_day",
        "PV_night",
        "ALV_night",
        "AV_night",
        "withoutsensitivitylevel",
        "sum_people",
    )
    assert [[row[name] for name in columns] for row in rows(output, "affected_analysis")] == [
        ["West", 15, 10, 0, 15, 15, 10, 0, 115],
        ["Ost", 1, 1, 1, 1, 0, 0, 3, 4],
    ]


def test_one_of_several_calculations_must_be_named(step, tmp_path):
    dataset = zurich_dataset(
        tmp_path / "a.gpkg", calculations=[CALCULATION, {**CALCULATION, "tid": "c2", "LBK_Id": "2"}]
    )
    buildings = write_layer(tmp_path / "houses.gpkg", [(box(0, 0, 4, 4), {"a": 1})])
    with pytest.raises(
        QgsProcessingException, match=r"Name one Ausbreitungsberechnung to work on\. The dataset has: 1, 2"
    ):
        step("facadepoints", dataset, BUILDINGS=buildings, GROUND=400)
    output, _ = step("facadepoints", dataset, BUILDINGS=buildings, GROUND=400, CALCULATION="2")
    assert {row["Ausbreitungsberechnung"] for row in rows(output, POINTS)} == {"2"}
