"""To the noise software and back, on the cadastral survey's real footprints. Terrain and levels are synthetic."""

import shutil

import pytest
from osgeo import ogr
from screenshots import run_desktop

from noise_cadastre import Job, export_for_software, facade_points, load_results
from noise_cadastre.core.dataset import blobs
from noise_cadastre.core.sample import village
from support.cadastres import POINTS
from support.datasets import rows
from support.desktop_marks import LANGUAGE, needs_desktop
from support.rasters import write_raster
from support.zurich import section, write_layer, zurich_dataset


def level(receiver):
    x, y, z = ogr.CreateGeometryFromWkt(receiver["geometry"]).GetPoint()
    return round(40 + (x + 3 * y + 7 * z) % 9, 1)


def layouts(receivers, folder):
    """CadnaA's keeps our ids. The others have numbers of their own, and heights above the sea or the ground."""
    cadna = [
        (None, {"ID": r["id"], "STW": 0, "FAC_NR": r["facade"], "LP1": level(r), "LP2": 30.0, "LP3": -88.0})
        for r in receivers
    ]
    yield write_layer(folder / "cadna.csv", cadna[::-1], "CSV"), {"day_field": "LP1", "night_field": "LP2"}
    lowered = [(f"{r['geometry'].rpartition(' ')[0]} {r['height']})", r) for r in receivers]
    open_noise = [(shape, {"id_pt": n, "Lday": level(r), "Lnight": 30.0}) for n, (shape, r) in enumerate(lowered)]
    yield write_layer(folder / "openoise.shp", open_noise, "ESRI Shapefile"), {}
    by_period = [
        (r["geometry"], {"IDRECEIVER": n, "PERIOD": period, "LAEQ": value})
        for n, r in enumerate(receivers)
        for period, value in (("D", level(r)), ("E", 99.0), ("N", 30.0))
    ]
    yield write_layer(folder / "noisemodelling.gpkg", by_period), {}


def test_out_and_back(shared, tmp_path):
    footprints = shared / "data" / "survey-buildings.geojson"
    survey = ogr.Open(str(footprints))
    west, east, south, north = (round(side) for side in survey.GetLayer().GetExtent())
    extent = {"box": (-60, -60, east - west + 60, north - south + 60), "step": 4, "origin": (west, south)}
    terrain = write_raster(tmp_path / "terrain.tif", lambda xs, ys: 450 + xs / 50 + (ys / 300) ** 2, **extent)
    surface = write_raster(tmp_path / "surface.tif", lambda xs, ys: 456 + xs / 50 + (ys / 300) ** 2, **extent)
    road = blobs.line(2056, [(west, (south + north) / 2, 455), (east, (south + north) / 2, 460)])
    path = zurich_dataset(tmp_path / "start.gpkg", sections=[section(1, Linie=road, Lre_Tag=85.0)])
    facade_points(path, None, footprints, terrain=terrain, surface=surface, spacing=15)
    counts = export_for_software(path, tmp_path / "input", terrain=terrain)
    receivers, buildings = rows(tmp_path / "input", "receivers"), rows(tmp_path / "input", "buildings")
    assert (counts["buildings"], counts["roads"], counts["terrain"] > 0) == (
        survey.GetLayer().GetFeatureCount(),
        1,
        True,
    )
    assert [building["height"] for building in buildings] == pytest.approx([6.5] * len(buildings), abs=1.5)
    assert len(receivers) > 4 * len(buildings)
    for results, options in layouts(receivers, tmp_path):
        shutil.copy(path, tmp_path / "work.gpkg")
        outcome = load_results(tmp_path / "work.gpkg", None, results, **options)
        assert (outcome.added, outcome.rejected, outcome.suspects) == (0, [], []), results.name
        loaded = {
            row["Ermittlung_Punkt_Id"]: (row["Lr_Tag"], row["Lr_Nacht"]) for row in rows(tmp_path / "work.gpkg", POINTS)
        }
        assert loaded == {receiver["id"]: (level(receiver), 30) for receiver in receivers}, results.name


@needs_desktop
def test_on_the_desktop_with_swapped_columns_and_a_changed_road(tmp_path):
    village.write_surroundings(tmp_path / "surroundings.gpkg")
    village.write_roads(path := tmp_path / "Musterdorf.gpkg", Job())
    facade_points(path, None, f"{tmp_path / 'surroundings.gpkg'}|layername=buildings", ground=village.GROUND, height=6)
    seen, count = run_desktop("software", tmp_path, LANGUAGE, script="correction"), len(rows(path, POINTS))

    def numbers(name):
        return [int(text.rpartition(" ")[2]) for text in seen[name]]

    assert (len(seen["screened"]), seen["screened"][-1]) == (3, count)
    assert "LP1, LP2" in seen["unnamed"][0]
    assert (seen["swapped"].count(str(count - 1)), seen["right"].count(str(count - 1))) == (2, 1)
    assert (numbers("declined"), numbers("loaded")) == ([0, count], [count - 1, 1])
    _, without_levels, stale = numbers("changed")
    assert 0 < stale < stale + without_levels == len(rows(tmp_path / "Musterdorf-input.gpkg", "receivers")) < count
