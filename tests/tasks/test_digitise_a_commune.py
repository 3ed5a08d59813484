"""From a road layer to a delivery on the real desktop. The roads are Geneva's; traffic and terrain are synthetic."""

import zlib

import numpy as np
from osgeo import gdal, ogr, osr
from screenshots import run_desktop

from noise_cadastre import validate
from support.datasets import rows
from support.desktop_marks import LANGUAGE, needs_desktop
from support.reference import ilivalidator
from support.roads import SECTIONS, with_input
from support.zurich import write_layer

pytestmark = needs_desktop


def daily(name):
    return 1000 + zlib.crc32((name or "").encode()) % 9000


def write_inputs(shared, folder):
    gdal.VectorTranslate(str(folder / "roads.gpkg"), str(shared / "data" / "geneva-osm.gpkg"), layers=["roads"])
    roads = rows(folder / "roads.gpkg", "roads")
    counted = sorted({road["name"] for road in roads if road["highway"] == "primary" and "name" in road})
    table = "Nom;TJM\n" + "".join(f"{name.upper()};{10000 + daily(name)}\n" for name in counted)
    (folder / "corrected.csv").write_text(table, encoding="utf-8")
    (folder / "counts.csv").write_text(
        table.replace(f";{10000 + daily(counted[0])}\n", ";beaucoup\n", 1), encoding="utf-8"
    )
    links = []
    for road in roads:
        shape = ogr.CreateGeometryFromWkt(road["geometry"]).Simplify(1)
        shifted = ", ".join(f"{x + 2.4} {y - 1.8}" for x, y in shape.GetPoints())
        links.append((f"LINESTRING ({shifted})", {"DTV": daily(road.get("name"))}))
    write_layer(folder / "model.gpkg", links)
    raster = gdal.GetDriverByName("GTiff").Create(str(folder / "terrain.tif"), 500, 420, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((2496400, 10, 0, 1120800, 0, -10))
    system = osr.SpatialReference()
    system.ImportFromEPSG(2056)
    raster.SetSpatialRef(system)
    heights = np.tile(400 + 0.3 * np.abs(np.arange(500) % 100 - 50), 420).astype(np.float32)
    raster.WriteRaster(0, 0, 500, 420, heights.tobytes())
    return len(roads), counted


def test_genevas_roads_from_a_layer_to_a_transfer(shared, tmp_path):
    count, counted = write_inputs(shared, tmp_path)
    seen = run_desktop("geneva", tmp_path, LANGUAGE, script="commune")
    assert (count, seen["scale"] > 10_000) == (2851, True)
    stages = ("taken", "recounted", "cut by gradient", "filled", "with levels")
    assert [seen[name]["next"] for name in stages] == [
        "assign_traffic",
        "drape",
        "fill_in",
        "load_emissions",
        "draw_road",
    ]
    assert any("TJM" in text or "counts" in text for text in seen["counted"]["said"])
    assert seen["cut by gradient"]["figures"][0] > seen["taken"]["figures"][0]
    assert seen["refused speed"] == [True, False]
    assert (seen["undone"], len(seen["merged"]), [round(gap, 2) for gap in seen["whole again"]]) == ([1], 1, [0])

    lines = with_input(tmp_path / "federal.gpkg")
    # QGIS merges into either part, and the line has the traffic of the part whose id it keeps.
    assert [line["aDTF"] for line in lines if line["id_E"] == seen["changed part"]] in ([], [12345])
    traffic = [(line["aDTF"], line.get("street_name")) for line in lines if line["id_E"] != seen["changed part"]]
    assert all(found == 10000 + daily(name) for found, name in traffic if name in counted)
    modelled = [found == daily(name) for found, name in traffic if name not in counted and found != 500]
    assert all(modelled), "no section has another road's traffic"
    assert len(modelled) > 0.8 * sum(name not in counted for _, name in traffic)
    transfer = tmp_path / "federal.xtf"
    assert ilivalidator(shared / "interlis", tmp_path / "federal_catalogue.xml", transfer) == (True, [])
    assert transfer.read_text(encoding="utf-8").count("<id_E>") == len(lines)


def test_the_first_road_of_each_swiss_model_is_one_dialog(tmp_path):
    seen = run_desktop("first_roads", tmp_path, LANGUAGE, script="commune")
    for found in seen.values():
        assert (found["drawn"], found["verdict"][0][-2:], found["marked"]) == (True, " 0", 2)
        assert (found["ready"], found["warnings"], found["said"]) == ([True, []], 2, [])
        assert found["next"] == found["delivery"] == "load_emissions"
    (section,) = rows(tmp_path / "zurich.gpkg", SECTIONS)
    assert [section[name] for name in ("Version_Emission", "Emi_Abschnitt_Id", "Gemeinde_Nr", "Nt")] == [
        "191001",
        "1",
        191,
        406,
    ]
    assert with_input(tmp_path / "federal.gpkg")[0]["Nn"] == 63
    assert {finding.attribute for finding in validate(tmp_path / "federal.gpkg")} == {"lrEday", "lrEnight"}
