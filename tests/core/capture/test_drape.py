"""Heights and gradients from a synthetic terrain that rises by 5 % to the east."""

import pytest
from osgeo import ogr

from noise_cadastre import undo
from noise_cadastre.core.capture.drape import drape
from noise_cadastre.core.dataset import blobs
from noise_cadastre.core.runtime.errors import InputError
from noise_cadastre.core.runtime.job import Job
from support.cadastres import dump
from support.datasets import rows, write_dataset
from support.rasters import terrain

EAST, NORTH, SECTIONS = 2600000, 1200000, "Emissionsabschnitt_Linie"


def line(*vertices):
    return blobs.line(2056, [(EAST + x, NORTH + 50, z) for x, z in vertices])


def heights(values):
    return [point[2] for point in ogr.CreateGeometryFromWkt(values["geometry"]).GetPoints()]


@pytest.fixture
def zurich(tmp_path):
    flat = line((20, 0), (120, 0))
    sections = {
        "up": {"Linie": flat, "Steigung": 0, "Bruecke": "Nein"},
        "down": {"Linie": line((120, 0), (62, 0), (20, 0))},
        "bridge": {"Linie": flat, "Bruecke": "Ja"},
        "tunnel": {"Linie": flat, "Tunnel": "Ja"},
        "surveyed": {"Linie": line((20, 410), (120, 411)), "Z_Erfassung": "Ja"},
        "own": {"Linie": line((20, 410), (120, 411))},
        "snapped": {"Linie": line((20, 410), (120, 0))},
        "gap": {"Linie": line((20, 0), (170, 0))},
        "outside": {"Linie": line((20, 0), (-5, 0))},
    }
    objects = {
        SECTIONS: [{"tid": name, **values} for name, values in sections.items()],
        "Laermschutzwand_Linie": [{"tid": "wall", "Linie": flat}],
        "Ermittlung_Punkt": [{"tid": "p", "Punkt": blobs.point(2056, EAST + 20, NORTH + 9, blobs.NAN)}],
    }
    return write_dataset(tmp_path / "in.gpkg", "zurich", objects)


@pytest.mark.parametrize("no_data", [-9999.0, None])
def test_axes_get_heights_and_gradient_and_the_rest_is_left_alone(zurich, tmp_path, no_data):
    job = Job()
    outcome = drape(zurich, tmp_path / "out.gpkg", terrain(tmp_path / "dem.tif", no_data=no_data), job=job)
    found = {row["tid"]: (heights(row), row.get("Steigung")) for row in rows(tmp_path / "out.gpkg", SECTIONS)}
    assert found == {
        "up": ([401, 406], 5),
        "down": ([406, 403.1, 401], -5),
        "snapped": ([410, 406], -4),
        **dict.fromkeys(("bridge", "tunnel", "gap", "outside"), ([0, 0], None)),
        **dict.fromkeys(("surveyed", "own"), ([410, 411], None)),
    }
    assert heights(rows(tmp_path / "out.gpkg", "Laermschutzwand_Linie")[0]) == [0, 0]
    assert outcome.without_data == [f"{SECTIONS} gap", f"{SECTIONS} outside"]
    for text in ("gap: the terrain model has no data", "Steigung were replaced (count: 1)", "tunnels were left alone"):
        assert text in "\n".join(job.messages)


def test_algorithm_replaces_unmarked_heights_and_lifts_points(run, zurich, tmp_path):
    dem = terrain(tmp_path / "dem.tif")
    results = run("drape", INPUT=zurich, DEM=dem, REPLACE=True, POINT_HEIGHT=4, OUTPUT=tmp_path / "out.gpkg")
    found = {row["tid"]: heights(row) for row in rows(tmp_path / "out.gpkg", SECTIONS)}
    assert (found["own"], found["surveyed"]) == ([401, 406], [410, 411])
    assert heights(rows(tmp_path / "out.gpkg", "Ermittlung_Punkt")[0]) == [405]
    assert (results["DRAPED"], results["NO_DATA"]) == (5, 2)


def test_a_federal_line_is_marked_and_its_input_data_gets_the_gradient(tmp_path):
    flat = line((20, 0), (120, 0))
    objects = {
        "streetemission": [
            {"tid": "a", "geometry_E": flat, "level_acquisition": 0, "tunnel": 0},
            {"tid": "b", "geometry_E": flat, "level_acquisition": 0, "tunnel": 1},
        ],
        "inputdata_EStl86": [{"tid": f"i{name}", "streetemission": name} for name in "ab"],
    }
    dem = terrain(tmp_path / "lv03.tif", 21781, (600000, 200000))
    drape(write_dataset(tmp_path / "in.gpkg", "federal", objects), tmp_path / "out.gpkg", dem)
    road, tunnel = rows(tmp_path / "out.gpkg", "streetemission")
    assert heights(road) == pytest.approx([401, 406], abs=0.1)
    assert (road["level_acquisition"], tunnel["level_acquisition"]) == (True, False)
    assert [data.get("gradient") for data in rows(tmp_path / "out.gpkg", "inputdata_EStl86")] == [5, None]


def test_a_flemish_height_above_the_ground_stays(tmp_path):
    axis = blobs.line(31370, [(150020, 200050, 0), (150120, 200050, 0)])
    roads = [{"tid": "a", "geometry": axis}, {"tid": "b", "geometry": axis, "REL_HEIGHT": 0.0}]
    dataset = write_dataset(tmp_path / "in.gpkg", "flanders", {"STRt": roads})
    drape(dataset, tmp_path / "out.gpkg", terrain(tmp_path / "dem.tif", 31370, (150000, 200000)))
    found = [(heights(road), road.get("Z_ABS")) for road in rows(tmp_path / "out.gpkg", "STRt")]
    assert found == [([401, 406], True), ([0, 0], None)]


def test_what_is_no_terrain_model_is_refused(zurich, tmp_path):
    (tmp_path / "notes.tif").write_text("no raster")
    for path, message in (
        (terrain(tmp_path / "rgb.tif", bands=3), "one band"),
        (tmp_path / "notes.tif", "not be read"),
    ):
        with pytest.raises(InputError, match=message):
            drape(zurich, tmp_path / "out.gpkg", path)


def test_draping_in_place_equals_the_copy_and_is_undone(zurich, tmp_path):
    before, ground = dump(zurich), terrain(tmp_path / "dem.tif")
    drape(zurich, tmp_path / "copy.gpkg", ground)
    assert drape(zurich, None, ground).draped
    assert rows(zurich, SECTIONS) == rows(tmp_path / "copy.gpkg", SECTIONS)
    undo(zurich)
    assert dump(zurich) == before
