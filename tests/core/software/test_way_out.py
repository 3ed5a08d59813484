"""What the noise software gets. Terrain and surface are synthetic."""

import numpy as np
import pytest
from osgeo import gdal, ogr

from noise_cadastre import OutputError, export_for_software, facade_points
from support.cadastres import POINTS
from support.datasets import rows
from support.rasters import write_raster
from support.roads import federal_dataset, federal_line, stl86
from support.zurich import EAST, NORTH, box, line, section, write_layer, zurich_dataset


def rough(xs, ys):
    """Waves, an embankment, a wall, and noise."""
    noise = np.random.default_rng(1).normal(0, 0.03, xs.shape)
    return 400 + 3 * np.sin(xs / 23) * np.cos(ys / 31) + np.clip(ys - 20, 0, 6) / 2 + 1.5 * (xs > 131) + noise


@pytest.mark.parametrize(("step", "tolerance"), [(0.5, 0.2), (2, 0.5)])
def test_the_thinned_terrain_stays_within_its_tolerance(tmp_path, step, tolerance):
    """The triangles are those that Qhull makes of all points at once, through gdal_grid."""
    extent = (-80, -80, 380, 140)
    terrain = write_raster(tmp_path / "terrain.tif", rough, extent, step)
    path = zurich_dataset(tmp_path / "a.gpkg", sections=[section(1, Linie=line((0, 0), (200, 0), (300, 60)))])
    counts = export_for_software(path, tmp_path / "out.gpkg", terrain=terrain, tolerance=tolerance)
    kept = np.array(
        [ogr.CreateGeometryFromWkt(row["geometry"]).GetPoint() for row in rows(tmp_path / "out.gpkg", "terrain")]
    )
    local = [(f"POINT Z ({x - EAST:.9f} {y - NORTH:.9f} {z!r})", {"n": 1}) for x, y, z in kept.tolist()]
    original = gdal.Open(str(terrain))
    size = {"width": original.RasterXSize, "height": original.RasterYSize, "outputBounds": [-80, 140, 380, -80]}
    write_layer(tmp_path / "local.gpkg", local, epsg=None)
    tin = gdal.Grid(
        "", str(tmp_path / "local.gpkg"), format="MEM", algorithm="linear:radius=0", outputType=gdal.GDT_Float64, **size
    )
    ours, theirs = (np.frombuffer(raster.ReadRaster()).reshape(size["height"], -1) for raster in (tin, original))
    ours = ours if tin.GetGeoTransform()[5] < 0 else ours[::-1]
    xs, ys = np.meshgrid(np.arange(-80, 380, step) + step / 2, np.arange(140, -80, -step) - step / 2)
    along = np.clip(((xs - 200) * 100 + ys * 60) / 13_600, 0, 1)
    gaps = np.minimum(np.hypot(xs - np.clip(xs, 0, 200), ys), np.hypot(xs - 200 - 100 * along, ys - 60 * along))
    assert np.abs(ours - theirs)[gaps <= 50].max() <= tolerance
    assert counts["terrain"] == len(np.unique(kept.round(1), axis=0)) < (gaps <= 50).sum() / 8
    assert np.abs(kept[:, 1] - NORTH).max() < 60 + 50 + 2 * step


def test_a_gap_in_the_terrain_is_counted(run, tmp_path):
    terrain = write_raster(
        tmp_path / "t.tif",
        lambda xs, ys: np.where((abs(xs - 50) < 5) & (abs(ys - 50) < 5), -9999, 400),
        (-99, -99, 199, 199),
    )
    path = zurich_dataset(tmp_path / "a.gpkg", sections=[section(1)])
    log = run("exportforsoftware", INPUT=path, TERRAIN=terrain, OUTPUT=tmp_path / "out")["log"]
    assert "has no height (count: 100)" in log
    assert {row["altitude"] for row in rows(tmp_path / "out", "terrain")} == {400}


@pytest.mark.parametrize("name", ["out.gpkg", "shapes"])
def test_roads_in_one_flat_table_and_buildings_with_their_heights(tmp_path, name):
    path = federal_dataset(
        tmp_path / "a.gpkg",
        [federal_line(1, street_name="Rötelstrasse")],
        inputdata_EStl86=[stl86(1, roadsurface_correction=-2.0)],
        dispersion_calculation=[{"tid": "c"}],
    )
    houses = [
        (box(x, 0, x + 10, 10), {"h": h, "n": n}) for x, h, n in ((0, None, None), (20, 7.0, None), (40, None, 3))
    ]
    facade_points(path, None, write_layer(tmp_path / "b.gpkg", houses), ground=400, height_field="h", storeys_field="n")

    def roof(xs, ys):
        """10 m on average, with trees that hang over the eaves. It ends before the second house."""
        return np.where((abs(xs - 5) < 4) & (abs(ys - 5) < 4), 410 + (xs - 5) / 2, 425)

    export_for_software(path, tmp_path / name, surface=write_raster(tmp_path / "s.tif", roof, (-5, -5, 15, 15), 0.5))
    (road,) = rows(tmp_path / name, "roads")
    expected = {
        "id": "1",
        "street": "Rötelstrasse",
        "level_d": 77,
        "hourly_d": 450,
        "noisy_n": 5,
        "speed_d": 50,
        "daily": 7680,
    }
    assert (expected.items() <= road.items(), -2 in road.values()) == (True, True)
    assert [(row["ground"], row["height"], row["roof"]) for row in rows(tmp_path / name, "buildings")] == [
        (400, 10, 410),
        (400, 7, 407),
        (400, 8.4, 408.4),
    ]
    receivers = rows(tmp_path / name, "receivers")
    assert [row["id"] for row in receivers] == [row["ID_pod"] for row in rows(path, "pointofdetermination")]
    assert {(row["altitude"], row["height"]) for row in receivers} == {(402.5, 2.5), (405.3, 5.3), (408.1, 8.1)}
    export_for_software(path, tmp_path / name)
    for other in (path, tmp_path / "b.gpkg", tmp_path):
        with pytest.raises(OutputError):
            export_for_software(path, other)


def made(tmp_path, houses, **options):
    path = zurich_dataset(tmp_path / "a.gpkg")
    facade_points(path, None, write_layer(tmp_path / "b.gpkg", houses), ground=400, height_field="h", **options)
    return [
        (*np.subtract(ogr.CreateGeometryFromWkt(r["geometry"]).GetPoint(), (EAST, NORTH, 400)).round(2), r)
        for r in rows(path, POINTS)
    ]


@pytest.mark.parametrize(("garage", "heights"), [(3.0, [5.3, 8.1]), (5.2, [8.1]), (12.0, []), (None, [])])
def test_a_low_neighbour_hides_only_the_floors_below_its_roof(tmp_path, garage, heights):
    found = made(tmp_path, [(box(0, 0, 10, 4), {"h": 9.0}), (box(10, 0, 14, 4), {"h": garage})])
    assert [z for x, _, z, _ in found if x == 10.05] == heights


@pytest.mark.parametrize(("height", "top"), [(8.1, 5.3), (8.3, 5.3), (8.4, 8.1)])
def test_no_point_lies_at_the_roofs_edge(tmp_path, height, top):
    assert max(z for _, _, z, _ in made(tmp_path, [(box(0, 0, 10, 4), {"h": height})])) == top


@pytest.mark.parametrize(("radius", "corners", "count"), [(2, 16, 3), (3, 20, 4), (10, 72, 13)])
def test_a_round_building_gets_points(tmp_path, radius, corners, count):
    angles = np.linspace(0, 2 * np.pi, corners + 1)[[*range(corners), 0]]
    ring = ", ".join(f"{EAST + radius * np.cos(a)} {NORTH + radius * np.sin(a)}" for a in angles)
    assert len(made(tmp_path, [(f"POLYGON (({ring}))", {"h": 4.0})])) == count


def test_the_ground_floor_has_its_own_use(tmp_path):
    house = (box(0, 0, 4, 4), {"h": 6.0, "above": "Wohnen", "shop": "Betriebsraum_mit_Bonus"})
    found = made(tmp_path, [house], use_field="above", ground_use_field="shop")
    assert {(row["Stockwerk"], row["Nutzung"]) for *_, row in found} == {
        ("EG", "Betriebsraum_mit_Bonus"),
        ("1. OG", "Wohnen"),
    }
